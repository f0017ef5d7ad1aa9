/** Counts and rates, and sinter's CSV. */
package org.cellulate.simulate.results;
