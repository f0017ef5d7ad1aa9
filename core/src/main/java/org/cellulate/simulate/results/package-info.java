/** Counts and rates, sinter's CSV, plots and threshold fits. */
package org.cellulate.simulate.results;
