/**
 * What lies behind an {@link org.cellulate.simulate.Experiment}: a {@link
 * org.cellulate.simulate.experiment.ModelSource}, which is a function from the noise strength p to
 * error models. Sweeps, estimates and footprints see it through a {@link
 * org.cellulate.simulate.experiment.PreparedExperiment}, which adds the decoder.
 *
 * <p>A new kind of experiment is one factory in {@code Experiment}. It hands its function to {@code
 * GivenModelSource}, or, if it has metadata of its own, extends {@code ModelSource}.
 */
package org.cellulate.simulate.experiment;
