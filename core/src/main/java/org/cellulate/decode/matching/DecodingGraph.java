package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.blossom.Arc;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/**
 * A {@link FaultGraph} in the form that a {@code GraphSolver} takes.
 *
 * <p>Parallel faults are merged into edges by {@link MergedEdges}. An edge of probability p weighs
 * ln((1 - p) / p), which is rounded to an even length on a scale of about 2^23 steps. Each detector
 * has an arc for each of its edges, shortest first. The boundary has none.
 */
final class DecodingGraph {
  /** What a graph and one decoder need for each node and each fault. */
  private static final int BYTES_PER_NODE = 110;

  private static final int BYTES_PER_FAULT = 130;

  /** Equal weights need no fine scale, and short delays are the cheapest to queue. */
  private static final int UNIFORM_LENGTH = 4;

  final FaultGraph faults;
  final MergedEdges edges;

  /** The signature of each edge. */
  final Signatures signatures;

  /** The arcs of a node run from its entry here to the next node's. */
  final int[] starts;

  final long[] arcs;
  final int[] edgeOfArc;

  /** Edge e has the arcs at 2e and 2e + 1 here. An edge to the boundary has one arc twice. */
  final int[] arcsOfEdge;

  /** The greatest weight that a length can stand for. */
  final double ceiling;

  /** The length that stands for the ceiling. */
  private final int longest;

  /**
   * Prepares {@code faults}, in almost linear time.
   *
   * @param headroom how far a weight may later rise above the heaviest, or none if none changes
   * @param merges whether parallel faults are one edge
   */
  DecodingGraph(FaultGraph faults, OptionalDouble headroom, boolean merges) {
    Limits.requireMemory(
        "decoding " + Words.count(faults.detectors(), "detector"),
        (double) faults.detectors() * BYTES_PER_NODE + (double) faults.faults() * BYTES_PER_FAULT);
    this.faults = faults;
    edges = new MergedEdges(faults, merges);
    signatures = faults.signatures().select(edges.faults);
    double heaviest = Arrays.stream(edges.weights).max().orElse(0);
    ceiling = Math.max(heaviest + headroom.orElse(0), Double.MIN_NORMAL);
    boolean uniform =
        headroom.isEmpty() && Arrays.stream(edges.weights).allMatch(weight -> weight == heaviest);
    longest = uniform ? UNIFORM_LENGTH : Arc.MAX_LENGTH;
    starts = countArcs();
    arcs = new long[starts[faults.boundary()]];
    edgeOfArc = new int[arcs.length];
    for (int edge = 0; edge < edges.count(); edge++) {
      int length = uniform ? UNIFORM_LENGTH : lengthOf(edges.weights[edge]);
      addArc(first(edge), length, edge);
      addArc(second(edge), length, edge);
    }
    for (int node = 0; node < faults.detectors(); node++) {
      sortArcs(node);
    }
    arcsOfEdge = findArcsOfEdges();
  }

  int detectors() {
    return faults.detectors();
  }

  int first(int edge) {
    return faults.first(edges.faults[edge]);
  }

  int second(int edge) {
    return faults.second(edges.faults[edge]);
  }

  /** Returns an end of an edge that is not the boundary. */
  int detectorOn(int edge) {
    return Math.min(first(edge), second(edge));
  }

  boolean isToBoundary(int edge) {
    return Math.max(first(edge), second(edge)) == faults.boundary();
  }

  /** Returns the low word of the signature of some edges together. */
  long low(IntList some) {
    return SumsModTwo.low(signatures, some);
  }

  long high(IntList some) {
    return SumsModTwo.high(signatures, some);
  }

  boolean predictAlike(IntList some, IntList others) {
    return low(some) == low(others) && high(some) == high(others);
  }

  int lengthOf(double weight) {
    return 2 * (int) Math.round(Math.min(1, weight / ceiling) * (Arc.MAX_LENGTH / 2.0));
  }

  double weightOf(long length) {
    return length * ceiling / longest;
  }

  /** Returns the length of an edge in {@code some}, which is {@link #arcs} or a copy. */
  int length(long[] some, int edge) {
    return Arc.length(some[arcsOfEdge[2 * edge]]);
  }

  void setLength(long[] some, int edge, int length) {
    int out = arcsOfEdge[2 * edge];
    int back = arcsOfEdge[2 * edge + 1];
    some[out] = Arc.withLength(some[out], length);
    some[back] = Arc.withLength(some[back], length);
  }

  /** Returns where each node's arcs end. */
  private int[] countArcs() {
    int[] ends = new int[faults.detectors() + 2];
    for (int edge = 0; edge < edges.count(); edge++) {
      ends[first(edge)]++;
      ends[second(edge)]++;
    }
    ends[faults.boundary()] = 0;
    for (int node = 0; node <= faults.boundary(); node++) {
      ends[node + 1] += ends[node];
    }
    return ends;
  }

  /** Until the arcs are sorted, an arc holds its edge in place of its target. */
  private void addArc(int node, int length, int edge) {
    if (node != faults.boundary()) {
      arcs[--starts[node]] = Arc.of(length, edge);
    }
  }

  private void sortArcs(int node) {
    Arrays.sort(arcs, starts[node], starts[node + 1]);
    for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
      int edge = Arc.target(arcs[arc]);
      edgeOfArc[arc] = edge;
      arcs[arc] = Arc.of(Arc.length(arcs[arc]), first(edge) + second(edge) - node);
    }
  }

  private int[] findArcsOfEdges() {
    int[] found = new int[2 * edges.count()];
    Arrays.fill(found, -1);
    for (int arc = 0; arc < arcs.length; arc++) {
      int edge = edgeOfArc[arc];
      if (found[2 * edge] < 0) {
        found[2 * edge] = arc;
      }
      found[2 * edge + 1] = arc;
    }
    return found;
  }
}
