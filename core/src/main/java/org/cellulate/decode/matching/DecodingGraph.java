package org.cellulate.decode.matching;

import java.util.Arrays;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/**
 * A {@link FaultGraph} prepared for decoding. Immutable, so any number of threads may share one.
 *
 * <p>Parallel faults are merged into edges by {@link MergedEdges}. An edge of probability p weighs
 * ln((1 - p) / p), which is rounded to an even length on a scale of about 2^23 steps. Each detector
 * has an arc for each of its edges, shortest first. The boundary has none.
 */
public final class DecodingGraph {
  /** What a graph and one decoder need for each node and each fault. */
  private static final int BYTES_PER_NODE = 100;

  private static final int BYTES_PER_FAULT = 90;

  final FaultGraph faults;
  final MergedEdges edges;

  /** The arcs of a node run from its entry here to the next node's. */
  final int[] starts;

  /** Each arc's length and target: see {@link #length} and {@link #target}. */
  final long[] arcs;

  /** The fault that stands for each arc's edge. */
  final int[] faultOfArc;

  private DecodingGraph(FaultGraph faults) {
    this.faults = faults;
    edges = new MergedEdges(faults);
    int[] lengths =
        lengths(Arrays.stream(edges.faults).mapToDouble(f -> edges.weights[f]).toArray());
    starts = new int[faults.detectors() + 2];
    for (int fault : edges.faults) {
      starts[faults.first(fault)]++;
      starts[faults.second(fault)]++;
    }
    starts[faults.boundary()] = 0;
    for (int node = 0; node <= faults.boundary(); node++) {
      starts[node + 1] += starts[node];
    }
    arcs = new long[starts[faults.boundary()]];
    faultOfArc = new int[arcs.length];
    for (int edge = 0; edge < lengths.length; edge++) {
      addArc(faults.first(edges.faults[edge]), lengths[edge], edge);
      addArc(faults.second(edges.faults[edge]), lengths[edge], edge);
    }
    for (int node = 0; node < faults.detectors(); node++) {
      sortArcs(node);
    }
  }

  /** Prepares {@code faults}, in almost linear time. */
  public static DecodingGraph of(FaultGraph faults) {
    Limits.requireMemory(
        "decoding " + Words.count(faults.detectors(), "detector"),
        (double) faults.detectors() * BYTES_PER_NODE + (double) faults.faults() * BYTES_PER_FAULT);
    return new DecodingGraph(faults);
  }

  public int detectors() {
    return faults.detectors();
  }

  static int length(long arc) {
    return (int) (arc >>> 32);
  }

  static int target(long arc) {
    return (int) arc;
  }

  /** Until the arcs are sorted, an arc holds its edge in place of its target. */
  private void addArc(int node, int length, int edge) {
    if (node != faults.boundary()) {
      arcs[--starts[node]] = ((long) length << 32) | edge;
    }
  }

  private void sortArcs(int node) {
    Arrays.sort(arcs, starts[node], starts[node + 1]);
    for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
      int edge = (int) arcs[arc];
      int fault = edges.faults[edge];
      faultOfArc[arc] = fault;
      arcs[arc] += faults.first(fault) + faults.second(fault) - node - edge;
    }
  }

  /** Lengths are even, so that two growing regions always meet at a whole time. */
  private static int[] lengths(double[] weights) {
    double heaviest = Arrays.stream(weights).max().orElse(0);
    boolean uniform = Arrays.stream(weights).allMatch(weight -> weight == heaviest);
    int[] lengths = new int[weights.length];
    // Equal weights need no fine scale, and short delays are the cheapest to queue.
    double steps = EventQueue.MAX_DELAY / 2.0;
    Arrays.setAll(lengths, e -> uniform ? 4 : 2 * (int) Math.round(weights[e] / heaviest * steps));
    return lengths;
  }
}
