package org.cellulate.search.common;

import java.util.Arrays;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;

/** A design, with the parameters that the ordinary distance computation gave it. */
public record MeasuredDesign(Design<CssCode> design, Parameters parameters) {
  /** Measures a design on this thread alone, and counts its lightest logicals. */
  public static MeasuredDesign of(Design<CssCode> design) {
    return new MeasuredDesign(
        design, Parameters.of(design.code(), Effort.standard().withThreads(1).withCounts(true)));
  }

  /** Returns dX or dZ, or 0 if there is no logical qubit. */
  public int distance(Basis basis) {
    return parameters.distance(basis).map(Distance::lower).orElse(0);
  }

  /** Returns the lesser of dX and dZ. */
  public int distance() {
    return Math.min(distance(Basis.X), distance(Basis.Z));
  }

  /** Returns how many logicals of one type have that type's least weight. */
  public double lightest(Basis basis) {
    return parameters.distance(basis).flatMap(Distance::count).orElseThrow().doubleValue();
  }

  /** Returns how many logicals have this weight, of each type that has none lighter. */
  public double logicalsOfWeight(int weight) {
    return Arrays.stream(Basis.values())
        .filter(basis -> distance(basis) == weight)
        .mapToDouble(this::lightest)
        .sum();
  }
}
