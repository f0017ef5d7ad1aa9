package org.cellulate.noise.symptom;

import java.util.Arrays;
import org.cellulate.BadInputException;
import org.jspecify.annotations.Nullable;

/** The arithmetic of independent errors. */
public final class Chances {
  private Chances() {}

  /** Returns {@code p}, or refuses it if it is no probability. */
  public static double require(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new BadInputException("a probability must be from 0 to 1, not " + p + ".");
    }
    return p;
  }

  /** Returns the chance that exactly one of two independent events happens. */
  public static double either(double p, double q) {
    return p * (1 - q) + q * (1 - p);
  }

  /** Returns the chance that an odd number of so many independent events happen. */
  public static double oddOf(double p, long events) {
    double odd = -Math.expm1((double) events * Math.log1p(-2 * unlikelier(p))) / 2;
    return p > 0.5 && events % 2 == 1 ? 1 - odd : odd;
  }

  /** Returns the chance of an event or of its absence, whichever is less. */
  public static double unlikelier(double p) {
    return Math.min(p, 1 - p);
  }

  /** Returns the strength at which a depolarizing channel leaves so many qubits wholly mixed. */
  public static double fullyDepolarizing(int qubits) {
    return 1 - 1.0 / (1 << (2 * qubits));
  }

  /**
   * Returns the chance at which each Pauli on so many qubits must strike, independently of the
   * others, to make a depolarizing channel of strength {@code p}. Half of the 4^qubits Paulis
   * anticommute with a given one, and each shrinks its mean by 1 - 2 chance.
   */
  public static double ofEachPauli(double p, int qubits) {
    double anticommuting = 1 << (2 * qubits - 1);
    return -Math.expm1(Math.log1p(-p / fullyDepolarizing(qubits)) / anticommuting) / 2;
  }

  /**
   * Returns the chances of independent X, Y and Z errors that make the channel in which those three
   * exclude each other, or null if there are none.
   */
  public static double @Nullable [] independent(double x, double y, double z) {
    double[] given = {x, y, z};
    if (Arrays.stream(given).filter(p -> p > 0).count() <= 1) {
      return given;
    }
    // Entry i is the logarithm of how much the channel shrinks the mean of Pauli i.
    double[] shrink = {
      Math.log1p(-2 * (y + z)), Math.log1p(-2 * (x + z)), Math.log1p(-2 * (x + y))
    };
    double[] chances = new double[3];
    for (int i = 0; i < 3; i++) {
      chances[i] = -Math.expm1((shrink[(i + 1) % 3] + shrink[(i + 2) % 3] - shrink[i]) / 2) / 2;
      if (!(chances[i] > -1e-15 * (x + y + z))) {
        return null;
      }
      chances[i] = Math.max(0, chances[i]);
    }
    return chances;
  }
}
