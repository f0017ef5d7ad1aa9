package org.cellulate.simulate.rare;

import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Narrows both tails of the gaps: the share of shots whose gap is below a limit, and the failure
 * rate of the others. Either may be far too small to sample.
 */
final class GapEstimator implements PartEstimator {
  /** An estimate that has not converged gets this many times the work of one that has. */
  private static final int LEAD = 8;

  private final RateEstimator keptAndFailed;
  private final RateEstimator discarded;
  private RateEstimate failures = RateEstimate.NOTHING;
  private RateEstimate discards = RateEstimate.NOTHING;

  /** Takes the space of the failures that keep the gap, and that of the smaller gaps. */
  GapEstimator(List<FaultSpace> spaces, double minGap, long seed, JobSite site) {
    SplittableRandom seeds = new SplittableRandom(seed);
    keptAndFailed = new RateEstimator(spaces.get(0).withGap(minGap), seeds.nextLong(), site);
    discarded = new RateEstimator(spaces.get(1), seeds.nextLong(), site.second());
  }

  @Override
  public void advance() {
    double widthOfDiscards = Math.max(discards.logWidth(), 3 * RateEstimate.logWidth(kept()));
    boolean isTurnOfDiscards =
        (discards.converged() && failures.converged())
            ? widthOfDiscards > failures.logWidth()
            : discarded.work() * (discards.converged() ? LEAD : 1)
                <= keptAndFailed.work() * (failures.converged() ? LEAD : 1);
    try {
      (isTurnOfDiscards ? discarded : keptAndFailed).advance();
    } finally {
      failures = keptAndFailed.estimate();
      discards = discarded.estimate();
    }
  }

  private Rate kept() {
    return RateEstimate.complement(discards());
  }

  @Override
  public RateEstimate estimate() {
    return failures.over(kept(), kept().low() > kept().value() / 2);
  }

  @Override
  public Rate discards() {
    return discarded.work() == 0 ? new Rate(0, 0, 1) : discards.rate();
  }

  @Override
  public boolean hasDiscardsWithin(double precision) {
    return discards.isWithin(precision);
  }

  @Override
  public long work() {
    return keptAndFailed.work() + discarded.work();
  }

  @Override
  public boolean isOutOfTime() {
    return discarded.isOutOfTime();
  }
}
