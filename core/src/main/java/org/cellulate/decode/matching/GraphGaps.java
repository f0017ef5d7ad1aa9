package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.blossom.Arc;
import org.cellulate.decode.blossom.ResumableBlossom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Each observable's gap in a graph whose lengths may change from shot to shot, for one thread.
 *
 * <p>Where an observable lies on a boundary, its edges are led to a detector of their own, and the
 * matching is {@link ResumableBlossom#resume resumed} with that detector's other value. That is
 * exact, and costs about one search for the shortest path across the graph. The detector has a
 * terminal for each edge, since one node with all those arcs would be slow to scan. Any other
 * observable goes to {@link CycleGaps}.
 */
final class GraphGaps {
  /** How far the search for a cycle goes, where no exact gap was promised. */
  private static final int MOST_MATCHINGS = 64;

  /** This thread's copy of the graph's arcs, and then the one arc of each terminal. */
  final long[] arcs;

  private final MatchingModel model;
  private final DecodingGraph graph;
  private final ObservableEdges observables;
  private final List<GapKind> kinds;
  private final SparseMatrix edgesOf;
  private final ResumableBlossom solver;
  private final @Nullable CycleGaps cycles;

  /** For each entry of {@link #edgesOf}, its edge's arc from a detector, and that detector. */
  private final int[] arcOf;

  private final int[] detectorOf;

  /** For each component, whether the observable in hand lies in it. */
  private final boolean[] isWanted;

  private final IntList shot = new IntList();
  private final int[] events;

  GraphGaps(MatchingModel model) {
    this.model = model;
    kinds = model.gapKinds();
    graph = model.graph;
    observables = model.observableEdges();
    edgesOf = observables.edgesOf;
    int terminals = IntStream.range(0, edgesOf.rows()).map(edgesOf::weight).max().orElse(0);
    arcs = Arrays.copyOf(graph.arcs, graph.arcs.length + terminals);
    int[] starts = Arrays.copyOf(graph.starts, graph.starts.length + terminals);
    for (int node = graph.starts.length; node < starts.length; node++) {
      starts[node] = starts[node - 1] + 1;
    }
    solver = new ResumableBlossom(starts, arcs, graph.detectors());
    cycles = observables.onCycles.isEmpty() ? null : new CycleGaps(graph, observables);
    int[] edges =
        IntStream.range(0, edgesOf.rows()).flatMap(i -> IntStream.of(edgesOf.row(i))).toArray();
    arcOf = IntStream.of(edges).map(edge -> graph.arcsOfEdge[2 * edge]).toArray();
    detectorOf = IntStream.of(edges).map(graph::detectorOn).toArray();
    isWanted = new boolean[graph.detectors()];
    events = new int[graph.detectors()];
  }

  int observables() {
    return edgesOf.rows();
  }

  /** Takes the shot that a solver holds. Leave {@link #arcs} alone until its gaps are found. */
  void setShot(SubgraphSolver holder) {
    shot.clear();
    for (int subgraph = 0; subgraph < model.subgraphs.predicting; subgraph++) {
      holder.addEvents(subgraph, shot);
    }
    if (cycles != null) {
      solver.match(shot.toArray(), shot.size());
      cycles.setShot(arcs, solver);
    }
  }

  /** Returns an observable's gap, or less if its search was cut short. */
  double lowerBound(int observable) {
    double upper = upperBound(observable);
    return cycles != null && observables.onCycles.get(observable) ? cycles.lowerBound() : upper;
  }

  /** Returns how much heavier than the lightest correction is the best rival that it finds. */
  double upperBound(int observable) {
    if (cycles != null && observables.onCycles.get(observable)) {
      boolean isExact = kinds.get(observable) == GapKind.EXACT;
      return cycles.upperBound(observable, isExact ? Integer.MAX_VALUE : MOST_MATCHINGS);
    }
    int first = edgesOf.start(observable);
    int terminals = edgesOf.weight(observable);
    if (terminals == 0) {
      return Double.POSITIVE_INFINITY;
    }
    solver.match(events, selectEvents(observable));
    int boundary = graph.detectors();
    for (int i = 0; i < terminals; i++) {
      int length = Arc.length(arcs[arcOf[first + i]]);
      arcs[arcOf[first + i]] = Arc.of(length, boundary + 1 + i);
      arcs[graph.arcs.length + i] = Arc.of(length, detectorOf[first + i]);
    }
    long gap = solver.resume(terminals);
    for (int one = first; one < first + terminals; one++) {
      arcs[arcOf[one]] = Arc.of(Arc.length(arcs[arcOf[one]]), boundary);
    }
    return gap == ResumableBlossom.IMPOSSIBLE ? Double.POSITIVE_INFINITY : graph.weightOf(gap);
  }

  /** Changes a lightest correction into the rival of the last bound, which was finite. */
  void makeRival(int observable, IntList edges) {
    if (cycles != null && observables.onCycles.get(observable)) {
      cycles.makeRival(observable, edges);
      return;
    }
    markComponents(observable, true);
    edges.retain(0, edge -> !isWanted[observables.componentOf[graph.detectorOn(edge)]]);
    markComponents(observable, false);
    int from = edges.size();
    solver.unpack(edges);
    for (int i = from; i < edges.size(); i++) {
      int terminal = edges.get(i) - graph.arcs.length;
      int arc = terminal < 0 ? edges.get(i) : arcOf[edgesOf.start(observable) + terminal];
      edges.set(i, graph.edgeOfArc[arc]);
    }
  }

  /** Adds a lightest correction of the shot, and its rival. Their sum is a logical. */
  void addRivalCycle(int observable, IntList lightest, IntList cycle) {
    IntList rival = new IntList();
    rival.addAll(lightest);
    if (upperBound(observable) < Double.POSITIVE_INFINITY) {
      makeRival(observable, rival);
    }
    cycle.addAll(lightest);
    cycle.addAll(rival);
  }

  /** Keeps the events of the components in which an observable lies, and counts them. */
  private int selectEvents(int observable) {
    markComponents(observable, true);
    int count = 0;
    for (int i = 0; i < shot.size(); i++) {
      if (isWanted[observables.componentOf[shot.get(i)]]) {
        events[count++] = shot.get(i);
      }
    }
    markComponents(observable, false);
    return count;
  }

  private void markComponents(int observable, boolean wanted) {
    for (int one = edgesOf.start(observable); one < edgesOf.end(observable); one++) {
      isWanted[observables.componentOf[detectorOf[one]]] = wanted;
    }
  }
}
