package org.cellulate.simulate.sampling;

import java.io.Serializable;

/** Counts the independent logical operators that a growing set of erased qubits holds. */
interface ErasedQubits {
  /** What the counters of one code share. It can be sent to another machine. */
  interface Factory extends Serializable {
    ErasedQubits newCounter();
  }

  void clear();

  /** Erases {@code qubits[from]} up to {@code qubits[to]}, or until there are enough logicals. */
  void erase(int[] qubits, int from, int to, int enough);

  int logicals();
}
