package org.cellulate.code;

import org.cellulate.code.frame.Frame;

/**
 * The CSS code that a code becomes under a Clifford gate on each qubit, as the XZZX code becomes
 * the rotated patch. The gates keep every weight, and so every distance. Immutable.
 */
public final class CssForm {
  private final CssCode code;
  private final Frame frame;

  CssForm(CssCode code, Frame frame) {
    this.code = code;
    this.frame = frame;
  }

  /**
   * Returns the CSS code. Its checks of each type are in the original's order, with their signs.
   */
  public CssCode code() {
    return code;
  }

  /**
   * Returns {@code 'X'}, {@code 'Y'} or {@code 'Z'}: the original's letter for {@code role} on a
   * qubit.
   */
  public char letter(int qubit, Basis role) {
    return frame.letter(qubit, role);
  }

  /**
   * Spells an operator on the original code for the CSS code. Its sign is carried along, and is the
   * true one only if the result has no Y.
   */
  public Pauli toCss(Pauli operator) {
    return frame.toCss(operator);
  }

  /** Spells an operator on the CSS code in the original's letters. This undoes {@link #toCss}. */
  public Pauli fromCss(Pauli operator) {
    return frame.fromCss(operator);
  }
}
