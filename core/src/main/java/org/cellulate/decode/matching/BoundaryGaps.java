package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.decode.blossom.Arc;
import org.cellulate.decode.blossom.SparseBlossom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The exact gaps of observables that lie on a boundary, for one thread.
 *
 * <p>The edges that flip such an observable are led to a detector of their own, and the matching is
 * {@link SparseBlossom#resume resumed} with that detector's other value. The detector is made of
 * <em>terminals</em>, one node for each edge, as one node with all those arcs would be slow to
 * scan. It costs about as much as a search for the shortest path across the graph.
 */
final class BoundaryGaps {
  private final DecodingGraph graph;
  private final ObservableEdges observables;

  /** The graph's arcs, and then the one arc of each terminal. */
  private final long[] arcs;

  /** For each terminal in use, the arc that leads to it. */
  private final int[] arcTo;

  private final SparseBlossom solver;

  /** Whether the observable in hand lies in the component of which a detector is the first. */
  private final boolean[] isWanted;

  private final int[] events;

  BoundaryGaps(DecodingGraph graph, ObservableEdges observables) {
    this.graph = graph;
    this.observables = observables;
    SparseMatrix edgesOf = observables.edgesOf;
    arcTo = new int[IntStream.range(0, edgesOf.rows()).map(edgesOf::weight).max().orElse(0)];
    arcs = Arrays.copyOf(graph.arcs, graph.arcs.length + arcTo.length);
    int[] starts = Arrays.copyOf(graph.starts, graph.starts.length + arcTo.length);
    for (int node = graph.starts.length; node < starts.length; node++) {
      starts[node] = starts[node - 1] + 1;
    }
    solver = new SparseBlossom(starts, arcs, graph.detectors());
    isWanted = new boolean[graph.detectors()];
    events = new int[graph.detectors()];
  }

  /** Takes the lengths of {@code from}, a copy of the graph's arcs. */
  void setLengths(long[] from) {
    System.arraycopy(from, 0, arcs, 0, from.length);
  }

  /** Returns an observable's gap, for a shot that has a correction. */
  double gap(int observable, IntList shot) {
    SparseMatrix edgesOf = observables.edgesOf;
    int first = edgesOf.start(observable);
    int terminals = edgesOf.weight(observable);
    if (terminals == 0) {
      return Double.POSITIVE_INFINITY;
    }
    solver.match(events, selectEvents(observable, shot));
    int boundary = graph.detectors();
    for (int i = 0; i < terminals; i++) {
      int edge = edgesOf.column(first + i);
      int arc = graph.arcsOfEdge[2 * edge];
      arcTo[i] = arc;
      arcs[arc] = Arc.of(Arc.length(arcs[arc]), boundary + 1 + i);
      arcs[graph.arcs.length + i] = Arc.of(Arc.length(arcs[arc]), graph.detectorOn(edge));
    }
    long length = solver.resume(terminals);
    for (int i = 0; i < terminals; i++) {
      arcs[arcTo[i]] = Arc.of(Arc.length(arcs[arcTo[i]]), boundary);
    }
    return length == SparseBlossom.IMPOSSIBLE ? Double.POSITIVE_INFINITY : graph.weightOf(length);
  }

  /** Keeps the events of the components in which an observable lies, and counts them. */
  private int selectEvents(int observable, IntList shot) {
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
    SparseMatrix edgesOf = observables.edgesOf;
    for (int one = edgesOf.start(observable); one < edgesOf.end(observable); one++) {
      isWanted[observables.componentOf[graph.detectorOn(edgesOf.column(one))]] = wanted;
    }
  }
}
