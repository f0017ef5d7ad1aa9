package org.cellulate.distance.bounds;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.gf2.algebra.Echelon;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.internal.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The bounds on the distance of a hypergraph, which each step tightens.
 *
 * <p>The shortest cycle among errors of at most two detectors is the first witness, and is the
 * answer if {@link Reduction} leaves no other errors. A {@link GraphRelaxation} gives the first
 * lower bound, which meets it in most circuits of surface codes. Then clusters rule out one weight
 * after another: in the {@link Folding} until that has a logical, then by {@link Lifting} for two
 * weights more, and last in the hypergraph itself.
 */
final class HypergraphSearch {
  /** Smaller graphs are searched whole in less time than it takes to fold them. */
  private static final int WORTH_FOLDING_A_GRAPH = 200_000;

  /** About a second. */
  private static final double MOST_FOR_SYMMETRY = 1e9;

  /**
   * The least weight of a logical over errors of at most two detectors, or 0 if there is none, or
   * if the goal was met without it.
   */
  final int graphlike;

  private final int[] kept;
  private final Hypergraph errors;
  private final DistanceBudget budget;
  private final LightestLogical lightest = new LightestLogical(Metric.BITS);
  private final @Nullable Folding folding;
  private final @Nullable HypergraphSearch folded;
  private @Nullable ClusterSearch clusters;
  private @Nullable RandomInformationSets randomSets;
  private @Nullable ModelSymmetries symmetries;
  private final Lazy<Optional<Lifting>> lifting = new Lazy<>(this::findLifting);

  /** The folded logicals of up to this weight have all been lifted. */
  private int weightLifted;

  private int lower;

  HypergraphSearch(
      Hypergraph all,
      Reduction reduction,
      IntFunction<double[]> coordinates,
      DistanceBudget budget) {
    this.budget = budget;
    kept = reduction.kept;
    int[] detectors = all.detectorsOf(kept);
    errors = all.select(kept, detectors);
    lower = reduction.shortLogical.length > 0 ? reduction.shortLogical.length : 3;
    offer(Arrays.stream(reduction.shortLogical).map(e -> Arrays.binarySearch(kept, e)).toArray());
    int[] edges = errors.edges();
    boolean isGraph = edges.length == errors.size();
    folding =
        lower < 3 || (isGraph && edges.length < WORTH_FOLDING_A_GRAPH)
            ? null
            : Folding.of(errors, detector -> coordinates.apply(detectors[detector]));
    folded =
        folding == null
            ? null
            : new HypergraphSearch(folding.flat, folding.reduction, none -> new double[0], budget);
    int floor = folded == null ? lower : Math.max(lower, folded.graphlike);
    ShortestLogical.BoundedCycle cycle =
        ShortestLogical.bound(
            errors.graph(edges),
            floor,
            budget.progress(),
            length -> isGraph && budget.goal().isMet(1, length));
    offer(Hypergraph.rename(cycle.faults(), edges));
    graphlike = cycle.lower() == cycle.faults().length ? cycle.lower() : 0;
    if (isGraph) {
      lower = cycle.lower();
    } else if (folded != null) {
      lower = Math.max(lower, folded.lower);
    }
    if (lower >= 3 && lower < graphlike) {
      GraphRelaxation.of(errors)
          .map(graph -> graph.lowerBound(graphlike, lower, budget.progress()))
          .ifPresent(bound -> lower = Math.max(lower, bound));
    }
    if (!isGraph && !exists() && (folded == null || folded.exists())) {
      findAnyLogical();
    }
  }

  /** Looks first above the folded witness, where there is far less to eliminate. */
  private void findAnyLogical() {
    if (folding != null && folded != null) {
      int[] above = folding.above(folded.witness());
      offer(Hypergraph.rename(logicalByElimination(errors.select(above)), above));
    }
    if (!exists()) {
      offer(logicalByElimination(errors));
    }
  }

  /**
   * Returns the errors of a logical, rising, or none if there is none. It is the lightest of 64.
   */
  private static int[] logicalByElimination(Hypergraph errors) {
    Echelon form = new Echelon(errors.detectors().transpose(), new BitSet());
    long[] low = new long[errors.size()];
    long[] high = new long[errors.size()];
    Arrays.setAll(low, errors.signatures()::low);
    Arrays.setAll(high, errors.signatures()::high);
    form.reduce(low);
    form.reduce(high);
    int[] closing = IntStream.range(0, low.length).filter(e -> (low[e] | high[e]) != 0).toArray();
    int count = Math.min(Long.SIZE, closing.length);
    long[] values = new long[errors.size()];
    for (int bit = 0; bit < count; bit++) {
      values[closing[(int) ((long) bit * closing.length / count)]] = 1L << bit;
    }
    return form.solutions(values, count).stream()
        .min(Comparator.comparingInt(logical -> logical.length))
        .orElse(new int[0]);
  }

