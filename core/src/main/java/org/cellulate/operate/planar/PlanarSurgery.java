package org.cellulate.operate.planar;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.LogicalStep;
import org.cellulate.operate.lowering.LoweredSteps;

/** Plans logical steps on one square grid, where every gate joins neighbours. */
public final class PlanarSurgery {
  /** With less room than this distance needs, cuts and slits would touch what they must not. */
  private static final int LEAST_DISTANCE = 3;

  private PlanarSurgery() {}

  /**
   * Says whether a design is a row of patches, or one piece of the square lattice: a chip, or a
   * surface whose geometry lays it out as one.
   */
  public static boolean applies(Design<CssCode> design) {
    return PatchSurgery.of(design).isPresent()
        || (design.code().k() > 0
            && ChipOnGrid.of(design).filter(ChipOnGrid::isConnected).isPresent());
  }

  /**
   * Returns the stages that do some steps to a design of which {@link #applies} holds, or nothing
   * if no layout is found, as on some chips that are pinched to the width of one qubit.
   *
   * @param rounds before the first step, after the last, and in each stage that needs repeating
   */
  public static Optional<CodeSequence> plan(
      Design<CssCode> design, List<LogicalStep> steps, int rounds, Effort effort) {
    LoweredSteps lowered = LoweredSteps.of(design.name(), design.code().k(), steps);
    Optional<PatchSurgery> patches = PatchSurgery.of(design);
    if (patches.isPresent()) {
      return Optional.of(patches.get().plan(design, lowered, rounds));
    }
    ChipOnGrid chip = ChipOnGrid.of(design).orElseThrow();
    int distance = Parameters.of(design.code(), effort).distance().orElseThrow().upper();
    return new ChipSurgery(design, chip, lowered, Math.max(LEAST_DISTANCE, distance))
        .plan(rounds, new SplittableRandom(0));
  }
}
