package org.cellulate.decode.matching;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;

/**
 * The {@link GraphComponents} in two groups, such as the X checks and the Z checks, each of which
 * can be matched without the other. Where the second flips no observable, a prediction does not
 * need it, and it waits until someone asks for the whole correction.
 */
final class Subgraphs {
  static final int FIRST = 0;
  static final int SECOND = 1;
  static final int COUNT = 2;

  /** For each detector, its subgraph. */
  final byte[] ofDetector;

  final boolean isSecondEmpty;

  /** How many subgraphs, from the first, a prediction needs. */
  final int predicting;

  private final DecodingGraph graph;

  private Subgraphs(DecodingGraph graph, IntPredicate inFirst, int predicting) {
    this.graph = graph;
    this.predicting = predicting;
    ofDetector = new byte[graph.detectors()];
    for (int detector = 0; detector < ofDetector.length; detector++) {
      ofDetector[detector] = (byte) (inFirst.test(detector) ? FIRST : SECOND);
    }
    isSecondEmpty = IntStream.range(0, ofDetector.length).allMatch(inFirst);
  }

  /**
   * For decoders of one pass. The components that flip observables go first, and so do those with
   * no boundary, since only solving them shows that the shot is possible.
   */
  static Subgraphs independent(DecodingGraph graph, GraphComponents components, BitSet flipping) {
    BitSet needed = components.closed();
    needed.or(flipping);
    return new Subgraphs(graph, needed::get, 1);
  }

  /**
   * For decoders that use correlations. The components that flip observables go first, but two of
   * them that share an error go apart, so that each can be matched given the other.
   */
  static Subgraphs correlated(
      DecodingGraph graph, GraphComponents components, BitSet flipping, ErrorEdges errors) {
    BitSet placed = new BitSet();
    BitSet moved = new BitSet();
    SparseMatrix edgesOf = errors.edgesOf;
    for (int error = 0; error < edgesOf.rows(); error++) {
      for (int one = edgesOf.start(error) + 1; one < edgesOf.end(error); one++) {
        int a = components.of(graph.detectorOn(edgesOf.column(one - 1)));
        int b = components.of(graph.detectorOn(edgesOf.column(one)));
        if (a != b && flipping.get(a) && flipping.get(b) && !(placed.get(a) && placed.get(b))) {
          moved.set(placed.get(b) ? a : b, !moved.get(placed.get(b) ? b : a));
          placed.set(a);
          placed.set(b);
        }
      }
    }
    return new Subgraphs(
        graph,
        detector -> flipping.get(detector) && !moved.get(components.of(detector)),
        moved.isEmpty() ? 1 : COUNT);
  }

  int ofEdge(int edge) {
    return ofDetector[graph.detectorOn(edge)];
  }
}
