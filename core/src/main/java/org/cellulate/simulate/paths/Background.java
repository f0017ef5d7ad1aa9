package org.cellulate.simulate.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.CumulativeWeights;
import org.cellulate.internal.support.IntList;

/**
 * Draws the true noise in a region. Each fault has one of its detectors as its <em>home</em>, and
 * lies in the regions that hold its home. Threads share it.
 */
final class Background {
  private final StepGraph graph;

  /** A row for each detector, with the faults whose home it is. */
  private final SparseMatrix faultsAt;

  /** Beside each entry of {@link #faultsAt}, the sum of its row's means so far. */
  private final double[] sums;

  /** A row for each detector, with the homes of the faults that a step there may add. */
  private final SparseMatrix neighbours;

  Background(StepGraph graph) {
    this.graph = graph;
    SparseMatrix.Builder homes = SparseMatrix.builder(graph.boundary);
    for (int fault = 0; fault < graph.means.length; fault++) {
      if (graph.edgesOf.weight(fault) > 0) {
        homes.add(graph.nearEnd(graph.edgesOf.column(graph.edgesOf.start(fault))));
      }
      homes.endRow();
    }
    faultsAt = homes.build().transpose();
    sums = new double[faultsAt.ones()];
    Arrays.setAll(sums, one -> graph.means[faultsAt.column(one)]);
    for (int detector = 0; detector < graph.boundary; detector++) {
      CumulativeWeights.accumulate(sums, faultsAt.start(detector), faultsAt.end(detector));
    }
    neighbours = neighbours();
  }

  /** Lists the ends of every fault that flips an edge at each detector of a logical. */
  private SparseMatrix neighbours() {
    SparseMatrix faultsOn = graph.edgesOf.transpose();
    SparseMatrix.Builder rows = SparseMatrix.builder(graph.boundary);
    int[] listedFor = new int[graph.boundary + 1];
    Arrays.fill(listedFor, -1);
    for (int detector = 0; detector < graph.boundary; detector++) {
      listedFor[graph.boundary] = detector;
      int end = graph.adjacency.starts[detector + 1];
      for (int at = graph.adjacency.starts[detector]; at < end; at++) {
        int edge = graph.adjacency.edges[at];
        for (int one = faultsOn.start(edge);
            graph.onLogicals.get(edge) && one < faultsOn.end(edge);
            one++) {
          int fault = faultsOn.column(one);
          for (int i = 2 * graph.edgesOf.start(fault); i < 2 * graph.edgesOf.end(fault); i++) {
            int other = graph.graph.graph().ends()[2 * graph.edgesOf.column(i / 2) + i % 2];
            if (listedFor[other] != detector) {
              listedFor[other] = detector;
              rows.add(other);
            }
          }
        }
      }
      rows.endRow();
    }
    return rows.build();
  }

  /** Returns the detectors on or beside a network's edges. */
  BitSet regionOf(PathNetwork network) {
    BitSet ends = new BitSet();
    for (int arc = PathNetwork.START + 1; arc < network.arcs(); arc++) {
      ends.set(graph.nearEnd(network.edges.get(arc)));
    }
    BitSet region = new BitSet();
    ends.stream().flatMap(end -> Arrays.stream(neighbours.row(end))).forEach(region::set);
    return region;
  }

  /** Returns the noise of a region's detectors. */
  Region within(BitSet region) {
    return new Region(region.stream().filter(each -> faultsAt.weight(each) > 0).toArray());
  }

  /** Returns the noise of all other detectors. */
  Region outside(BitSet region) {
    BitSet rest = new BitSet();
    rest.set(0, graph.boundary);
    rest.andNot(region);
    return within(rest);
  }

  /** Some detectors side by side on a line, where a shot is a Poisson process. */
  final class Region {
    private final int[] detectors;
    private final double[] places;

    private Region(int[] detectors) {
      this.detectors = detectors;
      places = Arrays.stream(detectors).mapToDouble(each -> sums[faultsAt.end(each) - 1]).toArray();
      CumulativeWeights.accumulate(places, 0, places.length);
    }

    /** Adds faults, at a {@code fraction} of their means. */
    void draw(double fraction, SplittableRandom random, IntList into) {
      double point = random.nextExponential() / fraction;
      for (int i = 0; i < places.length; i++) {
        for (; point < places[i]; point += random.nextExponential() / fraction) {
          int from = faultsAt.start(detectors[i]);
          into.add(
              faultsAt.column(
                  CumulativeWeights.draw(sums, from, faultsAt.end(detectors[i]), random)));
        }
      }
    }
  }
}
