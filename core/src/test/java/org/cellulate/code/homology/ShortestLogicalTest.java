package org.cellulate.code.homology;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.SampleCodes;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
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
        withShortcuts(
            Families.open(names.get(random.nextInt(names.size()))).asCss().code(), random);
    for (var basis : Basis.values()) {
      var graph = FaultGraph.of(code, basis);
      assertThat(ShortestLogical.find(graph, Progress.NONE)).hasSize(byDoubleCovers(graph));
    }
  }

  @Property(tries = 30, seed = "2")
  void aShuffledTwistedTorusHasTheLengthOfItsShortestVector(@ForAll long seed) {
    var random = new Random(seed);
    int a = random.nextInt(25, 60);
    int b = random.nextInt(0, 50);
    int c = -random.nextInt(0, 50);
    int d = random.nextInt(25, 60);
    int shortest = Integer.MAX_VALUE;
    for (int i = 0; i <= 9; i++) {
      for (int j = i == 0 ? 1 : -9; j <= 9; j++) {
        shortest = Math.min(shortest, Math.abs(i * a + j * c) + Math.abs(i * b + j * d));
      }
    }
    var code = Families.open("twisted-toric:" + a + "," + b + "," + c + "," + d).asCss().code();
    var graph = FaultGraph.of(SampleCodes.shuffled(code, random), Basis.X);
    assertThat(ShortestLogical.find(graph, Progress.NONE)).hasSize(shortest);
  }

  /** Drops some faults and adds sums of two that meet, which need not leave a surface. */
  private static FaultGraph roughened(FaultGraph graph, Random random) {
    var arcs = new Adjacency(graph.graph());
    double dropped = random.nextBoolean() ? 0 : random.nextDouble(0.2);
    double added = Math.pow(10, -random.nextDouble(1, 4));
    var ends = new IntList();
    var words = LongStream.builder();
    for (int fault = 0; fault < graph.faults(); fault++) {
      int node = graph.second(fault);
      long word = graph.signatures().low(fault);
      if (random.nextDouble() >= dropped) {
        ends.add(graph.first(fault));
        ends.add(node);
        words.add(word);
      }
      if (random.nextDouble() < added) {
        int arc = random.nextInt(arcs.starts[node], arcs.starts[node + 1]);
        ends.add(graph.first(fault));
        ends.add(arcs.targets[arc]);
        words.add(word ^ graph.signatures().low(arcs.edges[arc]));
      }
    }
    var signatures = Signatures.of(words.build().toArray());
    return new FaultGraph(graph.detectors(), ends.toArray(), signatures, fault -> 0);
  }

  @Property(tries = 60, seed = "3")
  void roughSurfacesAgreeWithASearchOfTheDoubleCovers(@ForAll long seed) {
    var random = new Random(seed);
    var names =
        List.of("optimal-toric:4", "optimal-toric:5", "klein:3", "genus:3,3", "crosscaps:3,3");
    var coarse = Families.open(names.get(random.nextInt(names.size()))).surface().orElseThrow();
    var code = SampleCodes.shuffled(CssCode.of(coarse.refine(random.nextInt(10, 14))), random);
    var graph = roughened(FaultGraph.of(code, Basis.Z), random);
    int[] cycle = ShortestLogical.find(graph, Progress.NONE);
    assertThat(cycle).hasSize(byDoubleCovers(graph));
    assertIsLogical(graph, cycle);
  }

  private static void assertIsLogical(FaultGraph graph, int[] cycle) {
    var ends = Arrays.stream(cycle).flatMap(f -> IntStream.of(graph.first(f), graph.second(f)));
    assertThat(Span.bits(ends.toArray()).isEmpty()).isTrue();
    assertThat(graph.signatures().sum(cycle)).isNotEqualTo(new Signature(0, 0));
  }

  @Test
  void manySmallHandlesOnALargeTorusAreFound() {
    var handles = Families.open("genus:12,3").surface().orElseThrow();
    var torus = Families.optimalToric(121).surface().orElseThrow();
    var code = CssCode.of(torus.connectedSum(handles));
    for (int seed = 0; seed < 5; seed++) {
      var graph = FaultGraph.of(SampleCodes.shuffled(code, new Random(seed)), Basis.Z);
      assertThat(ShortestLogical.find(graph, Progress.NONE)).hasSize(3);
    }
  }

  @Test
  void aLongSearchThatIsLateGivesTrueBoundsAndNoCount() {
    var graph = FaultGraph.of(Families.optimalToric(701).code(), Basis.Z);
    var found = ShortestLogical.bound(graph, 1, Progress.NONE, length -> true);
    assertThat(found.lower()).isBetween(16, 700);
    assertThat(found.faults()).hasSizeGreaterThanOrEqualTo(701);
    assertIsLogical(graph, found.faults());
    assertThat(LogicalCount.within(graph, 701, Progress.NONE, () -> true)).isEmpty();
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
    assertThat(LogicalCount.within(graph, 72, Progress.NONE, () -> false)).contains(expected);
  }
}
