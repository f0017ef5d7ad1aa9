package org.cellulate.simulate.sampling;

import org.cellulate.internal.support.IntList;

/** Says what comes of some faults of a {@link FaultSpace}. One thread uses it. */
@FunctionalInterface
public interface Judge {
  /** Returns the chance of a logical error, which is 0 or 1 unless the decoder must guess. */
  double loss(IntList faults);
}
