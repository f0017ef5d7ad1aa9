package org.cellulate.circuit.detectors;

import java.util.Arrays;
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
  private final List<Parity> observables;

  private final Lazy<PassStates> states;

  DroppedPasses(ShortenedCircuit circuit, DetectorFinder.Found found, List<Parity> observables) {
    this.circuit = circuit;
    this.observables = observables;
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
    if (observables.stream().anyMatch(each -> meets(each, loop) && !crosses(each, loop))
        || detectors.stream().anyMatch(each -> loop.isEnteredBy(each) && !outlasts(each, loop))) {
      throw new ShortenedCircuit.TooShort();
    }
    long[] hashes = states.get().of(loop);
    int[][] crossing =
        Stream.concat(detectors.stream(), observables.stream())
            .filter(parity -> crosses(parity, loop))
            .map(Parity::results)
            .toArray(int[][]::new);
    if (crossing.length > 0) {
      Operations operations = circuit.operations;
      SparseMatrix holding = SparseMatrix.of(operations.results(), crossing).transpose();
      BackwardWalk walk = new BackwardWalk(operations);
      for (int pass = loop.middleTo(), to = operations.count(); pass >= loop.middleFrom(); pass--) {
        walk.walk(loop.operations().get(pass), to, holding::row);
        to = loop.operations().get(pass);
        int at = pass;
        walk.forEachError(
            loop.results().get(pass),
            (flipped, error) -> {
              if (flipped.length > 0) {
                hashes[at] += WordTable.scramble(((long) error << 32) + Arrays.hashCode(flipped));
              }
            });
      }
    }
    return hashes;
  }
}
