package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.sampling.FaultSpace;
import org.cellulate.simulate.sampling.ModelSpaceRecipe;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the failure rate of the shots that postselection keeps: the chance that a shot is kept
 * and fails, over the chance that it is kept.
 *
 * <p>A Markov chain cannot move among the shots that some detectors miss, since almost any move
 * fires one. So those are only sampled directly, and splitting works on the model of {@link
 * ClosedClusters} instead, whose threshold falls until it is far below the rate.
 */
final class PostselectedEstimator implements PartEstimator {
  private static final double FIRST_THRESHOLD = 1e-5;
  private static final double THRESHOLD_STEP = 30;

  /**
   * The roulette's variance is about the rate times the weight that one survivor leads to. This
   * allows that to be so many thresholds.
   */
  private static final double THRESHOLDS_PER_SURVIVOR = 2;

  /** So large a share of failures may be not canonical, and yet none of those be met. */
  private static final double UNSEEN_OVERLAP = 0.01;

  /** The clusters give a rate only if the roulette blurs it less. */
  private static final double MOST_BLUR = 0.4;

  /** With less blur, a lower threshold would not help a rate that is slow to converge. */
  private static final double SLIGHT_BLUR = 0.05;

  /**
   * The work that direct sampling gets first, as does a model of clusters that shows no failure.
   */
  private static final long FIRST_WORK = 100_000;

  /** Decoding a fault takes about as long as so many steps of the search for clusters. */
  private static final int STEPS_PER_WORK = 10;

  /** A search is cut short at this many times the work so far, so that sampling gets its turn. */
  private static final int SEARCH_GROWTH = 16;

  /** After a search of fewer steps, a lower threshold costs less than a look at the rate. */
  private static final int CHEAP_SEARCH = 30_000;

  /** The method with the narrower interval gets this many times the work of the other. */
  private static final int LEAD = 8;

  private final ErrorModel model;
  private final CompiledModel decoders;
  private final ShotFilter filter;
  private final int observables;
  private final SplittableRandom seeds;
  private final JobSite site;
  private final Quotient direct;
  private final boolean hasClusters;
  private boolean cannotFail;

  private ClosedClusters.@Nullable Kept clusters;
  private @Nullable Quotient ofClusters;
  private boolean canLowerThreshold = true;
  private long searchSteps;

  /** What the earlier thresholds gave and cost, and how long this one may go without a rate. */
  private RateEstimate earlier = RateEstimate.NOTHING;

  private long earlierWork;
  private long patience = FIRST_WORK;

  PostselectedEstimator(ModelSpaceRecipe recipe, long seed, JobSite site) {
    this.site = site;
    model = recipe.sent().model();
    decoders = recipe.compile();
    filter = recipe.filter();
    observables = recipe.observables();
    seeds = new SplittableRandom(seed);
    List<FaultSpace> spaces = recipe.build(decoders);
    direct = new Quotient(spaces.get(0), spaces.get(1), filter, site);
    hasClusters = !filter.detectors().isEmpty() && ClosedClusters.suits(model, filter.detectors());
  }

  /** The two chances whose quotient is the rate, in one model. */
  private final class Quotient {
    final FaultSpace failures;
    final RateEstimator keptAndFailed;
    final RateEstimator kept;
    final boolean canSplit;

    Quotient(FaultSpace failures, FaultSpace keptShots, ShotFilter rule, JobSite where) {
      this.failures = failures;
      keptAndFailed = new RateEstimator(failures.withGap(rule.minGap()), seeds.nextLong(), where);
      kept = new RateEstimator(keptShots, seeds.nextLong(), where.second());
      canSplit = rule.detectors().isEmpty();
    }

    Rate keptShare() {
      return kept.estimate().rate();
    }

    long work() {
      return keptAndFailed.work() + kept.work();
    }

    void advance() {
      RateEstimate above = keptAndFailed.estimate();
      boolean needsShare =
          above.converged()
              ? 3 * RateEstimate.logWidth(keptShare()) > above.logWidth()
              : LEAD * kept.work() <= keptAndFailed.work();
      if (needsShare) {
        kept.sample();
      } else if (canSplit) {
        keptAndFailed.advance();
      } else {
        keptAndFailed.sample();
      }
    }

    RateEstimate estimate() {
      return keptAndFailed.estimate().over(keptShare(), kept.estimate().converged());
    }
  }

  @Override
  public void advance() {
    if (direct.work() == 0) {
      cannotFail = direct.failures.cannotFail().getAsBoolean();
    }
    boolean directLeads = direct.estimate().logWidth() < fromClusters().logWidth();
    long share = directLeads ? LEAD * clusterWork() : clusterWork() / LEAD;
    if (!hasClusters || direct.work() < Math.max(FIRST_WORK, share)) {
      direct.advance();
    } else if (canLowerThreshold && needsLowerThreshold()) {
      lowerThreshold();
    } else if (ofClusters != null) {
      ofClusters.advance();
    } else {
      direct.advance();
    }
  }

