package org.cellulate.simulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.noise.ErrorModel;

/** Separate repetition codes in one model, with their exact failure rate under matching. */
final class Repetitions {
  private final ErrorModel.Builder model = ErrorModel.builder();
  private int detectors;
  private int observables;
  private final List<Double> rates = new ArrayList<>();

  /** Adds copies of a code whose qubits flip with unequal chances, from p to about 3p. */
  Repetitions add(int copies, int length, double p) {
    double[] chances =
        IntStream.range(0, length)
            .mapToDouble(i -> p * Math.exp(Math.sin(i * i + 1) * 0.55 + 0.55))
            .toArray();
    for (int copy = 0; copy < copies; copy++, detectors += length - 1) {
      model.observable(observables++);
      for (int qubit = 0; qubit < length; qubit++) {
        if (qubit > 0) {
          model.detector(detectors + qubit - 1);
        }
        if (qubit < length - 1) {
          model.detector(detectors + qubit);
        }
        model.endError(chances[qubit]);
      }
    }
    rates.addAll(Collections.nCopies(copies, failure(chances)));
    return this;
  }

  /** A set of flips and its complement look alike, and the less likely of the two fails. */
  private static double failure(double[] chances) {
    double sum = 0;
    for (int flips = 0; flips < 1 << chances.length; flips++) {
      double these = 1;
      double others = 1;
      for (int qubit = 0; qubit < chances.length; qubit++) {
        double own = (flips >> qubit & 1) == 1 ? chances[qubit] : 1 - chances[qubit];
        these *= own;
        others *= (flips >> qubit & 1) == 1 ? 1 - chances[qubit] : chances[qubit];
      }
      sum += Math.min(these, others) / 2;
    }
    return sum;
  }

  Experiment experiment() {
    return Experiment.of(model.build());
  }

  double rate() {
    return -Math.expm1(rates.stream().mapToDouble(rate -> Math.log1p(-rate)).sum());
  }

  /** Returns the rate of each code, which is that of its observable. */
  List<Double> rates() {
    return rates;
  }

  ErrorModel model() {
    return model.build();
  }
}
