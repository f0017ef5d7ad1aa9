/**
 * Logical error rates under noise: saved {@link org.cellulate.simulate.Results}, their plots and
 * thresholds.
 */
package org.cellulate.simulate;