  private boolean needsLowerThreshold() {
    if (clusters == null || ofClusters == null || searchSteps < CHEAP_SEARCH) {
      return true;
    }
    RateEstimate found = ofClusters.estimate();
    double blur = blur(clusters, ofClusters, 1);
    return found.converged()
        ? 2 * blur > found.logWidth()
        : ofClusters.work() > patience && blur > SLIGHT_BLUR;
  }

  /**
   * Returns the half-width that the roulette adds to the interval of a {@code share} of the rate,
   * over that part.
   */
  private static double blur(ClosedClusters.Kept of, Quotient quotient, double share) {
    double rate = share * quotient.keptAndFailed.estimate().rate().value();
    return rate == 0
        ? Double.POSITIVE_INFINITY
        : 2
            * Math.sqrt(THRESHOLDS_PER_SURVIVOR * of.threshold() * Math.min(rate, of.undecided()))
            / rate;
  }

  private void lowerThreshold() {
    double threshold = FIRST_THRESHOLD;
    if (clusters != null) {
      // Each step costs several times the last, so they are short once the rate is in sight.
      boolean inSight = fromClusters().converged();
      threshold = clusters.threshold() / (inSight ? Math.sqrt(THRESHOLD_STEP) : THRESHOLD_STEP);
    }
    ClosedClusters search =
        new ClosedClusters(
            model,
            filter.detectors(),
            decoders.detectorsThatMatter(),
            threshold,
            seeds.nextLong(),
            site.deadline());
    long mostWork = SEARCH_GROWTH * Math.max(FIRST_WORK, clusterWork());
    ClosedClusters.Kept next = search.find(STEPS_PER_WORK * mostWork).orElse(null);
    searchSteps = search.steps();
    earlierWork += searchSteps / STEPS_PER_WORK + 1;
    if (next == null) {
      canLowerThreshold = !search.isTooLarge();
      return;
    }
    canLowerThreshold = next.undecided() > 0 && threshold > Double.MIN_NORMAL * THRESHOLD_STEP;
    earlier = fromClusters();
    earlierWork = clusterWork();
    patience = Math.max(patience, earlierWork / 2);
    clusters = next;
    ofClusters = quotientOf(next);
    if (ofClusters.failures.faults() == 0) {
      cannotFail |= next.undecided() == 0 && ofClusters.failures.cannotFail().getAsBoolean();
      ofClusters = null;
    }
  }

  /** The clusters are not sent to other machines. */
  private Quotient quotientOf(ClosedClusters.Kept found) {
    ShotFilter byGap = new ShotFilter(ShotFilter.NONE.detectors(), filter.minGap());
    FaultSpace failures = FaultSpace.of(found.model(), decoders, byGap, found.weights());
    FaultSpace kept = FaultSpace.ofKept(found.model(), decoders, byGap, found.weights());
    return new Quotient(
        failures.withObservables(observables).counting(found.pool()::drawsCanonical),
        kept.counting(found.pool()::drawsCanonical),
        byGap,
        site.local());
  }

  private long clusterWork() {
    return earlierWork + (ofClusters == null ? 0 : ofClusters.work());
  }

  /** Returns the best that any threshold has given, with the interval widened for the method. */
  private RateEstimate fromClusters() {
    if (clusters == null || ofClusters == null || !ofClusters.estimate().converged()) {
      return earlier;
    }
    RateEstimate found = ofClusters.estimate();
    Rate whole = widened(found.rate(), blur(clusters, ofClusters, 1)).orElse(null);
    if (whole == null) {
      return earlier;
    }
    List<Rate> parts = new ArrayList<>();
    for (Rate part : found.observables()) {
      double blur = blur(clusters, ofClusters, part.value() / found.rate().value());
      parts.add(widened(part, blur).orElse(RateEstimate.atMost(whole.high())));
    }
    RateEstimate latest = new RateEstimate(whole, Estimate.Method.CLUSTERS, true, parts);
    return earlier.logWidth() < latest.logWidth() ? earlier : latest;
  }

  private static Optional<Rate> widened(Rate rate, double blur) {
    double value = rate.value();
    double down = Math.hypot(value - rate.low(), Math.hypot(blur, UNSEEN_OVERLAP) * value);
    double up = Math.hypot(rate.high() - value, blur * value * (1 + blur));
    return blur <= MOST_BLUR
        ? Optional.of(RateEstimate.capped(value, Math.max(0, value - down), value + up))
        : Optional.empty();
  }

  /** Where the two methods disagree, sampling is right. */
  @Override
  public RateEstimate estimate() {
    if (cannotFail && discards().value() < 1) {
      return new RateEstimate(new Rate(0, 0, 0), Estimate.Method.EXACT, true);
    }
    RateEstimate sampled = direct.estimate();
    return Stream.of(sampled, fromClusters())
        .filter(each -> each.rate().high() >= sampled.rate().low() / 2)
        .min(Comparator.comparingDouble(estimate -> estimate.logWidth()))
        .orElse(sampled);
  }

  @Override
  public Rate discards() {
    return direct.kept.work() == 0
        ? new Rate(0, 0, 1)
        : RateEstimate.complement(direct.keptShare());
  }

  @Override
  public long work() {
    return direct.work() + clusterWork();
  }

  @Override
  public boolean isOutOfTime() {
    return direct.kept.isOutOfTime();
  }
}
