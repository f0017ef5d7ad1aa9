package org.cellulate.code.homology;

import java.util.function.BooleanSupplier;
import org.cellulate.internal.support.Workers;

/**
 * Ends a search of a graph when its time is up. The first moment of work is free, so a graph of
 * moderate size is always solved, on any machine.
 */
final class WorkClock {
  /** Unwinds a search whose time is up. */
  static final class Late extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Late() {
      super(null, null, false, false);
    }
  }

  /** As many arcs as take a few tenths of a second. */
  static final long MOMENT = 20_000_000;

  private static final long BETWEEN_LOOKS = 100_000;

  private final BooleanSupplier isLate;
  private long work;
  private long nextLook;

  WorkClock(BooleanSupplier isLate) {
    this.isLate = isLate;
  }

  /** Counts work in arcs. Throws {@link Late}, or cancels if this thread is interrupted. */
  void spend(long arcs) {
    work += arcs;
    if (work >= nextLook) {
      nextLook = work + BETWEEN_LOOKS;
      Workers.checkInterrupt();
      if (work > MOMENT && isLate.getAsBoolean()) {
        throw new Late();
      }
    }
  }
}
