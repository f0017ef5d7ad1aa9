/**
 * The search for closed hyperbolic tilings, among the finite actions of a {@link TriangleGroup}.
 *
 * <ul>
 *   <li>An <em>action</em> ({@link FlagAction}) is a transitive permutation representation of the
 *       group. Its points are <em>flags</em>, and the three generators are <em>mirrors</em>.
 *   <li>It is <em>regular</em> if its symmetries include the rotations of every face and vertex.
 *   <li>A <em>short loop</em> is a closed walk with fewer edges than the distance, in the tiling or
 *       its dual, that cannot be shrunk to a point. {@link TilingBall} finds them.
 *   <li>A loop <em>stays closed</em> in a cover if its lift is a loop too, and else is
 *       <em>opened</em>. A cover that opens every short loop has the distance.
 * </ul>
 *
 * <p>{@link ActionGenerator} makes actions from nothing ({@link LowIndexActions}, {@link
 * PolygonGluing}, {@link ProjectiveActions}) or from earlier ones (products, quotients and {@link
 * AbelianCover}s). {@link HyperbolicScheduler} chooses which, and keeps them in {@link
 * ActionsBySize}.
 */
package org.cellulate.search.hyperbolic;
