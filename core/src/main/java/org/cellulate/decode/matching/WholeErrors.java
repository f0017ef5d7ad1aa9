package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Symptoms;

/**
 * The <em>causes</em> of edges, by which a correction is judged. A cause is a symptom, whose errors
 * merge as independent events, however each was split into edges. An edge that no error has as its
 * only part gets a heavy stand-in.
 */
final class WholeErrors {
  /** What a stand-in weighs beyond its edge: about as much as a second error. */
  private static final double STAND_IN_PENALTY = 10;

  /** The causes below its count are its symptoms, and the stand-ins follow. */
  final Symptoms symptoms = new Symptoms();

  /** A row for each way to split a cause. Way i is error i, and those of the stand-ins follow. */
  final SparseMatrix edgesOfWay;

  final SparseMatrix waysOn;

  /** It is {@link Symptoms#NONE} for an error that is impossible, unseen, or does not count. */
  final int[] causeOfWay;

  final double[] weights;

  /** The sum of the weights of the presumed errors, but for the certain ones. */
  final double presumedWeight;

  /** For each cause, one of its ways. */
  private final int[] wayOf;

  private final SparseMatrix errorsOf;
  private final Signatures signatures;
  private final DecodingGraph graph;
  private final ErrorEdges errors;
  private final int[] presumed;

  /**
   * Weighs the errors of a model.
   *
   * @param contesting whether an error on a contested edge counts even if it flips other
   *     observables than its edges do, which suits only a decoder that predicts from causes
   */
  WholeErrors(DecodingGraph graph, ErrorEdges errors, boolean contesting) {
    this.graph = graph;
    this.errors = errors;
    int count = errors.chances.length;
    signatures = Signatures.of(errors.model.errorObservables());
    edgesOfWay = listWays(contesting);
    waysOn = edgesOfWay.transpose();
    causeOfWay = new int[edgesOfWay.rows()];
    SparseMatrix detectors = errors.model.errorDetectors();
    SparseMatrix observables = errors.model.errorObservables();
    SparseMatrix.Builder causes = SparseMatrix.builder(count + 1);
    for (int error = 0; error < count; error++) {
      if (edgesOfWay.weight(error) > 0) {
        causeOfWay[error] = symptoms.ofRow(detectors, observables, error);
        causes.add(causeOfWay[error]);
      }
      causes.endRow();
    }
    errorsOf = causes.build().transpose();
    weights = new double[symptoms.count() + causeOfWay.length - count];
    for (int way = count; way < causeOfWay.length; way++) {
      causeOfWay[way] = symptoms.count() + way - count;
      weights[causeOfWay[way]] = graph.edges.weights[edgesOfWay.row(way)[0]] + STAND_IN_PENALTY;
    }
    wayOf = new int[weights.length];
    for (int way = causeOfWay.length - 1; way >= 0; way--) {
      wayOf[causeOfWay[way]] = way;
    }
    IntStream.range(0, symptoms.count()).forEach(this::weigh);
    presumed = IntStream.range(0, count).filter(errors::isPresumed).toArray();
    presumedWeight =
        -Arrays.stream(presumed)
            .filter(error -> errors.chances[error] > 0)
            .mapToDouble(error -> MergedEdges.weightOf(errors.chances[error]))
            .sum();
  }

  boolean isStandIn(int cause) {
    return cause >= symptoms.count();
  }

  /** Sets the weight of a symptom from the present chances of its errors. */
  void weigh(int cause) {
    double chance = 0;
    for (int one = errorsOf.start(cause); one < errorsOf.end(cause); one++) {
      chance = Chances.either(chance, errors.chances[errorsOf.column(one)]);
    }
    weights[cause] = MergedEdges.weightOf(Math.max(chance, Double.MIN_NORMAL));
  }

  /** Adds edges whose sum is a cause. */
  void addEdges(int cause, IntList edges) {
    for (int one = edgesOfWay.start(wayOf[cause]); one < edgesOfWay.end(wayOf[cause]); one++) {
      edges.add(edgesOfWay.column(one));
    }
  }

  int[] observables(int cause) {
    return isStandIn(cause)
        ? errors.parts.observables().row(graph.edges.faults[edgeOf(cause)])
        : errors.model.errorObservables().row(wayOf[cause]);
  }

  long low(int cause) {
    return isStandIn(cause) ? graph.signatures.low(edgeOf(cause)) : signatures.low(wayOf[cause]);
  }

  long high(int cause) {
    return isStandIn(cause) ? graph.signatures.high(edgeOf(cause)) : signatures.high(wayOf[cause]);
  }

  /**
   * Returns the edges on which the presumed errors and the graph's presumed faults disagree, as
   * they do where an error of probability a half hides another from the graph.
   */
  IntList disputedEdges() {
    IntList edges = new IntList();
    for (int error : presumed) {
      Arrays.stream(errors.edgesOf.row(error)).forEach(edges::add);
    }
    Arrays.stream(graph.edges.presumedFaults)
        .map(fault -> graph.edges.edgeOfFault[fault])
        .filter(edge -> edge != MergedEdges.NO_EDGE)
        .forEach(edges::add);
    return edges;
  }

  /**
   * Returns the likeliest error of each cause, with the presumed ones, rising. It is empty if a
   * cause has no possible error, or if they do not have the signature that was predicted.
   */
  Optional<int[]> inModel(IntList causes, long low, long high) {
    IntList chosen = new IntList();
    Arrays.stream(presumed).forEach(chosen::add);
    for (int cause : causes.toArray()) {
      if (isStandIn(cause) || errors.chances[likeliestError(cause)] == 0) {
        return Optional.empty();
      }
      chosen.add(likeliestError(cause));
    }
    chosen.cancelPairs(0);
    int[] all = chosen.toArray();
    boolean agree =
        Arrays.stream(all).mapToLong(signatures::low).reduce(low, (a, b) -> a ^ b) == 0
            && Arrays.stream(all).mapToLong(signatures::high).reduce(high, (a, b) -> a ^ b) == 0;
    return agree ? Optional.of(all) : Optional.empty();
  }

  private int likeliestError(int cause) {
    int best = wayOf[cause];
    for (int error : errorsOf.row(cause)) {
      best = errors.chances[error] > errors.chances[best] ? error : best;
    }
    return best;
  }

  private int edgeOf(int standIn) {
    return edgesOfWay.column(edgesOfWay.start(wayOf[standIn]));
  }

  private SparseMatrix listWays(boolean contesting) {
    SparseMatrix.Builder rows = SparseMatrix.builder(graph.edges.count());
    BitSet neverAlone = new BitSet();
    neverAlone.set(0, graph.edges.count());
    for (int error = 0; error < errors.chances.length; error++) {
      int[] edges = errors.edgesOf.row(error);
      long low = signatures.low(error);
      long high = signatures.high(error);
      boolean excused = false;
      for (int edge : edges) {
        excused |= contesting && graph.edges.contested.get(edge);
        low ^= graph.signatures.low(edge);
        high ^= graph.signatures.high(edge);
      }
      boolean usable =
          ((low | high) == 0 || excused)
              && errors.chances[error] > 0
              && errors.model.errorDetectors().weight(error) > 0;
      rows.addRow(usable ? edges : new int[0]);
      if (usable && edges.length == 1) {
        neverAlone.clear(edges[0]);
      }
    }
    neverAlone.stream().forEach(edge -> rows.add(edge).endRow());
    return rows.build();
  }
}
