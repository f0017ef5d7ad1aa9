package org.cellulate.distance;

import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.code.homology.Vectors;
import org.cellulate.distance.bounds.BoundSearch;
import org.cellulate.distance.bounds.Deadline;
import org.cellulate.distance.bounds.DistanceBudget;
import org.cellulate.distance.bounds.WeightBounds;
import org.cellulate.gf2.algebra.Incidence;
import org.cellulate.gf2.algebra.Sector;

/** The distances of a code that is not graphlike, as bounds that meet if the time allows. */
final class GeneralDistance {
  private GeneralDistance() {}

  /** Returns dX and dZ, in that order, of a code with k > 0. */
  static List<Distance> both(CssCode code, Effort effort, Deadline deadline) {
    Sector x = Vectors.xSector(code);
    DistanceBudget budget = budget(effort, deadline);
    // A graphlike side knows no time limit, so it comes last and takes no time from the other.
    if (Incidence.ends(x.checks()) != null) {
      Distance dZ = distance(BoundSearch.one("Z logicals", x.dual(), budget), Basis.Z);
      return List.of(graphlike(x, Basis.X, effort), dZ);
    }
    if (Incidence.ends(x.stabilizers()) != null) {
      Distance dX = distance(BoundSearch.one("X logicals", x, budget), Basis.X);
      return List.of(dX, graphlike(x.dual(), Basis.Z, effort));
    }
    List<WeightBounds> found = BoundSearch.both(x, budget);
    return List.of(distance(found.get(0), Basis.X), distance(found.get(1), Basis.Z));
  }

  /** Returns dX or dZ alone. */
  static Distance side(CssCode code, Basis basis, Effort effort, Deadline deadline) {
    if (code.isGraphlike()) {
      return GraphlikeDistance.of(FaultGraph.of(code, basis), basis, effort);
    }
    Sector sector = basis == Basis.X ? Vectors.xSector(code) : Vectors.xSector(code).dual();
    return Incidence.ends(sector.checks()) != null
        ? graphlike(sector, basis, effort)
        : distance(BoundSearch.one(basis + " logicals", sector, budget(effort, deadline)), basis);
  }

  /** Returns the distance over all Pauli operators, of a sector that has a logical. */
  static Distance of(Sector paulis, Effort effort, Deadline deadline) {
    WeightBounds found = BoundSearch.one("logicals", paulis, budget(effort, deadline));
    return new Distance(found.lower(), Vectors.pauli(found.witness()), found.count());
  }

  private static Distance graphlike(Sector sector, Basis basis, Effort effort) {
    int[] ends = Graph.of(sector.checks()).ends();
    Signatures signatures = BoundSearch.signatures(sector);
    FaultGraph graph = new FaultGraph(sector.checks().rows(), ends, signatures, fault -> 0);
    return GraphlikeDistance.of(graph, basis, effort);
  }

  private static Distance distance(WeightBounds found, Basis basis) {
    return new Distance(found.lower(), Pauli.of(basis, found.witness()), found.count());
  }

  private static DistanceBudget budget(Effort effort, Deadline deadline) {
    return new DistanceBudget(
        effort.counts(), deadline, effort.threads(), effort.seed(), effort.progress());
  }
}
