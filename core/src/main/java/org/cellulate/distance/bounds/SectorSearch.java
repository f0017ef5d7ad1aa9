package org.cellulate.distance.bounds;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Descent;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Sector;
import org.jspecify.annotations.Nullable;

/** The bounds of one sector, which each step tightens by whichever method is the cheapest. */
final class SectorSearch {
  /** The share of the cost of each proof that first goes to looking for a lighter witness. */
  private static final double WITNESS_SHARE = 0.125;

  /** Symmetries are sought once a step costs this much, and this many rounds of colouring. */
  static final double WORTH_SYMMETRY = 3e7;

  private static final double SYMMETRY_ROUNDS = 300;
  private static final int FIRST_WITNESSES = 128;
  private static final double FIRST_COST_OF_A_COLUMN = 1e4;

  final TannerGraph faults;
  final LightestLogical lightest;
  private final String name;
  private final Sector sector;
  private final Signatures signatures;
  private final DistanceBudget budget;
  private final Descent descent;
  private final ClusterSearch clusters;

  /** 2 if every logical has even weight, and otherwise 1. */
  private final int stride;

  private int lower;
  private @Nullable BigInteger count;
  private @Nullable RandomInformationSets randomSets;
  private @Nullable BrouwerZimmermann sums;
  private boolean soughtOrbits;

  SectorSearch(String name, Sector sector, DistanceBudget budget) {
    this.name = name;
    this.sector = sector;
    this.budget = budget;
    signatures = BoundSearch.signatures(sector);
    faults = new TannerGraph(sector, signatures);
    lightest = new LightestLogical(sector.metric());
    descent = new Descent(sector);
    List<int[]> logicals = sector.logicals(Math.min(sector.dimension(), FIRST_WITNESSES));
    logicals.forEach(lightest::offer);
    stride = isEven(sector) ? 2 : 1;
    lower = stride;
    clusters = new ClusterSearch(name, faults, stride, lightest, budget);
    // The other side may yet be lighter, so only the witness counts towards the goal here.
    budget.endOnceGoalIsMet(FIRST_COST_OF_A_COLUMN * sector.columns(), () -> 1, lightest::weight);
    if (PackingBound.appliesTo(sector)) {
      raise(PackingBound.find(sector, lightest, budget.deadline()));
    }
    SplittableRandom random = new SplittableRandom(budget.seed());
    budget
        .deadline()
        .share(
            WITNESS_SHARE,
            share -> {
              for (int i = 0; i < logicals.size() && !isProved(); i++) {
                lightest.offer(descent.lighten(logicals.get(i), random, share::check));
              }
            });
  }

  private static boolean isEven(Sector sector) {
    SparseMatrix stabilizers = sector.stabilizers();
    return sector.metric() == Metric.BITS
        && IntStream.range(0, stabilizers.rows()).allMatch(row -> stabilizers.weight(row) % 2 == 0)
        && sector.probes().stream().allMatch(logical -> logical.length % 2 == 0);
  }

  /** Records that every logical weighs at least {@code bound}. */
  void raise(int bound) {
    lower = Math.max(lower, bound + bound % stride);
  }

  int lower() {
    return lower;
  }

  WeightBounds bounds() {
    return new WeightBounds(lower, lightest.columns(), count);
  }

  private boolean isProved() {
    return lower == lightest.weight();
  }

  boolean isDone() {
    return isProved() && (count != null || !budget.counts());
  }

  /** Estimates the cost of the next {@link #step}. */
  double cost() {
    return Math.min(clusterCost(), sumsCost());
  }

  /** Clusters that lag behind the bound prove nothing new, so they must be much cheaper. */
  private double clusterCost() {
    return clusters.cost() * (clusters.weight() < lower ? 4 : 1);
  }

  private double sumsCost() {
    return sums == null ? 4 * GeneratorMatrix.cost(sector) : sums.cost(lower);
  }

  boolean isWorthSymmetry() {
    return cost() > Math.max(WORTH_SYMMETRY, SYMMETRY_ROUNDS * ColourRefinement.roundCost(faults));
  }

  /** Does the next piece of work: it prepares a method, or rules out or counts a weight. */
  void step() {
    boolean byClusters = clusterCost() <= sumsCost();
    if (byClusters && !soughtOrbits && isWorthSymmetry()) {
      soughtOrbits = true;
      clusters.useOrbits(new Symmetry(faults, faults, cost(), budget.deadline()).orbits());
    } else if (!byClusters && sums == null) {
      var generators = new GeneratorMatrix(sector, signatures, budget.deadline());
      sums = new BrouwerZimmermann(name, generators, lightest, budget);
    } else {
      budget.deadline().share(1.0 / 3, this::seekWitness);
      budget.deadline().check();
      if (!isDone()) {
        int weight = byClusters ? clusters.weight() : lower;
        long found = byClusters || sums == null ? clusters.visit() : sums.visit(weight);
        if (lightest.weight() > weight) {
          raise(weight + 1);
        } else if (budget.counts()) {
          count = BigInteger.valueOf(found);
        }
      }
    }
  }

  /** Returns what to spend on witnesses before a proof of the given cost. */
  static double forWitnesses(double cost) {
    return Math.min(cost, 1e15) * WITNESS_SHARE;
  }

  private void seekWitness(Deadline deadline) {
    double cost = forWitnesses(cost());
    double trial =
        RandomInformationSets.cost(sector.checks().rows(), sector.columns()) + descent.cost();
    long trials = (long) (cost / trial);
    if (trials > 0 && !isProved()) {
      if (randomSets == null) {
        Hypergraph errors = new Hypergraph(sector.checks().transpose(), signatures);
        randomSets =
            new RandomInformationSets(
                new SectorOrders(sector, errors, descent, lightest), budget.seed());
      }
      randomSets.run(trials, budget.threadsFor(cost), deadline);
    }
  }
}
