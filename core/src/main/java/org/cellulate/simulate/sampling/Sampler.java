package org.cellulate.simulate.sampling;

import org.cellulate.noise.sample.ShotRandom;

/** Draws and decodes the shots of one experiment. It has working memory, so one thread uses it. */
public interface Sampler {
  /** In an outcome: the decoder left a logical error. */
  int FAILED = 1;

  /** In an outcome: the erased qubits hold a logical operator. */
  int UNCORRECTABLE = 2;

  /** Draws one shot, and stores its outcome at each of the lowest {@code outcomes.length} p. */
  void shoot(ShotRandom random, int[] outcomes);

  /** Returns a sampler at one p whose shot is one of each, and fails if either does. */
  default Sampler or(Sampler other) {
    return (random, outcomes) -> {
      shoot(random, outcomes);
      if (outcomes[0] != FAILED) {
        other.shoot(random, outcomes);
      }
    };
  }
}
