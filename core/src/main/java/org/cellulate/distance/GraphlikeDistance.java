package org.cellulate.distance;

import java.math.BigInteger;
import java.util.List;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.LogicalCount;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.internal.support.Workers;

/** The exact distances of a graphlike code, each the shortest logical of a fault graph. */
final class GraphlikeDistance {
  /** Below this many qubits a second thread takes longer to start than it saves. */
  private static final int WORTH_A_THREAD = 100_000;

  private GraphlikeDistance() {}

  /** Returns dX and dZ, in that order, of a code with k > 0. */
  static List<Distance> both(CssCode code, Effort effort) {
    if (effort.threads() == 1 || code.n() < WORTH_A_THREAD) {
      return List.of(side(code, Basis.X, effort), side(code, Basis.Z, effort));
    }
    return Workers.run(2, i -> side(code, i == 0 ? Basis.X : Basis.Z, effort));
  }

  private static Distance side(CssCode code, Basis basis, Effort effort) {
    return of(FaultGraph.of(code, basis), basis, effort);
  }

  /** Returns the distance of a graph whose fault q is the error {@code basis} on qubit q. */
  static Distance of(FaultGraph graph, Basis basis, Effort effort) {
    Progress progress =
        (stage, done, total) -> effort.progress().report(basis + " " + stage, done, total);
    int[] witness = ShortestLogical.find(graph, progress);
    BigInteger count = effort.counts() ? LogicalCount.of(graph, witness.length, progress) : null;
    return new Distance(witness.length, Pauli.of(basis, witness), count);
  }
}
