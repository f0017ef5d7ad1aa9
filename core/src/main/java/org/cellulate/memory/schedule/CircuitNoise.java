package org.cellulate.memory.schedule;

import org.cellulate.BadInputException;

/**
 * The four knobs of Stim's generated circuits.
 *
 * @param gate depolarizing after each H and each CNOT
 * @param data depolarizing on each data qubit before each round
 * @param reset a flip after each reset
 * @param measure a flip before each measurement
 */
public record CircuitNoise(double gate, double data, double reset, double measure) {
  /** A qubit is wholly mixed at this strength, and beyond it no independent errors match. */
  private static final double FULLY_DEPOLARIZING = 0.75;

  /** Refuses a knob that is out of range. */
  public CircuitNoise {
    require("depolarizing noise after gates", gate, FULLY_DEPOLARIZING);
    require("depolarizing noise before rounds", data, FULLY_DEPOLARIZING);
    require("the chance of a flip after a reset", reset, 1);
    require("the chance of a flip before a measurement", measure, 1);
  }

  /** Sets every knob to {@code p}. */
  public static CircuitNoise uniform(double p) {
    return new CircuitNoise(p, p, p, p);
  }

  private static void require(String knob, double p, double most) {
    if (!(p >= 0 && p <= most)) {
      throw new BadInputException(
          "%s must be from 0 to %s, not %s.".formatted(knob, StimWriter.number(most), p));
    }
  }

  /**
   * Returns the chance at which each Pauli on so many qubits must strike, independently of the
   * others, to make a depolarizing channel of strength {@code p}. Half of the 4^qubits Paulis
   * anticommute with a given one, and each shrinks its mean by 1 - 2 * chance.
   */
  static double independent(double p, int qubits) {
    double paulis = 1 << (2 * qubits);
    return -Math.expm1(Math.log1p(-p * paulis / (paulis - 1)) * 2 / paulis) / 2;
  }
}
