package org.cellulate.simulate.sampling;

import org.cellulate.internal.support.IntList;

/** Decodes some faults of a {@link FaultSpace}, and says whether that fails. One thread uses it. */
@FunctionalInterface
public interface FailureOracle {
  /** Returns the chance of a logical error, which is 0 or 1 unless the decoder must guess. */
  double failureChance(IntList faults);
}
