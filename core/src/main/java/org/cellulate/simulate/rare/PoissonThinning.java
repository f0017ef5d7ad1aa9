package org.cellulate.simulate.rare;

import org.cellulate.internal.support.IntList;

/**
 * Takes a failure to a lower level by dropping each fault at random, which leaves a true shot of
 * that level. A likelihood ratio would vary with the number of all faults, though few of them bear
 * on the failure. This depends on the essential ones alone, so a large experiment needs no more
 * levels than a small.
 *
 * <p>A failure below comes about this way only as often as it still fails once faults are added. So
 * its weight is the number of tries that this takes, whose mean is one over that chance.
 */
final class PoissonThinning {
  private final NoiseScaling scaling;
  private final double from;
  private final double to;
  private final JobContext context;
  private final IntList kept = new IntList();
  private final IntList drawn = new IntList();
  private final IntList restored = new IntList();
  private double failureChance;

  /** Goes between two log scales. The level of {@code context} must be at the first. */
  PoissonThinning(NoiseScaling scaling, double from, double to, JobContext context) {
    this.scaling = scaling;
    this.from = from;
    this.to = to;
    this.context = context;
  }

  /** Drops some faults, and says whether the rest fail. */
  boolean stillFails(IntList faults) {
    kept.clear();
    for (int i = 0; i < faults.size(); i++) {
      if (keeps(faults.get(i))) {
        kept.add(faults.get(i));
      }
    }
    failureChance = context.failureChance(kept);
    return failureChance > 0;
  }

  /** Returns the faults that {@link #stillFails} last kept. */
  Failure thinned() {
    return new Failure(kept.toArray(), failureChance);
  }

  /** Draws the weight of those faults. */
  int weight() {
    int tries = 0;
    do {
      tries++;
      drawn.clear();
      context.level.draw(context.random, drawn);
      restored.clear();
      restored.addAll(kept);
      for (int i = 0; i < drawn.size(); i++) {
        if (!keeps(drawn.get(i))) {
          restored.add(drawn.get(i));
        }
      }
    } while (context.failureChance(restored) == 0);
    return tries;
  }

  private boolean keeps(int fault) {
    return context.random.nextDouble()
        < Math.exp(scaling.log(fault, to) - scaling.log(fault, from));
  }
}
