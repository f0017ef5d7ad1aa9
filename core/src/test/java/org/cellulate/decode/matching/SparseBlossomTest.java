package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.Correction;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.Decoders;
import org.cellulate.gf2.SparseMatrix;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseBlossomTest {
  private static final double FAR = 1e5;

  @ParameterizedTest
  @ValueSource(strings = {"equal", "few", "any", "extreme", "half"})
  void weightsEqualThoseOfBlossomV(String weights) {
    Random random = new Random(weights.hashCode());
    IntToDoubleFunction chance =
        switch (weights) {
          case "equal" -> fault -> 0.2;
          case "few" -> fault -> 1 / (1 + Math.exp(1 + random.nextInt(4)));
          case "any" -> fault -> 0.5 * random.nextDouble();
          case "extreme" -> fault -> 0.5 * Math.pow(random.nextDouble(), 1 + random.nextInt(4));
          default -> fault -> random.nextInt(3) == 0 ? 0.5 : 0.2;
        };
    for (int trial = 0; trial < Integer.getInteger("trials", 50); trial++) {
      int detectors = 2 + random.nextInt(60);
      int faults = detectors * (1 + random.nextInt(4));
      FaultGraph graph = RandomGraphs.graph(random, detectors, faults, 3, chance);
      Decoder decoder = Decoders.matching().compile(RandomGraphs.model(graph));
      double[][] distances = distances(graph);
      for (int shot = 0; shot < 4; shot++) {
        int[] fired = RandomGraphs.syndrome(graph, RandomGraphs.sample(random, graph));
        Correction correction = decoder.correct(fired);
        assertThat(RandomGraphs.syndrome(graph, correction.errors().orElseThrow()))
            .isEqualTo(fired);
        assertThat(correction.weight()).isCloseTo(blossomV(distances, fired), within(2e-5));
      }
    }
  }

  @Test
  void pathsFarLongerThanAnIntCanHoldAreExact() {
    int faults = 3001;
    int[] ends = IntStream.range(0, 2 * faults).map(end -> (end + 1) / 2 % faults).toArray();
    Signatures none = Signatures.of(SparseMatrix.of(1, new int[faults][0]));
    FaultGraph ring = new FaultGraph(faults, ends, none, fault -> fault == 0 ? 0.11 : 0.1);
    Decoder decoder = Decoders.matching().compile(RandomGraphs.model(ring));
    // The close pair is matched first, and must shrink away again.
    assertThat(decoder.correct(10, 700, 1100, 1700).weight())
        .isCloseTo((690 + 600) * Math.log(9), within(1e-6));
  }

  private static double[][] distances(FaultGraph graph) {
    Map<List<Integer>, Double> merged = new HashMap<>();
    for (int fault = 0; fault < graph.faults(); fault++) {
      var ends = Stream.of(graph.first(fault), graph.second(fault)).sorted().toList();
      merged.merge(ends, graph.probability(fault), (p, q) -> p + q - 2 * p * q);
    }
    int nodes = graph.detectors() + 1;
    var weighted = emptyGraph(nodes);
    merged.forEach(
        (ends, p) -> {
          if (!ends.get(0).equals(ends.get(1))) {
            join(weighted, ends.get(0), ends.get(1), Math.max(0, Math.log((1 - p) / p)));
          }
        });
    var paths = new FloydWarshallShortestPaths<>(weighted);
    double[][] distances = new double[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      int from = node;
      Arrays.setAll(distances[from], to -> Math.min(FAR, paths.getPathWeight(from, to)));
    }
    return distances;
  }

  /** Paths may run through the boundary, so it only has to make the count of events even. */
  private static double blossomV(double[][] distances, int[] fired) {
    int[] nodes = Arrays.copyOf(fired, fired.length + fired.length % 2);
    Arrays.fill(nodes, fired.length, nodes.length, distances.length - 1);
    var complete = emptyGraph(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j < i; j++) {
        join(complete, i, j, distances[nodes[i]][nodes[j]]);
      }
    }
    return nodes.length == 0
        ? 0
        : new KolmogorovWeightedPerfectMatching<>(complete).getMatching().getWeight();
  }

  private static SimpleWeightedGraph<Integer, DefaultWeightedEdge> emptyGraph(int nodes) {
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(0, nodes).forEach(graph::addVertex);
    return graph;
  }

  private static void join(
      SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph, int a, int b, double weight) {
    graph.setEdgeWeight(graph.addEdge(a, b), weight);
  }
}
