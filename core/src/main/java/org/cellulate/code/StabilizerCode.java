package org.cellulate.code;

import java.util.List;
import java.util.Optional;
import org.cellulate.code.frame.Frame;
import org.cellulate.internal.support.Lazy;

/** An immutable code given by commuting Pauli checks, which need not be independent. */
public abstract sealed class StabilizerCode permits CssCode, MixedCode {
  private final Lazy<Integer> rank = new Lazy<>(this::findRank);

  StabilizerCode() {}

  /**
   * Returns the code on {@code n} qubits with the given checks. It is a {@link CssCode}, with the X
   * checks first, if each check is all X or all Z.
   *
   * @throws org.cellulate.BadInputException if a qubit is out of range, or the checks do not
   *     commute or generate minus the identity
   */
  public static StabilizerCode of(int n, List<Pauli> checks) {
    CheckRules.requireInRange(n, checks, "stabilizer");
    boolean css = checks.stream().noneMatch(CheckRules::isMixed);
    StabilizerCode code = css ? CssCode.of(n, checks, Frame.PLAIN) : new MixedCode(n, checks);
    CheckRules.requireValid(code, checks);
    return code;
  }

  /** Returns the number of physical qubits. */
  public abstract int n();

  /** Returns the number of logical qubits. Takes linear time for a graphlike code. */
  public final int k() {
    return n() - rank.get();
  }

  /** Returns the checks, as an unmodifiable list. */
  public abstract List<Pauli> checks();

  /** Returns the most qubits in any one check, or 0 if there are no checks. */
  public abstract int maxCheckWeight();

  /**
   * Returns the CSS code that one-qubit Cliffords make of this one, if they can make each of its
   * checks all X or all Z. A CSS code is its own form.
   */
  public abstract Optional<CssForm> cssForm();

  abstract int findRank();
}
