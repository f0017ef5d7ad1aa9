/**
 * Draws and decodes shots. A {@code Sampler} does so for a sweep: {@code ModelSampler} for an error
 * model, and {@code ErasureSampler} for a bare code's erasure. A {@code FaultSpace} presents either
 * to the estimator of small rates, which chooses the faults itself.
 */
package org.cellulate.simulate.sampling;
