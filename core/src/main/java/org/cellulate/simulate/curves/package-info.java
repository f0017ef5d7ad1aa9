/**
 * Sorts saved results into curves by their metadata, then lays them out as a plot or fits their
 * threshold.
 *
 * <ul>
 *   <li>A <em>point</em> is one task's counts ({@code SweepPoint}). Its <em>metadata</em> is
 *       sinter's {@code json_metadata} with the decoder added. {@code MetadataKeys} knows the usual
 *       keys, and {@code MetadataValues} gives each value one form.
 *   <li>A code's <em>size</em> is its distance, under any of the usual keys.
 *   <li>To <em>mask</em> a number that depends only on p or on the size is to replace it by its
 *       multiple of that, as in {@code 3d}, or by {@code *} ({@code DependentNumbers}).
 *   <li>A {@code Curve} is the points whose metadata are equal once what depends on x is masked. A
 *       <em>family</em> is the curves that are equal once what depends on the size is masked too
 *       ({@code CodeFamily}).
 * </ul>
 *
 * <p>Start at {@code PlotBuilder} or {@code ThresholdFitter}.
 */
package org.cellulate.simulate.curves;
