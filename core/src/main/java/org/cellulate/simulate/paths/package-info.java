/**
 * Importance sampling of a graph decoder's failures, along the logicals where they lie. Its cost
 * grows slowly with the distance, and hardly at all with the size of the chip.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <em>fault</em> is one of the model's errors. It occurs a Poisson number of times, and
 *       flips some <em>edges</em> of the decoder's graph. An edge's <em>length</em> is ln((1 - p) /
 *       p), and its <em>signature</em> stands for the observables that it flips.
 *   <li>A <em>path</em> is a logical: a cycle of edges, or a string between two boundaries, whose
 *       signature is not zero. Each of its edges is a <em>step</em>, which may add one fault to the
 *       shot. The other faults are the <em>background</em>, and come from the true noise.
 *   <li>A <em>root</em> is a detector. A failure is counted in equal <em>shares</em> by the roots
 *       on the logical that its faults and their correction make. So the rate is a sum over roots,
 *       of which a random few are worked out.
 *   <li>A path's <em>weight</em> is a product over its steps, and paths are drawn in step with it.
 *   <li>A shot's <em>importance</em> is how much less likely it truly is than it is to be drawn, up
 *       to a constant. That takes a sum over every path that could have drawn it.
 * </ul>
 *
 * <h2>Classes, in the order to read them</h2>
 *
 * <ol>
 *   <li>{@code StepGraph} is the graph, {@code Steps} lists the steps along each edge, and {@code
 *       StepWeights} weighs them. {@code Shortcuts} finds the faults that steps weigh badly.
 *   <li>{@code CoverSearch} finds the paths through a root as a {@code PathNetwork}, which sums
 *       over them and draws them. {@code Background} draws the noise near them.
 *   <li>{@code ShotImportance} and {@code RootShares} say what a shot counts for, and {@code
 *       RootSampler} adds that up for one root.
 *   <li>{@code RootSurvey}, {@code WeightFit} and {@code RootChances} learn where the failures are,
 *       and {@link org.cellulate.simulate.paths.PathSampling} is the way in.
 * </ol>
 */
package org.cellulate.simulate.paths;
