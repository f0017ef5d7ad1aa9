package org.cellulate.operate.lowering;

import java.util.List;
import org.cellulate.code.Basis;

/** One thing that a planner does to slots. */
public sealed interface SlotStep {
  /** Measures the checks for so many more rounds. */
  record Idle(int rounds) implements SlotStep {}

  /**
   * Measures the product of one letter on some slots. A patch is prepared and read only in the
   * other letter, and only at such a step, so both can share its first or last round.
   *
   * @param prepared the patches among the slots that begin here, with all their data reset
   * @param read the patches among the slots that end here, with all their data read
   */
  record Product(Basis basis, List<Integer> slots, List<Integer> prepared, List<Integer> read)
      implements SlotStep {}
}
