/** Experiments made ready to run, and the samplers that draw and judge their shots. */
package org.cellulate.simulate.sampling;
