package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.symptom.Chances;

/**
 * The faults of a graph as edges with no loop, no parallel and no negative weight.
 *
 * <p>A presumed fault counts by its absence, which has probability 1 - p. Parallel faults, which
 * flip different observables, then merge as independent events, and the edge flips what the
 * likeliest does. An edge that cannot happen is left out.
 */
final class MergedEdges {
  static final int NO_EDGE = -1;

  /** The fault that stands for each edge. */
  final int[] faults;

  /** For each fault, the edge that it merged into, or {@link #NO_EDGE}. */
  final int[] edgeOfFault;

  /** Each edge's probability, which is above zero and at most a half. */
  final double[] chances;

  final double[] weights;

  /** The edges into which several faults merged, which then flip different observables. */
  final BitSet ambiguous = new BitSet();

  final int[] presumedFaults;

  /** The detectors that the presumed faults fire, rising. */
  final int[] presumedDetectors;

  /** The sum of the weights below zero. A certain fault, which weighs minus infinity, adds none. */
  final double presumedWeight;

  private final FaultGraph graph;

  /** Unless it {@code merges}, parallel faults stay apart, which gaps need. */
  MergedEdges(FaultGraph graph, boolean merges) {
    this.graph = graph;
    presumedFaults = IntStream.range(0, graph.faults()).filter(this::isPresumed).toArray();
    presumedDetectors = detectorsOf(presumedFaults);
    long[] sorted = sortedByEnds();
    IntList chosen = new IntList(sorted.length);
    edgeOfFault = new int[sorted.length];
    double[] merged = new double[sorted.length];
    double negative = 0;
    for (int from = 0, to; from < sorted.length; from = to) {
      int first = (int) sorted[from];
      boolean loop = graph.first(first) == graph.second(first);
      int likeliest = first;
      double p = 0;
      boolean presumed = false;
      to = from;
      do {
        int fault = (int) sorted[to++];
        p = Chances.either(p, chance(fault));
        presumed ^= isPresumed(fault);
        likeliest = chance(fault) > chance(likeliest) ? fault : likeliest;
      } while (merges && !loop && to < sorted.length && ends((int) sorted[to]) == ends(first));
      negative -= presumed && p > 0 ? weightOf(p) : 0;
      for (int i = from; i < to; i++) {
        edgeOfFault[(int) sorted[i]] = p > 0 && !loop ? chosen.size() : NO_EDGE;
      }
      if (p > 0 && !loop) {
        merged[chosen.size()] = p;
        if (to - from > 1) {
          ambiguous.set(chosen.size());
        }
        chosen.add(likeliest);
      }
    }
    faults = chosen.toArray();
    chances = faults.length == merged.length ? merged : Arrays.copyOf(merged, faults.length);
    weights = new double[faults.length];
    Arrays.setAll(weights, edge -> weightOf(chances[edge]));
    presumedWeight = negative;
  }

  /** Returns ln((1 - p) / p), but never less than zero. */
  static double weightOf(double p) {
    return Math.max(0, Math.log(1 - p) - Math.log(p));
  }

  int count() {
    return faults.length;
  }

  double weight(int fault) {
    return weightOf(chance(fault));
  }

  private boolean isPresumed(int fault) {
    return graph.probability(fault) > 0.5;
  }

  /** Returns the chance that a fault is not as presumed. */
  private double chance(int fault) {
    return Chances.unlikelier(graph.probability(fault));
  }

  private int[] detectorsOf(int[] some) {
    IntList ends = new IntList();
    for (int fault : some) {
      ends.add(graph.first(fault));
      ends.add(graph.second(fault));
    }
    ends.cancelPairs(0);
    return Arrays.stream(ends.toArray()).filter(node -> node != graph.boundary()).toArray();
  }

  /** Returns the lower end in the high half, and the higher end in the low half. */
  private long ends(int fault) {
    int first = graph.first(fault);
    int second = graph.second(fault);
    return ((long) Math.min(first, second) << 32) | Math.max(first, second);
  }

  /** Returns the faults in the low halves, with parallel ones side by side. */
  private long[] sortedByEnds() {
    int[] starts = new int[graph.boundary() + 2];
    for (int fault = 0; fault < graph.faults(); fault++) {
      starts[(int) (ends(fault) >>> 32)]++;
    }
    for (int node = 0; node <= graph.boundary(); node++) {
      starts[node + 1] += starts[node];
    }
    long[] sorted = new long[graph.faults()];
    for (int fault = 0; fault < graph.faults(); fault++) {
      long ends = ends(fault);
      sorted[--starts[(int) (ends >>> 32)]] = (ends << 32) | fault;
    }
    for (int node = 0; node <= graph.boundary(); node++) {
      Arrays.sort(sorted, starts[node], starts[node + 1]);
    }
    return sorted;
  }
}
