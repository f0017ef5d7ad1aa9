package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The bounds on the distance of a hypergraph, which each step tightens.
 *
 * <p>The shortest cycle among errors of at most two detectors is the first witness, and is the
 * answer if {@link Reduction} leaves no other errors. Otherwise clusters rule out one weight after
 * another: in the {@link Folding} until that has a logical, and then in the hypergraph itself.
 */
final class HypergraphSearch {
  /** The least weight of a logical over errors of at most two detectors, or 0 if there is none. */
  final int graphlike;

  private final int[] kept;
  private final Hypergraph errors;
  private final DistanceBudget budget;
  private final LightestLogical lightest = new LightestLogical(Metric.BITS);
  private final @Nullable HypergraphSearch folded;
  private @Nullable ClusterSearch clusters;
  private int lower;

  HypergraphSearch(
      Hypergraph all,
      Reduction reduction,
      IntFunction<double[]> coordinates,
      DistanceBudget budget) {
    this.budget = budget;
    kept = reduction.kept;
    errors = all.select(kept);
    lower = reduction.shortLogical.length > 0 ? reduction.shortLogical.length : 3;
    if (lower < 3) {
      lightest.offer(
          Arrays.stream(reduction.shortLogical).map(e -> Arrays.binarySearch(kept, e)).toArray());
    }
    IntList edges = new IntList();
    for (int error = 0; error < errors.size(); error++) {
      if (errors.detectors().weight(error) <= 2) {
        edges.add(error);
      }
    }
    boolean isGraph = edges.size() == errors.size();
    folded = lower < 3 || isGraph ? null : fold(all, coordinates);
    graphlike = offerShortestCycle(edges.toArray());
    if (isGraph) {
      lower = graphlike;
    } else if (!exists()) {
      offer(AnyLogical.of(errors));
    }
    if (folded != null) {
      lower = Math.max(lower, folded.lower);
    }
  }

  /** Time is the last coordinate by Stim's custom, but some circuits put a colour after it. */
  private @Nullable HypergraphSearch fold(Hypergraph all, IntFunction<double[]> coordinates) {
    int axes = Folding.axes(all, kept, coordinates);
    for (int axis = axes - 1; axis >= Math.max(0, axes - 3); axis--) {
      Hypergraph flat = Folding.along(axis, all, kept, coordinates);
      if (flat != null) {
        Reduction reduction = new Reduction(flat, error -> true);
        if (reduction.shortLogical.length == 0) {
          return new HypergraphSearch(flat, reduction, detector -> new double[0], budget);
        }
      }
    }
    return null;
  }

  private int offerShortestCycle(int[] edges) {
    int floor = folded == null ? lower : Math.max(lower, folded.graphlike);
    int[] cycle = ShortestLogical.find(errors.graph(edges), floor, budget.progress());
    offer(Hypergraph.rename(cycle, edges));
    return cycle.length;
  }

  private void offer(int[] logical) {
    if (logical.length > 0) {
      lightest.offer(logical);
    }
  }

  boolean exists() {
    return lightest.columns().length > 0;
  }

  int lower() {
    return lower;
  }

  /** Returns the lightest logical so far, as errors of the hypergraph that was given. */
  int[] witness() {
    return Hypergraph.rename(lightest.columns(), kept);
  }

  boolean isProved() {
    return !exists() || lower == lightest.weight();
  }

  /** Rules out or finds the next weight. Returns false if there is no way to. */
  boolean step() {
    if (folded != null && !folded.isProved()) {
      boolean stepped = folded.step();
      lower = Math.max(lower, folded.lower);
      return stepped;
    }
    if (clusters == null) {
      clusters = new ClusterSearch("logicals", new TannerGraph(errors), 1, lightest, budget);
      clusters.startFromObservables();
    }
    clusters.skipTo(lower);
    if (clusters.cost() == Double.POSITIVE_INFINITY) {
      return false;
    }
    clusters.visit();
    if (!isProved()) {
      lower++;
    }
    return true;
  }
}
