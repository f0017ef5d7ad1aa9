/**
 * What a design costs beside rotated patches that fail as often. {@link
 * org.cellulate.simulate.footprint.FootprintScheduler} is the way in.
 *
 * <p>A {@code MemoryRate} estimates the rate of one design or patch. {@code PatchLine} interpolates
 * between the patches' rates, and a <em>segment</em> of it lies between the distances d and d + 2.
 * A {@code SavingEstimator} finds where a design's rate meets that line, and a {@code TargetSearch}
 * where a target does. Each names the rates that it is waiting for.
 */
package org.cellulate.simulate.footprint;
