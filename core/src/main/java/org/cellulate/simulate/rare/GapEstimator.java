package org.cellulate.simulate.rare;

import java.util.SplittableRandom;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.noise.ErrorModel;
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

  /** The filter has a least gap, and no detectors. */
  GapEstimator(
      ErrorModel model,
      CompiledModel decoders,
      ShotFilter filter,
      int observables,
      long seed,
      int threads,
      long deadline) {
    SplittableRandom seeds = new SplittableRandom(seed);
    FaultSpace kept =
        FaultSpace.of(model, decoders, filter, new double[0]).withGap(filter.minGap());
    keptAndFailed =
        new RateEstimator(kept.withObservables(observables), seeds.nextLong(), threads, deadline);
    FaultSpace small = FaultSpace.ofSmallGaps(model, decoders, filter);
    discarded = new RateEstimator(small, seeds.nextLong(), threads, deadline);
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
