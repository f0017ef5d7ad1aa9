package org.cellulate.simulate.paths;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.cellulate.internal.support.IntList;

/**
 * Gives one unbiased estimate of the rate, from one random root. One thread uses it.
 *
 * <p>A few kinds of failure are drawn far too seldom, and so have a large importance. Where a long
 * path has several of them, plain importance sampling would never see the shot. So the importance
 * is cut at <em>levels</em>, each some times the last. A failure above a level becomes several
 * <em>copies</em>, each of which starts a Markov chain among the failures above that level. A chain
 * counts those that are below the next, and makes copies of the others. This is multilevel
 * splitting on the importance, and is unbiased however short the chains are.
 *
 * <p>Only the faults near the root's paths are decoded. One failure is then decoded again amid the
 * noise of the whole experiment, and scales the estimate.
 */
final class RootSampler {
  private static final double LEVEL_RATIO = 4;
  private static final int MOVES = 30;

  /** A root gets at most this many times the usual draws, and a level as many copies as draws. */
  private static final int MOST_DRAWS = 8;

  /**
   * The weights were fitted to other roots, and may be far too low for this one. So it gets at
   * least this share of the usual draws, and its importances are divided by that <em>boost</em>.
   */
  private static final double FEWEST_DRAWS = 0.125;

  /** A root is in doubt if more of its failures have an importance that may be too low. */
  private static final int MOST_TOO_LOW = 2;

  /** Summing over so many arcs, or finding one state, takes about as long as decoding a fault. */
  private static final int ARCS_PER_WORK = 100;

  /**
   * How to sample.
   *
   * @param total about the sum over all roots of their paths' weight, or 0 to draw no shots
   * @param draws the mean number of shots for each root
   * @param level the first level, or 0 for plain importance sampling that keeps its samples
   * @param span most failures are known to lie along paths of up to this span
   */
  record Plan(
      StepWeights weights, RootChances roots, double total, int draws, double level, double span)
      implements Serializable {}

  /** A shot of plain importance sampling, and how much it adds to the total and to the rate. */
  record Sample(double[] features, double importance, double weight, double rate, double boost)
      implements Serializable {}

  /**
   * What one root gave.
   *
   * @param total its estimate of the sum over all roots of their paths' weight
   * @param isDoubtful whether the search may have lost paths that matter
   * @param edges the edges of its paths, some of them twice
   * @param usage for each of those, the share of the weight that takes it
   */
  record Outcome(
      double rate,
      double total,
      boolean isDoubtful,
      long searchWork,
      long drawWork,
      int[] edges,
      double[] usage,
      List<Sample> samples)
      implements Serializable {}

  private record Copy(int[] faults, DrawnPath path, double importance, double share) {}

  private final Background background;
  private final CoverSearch search;
  private final RootShares shares;
  private final PathNetwork network;
  private final PathNetwork.Sums sums;
  private final StepWeights weights;
  private final ShotImportance importance;

  RootSampler(StepWeights weights, Background background, CoverSearch search, RootShares shares) {
    this.weights = weights;
    this.background = background;
    this.search = search;
    this.shares = shares;
    network = search.network;
    sums = network.new Sums();
    importance = new ShotImportance(network, weights);
  }

  /** Returns the same with other weights, after which this one must not be used. */
  RootSampler with(StepWeights others) {
    return others == weights ? this : new RootSampler(others, background, search, shares);
  }

  /** Tells {@code work} of each piece of work, in faults decoded. */
  Outcome sample(Plan plan, SplittableRandom random, LongConsumer work) {
    int root = plan.roots.draw(random);
    double total = search.through(root, plan.span).prune(weights, sums) / plan.roots.chanceOf(root);
    long searchWork = search.states();
    work.accept(searchWork);
    if (total == 0) {
      return new Outcome(
          0, 0, search.isCutBelow(plan.span), searchWork, 0, new int[0], new double[0], List.of());
    }
    double fewest = weights.steps.shortcuts.standOutIn(network) ? 1 : FEWEST_DRAWS;
    double boost = Math.max(1, fewest * plan.total / total);
    double mean =
        plan.total == 0 ? 0 : plan.draws * Math.min(MOST_DRAWS, boost * total / plan.total);
    int draws = (int) (mean + random.nextDouble());
    Count count = new Count(root, boost, random, work);
    double rate = draws == 0 ? 0 : count.rate(draws, boost * total / mean, plan);
    int first = PathNetwork.START + 1;
    return new Outcome(
        rate,
        total,
        search.isCutBelow(plan.span) || search.restsOnOneEdge() || count.tooLow > MOST_TOO_LOW,
        searchWork,
        count.drawWork,
        Arrays.copyOfRange(network.edges.buffer, first, network.arcs()),
        Arrays.copyOfRange(network.usage.buffer, first, network.arcs()),
        count.samples);
  }

