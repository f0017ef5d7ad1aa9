package org.cellulate.circuit.detectors;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cellulate.circuit.detectors.ShortenedCircuit.Loop;
import org.cellulate.internal.support.WordTable;

/**
 * The state of the exact walk of {@link RemainingParities} between the middle passes of each
 * shortened loop. If it repeats, then the walk would leave the whole loop as it leaves the short
 * one, and so no parity is certain only after the true number of passes.
 */
final class PassStates {
  /** A hash of what the walk carries, and how many unknowns it has solved for so far. */
  private record State(long hash, int solved) {}

  private final ParitySpan known;
  private final RemainingParities remaining;

  /** By the operation before which the walk stands. */
  private final Map<Integer, State> states = new HashMap<>();

  PassStates(ShortenedCircuit circuit, ParitySpan known) {
    this.known = known;
    remaining = new RemainingParities(circuit.operations, known);
    TreeMap<Integer, Integer> resultsAt = new TreeMap<>();
    for (Loop loop : circuit.shortened) {
      for (int pass = loop.middleFrom(); pass <= loop.middleTo(); pass++) {
        resultsAt.put(loop.operations().get(pass), loop.results().get(pass));
      }
    }
    for (Map.Entry<Integer, Integer> stop : resultsAt.descendingMap().entrySet()) {
      remaining.walkBackTo(stop.getKey());
      states.put(stop.getKey(), new State(remaining.hash(stop.getValue()), remaining.solved()));
    }
    remaining.walkBackTo(0);
  }

  /**
   * Returns, for the start of each pass in a loop's middle, a hash of the state and of the pass's
   * results that end a row of the known span.
   */
  long[] of(Loop loop) {
    long[] hashes = new long[loop.passes().size() + 1];
    for (int pass = loop.middleFrom(); pass < loop.middleTo(); pass++) {
      long hash = at(loop, pass).hash;
      for (int result = loop.results().get(pass); result < loop.results().get(pass + 1); result++) {
        hash = WordTable.scramble(hash + (known.endsAt(result) ? 2 : 1));
      }
      hashes[pass] = hash;
    }
    return hashes;
  }

  /** Counts the independent certain parities of the shortened circuit. */
  int certain(int results) {
    return results - remaining.solved();
  }

  /** Counts those that one more period of a loop would add. */
  int certain(Loop loop, int period) {
    int from = loop.middleFrom();
    int results = loop.results().get(from + period) - loop.results().get(from);
    return results - (at(loop, from).solved - at(loop, from + period).solved);
  }

  private State at(Loop loop, int pass) {
    return Objects.requireNonNull(states.get(loop.operations().get(pass)));
  }
}
