package org.cellulate.circuit;

/**
 * The strength of noise at each kind of place.
 *
 * @param twoQubit depolarizing after a two-qubit gate
 * @param oneQubit depolarizing after a one-qubit gate
 * @param reset a flip after a reset
 * @param measure the noise of a measurement
 * @param idle depolarizing on a qubit that a layer does not use
 * @param idleInEmptyLayer the same, in a layer with no operation
 * @param waiting more depolarizing on an idle qubit, in a layer that measures or resets
 * @param beforeRound depolarizing on each data qubit after a layer that resets
 */
record NoiseRates(
    double twoQubit,
    double oneQubit,
    double reset,
    Measurement measure,
    double idle,
    double idleInEmptyLayer,
    double waiting,
    double beforeRound) {

  /**
   * The noise of a measurement.
   *
   * @param wrong the chance of a wrong result
   * @param flipsQubit whether a lone qubit is itself flipped beforehand, and not just its result
   * @param beforePair depolarizing before a measurement of two qubits
   * @param after depolarizing after a measurement that does not also reset
   */
  record Measurement(double wrong, boolean flipsQubit, double beforePair, double after) {
    boolean depolarizes() {
      return beforePair > 0 || after > 0;
    }
  }
}
