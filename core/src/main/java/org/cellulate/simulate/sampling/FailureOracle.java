package org.cellulate.simulate.sampling;

import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;

/** Decodes some faults of a {@link FaultSpace}, and says whether that fails. One thread uses it. */
@FunctionalInterface
public interface FailureOracle {
  /** Returns the chance of a logical error, which is 0 or 1 unless the decoder must guess. */
  double failureChance(IntList faults);

  /**
   * Says whether a failure counts towards the rate, which may be left to chance. Chains move among
   * all failures, so the rule may be one that nearly every shot breaks at raised noise.
   */
  default boolean counts(IntList faults, SplittableRandom random) {
    return true;
  }
}
