package org.cellulate.decode.synthesis;

import org.cellulate.internal.support.IntList;

/** The numbered errors that a decoder makes its corrections of: the columns of a check matrix. */
public interface WeightedColumns {
  double weight(int column);

  /** Returns the low word of a column's signature. */
  long low(int column);

  long high(int column);

  /**
   * Adds the detectors at which a column connects to others: at least one, and all that it fires.
   */
  void addDetectors(int column, IntList detectors);
}