  /**
   * Returns the observables that are wrong in the failure that scaled the latest estimate. It was
   * drawn in step with what it adds, so it may stand for all.
   */
  BitSet wrongObservables() {
    return shares.wrongObservables();
  }

  /** The failures that one root counts. */
  private final class Count {
    final List<Sample> samples = new ArrayList<>();
    long drawWork;
    int tooLow;

    private final int root;
    private final double boost;
    private final SplittableRandom random;
    private final LongConsumer work;
    private final IntList faults = new IntList();
    private final DrawnPath path = new DrawnPath();
    private List<Copy> copies = new ArrayList<>();

    /** Copies are made at evenly spaced marks on a line of their expected numbers. */
    private double toNextCopy;

    private double sum;

    /** One of the failures counted, each with a chance in step with what it adds. */
    private int[] example = {};

    private double exampleShare;

    Count(int root, double boost, SplittableRandom random, LongConsumer work) {
      this.root = root;
      this.boost = boost;
      this.random = random;
      this.work = work;
      toNextCopy = random.nextDouble();
    }

    double rate(int draws, double weight, Plan plan) {
      BitSet region = background.regionOf(network);
      PathMoves moves = new PathMoves(network, sums, weights, background.within(region), random);
      for (int draw = 0; draw < draws; draw++) {
        moves.draw(path, faults);
        if (plan.level == 0) {
          keepSample(weight);
        } else {
          countDraw(weight, plan.level);
        }
      }
      double copyWeight = weight * plan.level;
      for (double level = plan.level; !copies.isEmpty(); level *= LEVEL_RATIO) {
        List<Copy> starts = copies;
        copies = new ArrayList<>();
        // What the last level left over is not independent of how many chains it made.
        toNextCopy = random.nextDouble();
        double stride = Math.max(1, starts.size() / (double) plan.draws);
        copyWeight *= stride;
        for (double at = stride * random.nextDouble(); at < starts.size(); at += stride) {
          runChain(starts.get((int) at), moves, level, copyWeight);
        }
      }
      if (sum == 0) {
        return 0;
      }
      faults.clear();
      faults.add(example);
      background.outside(region).draw(1, random, faults);
      return sum * share() / exampleShare;
    }

    private void keepSample(double weight) {
      double[] features = path.features(network, weights);
      double share = share();
      double found = share == 0 ? 0 : importance();
      tooLow += share > 0 && importance.isTooLow() ? 1 : 0;
      count(faults.toArray(), share, weight * found);
      samples.add(new Sample(features, found, weight / boost, weight * found * share, boost));
    }

    /** A shot below the first level is decoded with a chance in step with its importance. */
    private void countDraw(double weight, double level) {
      double found = importance();
      double share = random.nextDouble() * level < found ? share() : 0;
      if (share > 0 && found <= level) {
        count(faults.toArray(), share, weight * level);
      } else if (share > 0) {
        addCopies(here(found, share), Math.min(found / level, LEVEL_RATIO));
      }
    }

    /** The chain's states have the chance of their drawing, times their importance up to a cap. */
    private void runChain(Copy start, PathMoves moves, double level, double weight) {
      double cap = LEVEL_RATIO * level;
      Copy state = start;
      for (int move = 0; move < MOVES; move++) {
        faults.clear();
        faults.add(state.faults);
        moves.move(state.path, faults);
        double found = importance();
        if (found > level && random.nextDouble() * Math.min(state.importance, cap) < found) {
          double share = share();
          state = share > 0 ? here(found, share) : state;
        }
        if (state.importance <= cap) {
          count(state.faults, state.share, weight / MOVES);
        } else {
          addCopies(state, Math.min(state.importance / cap, LEVEL_RATIO) / MOVES);
        }
      }
    }

    private Copy here(double found, double share) {
      DrawnPath kept = new DrawnPath();
      kept.copy(path);
      return new Copy(faults.toArray(), kept, found, share);
    }

    private void addCopies(Copy copy, double expected) {
      for (toNextCopy -= expected; toNextCopy < 0; toNextCopy++) {
        copies.add(copy);
      }
    }

    private void count(int[] failure, double share, double weight) {
      sum += weight * share;
      if (random.nextDouble() * sum < weight * share) {
        example = failure;
        exampleShare = share;
      }
    }

    private double importance() {
      spend(network.arcs() / ARCS_PER_WORK);
      return importance.of(faults, path, random) / boost;
    }

    private double share() {
      spend(faults.size());
      return shares.of(faults, root);
    }

    private void spend(int amount) {
      drawWork += amount;
      work.accept(amount);
    }
  }
}
