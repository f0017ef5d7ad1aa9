package org.cellulate.states;

import java.math.BigInteger;
import java.util.List;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.internal.support.Workers;

/**
 * How many Pauli operators of each weight, without their phases, are stabilizers, and how many
 * commute with every stabilizer. These are the enumerators of Shor and Laflamme. Immutable.
 */
public final class WeightEnumerators {
  private final List<BigInteger> stabilizer;
  private final List<BigInteger> normalizer;

  private WeightEnumerators(List<BigInteger> stabilizer) {
    this.stabilizer = stabilizer;
    normalizer = MacWilliams.dual(stabilizer, 4);
  }

  /** Counts on every core. */
  public static WeightEnumerators of(StabilizerCode code) {
    return of(code, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Lists the 2^(n - k) stabilizers. The normalizer follows from the MacWilliams identity.
   *
   * @throws org.cellulate.BadInputException if there are too many to list: above 2^33 on up to 32
   *     qubits, and fewer on more
   */
  public static WeightEnumerators of(StabilizerCode code, int threads) {
    Workers.requireThreads(threads);
    LinearCode.requireSmall("weights", code);
    return new WeightEnumerators(
        new LinearCode("stabilizers", Metric.PAULIS, Vectors.stabilizers(code)).weights(threads));
  }

  /** Returns how many stabilizers have each weight from 0 to n. */
  public List<BigInteger> stabilizer() {
    return stabilizer;
  }

  /** Returns how many stabilizers and logical operators together have each weight from 0 to n. */
  public List<BigInteger> normalizer() {
    return normalizer;
  }
}
