package org.cellulate.decode.belief;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;

/** Models so small that every set of their errors can be listed. A set is a bit mask. */
final class SmallModels {
  private SmallModels() {}

  /** Each error flips an observable of its own, so that error i is column i. */
  static ErrorModel random(Random random, int detectors, int errors) {
    ErrorModel.Builder model = ErrorModel.builder().declareDetectors(detectors);
    for (int error = 0; error < errors; error++) {
      random.ints(0, detectors).distinct().limit(1 + random.nextInt(4)).forEach(model::detector);
      model.observable(error).endError(0.02 + 0.2 * random.nextDouble());
    }
    return model.build();
  }

  /** Returns the syndrome of each set of errors. */
  static int[] syndromes(ErrorModel model) {
    int[] syndromes = new int[1 << model.errors()];
    for (int set = 1; set < syndromes.length; set++) {
      int[] fired = model.errorDetectors().row(Integer.numberOfTrailingZeros(set));
      syndromes[set] = syndromes[set & (set - 1)] ^ mask(fired);
    }
    return syndromes;
  }

  static double weight(ErrorModel model, int set) {
    return IntStream.of(list(set).toArray())
        .mapToDouble(error -> Math.log(1 / model.probability(error) - 1))
        .sum();
  }

  static int mask(int[] members) {
    return IntStream.of(members).map(member -> 1 << member).sum();
  }

  static IntList list(int mask) {
    IntList members = new IntList();
    BitSet.valueOf(new long[] {mask}).stream().forEach(members::add);
    return members;
  }

  /** Starts a shot in which every column is active, so that column i is variable i. */
  static ActiveColumns allActive(Priors priors, IntList syndrome) {
    ActiveColumns active = new ActiveColumns(priors.matrix);
    active.start(syndrome);
    IntStream.range(0, priors.matrix.columns()).forEach(active::add);
    return active;
  }

  static int[] decided(ActiveColumns active) {
    IntList columns = new IntList();
    active.listDecided(columns);
    return columns.toArray();
  }
}
