package org.cellulate.simulate.sampling;

/** Counts the independent logical operators that a growing set of erased qubits holds. */
interface ErasedQubits {
  void clear();

  /** Erases {@code qubits[from]} up to {@code qubits[to]}, or until there are enough logicals. */
  void erase(int[] qubits, int from, int to, int enough);

  int logicals();
}
