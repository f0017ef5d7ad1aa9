/** Noise models, and the samplers that draw and judge single shots. */
package org.cellulate.simulate.sampling;
