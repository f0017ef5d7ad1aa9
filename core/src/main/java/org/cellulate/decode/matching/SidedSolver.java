package org.cellulate.decode.matching;

import org.cellulate.decode.blossom.GraphSolver;
import org.cellulate.internal.support.IntList;

/** Solves a shot on one of the {@link Sides} at a time, for one thread. */
final class SidedSolver {
  private final GraphSolver solver;
  private final int[] edgeOfArc;
  private final byte[] sideOf;
  private final boolean oneSided;
  private final int[][] events;
  private final int[] counts = new int[Sides.COUNT];

  SidedSolver(MatchingModel model, GraphSolver solver) {
    this.solver = solver;
    edgeOfArc = model.graph.edgeOfArc;
    sideOf = model.sides.ofDetector;
    oneSided = model.sides.isSecondEmpty;
    events = new int[][] {new int[sideOf.length], new int[oneSided ? 0 : sideOf.length]};
  }

  /** Takes a new shot. */
  void split(int[] fired, int count) {
    if (oneSided) {
      System.arraycopy(fired, 0, events[Sides.FIRST], 0, count);
      counts[Sides.FIRST] = count;
      return;
    }
    int[] first = events[Sides.FIRST];
    int[] second = events[Sides.SECOND];
    int secondCount = 0;
    for (int i = 0; i < count; i++) {
      first[i - secondCount] = fired[i];
      second[secondCount] = fired[i];
      secondCount += sideOf[fired[i]];
    }
    counts[Sides.FIRST] = count - secondCount;
    counts[Sides.SECOND] = secondCount;
  }

  boolean isQuiet(int side) {
    return counts[side] == 0;
  }

  /** Adds to {@code edges} a set that explains one side of the shot, and says whether any does. */
  boolean solve(int side, IntList edges) {
    int from = edges.size();
    if (!isQuiet(side) && !solver.solve(events[side], counts[side], edges)) {
      return false;
    }
    for (int i = from; i < edges.size(); i++) {
      edges.set(i, edgeOfArc[edges.get(i)]);
    }
    return true;
  }
}
