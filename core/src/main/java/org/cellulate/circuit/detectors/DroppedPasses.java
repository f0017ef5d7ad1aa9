package org.cellulate.circuit.detectors;

import java.util.List;
import java.util.stream.Stream;
import org.cellulate.circuit.detectors.ShortenedCircuit.Loop;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.WordTable;

/**
 * What becomes of parities when a loop gets its dropped passes back. One that lies within the loop
 * is as certain a few passes later. One that <em>crosses</em> the loop's whole middle stays certain
 * if its region there repeats.
 */
final class DroppedPasses {
  private final ShortenedCircuit circuit;
  private final List<Parity> detectors;
  private final List<Parity> logicals;

  private final Lazy<PassStates> states;

  DroppedPasses(ShortenedCircuit circuit, DetectorFinder.Found found) {
    this.circuit = circuit;
    logicals = found.logicals();
    detectors = found.detectors();
    states = new Lazy<>(() -> new PassStates(circuit, found.span()));
  }

  private static boolean crosses(Parity parity, Loop loop) {
    return parity.firstOperation() < loop.operations().get(loop.middleFrom())
        && outlasts(parity, loop);
  }

  private static boolean outlasts(Parity parity, Loop loop) {
    return parity.lastResult() >= loop.results().get(loop.middleTo());
  }

  /** Says whether a parity's region meets the middle of a loop. */
  private static boolean meets(Parity parity, Loop loop) {
    return parity.firstOperation() < loop.operations().get(loop.middleTo())
        && parity.lastResult() >= loop.results().get(loop.middleFrom());
  }

  /** Returns how many dropped results lie between one of a detector's results and its last. */
  long resultsAfter(int result, Parity detector) {
    long results = 0;
    for (Loop loop : circuit.shortened) {
      if (crosses(detector, loop) && result < loop.results().get(loop.middleTo())) {
        if (result >= loop.results().get(loop.middleFrom())) {
          throw new ShortenedCircuit.TooShort();
        }
        results += loop.droppedResults();
      }
    }
    return results;
  }

  /**
   * Returns, for the start of each pass in a loop's middle, a hash of the regions that cross it,
   * and of its {@link PassStates}. Throws {@link ShortenedCircuit.TooShort} if some parity neither
   * repeats nor crosses.
   */
  long[] crossings(Loop loop) {
    if (loop.dropped() == 0) {
      return new long[loop.passes().size()];
    }
    if (logicals.stream().anyMatch(each -> meets(each, loop) && !crosses(each, loop))
        || detectors.stream().anyMatch(each -> loop.isEnteredBy(each) && !outlasts(each, loop))) {
      throw new ShortenedCircuit.TooShort();
    }
    long[] hashes = states.get().of(loop);
    Operations operations = circuit.operations;
    List<int[]> carried = operations.declared();
    Stream.concat(detectors.stream(), logicals.stream())
        .filter(parity -> crosses(parity, loop))
        .forEach(parity -> carried.add(parity.results()));
    BackwardWalk.Visitor holding =
        SparseMatrix.of(operations.results(), carried.toArray(int[][]::new)).transpose()::row;
    BackwardWalk walk = new BackwardWalk(operations);
    for (int pass = loop.middleTo(), to = operations.count(); pass >= loop.middleFrom(); pass--) {
      walk.walk(loop.operations().get(pass), to, holding);
      to = loop.operations().get(pass);
      int results = loop.results().get(pass);
      // Declared detectors that are alike from here back are all certain if one is.
      hashes[pass] +=
          walk.hashes(results, holding).entrySet().stream()
              .mapToLong(each -> each.getValue() + identity(carried, each.getKey(), loop, results))
              .distinct()
              .map(WordTable::scramble)
              .sum();
    }
    return hashes;
  }

  /**
   * Tells a declared detector by those of its results that are among the first so many, counted
   * back from there if they are the loop's. Any other parity is told by its number.
   */
  private long identity(List<int[]> carried, int parity, Loop loop, int results) {
    if (parity >= circuit.operations.detectors.size()) {
      return parity;
    }
    long hash = -1;
    for (int result : carried.get(parity)) {
      if (result < results) {
        hash =
            WordTable.scramble(hash + (result < loop.results().get(0) ? result : result - results));
      }
    }
    return hash;
  }
}
