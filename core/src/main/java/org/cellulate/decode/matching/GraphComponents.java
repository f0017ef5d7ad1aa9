package org.cellulate.decode.matching;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.UnionFind;

/**
 * The connected components of a graph, which the boundary does not join. A memory experiment has
 * two, for its X and Z checks, and only one of them flips an observable.
 */
final class GraphComponents {
  private final DecodingGraph graph;
  private final UnionFind sets;

  GraphComponents(DecodingGraph graph) {
    this.graph = graph;
    sets = new UnionFind(graph.detectors());
    for (int edge = 0; edge < graph.edges.count(); edge++) {
      if (!graph.isToBoundary(edge)) {
        sets.union(graph.first(edge), graph.second(edge));
      }
    }
  }

  /** Returns the detector that stands for the component in which {@code detector} lies. */
  int of(int detector) {
    return sets.find(detector);
  }

  /** Joins the components that share a row of {@code edgeSets}. */
  GraphComponents tiedBy(SparseMatrix edgeSets) {
    for (int row = 0; row < edgeSets.rows(); row++) {
      for (int one = edgeSets.start(row) + 1; one < edgeSets.end(row); one++) {
        sets.union(
            graph.detectorOn(edgeSets.column(one - 1)), graph.detectorOn(edgeSets.column(one)));
      }
    }
    return this;
  }

  /** Returns the detectors of the components in which some fault flips an observable. */
  BitSet flipping() {
    return withSome(edge -> !graph.signatures.isZero(edge) || graph.edges.ambiguous.get(edge));
  }

  /** Returns the detectors of the components with no boundary, where a shot may be impossible. */
  BitSet closed() {
    BitSet detectors = withSome(graph::isToBoundary);
    detectors.flip(0, graph.detectors());
    return detectors;
  }

  private BitSet withSome(IntPredicate edges) {
    BitSet roots = new BitSet();
    for (int edge = 0; edge < graph.edges.count(); edge++) {
      if (edges.test(edge)) {
        roots.set(sets.find(graph.detectorOn(edge)));
      }
    }
    BitSet detectors = new BitSet();
    for (int detector = 0; detector < graph.detectors(); detector++) {
      if (roots.get(sets.find(detector))) {
        detectors.set(detector);
      }
    }
    return detectors;
  }
}
