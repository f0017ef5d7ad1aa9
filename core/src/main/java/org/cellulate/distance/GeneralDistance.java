package org.cellulate.distance;

import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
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

  /** Returns the distance of any code with k > 0, over all Pauli operators. */
  static Distance of(StabilizerCode code, Effort effort, Deadline deadline) {
    WeightBounds found =
        BoundSearch.one("logicals", Vectors.pauliSector(code), budget(effort, deadline));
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
