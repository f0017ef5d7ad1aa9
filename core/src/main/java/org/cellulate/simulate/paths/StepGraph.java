package org.cellulate.simulate.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Adjacency;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.internal.support.WordTable;
import org.cellulate.noise.graph.ModelGraph;
import org.cellulate.noise.sample.PoissonSampler;

/** A decoder's graph, with the faults that flip each edge. Threads share it. */
final class StepGraph {
  final FaultGraph graph;
  final Adjacency adjacency;
  final int boundary;

  /** How often each fault occurs, on average. */
  final double[] means;

  final double[] lengths;

  /** For each edge, the sum of a random word for each of its observables. */
  final long[] signatures;

  /** A row for each fault, with those of its edges that can bear on a prediction. */
  final SparseMatrix edgesOf;

  /** The edges of the components that flip an observable. */
  final BitSet onLogicals = new BitSet();

  /** The detectors of those components, rising. */
  final int[] roots;

  /** For each edge, a number for its component. The boundary joins none. */
  final int[] componentOf;

  StepGraph(ModelGraph parts, BitSet matter) {
    graph = parts.graph();
    adjacency = graph.graph().adjacency();
    boundary = graph.boundary();
    means = Arrays.stream(parts.model().probabilities()).map(PoissonSampler::meanForOdd).toArray();
    lengths = new double[graph.faults()];
    signatures = new long[graph.faults()];
    UnionFind components = new UnionFind(boundary + 1);
    for (int edge = 0; edge < edges(); edge++) {
      lengths[edge] = lengthOf(graph.probability(edge));
      for (int observable : parts.observables().row(edge)) {
        signatures[edge] ^= WordTable.scramble(observable + 1L);
      }
      if (farEnd(edge) != boundary) {
        components.union(nearEnd(edge), farEnd(edge));
      }
    }
    componentOf = IntStream.range(0, edges()).map(e -> components.find(nearEnd(e))).toArray();
    BitSet flipping = new BitSet();
    IntStream.range(0, edges())
        .filter(edge -> signatures[edge] != 0)
        .forEach(edge -> flipping.set(componentOf[edge]));
    IntStream.range(0, edges())
        .filter(edge -> flipping.get(componentOf[edge]))
        .forEach(onLogicals::set);
    roots = IntStream.range(0, boundary).filter(d -> flipping.get(components.find(d))).toArray();
    edgesOf = edgesThatMatter(parts, matter);
  }

  private SparseMatrix edgesThatMatter(ModelGraph parts, BitSet matter) {
    SparseMatrix.Builder rows = SparseMatrix.builder(edges());
    IntList edges = new IntList();
    for (int fault = 0; fault < means.length; fault++) {
      edges.clear();
      parts.addFaults(fault, edges);
      edges.retain(0, edge -> matter.get(nearEnd(edge)));
      edges.cancelPairs(0);
      rows.addRow(edges.toArray());
    }
    return rows.build();
  }

  static double lengthOf(double probability) {
    return Math.log((1 - probability) / probability);
  }

  /** Returns how much shorter a fault makes an edge, to a decoder that sees its partner. */
  double saving(int edge, int fault, int partner) {
    return lengths[edge] - lengthOf(Math.min(0.5, means[fault] / graph.probability(partner)));
  }

  int edges() {
    return lengths.length;
  }

  /** Returns an edge's lower end. */
  int nearEnd(int edge) {
    return Math.min(graph.first(edge), graph.second(edge));
  }

  /** Returns its higher end, which may be the boundary. */
  int farEnd(int edge) {
    return Math.max(graph.first(edge), graph.second(edge));
  }
}
