package org.cellulate.noise;

import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssForm;
import org.cellulate.code.StabilizerCode;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.noise.bare.BareNoise;

/**
 * Pauli noise on the qubits of a bare code, as error models. Each takes time linear in the checks
 * and in the logical operators of {@link LogicalBasis}.
 *
 * <p>Unless a method says otherwise, detector i is check i of {@link StabilizerCode#checks}.
 * Logical qubit j has two observables: j, which its logical X flips, and k + j, which its logical Z
 * flips.
 *
 * <p>Noise is in the code's own letters. Where it has a {@link CssForm}, the letter that plays Y on
 * a qubit is the one with two parts, so a surface code in disguise can be matched.
 */
public final class CodeNoise {
  private CodeNoise() {}

  /**
   * Returns errors of one type, each with chance {@code p}. Error q strikes qubit q. For a CSS code
   * detector i is check i of the other type, and observable j is logical qubit j.
   */
  public static ErrorModel flips(StabilizerCode code, Basis errors, double p) {
    return BareNoise.of(code).flips(errors, p);
  }

  /**
   * Returns the channel that gives each qubit X, Y or Z with the given chances. Errors 3q, 3q + 1
   * and 3q + 2 are those three on qubit q, and a Y has its X and its Z as parts.
   *
   * <p>Their probabilities are those at which independent errors make that very channel. Where
   * there are none, as beyond full depolarizing, they are as given, and the three are the cases of
   * one channel.
   */
  public static ErrorModel pauli(StabilizerCode code, double x, double y, double z) {
    if (!(x >= 0 && y >= 0 && z >= 0 && x + y + z <= 1 + 1e-12)) {
      throw new BadInputException(
          "the chances of X, Y and Z must be from 0 up and add up to at most 1, not %s, %s and %s."
              .formatted(x, y, z));
    }
    return BareNoise.of(code).pauli(x, y, z);
  }

  /** Returns independent X and Z errors. Errors 2q and 2q + 1 are those two on qubit q. */
  public static ErrorModel independent(StabilizerCode code, double x, double z) {
    return BareNoise.of(code).independent(x, z);
  }

  /**
   * Returns some noisy rounds and then a perfect one. Before each noisy round every qubit gets X
   * and Z independently, and in it every check is misread, all with chance {@code p}. The detectors
   * go round by round, and each compares a check with the round before.
   */
  public static ErrorModel phenomenological(StabilizerCode code, int rounds, double p) {
    if (rounds < 1) {
      throw new BadInputException("the number of rounds must be at least 1, not " + rounds + ".");
    }
    Limits.requireQubits(
        "this code over " + Words.count(rounds, "round"),
        (Math.min(rounds, ErrorModel.MOST_UNROLLED_PASSES) + 1.0)
            * Math.max(code.n(), code.checks().size()));
    return BareNoise.of(code).phenomenological(rounds, p);
  }
}
