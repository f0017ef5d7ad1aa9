package org.cellulate.decode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.noise.ErrorModel;

/** Failure rates of small models, summed over every syndrome. */
public final class ExactRates {
  private ExactRates() {}

  /** Returns the chance of each outcome, whose bits are the detectors and then the observables. */
  public static double[] outcomes(ErrorModel model) {
    double[] chances = new double[1 << (model.detectors() + model.observables())];
    chances[0] = 1;
    for (int error = 0; error < model.errors(); error++) {
      int flips =
          bits(model.errorDetectors().row(error))
              | bits(model.errorObservables().row(error)) << model.detectors();
      double p = model.probability(error);
      double[] before = chances.clone();
      Arrays.setAll(chances, outcome -> (1 - p) * before[outcome] + p * before[outcome ^ flips]);
    }
    return chances;
  }

  public static double leastFailure(ErrorModel model, double[] chances) {
    double[] likeliest = new double[1 << model.detectors()];
    for (int outcome = 0; outcome < chances.length; outcome++) {
      int syndrome = outcome % likeliest.length;
      likeliest[syndrome] = Math.max(likeliest[syndrome], chances[outcome]);
    }
    return 1 - Arrays.stream(likeliest).sum();
  }

  public static double failure(Decoder decoder, double[] chances) {
    return failure(decoder::predict, decoder.model().detectors(), chances);
  }

  public static double failure(UnaryOperator<int[]> predict, int detectors, double[] chances) {
    BitSet possible = new BitSet();
    IntStream.range(0, chances.length)
        .filter(outcome -> chances[outcome] > 0)
        .forEach(outcome -> possible.set(outcome % (1 << detectors)));
    double success = 0;
    for (int syndrome : possible.stream().toArray()) {
      int[] fired = BitSet.valueOf(new long[] {syndrome}).stream().toArray();
      success += chances[syndrome | bits(predict.apply(fired)) << detectors];
    }
    return 1 - success;
  }

  private static int bits(int[] indices) {
    return Arrays.stream(indices).map(index -> 1 << index).sum();
  }
}
