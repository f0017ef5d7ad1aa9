package org.cellulate.memory.schedule;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.SystematicForm;
import org.cellulate.gf2.algebra.SystematicForm.Dependency;
import org.cellulate.internal.sat.StepBudget;

/**
 * Finds short logicals among errors that need not be graphlike, by random information sets. It may
 * miss some, so it guides the schedule and proves nothing.
 */
final class RandomShortcuts {
  /** The work of one search, in operations on words. */
  private static final long STEPS = 2_000_000;

  private static final int MOST_ORDERS = 40;

  private RandomShortcuts() {}

  /** Returns logicals of fewer than {@code limit} faults. Large codes get no search. */
  static List<ShortLogical> below(int limit, DataErrors errors, StepBudget budget) {
    long checks = errors.syndromes.columns();
    double stepsOfAnOrder = errors.count() * (checks / 4.0 + 8) * (checks / 32.0 + 3);
    int orders = (int) Math.min(MOST_ORDERS, STEPS / stepsOfAnOrder);
    SplittableRandom random = new SplittableRandom(errors.syndromes.hashCode());
    Set<ShortLogical> found = new LinkedHashSet<>();
    int[] order = IntStream.range(0, errors.count()).toArray();
    for (int trial = 0; trial < orders; trial++) {
      SystematicForm form = new SystematicForm(errors.syndromes, Metric.BITS);
      for (int i = 0; i < order.length; i++) {
        int chosen = random.nextInt(i, order.length);
        int error = order[chosen];
        order[chosen] = order[i];
        order[i] = error;
        Dependency vector = form.add(error, errors.signatures[error], 0);
        if (vector != null && SystematicForm.isTagged(vector) && form.weight(vector) < limit) {
          found.add(errors.shortcut(form.columns(vector)));
        }
      }
    }
    budget.spend((long) (orders * stepsOfAnOrder / 4));
    return List.copyOf(found);
  }
}
