package org.cellulate.code.homology;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.junit.jupiter.api.Test;

class ShortestLogicalTest {
  /** The shortest closed walk that flips an observable, by a search of each double cover. */
  private static int byDoubleCovers(FaultGraph graph) {
    var arcs = new Adjacency(graph.graph());
    int best = Integer.MAX_VALUE;
    for (int bit = 0; bit < graph.signatures().observables(); bit++) {
      for (int fault = 0; fault < graph.faults(); fault++) {
        if ((graph.signatures().low(fault) >> bit & 1) == 0) {
          continue;
        }
        int start = 2 * graph.first(fault);
        int[] depth = new int[2 * graph.detectors() + 2];
        depth[start] = 1;
        var queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty() && depth[start + 1] == 0) {
          int at = queue.remove();
          for (int arc = arcs.starts[at / 2]; arc < arcs.starts[at / 2 + 1]; arc++) {
            int next =
                2 * arcs.targets[arc]
                    + (int) ((graph.signatures().low(arcs.edges[arc]) >> bit ^ at) & 1);
            if (depth[next] == 0) {
              depth[next] = depth[at] + 1;
              queue.add(next);
            }
          }
        }
        best = depth[start + 1] > 0 ? Math.min(best, depth[start + 1] - 1) : best;
      }
    }
    return best;
  }

  /** Erases a few edges. Each opens one shortcut in the dual that is hard to stumble on. */
  private static CssCode withShortcuts(CssCode code, Random random) {
    var stars = code.checks(Basis.X);
    var faces = new ArrayList<Pauli>();
    IntStream.range(0, code.checks(Basis.Z).rows())
        .forEach(row -> faces.add(Pauli.of(Basis.Z, code.checks(Basis.Z).row(row))));
    for (int i = random.nextInt(4); i > 0; i--) {
      int qubit = random.nextInt(code.n());
      var pair = faces.stream().filter(face -> face.letter(qubit) == 'Z').toList();
      faces.removeAll(pair);
      faces.add(
          Pauli.of(
              Basis.Z, pair.stream().flatMapToInt(face -> Arrays.stream(face.qubits())).toArray()));
      faces.add(Pauli.of(Basis.Z, qubit));
      int[][] rows =
          IntStream.range(0, stars.rows())
              .mapToObj(stars::row)
              .map(row -> Arrays.stream(row).filter(q -> q != qubit).toArray())
              .toArray(int[][]::new);
      stars = SparseMatrix.of(code.n(), rows);
    }
    return CssCode.of(
        stars, SparseMatrix.of(code.n(), faces.stream().map(Pauli::qubits).toArray(int[][]::new)));
  }

  @Property(tries = 40, seed = "1")
  void longDistancesAgreeWithASearchOfTheDoubleCovers(@ForAll long seed) {
    var random = new Random(seed);
    var names =
        List.of(
            "toric:27,28",
            "toric:28,40",
            "klein:27",
            "projective:28",
            "twisted-toric:27,1,-2,28",
            "planar:28,30");
    var code =
        withShortcuts(Families.parse(names.get(random.nextInt(names.size()))).code(), random);
    for (var basis : Basis.values()) {
      var graph = FaultGraph.of(code, basis);
      assertThat(ShortestLogical.find(graph, Progress.NONE)).hasSize(byDoubleCovers(graph));
    }
  }

  @Test
  void theCutBoundIsTightOnASquareTorus() {
    var faults = FaultGraph.of(Families.toric(30).code(), Basis.Z);
    var bound = new CutBound(SearchGraph.of(faults.graph(), faults.signatures()));
    assertThat(bound.observablesThatMayBeBelow(30)).isZero();
    assertThat(bound.observablesThatMayBeBelow(31)).isEqualTo(0b11);
  }

  @Test
  void countsGrowBeyondALong() {
    // A shortest logical is a lattice path along one of the two periods (36, ±36), or a straight
    // line along their sum or difference. Each has 72 of the 2 * 36² vertices to start from.
    BigInteger paths = BigInteger.ONE;
    for (int i = 1; i <= 36; i++) {
      paths = paths.multiply(BigInteger.valueOf(36 + i)).divide(BigInteger.valueOf(i));
    }
    BigInteger expected = paths.add(BigInteger.ONE).multiply(BigInteger.valueOf(2 * 36));
    var graph = FaultGraph.of(Families.optimalToric(72).code(), Basis.X);
    assertThat(LogicalCount.of(graph, 72, Progress.NONE)).isEqualTo(expected);
  }
}
