package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.decode.blossom.Arc;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The edges that flip each observable. Immutable.
 *
 * <p>Adding a detector to an observable changes which edges flip it, but no gap, since every
 * correction of a shot fires that detector alike. An observable <em>lies on a boundary</em> if such
 * sums can leave it on edges to the boundary alone, and it is then moved there. That is so unless a
 * cycle of detectors flips it, as one round a torus or a hole does. A spanning forest decides it,
 * in linear time for each observable.
 */
final class ObservableEdges {
  /** A row for each observable. */
  final SparseMatrix edgesOf;

  /** The observables that lie on no boundary. */
  final BitSet onCycles = new BitSet();

  /** For each detector, the first detector of its component. */
  final int[] componentOf;

  /** For each observable, the weight of the lightest fault that flips it and fires nothing. */
  final double[] undetected;

  private final DecodingGraph graph;

  /** The forest's arcs, each after the one that leads to its start. */
  private final IntList forest = new IntList();

  ObservableEdges(DecodingGraph graph, SparseMatrix observablesOfFaults) {
    this.graph = graph;
    componentOf = new int[graph.detectors()];
    growForest();
    SparseMatrix faultsOf = observablesOfFaults.transpose();
    undetected = new double[faultsOf.rows()];
    Arrays.fill(undetected, Double.POSITIVE_INFINITY);
    SparseMatrix.Builder rows = SparseMatrix.builder(graph.edges.count());
    for (int observable = 0; observable < undetected.length; observable++) {
      BitSet edges = new BitSet();
      for (int fault : faultsOf.row(observable)) {
        int edge = graph.edges.edgeOfFault[fault];
        if (edge == MergedEdges.NO_EDGE) {
          undetected[observable] = Math.min(undetected[observable], graph.edges.weight(fault));
        } else {
          edges.set(edge);
        }
      }
      BitSet moved = movedOffForest(edges);
      onCycles.set(observable, !moved.stream().allMatch(graph::isToBoundary));
      rows.addRow((onCycles.get(observable) ? edges : moved).stream().toArray());
    }
    edgesOf = rows.build();
  }

  private void growForest() {
    Arrays.fill(componentOf, -1);
    for (int root = 0, next = 0; root < componentOf.length; root++) {
      if (componentOf[root] < 0) {
        componentOf[root] = root;
        addBranches(root);
        while (next < forest.size()) {
          addBranches(Arc.target(graph.arcs[forest.get(next++)]));
        }
      }
    }
  }

  private void addBranches(int node) {
    for (int arc = graph.starts[node]; arc < graph.starts[node + 1]; arc++) {
      int other = Arc.target(graph.arcs[arc]);
      if (other < componentOf.length && componentOf[other] < 0) {
        componentOf[other] = componentOf[node];
        forest.add(arc);
      }
    }
  }

  /** Returns the edges of an observable once detectors are added to clear it from the forest. */
  private BitSet movedOffForest(BitSet edges) {
    BitSet moved = (BitSet) edges.clone();
    for (int i = 0; i < forest.size(); i++) {
      if (moved.get(graph.edgeOfArc[forest.get(i)])) {
        int node = Arc.target(graph.arcs[forest.get(i)]);
        for (int arc = graph.starts[node]; arc < graph.starts[node + 1]; arc++) {
          moved.flip(graph.edgeOfArc[arc]);
        }
      }
    }
    return moved;
  }
}
