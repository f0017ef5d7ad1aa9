package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.decode.synthesis.ErrorAssignment;
import org.cellulate.decode.synthesis.WeightedColumns;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.symptom.Symptoms;

/**
 * The errors before their decomposition, by which a correction is judged. A <em>hyperedge</em> is a
 * column of {@link MergedErrors}, however each of its errors was decomposed into edges.
 *
 * <p>Matching may use an edge that no error has as its only part. Each such edge gets a heavy
 * <em>placeholder</em>, numbered after the columns, so that any set of edges has a weight.
 */
final class Hyperedges implements WeightedColumns {
  /** What a placeholder weighs beyond its edge: about as much as a second error. */
  private static final double PLACEHOLDER_PENALTY = 10;

  final MergedErrors matrix;

  /**
   * A row for each <em>decomposition</em>, listing its edges. Decomposition i is that of error i,
   * or empty if the error does not count. Those of the placeholders follow.
   */
  final SparseMatrix edgesOf;

  /** A row for each edge, listing the decompositions that hold it. */
  final SparseMatrix decompositionsOn;

  /** The sum of the weights of the presumed errors, but for the certain ones. */
  final double presumedWeight;

  private final Symptoms symptoms = new Symptoms();
  private final double[] weights;
  private final DecodingGraph graph;
  private final ErrorEdges errors;
  private final int[] presumed;

  /** How far a placeholder's decomposition is numbered above the placeholder. */
  private final int placeholderOffset;

  /**
   * Weighs the errors of a model.
   *
   * @param countsAmbiguous whether an error on an ambiguous edge counts even if it flips other
   *     observables than its edges do, which suits only a decoder that predicts from hyperedges
   */
  Hyperedges(DecodingGraph graph, ErrorEdges errors, boolean countsAmbiguous) {
    this.graph = graph;
    this.errors = errors;
    edgesOf = listDecompositions(countsAmbiguous);
    decompositionsOn = edgesOf.transpose();
    matrix = new MergedErrors(errors.model, symptoms, error -> edgesOf.weight(error) > 0);
    placeholderOffset = errors.model.errors() - matrix.columns();
    weights = new double[edgesOf.rows() - placeholderOffset];
    IntStream.range(0, weights.length).forEach(this::weigh);
    presumed = IntStream.range(0, errors.model.errors()).filter(errors::isPresumed).toArray();
    presumedWeight =
        -Arrays.stream(presumed)
            .filter(error -> errors.chances[error] > 0)
            .mapToDouble(error -> MergedEdges.weightOf(errors.chances[error]))
            .sum();
  }

  boolean isPlaceholder(int hyperedge) {
    return hyperedge >= matrix.columns();
  }

  /** Returns the hyperedge of a decomposition, or {@link MergedErrors#NONE} if that is empty. */
  int of(int decomposition) {
    return decomposition < errors.chances.length
        ? matrix.columnOf(decomposition)
        : decomposition - placeholderOffset;
  }

  /**
   * Returns the hyperedge that is the sum of three, or NONE if they cancel, or less if there is
   * none. Any of them may be NONE.
   */
  int findSum(int a, int b, int c) {
    return symptoms.findSum(a + 1, b + 1, c + 1) - 1;
  }

  /** Sets the weight of a hyperedge from the present chances of its errors. */
  void weigh(int hyperedge) {
    weights[hyperedge] =
        isPlaceholder(hyperedge)
            ? graph.edges.weights[edgeOf(hyperedge)] + PLACEHOLDER_PENALTY
            : MergedEdges.weightOf(
                Math.max(matrix.chance(hyperedge, errors.chances), Double.MIN_NORMAL));
  }

  @Override
  public double weight(int hyperedge) {
    return weights[hyperedge];
  }

  @Override
  public long low(int hyperedge) {
    return isPlaceholder(hyperedge)
        ? graph.signatures.low(edgeOf(hyperedge))
        : matrix.signatures.low(matrix.firstError(hyperedge));
  }

  @Override
  public long high(int hyperedge) {
    return isPlaceholder(hyperedge)
        ? graph.signatures.high(edgeOf(hyperedge))
        : matrix.signatures.high(matrix.firstError(hyperedge));
  }

