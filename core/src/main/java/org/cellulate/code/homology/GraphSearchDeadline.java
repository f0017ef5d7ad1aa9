package org.cellulate.code.homology;

import java.util.function.BooleanSupplier;
import org.cellulate.internal.support.Workers;

/**
 * Ends a search of a graph when its time is up. The first {@link #FREE_ARCS} arcs are always
 * followed, so a graph of moderate size is always solved, on any machine.
 */
final class GraphSearchDeadline {
  /** Unwinds a search whose time is up. */
  static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Passed() {
      super(null, null, false, false);
    }
  }

  /** As many arcs as take a few tenths of a second. */
  static final long FREE_ARCS = 20_000_000;

  private static final long ARCS_BETWEEN_CHECKS = 100_000;

  private final BooleanSupplier isLate;
  private long work;
  private long nextCheck;

  GraphSearchDeadline(BooleanSupplier isLate) {
    this.isLate = isLate;
  }

  /** Counts work in arcs. Throws {@link Late}, or cancels if this thread is interrupted. */
  void spend(long arcs) {
    work += arcs;
    if (work >= nextCheck) {
      nextCheck = work + ARCS_BETWEEN_CHECKS;
      Workers.checkInterrupt();
      if (work > FREE_ARCS && isLate.getAsBoolean()) {
        throw new Passed();
      }
    }
  }
}
