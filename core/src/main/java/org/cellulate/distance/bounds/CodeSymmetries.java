package org.cellulate.distance.bounds;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;

/** The renumberings of a CSS code's qubits that take each check to one of its own type. */
public final class CodeSymmetries {
  private CodeSymmetries() {}

  /**
   * Returns generators, each as the image of every qubit. Those that need more than about so many
   * steps are missed, on every machine alike.
   */
  public static List<int[]> generators(SparseMatrix xChecks, SparseMatrix zChecks, double steps) {
    Signatures none = Signatures.of(new long[xChecks.columns()]);
    TannerGraph graph = new TannerGraph(new Hypergraph(xChecks.transpose(), none), zChecks);
    Deadline never = Deadline.after(ChronoUnit.FOREVER.getDuration());
    return new Symmetry(graph, graph, steps, never).generators();
  }
}