  /** Adds the ends of its edges. */
  @Override
  public void addDetectors(int hyperedge, IntList detectors) {
    int decomposition = decompositionOf(hyperedge);
    for (int one = edgesOf.start(decomposition); one < edgesOf.end(decomposition); one++) {
      int fault = graph.edges.faults[edgesOf.column(one)];
      // Only a fault's second end can be the boundary.
      detectors.add(graph.faults.first(fault));
      if (graph.faults.second(fault) != graph.faults.boundary()) {
        detectors.add(graph.faults.second(fault));
      }
    }
  }

  /** Fills a list with edges whose sum is a correction. */
  void listEdges(ErrorAssignment correction, IntList edges) {
    edges.clear();
    for (int i = 0; i < correction.columns.size(); i++) {
      SumsModTwo.addRow(edgesOf, decompositionOf(correction.columns.get(i)), edges);
    }
  }

  void addObservables(int hyperedge, IntList flipped) {
    if (isPlaceholder(hyperedge)) {
      SumsModTwo.addRow(errors.parts.observables(), graph.edges.faults[edgeOf(hyperedge)], flipped);
    } else {
      SumsModTwo.addRow(errors.model.errorObservables(), matrix.firstError(hyperedge), flipped);
    }
  }

  /**
   * Returns the edges on which the presumed errors and the graph's presumed faults disagree, as
   * they do where an error of probability a half hides another from the graph.
   */
  IntList presumedDifference() {
    IntList edges = new IntList();
    Arrays.stream(presumed).forEach(error -> SumsModTwo.addRow(errors.edgesOf, error, edges));
    Arrays.stream(graph.edges.presumedFaults)
        .map(fault -> graph.edges.edgeOfFault[fault])
        .filter(edge -> edge != MergedEdges.NO_EDGE)
        .forEach(edges::add);
    return edges;
  }

  /**
   * Returns the likeliest error of each hyperedge, with the presumed ones, rising. It is empty if a
   * hyperedge has no possible error, or if they do not have the signature that was predicted.
   */
  Optional<int[]> asErrors(IntList hyperedges, long low, long high) {
    IntList chosen = new IntList();
    Arrays.stream(presumed).forEach(chosen::add);
    for (int hyperedge : hyperedges.toArray()) {
      if (isPlaceholder(hyperedge) || matrix.chance(hyperedge, errors.chances) == 0) {
        return Optional.empty();
      }
      chosen.add(matrix.likeliestError(hyperedge, errors.chances));
    }
    chosen.cancelPairs(0);
    boolean agree =
        SumsModTwo.low(matrix.signatures, chosen) == low
            && SumsModTwo.high(matrix.signatures, chosen) == high;
    return agree ? Optional.of(chosen.toArray()) : Optional.empty();
  }

  private int decompositionOf(int hyperedge) {
    return isPlaceholder(hyperedge) ? hyperedge + placeholderOffset : matrix.firstError(hyperedge);
  }

  private int edgeOf(int placeholder) {
    return edgesOf.column(edgesOf.start(placeholder + placeholderOffset));
  }

  private SparseMatrix listDecompositions(boolean countsAmbiguous) {
    Signatures signatures = Signatures.of(errors.model.errorObservables());
    SparseMatrix.Builder rows = SparseMatrix.builder(graph.edges.count());
    BitSet neverAlone = new BitSet();
    neverAlone.set(0, graph.edges.count());
    for (int error = 0; error < errors.chances.length; error++) {
      int[] edges = errors.edgesOf.row(error);
      long low = signatures.low(error);
      long high = signatures.high(error);
      boolean mayDiffer = false;
      for (int edge : edges) {
        mayDiffer |= countsAmbiguous && graph.edges.ambiguous.get(edge);
        low ^= graph.signatures.low(edge);
        high ^= graph.signatures.high(edge);
      }
      boolean counts =
          ((low | high) == 0 || mayDiffer)
              && errors.chances[error] > 0
              && errors.model.errorDetectors().weight(error) > 0;
      rows.addRow(counts ? edges : new int[0]);
      if (counts && edges.length == 1) {
        neverAlone.clear(edges[0]);
      }
    }
    neverAlone.stream().forEach(edge -> rows.add(edge).endRow());
    return rows.build();
  }
}
