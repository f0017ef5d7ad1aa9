package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.code.homology.Graph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Incidence;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Moves cuts of a graph off a breadth-first forest, by adding the edges round some nodes. On a
 * lattice each then lies flat along the far side, however crumpled it was.
 */
final class FlatCuts {
  private FlatCuts() {}

  /**
   * Returns equivalent logicals if the sector's stabilizers form a graph, and otherwise the same.
   */
  static List<int[]> of(Sector sector, List<int[]> logicals) {
    SparseMatrix edgesOfNode = sector.stabilizers();
    int[] ends = Incidence.ends(edgesOfNode);
    if (ends == null) {
      return logicals;
    }
    Graph graph = new Graph(edgesOfNode.rows(), ends);
    int[] parentEdge = new int[graph.nodes()];
    int[] order = breadthFirst(graph, edgesOfNode, parentEdge);
    List<int[]> flat = new ArrayList<>();
    for (int[] logical : logicals) {
      Workers.checkInterrupt();
      BitSet cut = Span.bits(logical);
      for (int node : order) {
        if (parentEdge[node] >= 0 && cut.get(parentEdge[node])) {
          Arrays.stream(edgesOfNode.row(node)).forEach(cut::flip);
        }
      }
      flat.add(cut.stream().toArray());
    }
    return flat;
  }

  /** Returns the nodes, parents first. Each tree has a root of its own and avoids the boundary. */
  private static int[] breadthFirst(Graph graph, SparseMatrix edgesOfNode, int[] parentEdge) {
    IntList order = new IntList();
    BitSet reached = new BitSet();
    reached.set(graph.boundary());
    int done = 0;
    for (int root = reached.nextClearBit(0);
        root < graph.nodes();
        root = reached.nextClearBit(root)) {
      reached.set(root);
      parentEdge[root] = -1;
      order.add(root);
      for (; done < order.size(); done++) {
        for (int edge : edgesOfNode.row(order.get(done))) {
          int far = graph.across(edge, order.get(done));
          if (!reached.get(far)) {
            reached.set(far);
            parentEdge[far] = edge;
            order.add(far);
          }
        }
      }
    }
    return order.toArray();
  }
}
