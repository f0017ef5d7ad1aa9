package org.cellulate.simulate.footprint;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.simulate.SmallestPatch;
import org.cellulate.simulate.rare.RateEstimate;

/** A rate to be reached, and the search for the smallest patch that reaches it. */
final class TargetSearch {
  /** A rate that is this well known, and still holds the target in its interval, is on it. */
  private static final double CLOSE_ENOUGH = 0.1;

  private final double rate;
  private final PatchLine line;
  private final int start;

  TargetSearch(double rate, PatchLine line, int start) {
    this.rate = rate;
    this.line = line;
    this.start = start;
  }

  /** Returns whether a memory reaches the target, unless its interval leaves that open. */
  Optional<Boolean> isReachedBy(MemoryRate memory) {
    if (memory.rate().low() > rate) {
      return Optional.of(false);
    }
    return memory.rate().high() <= rate ? Optional.of(true) : Optional.empty();
  }

  /** Returns the work that would settle whether a memory reaches the target. */
  List<PendingRate> pending(MemoryRate memory) {
    boolean known =
        memory.isSaturated()
            || (memory.converged() && RateEstimate.isWithin(memory.rate(), CLOSE_ENOUGH));
    return known || isReachedBy(memory).isPresent()
        ? List.of()
        : List.of(PendingRate.unknown(memory));
  }

  /** Returns the work that would find the smallest patch. */
  List<PendingRate> pending() {
    int d = line.segmentFor(rate, start);
    if (line.rises(d) || extrapolated().filter(far -> far > PatchLine.LARGEST).isPresent()) {
      return List.of();
    }
    if (!line.falls(d)) {
      return List.of(PendingRate.unknown(line.leastMeasured(d)));
    }
    return Stream.of(d, d + 2).flatMap(each -> pending(line.patch(each)).stream()).toList();
  }

  boolean arePatchesAboveThreshold() {
    return line.rises(line.segmentFor(rate, start));
  }

  /** Returns the smallest patch, unless patches are not known to improve as they grow. */
  Optional<SmallestPatch> smallestPatch() {
    int d = line.segmentFor(rate, start);
    if (line.falls(d) && line.patch(d + 2).rate().value() <= rate) {
      int smallest = line.patch(d).rate().value() <= rate ? d : d + 2;
      boolean settled =
          isReachedBy(line.patch(d)).isPresent() && isReachedBy(line.patch(smallest)).isPresent();
      return Optional.of(
          new SmallestPatch(smallest, Optional.of(line.patch(smallest).rate()), settled));
    }
    return line.rises(d)
        ? Optional.empty()
        : extrapolated().map(far -> new SmallestPatch(far, Optional.empty(), false));
  }

  /** Follows the line of the two largest neighbouring patches that have been measured. */
  private Optional<Integer> extrapolated() {
    return line.rates().descendingKeySet().stream()
        .filter(line::falls)
        .findFirst()
        .map(d -> PatchLine.distanceAt(rate, d, valueOf(d), valueOf(d + 2)))
        .map(at -> (int) Math.max(PatchLine.SMALLEST, 2 * Math.ceil((at - 1) / 2) + 1));
  }

  private double valueOf(int distance) {
    return line.patch(distance).rate().value();
  }
}
