/**
 * Failure rates too small to sample. {@link org.cellulate.simulate.rare.RateEstimator} is the way
 * in, and {@code Population} holds the method.
 */
package org.cellulate.simulate.rare;
