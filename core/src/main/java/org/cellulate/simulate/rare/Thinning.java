package org.cellulate.simulate.rare;

import org.cellulate.internal.support.IntList;

/**
 * Takes a failure to a lower noise by dropping faults, which leaves a true shot of that noise. A
 * likelihood ratio would swing with the number of all faults, though few of them bear on the
 * failure. This depends on those few alone, so a large experiment needs no more levels than a
 * small.
 *
 * <p>A failure below comes about this way only as often as it still fails once faults are added. So
 * its weight is the number of tries that this takes, whose mean is one over that chance.
 */
final class Thinning {
  private final NoiseScaling scaling;
  private final double from;
  private final double to;
  private final Worker worker;
  private final IntList kept = new IntList();
  private final IntList drawn = new IntList();
  private final IntList restored = new IntList();
  private double loss;

  /** The level of {@code worker} is at the height {@code from}. */
  Thinning(NoiseScaling scaling, double from, double to, Worker worker) {
    this.scaling = scaling;
    this.from = from;
    this.to = to;
    this.worker = worker;
  }

  /** Drops some faults, and says whether the rest fail. */
  boolean survives(IntList faults) {
    kept.clear();
    for (int i = 0; i < faults.size(); i++) {
      if (keeps(faults.get(i))) {
        kept.add(faults.get(i));
      }
    }
    loss = worker.loss(kept);
    return loss > 0;
  }

  /** Returns the faults that last survived. */
  Failure survivor() {
    return new Failure(kept.toArray(), loss);
  }

  /** Draws the weight of the faults that last survived. */
  int weight() {
    int tries = 0;
    do {
      tries++;
      drawn.clear();
      worker.level.draw(worker.random, drawn);
      restored.clear();
      restored.addAll(kept);
      for (int i = 0; i < drawn.size(); i++) {
        if (!keeps(drawn.get(i))) {
          restored.add(drawn.get(i));
        }
      }
    } while (worker.loss(restored) == 0);
    return tries;
  }

  private boolean keeps(int fault) {
    return worker.random.nextDouble() < Math.exp(scaling.log(fault, to) - scaling.log(fault, from));
  }
}
