package org.cellulate.operate.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.distance.Claim;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;

/**
 * Measures a product on any CSS code, after Williamson and Yoder (arXiv:2410.02213). A connected
 * graph has a vertex for each of the product's qubits, and a new qubit on each edge. Each vertex
 * gets a Z check on its qubit and its edges, and these multiply to the product. Each old X check
 * gains edges that pair its vertices, so that it commutes with them, and cycles get X checks.
 *
 * <p>A Z logical can become lighter, by trading some vertices for the edges that leave them. Edges
 * are added across such cuts, one at a time, until none is found.
 */
final class MeasurementGraph {
  /** A cycle's check may always have this weight, which a ladder between two logicals needs. */
  private static final int SHORT_CYCLE = 4;

  private final CssCode code;
  private final Basis basis;
  private final int[] support;
  private final SplittableRandom random;
  private final SmallGraph graph;

  /** The old X checks, with their new qubits. */
  private final List<int[]> extended = new ArrayList<>();

  /** Takes a code, and a product's type and qubits, rising. */
  MeasurementGraph(CssCode code, Basis basis, int[] support, SplittableRandom random) {
    this.code = code;
    this.basis = basis;
    this.support = support;
    this.random = random;
    graph = new SmallGraph(support.length);
    SparseMatrix checks = code.checks(basis.other());
    for (int check = 0; check < checks.rows(); check++) {
      extended.add(extend(checks.row(check)));
    }
    for (BitSet part = graph.reached(0);
        part.cardinality() < support.length;
        part = graph.reached(0)) {
      addEdgeOutOf(part);
    }
  }

  /** Pairs a check's vertices, by edges that are there already where it can. */
  private int[] extend(int[] check) {
    IntList qubits = new IntList();
    qubits.add(check);
    IntList vertices = new IntList();
    Arrays.stream(check)
        .map(q -> Arrays.binarySearch(support, q))
        .filter(v -> v >= 0)
        .forEach(vertices::add);
    while (!vertices.isEmpty()) {
      int from = vertices.removeAt(random.nextInt(vertices.size()));
      int to =
          Arrays.stream(vertices.toArray())
              .filter(other -> graph.edgeBetween(from, other) >= 0)
              .findFirst()
              .orElse(vertices.get(0));
      vertices.removeAll(to);
      int edge = graph.edgeBetween(from, to);
      qubits.add(code.n() + (edge < 0 ? graph.add(from, to) : edge));
    }
    return qubits.toArray();
  }

  /** Prefers vertices with few edges, and then a short new cycle, to keep the checks light. */
  private void addEdgeOutOf(BitSet part) {
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int from : part.stream().toArray()) {
      int[] distances = graph.distances(from);
      for (int to = part.nextClearBit(0); to < support.length; to = part.nextClearBit(to + 1)) {
        int cycle = distances[to] == 1 ? 2 * SHORT_CYCLE : Math.max(SHORT_CYCLE, distances[to] + 1);
        double cost = graph.degree(from) + graph.degree(to) + cycle + random.nextDouble();
        if (cost < least) {
          least = cost;
          best = new int[] {from, to};
        }
      }
    }
    graph.add(best[0], best[1]);
  }

  /**
   * Adds edges until no logical is found that is lighter than a distance, and returns the plan.
   *
   * @param spareEdges how many more to add, across the cuts that needed them last
   */
  MeasurementPlan keeping(int distance, int spareEdges, Effort effort) {
    Effort aimed = effort.withClaim(new Claim(null, null, distance));
    Deque<BitSet> cuts = new ArrayDeque<>();
    for (BitSet cut = weakCut(distance, aimed); !cut.isEmpty(); cut = weakCut(distance, aimed)) {
      addEdgeOutOf(cut);
      cuts.push(cut);
    }
    cuts.stream().limit(spareEdges).forEach(this::addEdgeOutOf);
    CssCode merged = merged();
    Pauli edges = Pauli.of(basis.other(), IntStream.range(code.n(), merged.n()).toArray());
    return new MeasurementPlan(merged, edges, null);
  }

  /** Returns the vertices that a light logical has traded for edges, or none. */
  private BitSet weakCut(int distance, Effort effort) {
    Optional<Distance> found = Parameters.of(merged(), effort).distance(basis);
    if (found.isEmpty() || found.get().upper() >= distance) {
      return new BitSet();
    }
    int[] qubits = found.get().witness().qubits();
    return graph.sideOf(
        Span.bits(Arrays.stream(qubits).map(q -> q - code.n()).filter(e -> e >= 0).toArray()));
  }

  /** Returns the code with the graph, after cutting across any cycle whose check would be heavy. */
  private CssCode merged() {
    int heaviest = Math.max(SHORT_CYCLE, code.maxCheckWeight());
    List<int[]> cycles = cycleChecks();
    while (!cycles.isEmpty() && cycles.get(cycles.size() - 1).length > heaviest) {
      graph.addChord(Arrays.stream(cycles.get(cycles.size() - 1)).map(q -> q - code.n()).toArray());
      cycles = cycleChecks();
    }
    int n = code.n() + graph.edges();
    SparseMatrix.Builder others = SparseMatrix.builder(n);
    Stream.concat(extended.stream(), cycles.stream()).forEach(others::addRow);
    SparseMatrix.Builder ofType = SparseMatrix.builder(n);
    SparseMatrix old = code.checks(basis);
    IntStream.range(0, old.rows()).mapToObj(old::row).forEach(ofType::addRow);
    for (int vertex = 0; vertex < support.length; vertex++) {
      ofType.add(support[vertex]).addRow(qubitsOf(graph.edgesAt(vertex)));
    }
    return PlacedCode.css(basis, ofType.build(), others.build());
  }

  /** Returns the shortest cycles that the extended checks do not imply, the shortest first. */
  private List<int[]> cycleChecks() {
    int n = code.n() + graph.edges();
    Span implied = new Span(n);
    extended.forEach(check -> implied.add(Packed.of(check, Packed.words(n))));
    List<int[]> checks = new ArrayList<>();
    for (int[] cycle : graph.shortCycles()) {
      if (implied.add(Packed.of(qubitsOf(cycle), Packed.words(n)))) {
        checks.add(qubitsOf(cycle));
      }
    }
    return checks;
  }

  private int[] qubitsOf(int[] edges) {
    return Arrays.stream(edges).map(edge -> code.n() + edge).toArray();
  }
}
