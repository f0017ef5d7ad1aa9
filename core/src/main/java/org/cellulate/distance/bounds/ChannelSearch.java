package org.cellulate.distance.bounds;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.distance.bounds.ModelSearch.ModelBounds;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Symptoms;

/**
 * The distance of a model whose logicals may take only one case of each channel, by branch and
 * bound. Taking the errors as independent gives a lower bound. If its witness has two cases of one
 * channel, that channel is cut between them, and each side is banned in turn.
 */
final class ChannelSearch {
  /** How many branches are tried past the time limit, while there is no witness. */
  private static final int MOST_LATE_BRANCHES = 10_000;

  /** The logicals that avoid some errors, none of which is lighter than {@code lower}. */
  private record Branch(BitSet banned, int lower) {}

  private final ErrorModel model;
  private final DistanceBudget budget;

  private ChannelSearch(ErrorModel model, DistanceBudget budget) {
    this.model = model;
    this.budget = budget;
  }

  static ModelBounds of(ErrorModel model, DistanceBudget budget) {
    ChannelSearch search = new ChannelSearch(model, budget.withoutCounts());
    BitSet wide = new BitSet();
    IntStream.range(0, model.errors())
        .filter(error -> model.errorDetectors().weight(error) > 2)
        .forEach(wide::set);
    WeightBounds graphlike = search.without(wide);
    WeightBounds all = wide.isEmpty() ? graphlike : search.without(new BitSet());
    if (budget.counts()) {
      search.requireCountable();
      WeightBounds counted = ModelSearch.ofIndependent(model, new BitSet(), budget).bounds();
      if (counted.lower() == all.witness().length) {
        all = new WeightBounds(counted.lower(), all.witness(), counted.count());
      }
    }
    return new ModelBounds(
        all, graphlike.lower() == graphlike.witness().length ? graphlike.lower() : 0);
  }

  private WeightBounds without(BitSet banned) {
    Deque<Branch> open = new ArrayDeque<>();
    open.push(new Branch(banned, 0));
    int[] best = {};
    int lower = Integer.MAX_VALUE;
    int late = 0;
    while (!open.isEmpty()) {
      Branch branch = open.pop();
      boolean isLate = budget.deadline().hasPassed();
      if (best.length > 0 && (isLate || branch.lower >= best.length)) {
        lower = Math.min(lower, branch.lower);
        continue;
      }
      if (isLate && ++late > MOST_LATE_BRANCHES) {
        throw new BadInputException(
            model.name()
                + ": time ran out before any logical was found that takes only one case of each"
                + " channel, or was ruled out. Allow more time.");
      }
      WeightBounds found = ModelSearch.ofIndependent(model, branch.banned, budget).bounds();
      int[] witness = found.witness();
      int clash = firstClash(witness);
      int bound = Math.max(branch.lower, found.lower());
      if (clash > 0) {
        int cut = (witness[clash - 1] + witness[clash] + 1) / 2;
        open.push(new Branch(with(branch.banned, model.channelStart(cut), cut), bound));
        open.push(new Branch(with(branch.banned, cut, model.channelEnd(cut)), bound));
      } else if (witness.length > 0) {
        best = best.length == 0 || witness.length < best.length ? witness : best;
        lower = Math.min(lower, bound);
      }
    }
    return new WeightBounds(Math.min(lower, best.length), best, null);
  }

  /** Returns the first place in a rising list whose error excludes the one before it, or 0. */
  private int firstClash(int[] errors) {
    return IntStream.range(1, errors.length)
        .filter(i -> model.channelStart(errors[i]) <= errors[i - 1])
        .findFirst()
        .orElse(0);
  }

  private static BitSet with(BitSet banned, int from, int to) {
    BitSet more = (BitSet) banned.clone();
    more.set(from, to);
    return more;
  }

  /** Where one error does what any two cases of a channel do, no lightest logical takes both. */
  private void requireCountable() {
    Symptoms symptoms = new Symptoms();
    int[] possible =
        IntStream.range(0, model.errors()).filter(e -> model.probability(e) > 0).toArray();
    int[] symptomOf =
        IntStream.of(possible)
            .map(error -> symptoms.ofRow(model.errorDetectors(), model.errorObservables(), error))
            .toArray();
    for (int i = 0; i < possible.length; i++) {
      for (int j = i - 1; j >= 0 && possible[j] >= model.channelStart(possible[i]); j--) {
        if (symptoms.findSum(symptomOf[i], symptomOf[j], Symptoms.NONE) == Symptoms.UNKNOWN) {
          throw new BadInputException(
              ("%s: the lightest logicals cannot be counted, since %s and %s exclude each other and"
                      + " no one error does what both would. Ask for the distance alone.")
                  .formatted(
                      model.name(),
                      Words.quote(model.symptom(possible[j])),
                      Words.quote(model.symptom(possible[i]))));
        }
      }
    }
  }
}
