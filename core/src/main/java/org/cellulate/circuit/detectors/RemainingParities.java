package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;

/**
 * Finds exactly the certain parities that a span lacks, in one backward walk.
 *
 * <p>Each result is an unknown: whether a parity holds it. Those with which the span's rows end are
 * fixed at zero, since adding rows clears them. Each gauge is an equation, which is solved for one
 * unknown at once. The unknowns that stay free number the parities.
 */
final class RemainingParities implements BackwardWalk.Visitor {
  private final ParitySpan known;

  /** For each unknown that has been solved for, the unknowns that it is the sum of. */
  private final int[][] solved;

  private final IntList waiting = new IntList();

  private final BackwardWalk walk;

  /** The operation before which the walk stands. */
  private int position;

  private int solvedCount;

  /** Begins at the circuit's end. */
  RemainingParities(Operations operations, ParitySpan known) {
    this.known = known;
    solved = new int[operations.results()][];
    walk = new BackwardWalk(operations);
    position = operations.count();
  }

  void walkBackTo(int operation) {
    walk.walk(operation, position, this);
    position = operation;
  }

  /** Returns how many unknowns have been solved for. */
  int solved() {
    return solvedCount;
  }

  /**
   * Returns a hash of the errors that flip each free unknown, whichever result that unknown is.
   *
   * @param results how many come before the walk's position
   */
  long hash(int results) {
    long hash = 0;
    for (long each : walk.hashes(results, this).values()) {
      hash += WordTable.scramble(each);
    }
    return hash;
  }

  @Override
  public int[] holding(int result) {
    return known.endsAt(result) ? BackwardWalk.NONE : new int[] {result};
  }

  /** Solving for the earliest result leaves each parity its latest, and so ends regions soon. */
  @Override
  public void gauge(int[] flipped) {
    if (flipped.length > 0) {
      solved[flipped[0]] = Arrays.copyOfRange(flipped, 1, flipped.length);
      solvedCount++;
    }
  }

  /** Rewrites a sum in free unknowns alone, and so too each solution that it passes through. */
  @Override
  public int[] revise(int[] unknowns) {
    if (isFree(unknowns)) {
      return unknowns;
    }
    pushStale(unknowns);
    while (!waiting.isEmpty()) {
      int unknown = waiting.get(waiting.size() - 1);
      if (!pushStale(solved[unknown])) {
        solved[waiting.removeLast()] = substitute(solved[unknown]);
      }
    }
    return substitute(unknowns);
  }

  private boolean isFree(int[] unknowns) {
    for (int unknown : unknowns) {
      if (solved[unknown] != null) {
        return false;
      }
    }
    return true;
  }

  /** Lists those unknowns whose solutions need rewriting, and says whether there are any. */
  private boolean pushStale(int[] unknowns) {
    int before = waiting.size();
    for (int unknown : unknowns) {
      if (solved[unknown] != null && !isFree(solved[unknown])) {
        waiting.add(unknown);
      }
    }
    return waiting.size() > before;
  }

  private int[] substitute(int[] unknowns) {
    IntList sum = new IntList(unknowns.length);
    for (int unknown : unknowns) {
      if (solved[unknown] == null) {
        sum.add(unknown);
      } else {
        for (int term : solved[unknown]) {
          sum.add(term);
        }
      }
    }
    sum.cancelPairs(0);
    return sum.toArray();
  }

  /** Finishes the walk, and returns a basis of the parities. */
  List<int[]> parities() {
    walkBackTo(0);
    SparseMatrix.Builder sums = SparseMatrix.builder(solved.length);
    for (int result = 0; result < solved.length; result++) {
      sums.addRow(revise(holding(result)));
    }
    SparseMatrix resultsOf = sums.build().transpose();
    List<int[]> parities = new ArrayList<>();
    for (int free = 0; free < solved.length; free++) {
      if (resultsOf.weight(free) > 0) {
        parities.add(resultsOf.row(free));
      }
    }
    return parities;
  }
}
