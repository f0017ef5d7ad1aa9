package org.cellulate.simulate.paths;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A <em>shortcut</em> is a fault that may do the work of several steps of a path. It flips several
 * edges of a component, or a rare partner that makes the decoder take several to be short. A step
 * weighs it for one edge alone, so it may cause most failures and yet never be drawn. Its
 * <em>gain</em> is about what it adds to the rate of a path along all those edges, as a share.
 *
 * <p>Circuits have many that flip a <em>pair</em> of ordinary edges, and those are drawn more
 * often. A model with any other is left to splitting.
 */
final class Shortcuts {
  private static final double NEGLIGIBLE_GAIN = 0.001;

  /** A partner that is this much less likely than an edge is seldom drawn beside it. */
  private static final double RARE = 0.003;

  /** An edge's pairs are not ordinary if they matter, and are this much less likely than it. */
  private static final double RARE_PAIRS = 0.001;

  /** Pairs should be this share of the flips that are drawn along their edges. */
  private static final double PAIR_SHARE = 0.1;

  /** An edge's pairs stand out if they gain this many times as much as the average edge's. */
  private static final double OUTSTANDING = 10;

  private final StepGraph graph;
  private final double outstandingGain;

  /** For each rare partner, the saving that it gives each edge of the logicals. */
  private final Map<Integer, Map<Integer, Double>> savings = new HashMap<>();

  /** For each edge, the sum of its pairs' means, and of their gains. */
  private final double[] pairMeans;

  private final double[] pairGains;

  /** For each component, the number of its edges and the sum of their lengths. */
  private final int[] sizes;

  private final double[] lengths;

  Shortcuts(StepGraph graph) {
    this.graph = graph;
    pairMeans = new double[graph.edges()];
    pairGains = new double[graph.edges()];
    sizes = new int[graph.boundary + 1];
    lengths = new double[sizes.length];
    for (int edge = 0; edge < graph.edges(); edge++) {
      sizes[graph.componentOf[edge]]++;
      lengths[graph.componentOf[edge]] += graph.lengths[edge];
    }
    for (int fault = 0; fault < graph.means.length; fault++) {
      for (int one = graph.edgesOf.start(fault); one < graph.edgesOf.end(fault); one++) {
        if (graph.onLogicals.get(graph.edgesOf.column(one))) {
          add(graph.edgesOf.column(one), fault);
        }
      }
    }
    outstandingGain =
        Math.max(1, OUTSTANDING * Arrays.stream(pairGains).sum() / graph.onLogicals.cardinality());
  }

  /** Says whether a pruned network's paths often take an edge whose pairs stand out. */
  boolean standOutIn(PathNetwork network) {
    return network.usageOf(edge -> pairGains[edge] > outstandingGain) > PAIR_SHARE;
  }

  private void add(int edge, int fault) {
    double others = gainOfOthers(edge, fault);
    if (others > 1) {
      pairMeans[edge] += graph.means[fault];
      pairGains[edge] += graph.means[fault] * others * gainOf(edge);
    }
    for (int one = graph.edgesOf.start(fault); one < graph.edgesOf.end(fault); one++) {
      int partner = graph.edgesOf.column(one);
      if (graph.graph.probability(partner) < RARE * graph.graph.probability(edge)) {
        savings
            .computeIfAbsent(partner, key -> new HashMap<>())
            .merge(edge, graph.saving(edge, fault, partner), Math::max);
      }
    }
  }

  /** Returns about how much likelier a path is to fail, once this edge is known to be flipped. */
  private double gainOf(int edge) {
    return 1 / (2 * graph.graph.probability(edge));
  }

  /** Returns the same for a fault's other edges in this one's component. */
  private double gainOfOthers(int edge, int fault) {
    double gain = 1;
    for (int one = graph.edgesOf.start(fault); one < graph.edgesOf.end(fault); one++) {
      int other = graph.edgesOf.column(one);
      gain *=
          other != edge && graph.componentOf[other] == graph.componentOf[edge] ? gainOf(other) : 1;
    }
    return gain;
  }

  /** Returns by what factor the step that adds a fault along an edge should be drawn more often. */
  double preference(int edge, int fault) {
    double wanted = PAIR_SHARE * graph.graph.probability(edge) / pairMeans[edge];
    return Math.max(1, Math.min(wanted, gainOfOthers(edge, fault)));
  }

  /** Returns the sum of the gains of an edge's pairs. */
  double pairGain(int edge) {
    return pairGains[edge];
  }

  /** Says whether every shortcut that may matter is a pair of ordinary edges. */
  boolean areOrdinary() {
    return graph.onLogicals.stream().noneMatch(this::hasRarePairs)
        && IntStream.range(0, graph.means.length)
            .filter(fault -> graph.edgesOf.weight(fault) > 1 || !savings.isEmpty())
            .allMatch(this::isOrdinary);
  }

  private boolean hasRarePairs(int edge) {
    return pairGains[edge] > NEGLIGIBLE_GAIN
        && pairMeans[edge] < RARE_PAIRS * graph.graph.probability(edge);
  }

  /** The edges of a component that a fault flips or shortens, and the log of its gain from them. */
  private record Help(int flipped, int shortened, double logGain) {
    Help and(Help other) {
      return new Help(
          flipped + other.flipped, shortened + other.shortened, logGain + other.logGain);
    }
  }

  private boolean isOrdinary(int fault) {
    Map<Integer, Help> byEdge = new HashMap<>();
    for (int edge : graph.edgesOf.row(fault)) {
      savings
          .getOrDefault(edge, Map.of())
          .forEach(
              (other, saving) ->
                  byEdge.putIfAbsent(other, new Help(0, 1, Math.max(0, saving) / 2)));
      if (graph.onLogicals.get(edge)) {
        byEdge.put(edge, new Help(1, 0, Math.log(gainOf(edge))));
      }
    }
    Map<Integer, Help> byComponent = new HashMap<>();
    byEdge.forEach((edge, help) -> byComponent.merge(graph.componentOf[edge], help, Help::and));
    return byComponent.entrySet().stream()
        .allMatch(each -> isOrdinary(fault, each.getKey(), each.getValue()));
  }

  private boolean isOrdinary(int fault, int component, Help help) {
    double logGain = Math.log(graph.means[fault]) + help.logGain;
    boolean isPair = help.flipped == 2 && help.shortened == 0;
    // A pair that gains more than one usual edge can make a path of any span likely.
    double most = isPair ? lengths[component] / sizes[component] : Math.log(NEGLIGIBLE_GAIN);
    return help.flipped + help.shortened < 2 || logGain < most;
  }
}
