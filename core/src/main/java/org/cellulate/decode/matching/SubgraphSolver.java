package org.cellulate.decode.matching;

import org.cellulate.decode.blossom.GraphSolver;
import org.cellulate.internal.support.IntList;

/** Solves a shot in one of the {@link Subgraphs} at a time, for one thread. */
final class SubgraphSolver {
  private final GraphSolver solver;
  private final int[] edgeOfArc;
  private final byte[] subgraphOf;
  private final boolean isSecondEmpty;

  /** For each subgraph, the shot's detection events in it, and how many they are. */
  private final int[][] events;

  private final int[] counts = new int[Subgraphs.COUNT];

  SubgraphSolver(MatchingModel model, GraphSolver solver) {
    this.solver = solver;
    edgeOfArc = model.graph.edgeOfArc;
    subgraphOf = model.subgraphs.ofDetector;
    isSecondEmpty = model.subgraphs.isSecondEmpty;
    events =
        new int[][] {new int[subgraphOf.length], new int[isSecondEmpty ? 0 : subgraphOf.length]};
  }

  /** Takes a new shot. */
  void setShot(int[] fired, int count) {
    if (isSecondEmpty) {
      System.arraycopy(fired, 0, events[Subgraphs.FIRST], 0, count);
      counts[Subgraphs.FIRST] = count;
      return;
    }
    int[] first = events[Subgraphs.FIRST];
    int[] second = events[Subgraphs.SECOND];
    int secondCount = 0;
    for (int i = 0; i < count; i++) {
      first[i - secondCount] = fired[i];
      second[secondCount] = fired[i];
      secondCount += subgraphOf[fired[i]];
    }
    counts[Subgraphs.FIRST] = count - secondCount;
    counts[Subgraphs.SECOND] = secondCount;
  }

  void addEvents(int subgraph, IntList shot) {
    for (int i = 0; i < counts[subgraph]; i++) {
      shot.add(events[subgraph][i]);
    }
  }

  boolean hasNoEvents(int subgraph) {
    return counts[subgraph] == 0;
  }

  /**
   * Adds to {@code edges} a set that explains the events in one subgraph, and says whether any
   * does.
   */
  boolean solve(int subgraph, IntList edges) {
    int from = edges.size();
    if (!hasNoEvents(subgraph) && !solver.solve(events[subgraph], counts[subgraph], edges)) {
      return false;
    }
    for (int i = from; i < edges.size(); i++) {
      edges.set(i, edgeOfArc[edges.get(i)]);
    }
    return true;
  }
}
