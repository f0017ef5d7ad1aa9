/**
 * Failure rates too small to sample. {@link org.cellulate.simulate.rare.RateEstimator} is the way
 * in. {@code Population} holds the unbiased estimate, and {@code MissedFailures} guards it against
 * failures that it would meet too seldom.
 *
 * <ul>
 *   <li>A <em>fault</em> strikes a Poisson number of times in a shot, with some <em>mean</em>.
 *   <li>A <em>failure</em> is some faults after which the decoder is wrong. Its <em>core</em> is
 *       the few of them that matter.
 *   <li>A <em>level</em> is the noise with its means scaled up. Its <em>height</em> is the log of
 *       the factor, and the <em>top</em> is the highest level, where failures are common.
 *   <li>A <em>walker</em> is a Markov chain over the failures of one level.
 *   <li>A <em>population</em> is some walkers that go from the top to the true noise together.
 * </ul>
 */
package org.cellulate.simulate.rare;
