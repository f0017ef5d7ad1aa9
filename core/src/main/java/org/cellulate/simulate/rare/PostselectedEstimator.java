package org.cellulate.simulate.rare;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Postselection;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.sampling.FaultSpace;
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
   * The roulette's variance is at most the rate times the threshold for each cluster that one
   * survivor leads to. This allows for so many of them.
   */
  private static final double CLUSTERS_PER_SURVIVOR = 2;

  /** The clusters give a rate only if the roulette, and their overlap, each blur it less. */
  private static final double MOST_BLUR = 0.4;

  /**
   * The work that direct sampling gets first, as does a model of clusters that shows no failure.
   */
  private static final long FIRST_WORK = 100_000;

  /** Decoding a fault takes about as long as so many steps of the search for clusters. */
  private static final int STEPS_PER_WORK = 10;

  /** The method with the narrower interval gets this many times the work of the other. */
  private static final int LEAD = 8;

  private final ErrorModel model;
  private final CompiledModel decoders;
  private final ShotFilter filter;
  private final SplittableRandom seeds;
  private final int threads;
  private final long deadline;
  private final Quotient direct;
  private final boolean hasClusters;
  private boolean cannotFail;

  private ClosedClusters.@Nullable Kept clusters;
  private @Nullable Quotient ofClusters;
  private boolean canLowerThreshold = true;

  /** What the earlier thresholds gave and cost, and how long this one may go without a rate. */
  private RateEstimate earlier = RateEstimate.NOTHING;

  private long earlierWork;
  private long patience = FIRST_WORK;

  PostselectedEstimator(
      ErrorModel model,
      DecoderKind decoder,
      Postselection postselection,
      long seed,
      int threads,
      long deadline) {
    this.model = model;
    this.threads = threads;
    this.deadline = deadline;
    decoders = DecoderRegistry.compile(decoder.name(), model);
    filter = ShotFilter.of(postselection, model);
    seeds = new SplittableRandom(seed);
    direct = new Quotient(model, filter);
    hasClusters = !filter.detectors().isEmpty() && ClosedClusters.suits(model);
  }

  /** The two chances whose quotient is the rate, in one model. */
  private final class Quotient {
    final FaultSpace failures;
    final RateEstimator keptAndFailed;
    final RateEstimator kept;
    final boolean canSplit;
    final boolean keepsAll;

    Quotient(ErrorModel errors, ShotFilter rule) {
      failures = FaultSpace.of(errors, decoders, rule);

      keptAndFailed =
          new RateEstimator(failures.withGap(rule.minGap()), seeds.nextLong(), threads, deadline);
      kept =
          new RateEstimator(
              FaultSpace.ofKept(errors, decoders, rule), seeds.nextLong(), threads, deadline);
      canSplit = rule.detectors().isEmpty();
      keepsAll = rule.equals(ShotFilter.NONE);
    }

    Rate keptShare() {
      return keepsAll ? new Rate(1, 1, 1) : kept.estimate().rate();
    }

    long work() {
      return keptAndFailed.work() + kept.work();
    }

    void advance() {
      RateEstimate above = keptAndFailed.estimate();
      boolean needsShare =
          above.converged()
              ? 3 * width(keptShare()) > width(above.rate())
              : LEAD * kept.work() <= keptAndFailed.work();
      if (!keepsAll && needsShare) {
        kept.sample();
      } else if (canSplit) {
        keptAndFailed.advance();
      } else {
        keptAndFailed.sample();
      }
    }

    RateEstimate estimate() {
      RateEstimate above = keptAndFailed.estimate();
      Rate below = keptShare();
      if (below.value() == 0) {
        return RateEstimate.NOTHING;
      }
      Rate top = above.rate();
      return new RateEstimate(
          capped(top.value() / below.value(), top.low() / below.high(), top.high() / below.low()),
          above.method(),
          above.converged() && (keepsAll || kept.estimate().converged()));
    }
  }

  private static Rate capped(double value, double low, double high) {
    return new Rate(Math.min(1, value), Math.min(1, low), Math.min(1, high));
  }

  /** Returns the log of the factor that an interval spans. */
  private static double width(Rate rate) {
    return rate.low() > 0 ? Math.log(rate.high() / rate.low()) : Double.POSITIVE_INFINITY;
  }

  private static double width(RateEstimate estimate) {
    return estimate.converged() ? width(estimate.rate()) : Double.POSITIVE_INFINITY;
  }

  @Override
  public void advance() {
    if (direct.work() == 0) {
      cannotFail = direct.failures.cannotFail().getAsBoolean();
    }
    boolean directLeads = width(direct.estimate()) < width(fromClusters());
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
    if (clusters == null || ofClusters == null) {
      return true;
    }
    RateEstimate found = ofClusters.estimate();
    return found.converged()
        ? 2 * blur(clusters, found.rate().value()) > width(found)
        : ofClusters.work() > patience;
  }

  /** Returns the half-width that the roulette adds to an interval, as a share of the rate. */
  private static double blur(ClosedClusters.Kept of, double rate) {
    return 2
        * Math.sqrt(CLUSTERS_PER_SURVIVOR * of.threshold() * Math.min(rate, of.undecided()))
        / rate;
  }

  private void lowerThreshold() {
    double threshold = FIRST_THRESHOLD;
    if (clusters != null) {
      // Each step costs several times the last, so they are short once the rate is in sight.
      boolean inSight = fromClusters().converged();
      threshold = clusters.threshold() / (inSight ? Math.sqrt(THRESHOLD_STEP) : THRESHOLD_STEP);
    }
    ClosedClusters.Kept next =
        ClosedClusters.of(model, filter.detectors(), threshold, seeds.nextLong(), deadline)
            .orElse(null);
    canLowerThreshold =
        next != null && next.undecided() > 0 && threshold > Double.MIN_NORMAL * THRESHOLD_STEP;
    if (next != null) {
      earlier = fromClusters();
      earlierWork = clusterWork() + next.steps() / STEPS_PER_WORK + 1;
      patience = Math.max(patience, earlierWork / 2);
      clusters = next;
      ofClusters =
          next.model().errors() == 0
              ? null
              : new Quotient(
                  next.model(), new ShotFilter(ShotFilter.NONE.detectors(), filter.minGap()));
    }
  }

  private long clusterWork() {
    return earlierWork + (ofClusters == null ? 0 : ofClusters.work());
  }

  /** Returns the best that any threshold has given, with the interval widened for the method. */
  private RateEstimate fromClusters() {
    if (clusters == null || ofClusters == null || !ofClusters.estimate().converged()) {
      return earlier;
    }
    Rate rate = ofClusters.estimate().rate();
    double value = rate.value();
    double blur = blur(clusters, value);
    if (blur > MOST_BLUR || clusters.overlap() > MOST_BLUR) {
      return earlier;
    }
    double down = Math.hypot(value - rate.low(), blur * value);
    double up = Math.hypot(rate.high() - value, blur * value * (1 + blur));
    Rate widened = capped(value, Math.max(0, value - down) * (1 - clusters.overlap()), value + up);
    RateEstimate latest = new RateEstimate(widened, Estimate.Method.CLUSTERS, true);
    return width(earlier) < width(latest) ? earlier : latest;
  }

  /** Where the two methods disagree, sampling is right. */
  @Override
  public RateEstimate estimate() {
    if (cannotFail && kept().value() > 0) {
      return new RateEstimate(new Rate(0, 0, 0), Estimate.Method.EXACT, true);
    }
    RateEstimate sampled = direct.estimate();
    return Stream.of(sampled, fromClusters())
        .filter(each -> each.rate().high() >= sampled.rate().low() / 2)
        .min(Comparator.comparingDouble(PostselectedEstimator::width))
        .orElse(sampled);
  }

  @Override
  public Rate kept() {
    return direct.kept.work() == 0 ? new Rate(1, 0, 1) : direct.keptShare();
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
