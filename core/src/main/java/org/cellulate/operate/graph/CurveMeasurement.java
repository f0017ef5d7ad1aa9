package org.cellulate.operate.graph;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.distance.Parameters;

/**
 * Measures a product on a graphlike code, which stays graphlike. The code grows by the edges that
 * make the product a simple curve with a collar. It is then cut, by reading the curve's qubits.
 * Later those are reset, and last the added edges are read.
 *
 * @param signatures for each qubit, the XOR of a word for each X logical on it that is to survive
 * @param margin how much longer than the distance the collar makes strings, to allow for hooks
 */
record CurveMeasurement(CssCode code, Basis basis, long[] signatures, int distance, int margin) {
  /**
   * Returns the plan for one form of the product, as {@link SimpleCurve#of} allows, unless it has a
   * shortcut.
   */
  Optional<MeasurementPlan> along(int[] product, boolean isWide, SplittableRandom random) {
    SurfaceMap map = new SurfaceMap(code, basis, signatures);
    return SimpleCurve.of(map, product, isWide, random)
        .filter(read -> isWide || map.edges() == code.n() || keepsDistance(map.withWholeFaces()))
        .map(read -> plan(map, read, random));
  }

  private boolean keepsDistance(CssCode changing) {
    return Parameters.of(changing).distance().orElseThrow().upper() >= distance;
  }

  private MeasurementPlan plan(SurfaceMap map, BitSet read, SplittableRandom random) {
    Collar collar = new Collar(map, read);
    collar.fit(distance, margin, random);
    collar.build();
    HeavyVertices.split(map, read);
    CssCode grown = map.without(new BitSet()).code();
    return new MeasurementPlan(grown, map.lettersOfNewEdges(), map.without(read));
  }
}
