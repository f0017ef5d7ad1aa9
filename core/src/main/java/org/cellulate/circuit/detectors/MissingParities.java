package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.circuit.detectors.ShortenedCircuit.Loop;
import org.cellulate.internal.support.WordTable;

/**
 * Counts the independent certain parities that a circuit does not declare, from a few passes of
 * each loop. Where {@link PassStates} repeat, each dropped period lacks as many as one that is
 * kept.
 */
final class MissingParities {
  /** With no more results than so many for each qubit undeclared, the exact walk alone is quick. */
  private static final int FEW_ROUNDS = 16;

  private MissingParities() {}

  /** Throws {@link ShortenedCircuit.TooShort} unless the count is proved for the whole loops. */
  static long count(ShortenedCircuit circuit) {
    Operations operations = circuit.operations;
    ParitySpan declared = ParitySpan.of(operations.declared(), operations.results());
    ParitySpan known = declared.copy();
    // The walk carries each parity that it does not know to the start, and so would never repeat.
    if (operations.results() - operations.detectors.size()
        > (long) (circuit.shortened.isEmpty() ? FEW_ROUNDS : 1) * operations.qubits) {
      for (int[] parity : keptByWholeLoops(circuit, LocalParities.of(operations))) {
        known.add(parity);
      }
    }
    PassStates states = new PassStates(circuit, known);
    long count =
        (long) states.certain(operations.results()) - declared.rank(0, operations.results());
    long[] inDropped = new long[circuit.shortened.size()];
    for (int i = 0; i < inDropped.length; i++) {
      Loop loop = circuit.shortened.get(i);
      long[] hashes = states.of(loop);
      // Whether a detector is the sum of some from every pass may depend on their number, unless
      // the sums repeat.
      for (int pass = loop.middleFrom(); pass < loop.middleTo(); pass++) {
        for (int result = loop.results().get(pass);
            result < loop.results().get(pass + 1);
            result++) {
          long ends = declared.endsAt(result) ? 2L * declared.reductionsAt(result) + 1 : 0;
          hashes[pass] = WordTable.scramble(hashes[pass] + ends);
        }
      }
      int period = loop.period((pass, other) -> hashes[pass] == hashes[other]);
      int from = loop.results().get(loop.middleFrom());
      int to = loop.results().get(loop.middleFrom() + period);
      long inPeriod = (long) states.certain(loop, period) - declared.rank(from, to);
      for (int inner = 0; inner < i; inner++) {
        int first = circuit.shortened.get(inner).results().get(0);
        inPeriod += from <= first && first < to ? inDropped[inner] : 0;
      }
      inDropped[i] = loop.dropped() / period * inPeriod;
      count += inDropped[i];
    }
    return count;
  }

  /** Leaves out each parity that reaches from before a shortened loop into its middle or beyond. */
  private static List<int[]> keptByWholeLoops(ShortenedCircuit circuit, List<int[]> parities) {
    if (circuit.shortened.isEmpty()) {
      return parities;
    }
    ParityRegions regions = new ParityRegions(circuit.operations, parities);
    List<int[]> kept = new ArrayList<>();
    for (int[] region : regions.of) {
      Parity parity = regions.parity(region);
      if (circuit.shortened.stream().noneMatch(loop -> loop.isEnteredBy(parity))) {
        kept.add(parity.results());
      }
    }
    return kept;
  }
}