  private void offer(int[] logical) {
    if (logical.length > 0) {
      lightest.offer(logical);
    }
  }

  boolean exists() {
    return upper() > 0;
  }

  int lower() {
    return exists() ? lower : 0;
  }

  int upper() {
    return lightest.columns().length;
  }

  /** Returns the lightest logical so far, as errors of the hypergraph that was given. */
  int[] witness() {
    return Hypergraph.rename(lightest.columns(), kept);
  }

  boolean isProved() {
    return lower() == upper();
  }

  /**
   * Looks for a lighter witness, and then rules out or finds the next weight if that can be done.
   */
  boolean step() {
    boolean isNearFolded = folded != null && folded.isProved() && lower <= folded.lower + 1;
    Lifting lifts = isNearFolded ? lifting.get().orElse(null) : null;
    HypergraphSearch prover =
        folded == null || (folded.isProved() && lifts == null) ? this : folded;
    double cost = prover.clusters().cost();
    budget.endOnceGoalIsMet(cost, this::lower, this::upper);
    budget.deadline().share(1.0 / 3, share -> seekWitness(SectorSearch.forWitnesses(cost), share));
    if (cost == Double.POSITIVE_INFINITY) {
      return false;
    }
    if (lifts != null) {
      ruleOutByLifting(prover, lifts);
    } else if (!isProved() && !prover.isProved()) {
      budget.deadline().check();
      prover.clusters().visit();
      if (!prover.isProved()) {
        prover.lower++;
      }
      lower = Math.max(lower, prover.lower);
    }
    return true;
  }

  private ClusterSearch clusters() {
    if (clusters == null) {
      clusters = ClusterSearch.ofModel(errors, lightest, budget);
    }
    clusters.skipTo(lower);
    if (symmetries == null && clusters.cost() > SectorSearch.WORTH_SYMMETRY) {
      symmetries =
          ModelSymmetries.of(
              errors, Math.min(clusters.cost(), MOST_FOR_SYMMETRY), budget.deadline());
      if (!symmetries.generators().isEmpty()) {
        clusters.useOrbits(symmetries.starts(errors));
      }
    }
    return clusters;
  }

  private Optional<Lifting> findLifting() {
    return Optional.ofNullable(folding).map(it -> Lifting.of(errors, it));
  }

  /** Rules out or finds the next weight, which is the folded distance or one more. */
  private void ruleOutByLifting(HypergraphSearch flat, Lifting lifts) {
    ModelSymmetries known = flat.symmetries == null ? ModelSymmetries.NONE : flat.symmetries;
    Set<IntBuffer> lifted = ConcurrentHashMap.newKeySet();
    // The bound may have passed the folded distance in another way, so this starts there.
    for (; weightLifted < lower && !isProved(); weightLifted++) {
      int weight = weightLifted + 1;
      if (weight >= flat.lower) {
        ClusterSearch all =
            ClusterSearch.ofModel(flat.errors, new LightestLogical(Metric.BITS), budget);
        all.skipTo(weight);
        all.useOrbits(known.starts(flat.errors));
        all.visitAll(
            logical -> {
              List<int[]> images = known.images(logical, budget.deadline());
              if (lifted.add(IntBuffer.wrap(Collections.min(images, Arrays::compare)))) {
                images.forEach(it -> lifts.lift(it, flat.lower + 2, lightest, budget.deadline()));
              }
              return !isProved();
            });
      }
    }
    lower = Math.min(upper(), lower + 1);
  }

  /** Spends about {@code cost}: a third each in the folding, above its witness, and everywhere. */
  private void seekWitness(double cost, Deadline deadline) {
    double share = folded == null ? cost : cost / 3;
    if (folding != null && folded != null) {
      folded.seekWitness(share, deadline);
      if (folded.upper() < upper() && share > errors.size()) {
        int[] above = folding.above(folded.witness());
        Hypergraph near = errors.select(above);
        var orders = new ErrorOrders(near, logical -> offer(Hypergraph.rename(logical, above)));
        new RandomInformationSets(orders, budget.seed() + lower)
            .run(trials(near, share), 1, deadline);
      }
    }
    if (trials(errors, share) > 0 && !isProved()) {
      if (randomSets == null) {
        randomSets = new RandomInformationSets(new ErrorOrders(errors, this::offer), budget.seed());
      }
      randomSets.run(trials(errors, share), budget.threadsFor(share), deadline);
    }
  }

  private static long trials(Hypergraph errors, double cost) {
    return (long) (cost / RandomInformationSets.cost(errors.detectors().columns(), errors.size()));
  }
}
