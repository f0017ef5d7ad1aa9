package org.cellulate.distance;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.LogicalCount;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.code.homology.Vectors;
import org.cellulate.distance.bounds.BoundSearch;
import org.cellulate.distance.bounds.DistanceBudget;
import org.cellulate.distance.bounds.WeightBounds;
import org.cellulate.gf2.algebra.Incidence;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to find a code's distances. Where the checks that see one type of error form a graph,
 * that distance is its shortest logical cycle. Any other gets bounds, which meet if time allows.
 */
final class CodeDistances {
  /** Below this many qubits a second thread takes longer to start than it saves. */
  private static final int WORTH_A_THREAD = 100_000;

  private CodeDistances() {}

  /** Returns dX and dZ, in that order, of a code with k > 0. */
  static List<Distance> both(CssCode code, DistanceBudget budget) {
    if (code.isGraphlike()) {
      return bothGraphlike(code, budget);
    }
    Sector x = Vectors.xSector(code);
    for (Basis basis : Basis.values()) {
      Sector sector = basis == Basis.X ? x : x.dual();
      // A graphlike side comes first, since it is quick and may decide a claim.
      Distance first = ifGraphlike(sector, basis, budget);
      if (first != null) {
        Distance second =
            bounded(sector.dual(), basis.other(), budget.beside(first.lower(), first.upper()));
        return basis == Basis.X ? List.of(first, second) : List.of(second, first);
      }
    }
    List<WeightBounds> found = BoundSearch.both(x, budget);
    return List.of(Distance.of(found.get(0), Basis.X), Distance.of(found.get(1), Basis.Z));
  }

  private static List<Distance> bothGraphlike(CssCode code, DistanceBudget budget) {
    Graph ofXChecks = Graph.of(code.checks(Basis.X));
    Graph ofZChecks = Graph.of(code.checks(Basis.Z));
    IntFunction<Distance> side =
        i ->
            i == 0
                ? ofGraph(FaultGraph.of(ofZChecks, ofXChecks), Basis.X, budget)
                : ofGraph(FaultGraph.of(ofXChecks, ofZChecks), Basis.Z, budget);
    return budget.threads() == 1 || code.n() < WORTH_A_THREAD
        ? List.of(side.apply(0), side.apply(1))
        : Workers.run(2, side);
  }

  /**
   * Returns the distance of a graph whose fault q is the error {@code basis} on qubit q. The time
   * limit does not bind it: it is exact unless a long search is overdue, or meets its goal.
   */
  private static Distance ofGraph(FaultGraph graph, Basis basis, DistanceBudget budget) {
    Progress progress =
        (stage, done, total) -> budget.progress().report(basis + " " + stage, done, total);
    ShortestLogical.BoundedCycle found =
        ShortestLogical.bound(
            graph,
            1,
            progress,
            length -> budget.isOverdue().getAsBoolean() || budget.goal().isMet(1, length));
    int lower = found.lower();
    BigInteger count =
        budget.counts() && lower > 0 && lower == found.faults().length
            ? LogicalCount.within(graph, lower, progress, budget.isOverdue()).orElse(null)
            : null;
    return new Distance(lower, Pauli.of(basis, found.faults()), count);
  }

  /** Returns dX or dZ alone. */
  static Distance side(CssCode code, Basis basis, DistanceBudget budget) {
    if (code.isGraphlike()) {
      return ofGraph(FaultGraph.of(code, basis), basis, budget);
    }
    Sector sector = basis == Basis.X ? Vectors.xSector(code) : Vectors.xSector(code).dual();
    Distance found = ifGraphlike(sector, basis, budget);
    return found != null ? found : bounded(sector, basis, budget);
  }

  private static @Nullable Distance ifGraphlike(Sector sector, Basis basis, DistanceBudget budget) {
    int[] ends = Incidence.ends(sector.checks());
    if (ends == null) {
      return null;
    }
    Graph graph = new Graph(sector.checks().rows(), ends);
    return ofGraph(FaultGraph.of(graph, BoundSearch.signatures(sector)), basis, budget);
  }

  private static Distance bounded(Sector sector, Basis basis, DistanceBudget budget) {
    return Distance.of(BoundSearch.one(basis + " logicals", sector, budget), basis);
  }

  /** Returns the distance over all Pauli operators, of a sector that has a logical. */
  static Distance of(Sector paulis, DistanceBudget budget) {
    WeightBounds found = BoundSearch.one("logicals", paulis, budget);
    return new Distance(found.lower(), Vectors.pauli(found.witness()), found.count());
  }
}
