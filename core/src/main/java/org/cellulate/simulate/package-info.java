/**
 * Logical error rates under noise: a {@link org.cellulate.simulate.Simulation} samples them. Saved
 * {@link org.cellulate.simulate.Results} give plots and thresholds.
 */
package org.cellulate.simulate;
