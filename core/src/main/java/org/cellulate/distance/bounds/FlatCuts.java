package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.code.homology.Forest;
import org.cellulate.code.homology.Graph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Incidence;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Workers;

/**
 * Moves cuts of a graph off a breadth-first forest, by adding the edges round some nodes. On a
 * lattice each then lies flat along the far side, however irregular it was.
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

    // The boundary has no stabilizer to add, so the trees keep away from it.
    Forest forest = Forest.avoidingBoundary(new Graph(edgesOfNode.rows(), ends));
    List<int[]> flat = new ArrayList<>();
    for (int[] logical : logicals) {
      Workers.checkInterrupt();
      BitSet cut = Span.bits(logical);
      for (int node : forest.order) {
        if (forest.parentEdge[node] >= 0 && cut.get(forest.parentEdge[node])) {
          Arrays.stream(edgesOfNode.row(node)).forEach(cut::flip);
        }
      }
      flat.add(cut.stream().toArray());
    }
    return flat;
  }
}
