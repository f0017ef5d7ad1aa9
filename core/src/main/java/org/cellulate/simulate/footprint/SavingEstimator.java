package org.cellulate.simulate.footprint;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.Saving;

/** Works out a design's saving from its own rate and those of the two nearest patches. */
final class SavingEstimator {
  final MemoryRate own;
  final CircuitBounds distance;
  private final PatchLine line;

  SavingEstimator(MemoryRate own, CircuitBounds distance, PatchLine line) {
    this.own = own;
    this.distance = distance;
    this.line = line;
  }

  /** Returns the distance of the patch with which to begin. */
  int firstPatch() {
    return PatchLine.segmentOf(distance.upper());
  }

  double qubitsPerLogical() {
    return (double) own.source.physicalQubits() / own.k;
  }

  private int segment() {
    return own.converged() ? line.segmentFor(own.rate().value(), firstPatch()) : firstPatch();
  }

  boolean isAboveThreshold() {
    return own.isSaturated() || line.rises(segment());
  }

  /** Returns the saving. The three rates that it rests on add to its interval as independent. */
  Optional<Saving> saving() {
    if (!own.converged() || own.isSaturated() || !line.falls(segment())) {
      return Optional.empty();
    }
    double down = 0;
    double up = 0;
    for (MemoryRate input : inputs()) {
      DoubleSummaryStatistics shifts = shifts(input);
      down = Math.hypot(down, shifts.getMin());
      up = Math.hypot(up, shifts.getMax());
    }
    double value = savingIf(own, own.rate().value());
    return Optional.of(new Saving(value, value * Math.exp(-down), value * Math.exp(up)))
        .filter(saving -> Double.isFinite(saving.high()));
  }

  /**
   * Returns the rates to work on, until the saving is within {@code precision} or has no meaning.
   */
  List<PendingRate> pending(double precision) {
    if (!own.converged()) {
      return List.of(PendingRate.unknown(own));
    }
    if (isAboveThreshold()) {
      return List.of();
    }
    Saving saving = saving().orElse(null);
    if (saving == null) {
      return List.of(
          PendingRate.unknown(line.falls(segment()) ? own : line.leastMeasured(segment())));
    }
    if (Math.max(saving.high() - saving.value(), saving.value() - saving.low())
        <= precision * saving.value()) {
      return List.of();
    }
    return inputs().stream().map(input -> new PendingRate(input, shifts(input).getMax())).toList();
  }

  private List<MemoryRate> inputs() {
    int d = segment();
    return List.of(own, line.patch(d), line.patch(d + 2));
  }

  /** Returns how the log of the saving moves as one rate goes to the ends of its interval. */
  private DoubleSummaryStatistics shifts(MemoryRate input) {
    Rate rate = input.rate();
    return DoubleStream.of(rate.low(), rate.high())
        .map(end -> Math.log(savingIf(input, end) / savingIf(input, rate.value())))
        .summaryStatistics();
  }

  /** Returns the saving if one of its three rates had another {@code value}. */
  private double savingIf(MemoryRate input, double value) {
    double[] rates =
        inputs().stream()
            .mapToDouble(each -> each.equals(input) ? value : each.rate().value())
            .toArray();
    return PatchLine.qubits(PatchLine.distanceAt(rates[0], segment(), rates[1], rates[2]))
        / qubitsPerLogical();
  }
}
