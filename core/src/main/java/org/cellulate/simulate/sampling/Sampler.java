package org.cellulate.simulate.sampling;

import java.util.List;
import org.cellulate.noise.sample.ShotRandom;

/** Draws and decodes the shots of one experiment. It has working memory, so one thread uses it. */
public interface Sampler {
  /** In an outcome: the decoder left a logical error. */
  int FAILED = 1;

  /** In an outcome: the erased qubits hold a logical operator. */
  int UNCORRECTABLE = 2;

  /** An outcome by itself: postselection discarded the shot. */
  int DISCARDED = 4;

  /** If gaps are counted, an outcome's bits from this one up hold 1 + the least gap in decibels. */
  int GAP_SHIFT = 3;

  /** The decibels that stand for an infinite gap. */
  int INFINITE_GAP = 1 << 20;

  /** Draws one shot, and stores its outcome at each of the lowest {@code outcomes.length} p. */
  void shoot(ShotRandom random, int[] outcomes);

  /** Returns the custom counts to which the latest shot adds, if it failed. */
  default List<String> failureKeys() {
    return List.of();
  }

  /**
   * Returns the two words by which the latest prediction's signature was wrong, if this samples one
   * model.
   */
  default long[] wrongSignature() {
    throw new UnsupportedOperationException("this sampler has no one model");
  }

  /** Returns a sampler at one p whose shot is one of each, and fails if either does. */
  default Sampler or(Sampler other) {
    return (random, outcomes) -> {
      shoot(random, outcomes);
      if (outcomes[0] != FAILED) {
        other.shoot(random, outcomes);
      }
    };
  }

  /** As {@link #or}, where either may discard the shot, and the lesser gap counts. */
  default Sampler orPostselected(Sampler other) {
    return (random, outcomes) -> {
      shoot(random, outcomes);
      int first = outcomes[0];
      if (first != DISCARDED) {
        other.shoot(random, outcomes);
        int second = outcomes[0];
        outcomes[0] =
            second == DISCARDED ? DISCARDED : Math.min(first, second) | ((first | second) & FAILED);
      }
    };
  }
}
