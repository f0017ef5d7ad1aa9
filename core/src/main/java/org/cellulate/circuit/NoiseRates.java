package org.cellulate.circuit;

/**
 * The strength of noise at each kind of place.
 *
 * @param twoQubit depolarizing after a two-qubit gate
 * @param oneQubit depolarizing after a one-qubit gate
 * @param reset a flip after a reset
 * @param result a flip of a measurement's result, which leaves the qubit alone
 * @param beforeMeasure a flip of the qubit before a measurement
 * @param afterMeasure depolarizing after a measurement that does not also reset
 * @param idle depolarizing on a qubit that a layer does not use
 * @param waiting more of that, in a layer that measures or resets
 * @param beforeRound depolarizing on each data qubit after a layer that resets
 */
record NoiseRates(
    double twoQubit,
    double oneQubit,
    double reset,
    double result,
    double beforeMeasure,
    double afterMeasure,
    double idle,
    double waiting,
    double beforeRound) {

  boolean needsLayers() {
    return idle > 0 || waiting > 0 || beforeRound > 0;
  }
}
