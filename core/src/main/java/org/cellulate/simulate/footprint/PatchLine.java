package org.cellulate.simulate.footprint;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cellulate.simulate.Rate;

/**
 * The rotated patches of odd distance, between which the log of the rate is linear in the distance.
 * A patch is measured only once something has asked for it.
 */
public final class PatchLine {
  static final int SMALLEST = 3;
  static final int LARGEST = 41;

  private final IntFunction<MemoryRate> newPatch;
  private final NavigableMap<Integer, MemoryRate> patches = new TreeMap<>();

  PatchLine(IntFunction<MemoryRate> newPatch) {
    this.newPatch = newPatch;
  }

  public static double qubits(double distance) {
    return 2 * distance * distance - 1;
  }

  /** Returns the odd distance in range that begins the segment on which {@code distance} lies. */
  static int segmentOf(double distance) {
    return (int) Math.max(SMALLEST, Math.min(LARGEST - 2, 2 * Math.floor((distance - 1) / 2) + 1));
  }

  /**
   * Returns where the line through the rates at d and d + 2 has {@code rate}, or 1 at the least.
   */
  static double distanceAt(double rate, int d, double here, double next) {
    return Math.max(1, d + 2 * Math.log(here / rate) / Math.log(here / next));
  }

  MemoryRate patch(int distance) {
    return patches.computeIfAbsent(distance, newPatch::apply);
  }

  Optional<MemoryRate> known(int distance) {
    return Optional.ofNullable(patches.get(distance)).filter(MemoryRate::converged);
  }

  /** Returns the patches that have a rate, by distance. */
  NavigableMap<Integer, Rate> rates() {
    NavigableMap<Integer, Rate> rates = new TreeMap<>();
    patches
        .keySet()
        .forEach(
            d ->
                known(d)
                    .filter(patch -> !patch.isSaturated())
                    .ifPresent(patch -> rates.put(d, patch.rate())));
    return rates;
  }

  /**
   * Returns the segment to look at for a rate: the first from {@code start} that holds it, or that
   * does not fall, or that has yet to be measured.
   */
  int segmentFor(double rate, int start) {
    int d = segmentOf(start);
    int least = SMALLEST;
    int most = LARGEST - 2;
    while (falls(d)) {
      double at = distanceAt(rate, d, patch(d).rate().value(), patch(d + 2).rate().value());
      int next = Math.max(least, Math.min(most, segmentOf(at)));
      if (next == d) {
        break;
      }
      least = next > d ? d + 2 : least;
      most = next < d ? d - 2 : most;
      d = next;
    }
    return d;
  }

  boolean isMeasured(int segment) {
    return known(segment).isPresent() && known(segment + 2).isPresent();
  }

  /** Says whether the larger patch of a segment surely fails less than the smaller. */
  boolean falls(int segment) {
    return isMeasured(segment)
        && !patch(segment).isSaturated()
        && patch(segment + 2).rate().low() > 0
        && patch(segment + 2).rate().high() < patch(segment).rate().low();
  }

  /** Says whether the larger patch is surely no better, as happens above threshold. */
  boolean rises(int segment) {
    return isMeasured(segment)
        && (patch(segment).isSaturated()
            || patch(segment + 2).rate().low() >= patch(segment).rate().high());
  }

  /** Returns the patch of a segment that has had less work, of those that lack a rate if any do. */
  MemoryRate leastMeasured(int segment) {
    return Stream.of(patch(segment), patch(segment + 2))
        .min(Comparator.comparing(MemoryRate::converged).thenComparing(MemoryRate::work))
        .orElseThrow();
  }
}
