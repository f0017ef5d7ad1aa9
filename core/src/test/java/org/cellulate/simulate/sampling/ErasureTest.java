package org.cellulate.simulate.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErasureTest {
  private static CssCode code(String family) {
    return Families.open(family).asCss().code();
  }

  private static int logicals(CssCode code, Basis basis, int[] erased) {
    ErasedGraph side = new ErasedGraph(ErasedGraph.Edges.of(FaultGraph.of(code, basis)));
    side.clear();
    side.erase(erased, 0, erased.length, Integer.MAX_VALUE);
    return side.logicals();
  }

  /** Counts the undetected operators on the erased qubits, less the stabilizers there. */
  private static int logicalsByElimination(CssCode code, Basis basis, int[] erased) {
    BitSet inside = new BitSet();
    IntStream.of(erased).forEach(inside::set);
    int undetected = erased.length - rank(code.checks(basis.other()), inside::get);
    SparseMatrix stabilizers = code.checks(basis);
    return undetected - rank(stabilizers, q -> true) + rank(stabilizers, q -> !inside.get(q));
  }

  private static int rank(SparseMatrix matrix, IntPredicate columns) {
    Map<Integer, BitSet> pivots = new HashMap<>();
    for (int row = 0; row < matrix.rows(); row++) {
      BitSet bits = new BitSet();
      IntStream.of(matrix.row(row)).filter(columns).forEach(bits::set);
      while (!bits.isEmpty() && pivots.putIfAbsent(bits.length(), bits) != null) {
        bits.xor(pivots.get(bits.length()));
      }
    }
    return pivots.size();
  }

  @Test
  void theTenQubitToricCodeHasTheKnownUncorrectablePatternsOfEachWeight() {
    CssCode code = code("optimal-toric:3");
    int[] byWeight = new int[11];
    for (long pattern = 0; pattern < 1 << 10; pattern++) {
      int[] erased = BitSet.valueOf(new long[] {pattern}).stream().toArray();
      if (logicals(code, Basis.X, erased) + logicals(code, Basis.Z, erased) > 0) {
        byWeight[erased.length]++;
      }
    }
    assertThat(byWeight).containsExactly(0, 0, 0, 20, 120, 252, 210, 120, 45, 10, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"toric:4", "klein:3", "mixed-holes:2,2,2", "rhombus:7,7", "complete-graph:41"})
  void erasedLogicalsAreCountedAsGaussianEliminationCountsThem(String family) {
    CssCode code = code(family);
    SplittableRandom random = new SplittableRandom(1);
    int withLogicals = 0;
    for (int trial = 0; trial < 60; trial++) {
      double p = Math.pow(random.nextDouble(), 2);
      int[] erased = IntStream.range(0, code.n()).filter(q -> random.nextDouble() < p).toArray();
      for (Basis basis : Basis.values()) {
        int expected = logicalsByElimination(code, basis, erased);
        // Past 40 the decoder's chance is under 10^-12, and the count may saturate.
        assertThat(Math.min(40, logicals(code, basis, erased))).isEqualTo(Math.min(40, expected));
        withLogicals += expected > 0 && expected < 40 ? 1 : 0;
      }
    }
    assertThat(withLogicals).isGreaterThan(5);
  }
}
