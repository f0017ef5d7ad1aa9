package org.cellulate.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.cellulate.circuit.Circuit;
import org.cellulate.internal.support.IntList;
import org.cellulate.protocol.Outcome.Moment;

/** Writes {@link StageParities} as their results are recorded. */
final class ParityWriter {
  private final List<OutcomeParity> observables;

  /** The detectors, by the {@link Outcome#time} of their last result. */
  private final Map<Integer, List<OutcomeParity>> detectorsAt = new HashMap<>();

  /** How many results come before each, with loops unrolled. */
  private final Map<Outcome, Long> positions = new HashMap<>();

  /** Every detector of the circuit so far, but for later passes of loops. */
  final List<StageDetector> written = new ArrayList<>();

  private long results;

  ParityWriter(StageParities parities) {
    observables = parities.observables();
    for (OutcomeParity detector : parities.detectors()) {
      int last = detector.outcomes().stream().mapToInt(Outcome::time).max().orElseThrow();
      detectorsAt.computeIfAbsent(last, time -> new ArrayList<>()).add(detector);
    }
  }

  /** Counts results that have been recorded. */
  void count(long more) {
    results += more;
  }

  /**
   * Writes all that the latest results complete.
   *
   * @param indices the check or qubit of each of those results
   * @param coordinates gives a detector's coordinates from its latest check, or from -1 if none
   */
  void write(
      int stage,
      Moment moment,
      int[] indices,
      IntFunction<double[]> coordinates,
      Circuit.Builder out) {
    for (int i = 0; i < indices.length; i++) {
      positions.put(new Outcome(stage, moment, indices[i]), results - indices.length + i);
    }
    int now = new Outcome(stage, moment, 0).time();
    for (OutcomeParity detector : detectorsAt.getOrDefault(now, List.of())) {
      int check =
          detector.outcomes().stream()
              .filter(outcome -> outcome.stage() == stage && outcome.moment() != Moment.READOUT)
              .max(Comparator.comparingInt(Outcome::time))
              .map(Outcome::index)
              .orElse(-1);
      written.add(detector);
      out.detector(coordinates.apply(check), lookBacks(detector.outcomes()));
    }
    for (int observable = 0; observable < observables.size(); observable++) {
      List<Outcome> own =
          observables.get(observable).outcomes().stream().filter(it -> it.time() == now).toList();
      if (!own.isEmpty()) {
        out.observable(observable, lookBacks(own));
      }
    }
  }

  /** In a stage of one round, the first results are the last, and may cancel. */
  private int[] lookBacks(List<Outcome> outcomes) {
    IntList sum = new IntList(outcomes.size());
    for (Outcome outcome : outcomes) {
      long back = Objects.requireNonNull(positions.get(outcome)) - results;
      sum.add((int) Math.max(Integer.MIN_VALUE, back));
    }
    sum.cancelPairs(0);
    return sum.toArray();
  }
}
