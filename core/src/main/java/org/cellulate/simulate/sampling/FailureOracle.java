package org.cellulate.simulate.sampling;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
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

  /** Returns the observables that the latest failure got wrong, if this tells them apart. */
  default BitSet wrongObservables() {
    return new BitSet();
  }

  /**
   * Returns an oracle of other faults, for which {@code translate} fills a list with this one's.
   */
  default FailureOracle after(BiConsumer<IntList, IntList> translate) {
    IntList own = new IntList();
    return new FailureOracle() {
      @Override
      public double failureChance(IntList faults) {
        own.clear();
        translate.accept(faults, own);
        return FailureOracle.this.failureChance(own);
      }

      @Override
      public BitSet wrongObservables() {
        return FailureOracle.this.wrongObservables();
      }
    };
  }
}
