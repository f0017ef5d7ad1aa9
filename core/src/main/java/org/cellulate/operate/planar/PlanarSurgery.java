package org.cellulate.operate.planar;

import java.util.List;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.LogicalStep;
import org.cellulate.operate.lowering.LoweredSteps;

/** Plans logical steps on one square grid, where every gate joins neighbours. */
public final class PlanarSurgery {
  private PlanarSurgery() {}

  /** Says whether a design is a row of patches. */
  public static boolean applies(Design<CssCode> design) {
    return PatchSurgery.of(design).isPresent();
  }

  /**
   * Returns the stages that do some steps to a design of which {@link #applies} holds.
   *
   * @param rounds before the first step, after the last, and in each stage that needs repeating
   */
  public static CodeSequence plan(
      Design<CssCode> design, List<LogicalStep> steps, int rounds, Effort effort) {
    LoweredSteps lowered = LoweredSteps.of(design.name(), design.code().k(), steps);
    return PatchSurgery.of(design).orElseThrow().plan(design.name(), design, lowered, rounds);
  }
}
