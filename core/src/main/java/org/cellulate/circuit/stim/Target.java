package org.cellulate.circuit.stim;

/** A target of an instruction, packed in an {@code int}. A plain qubit is its own number. */
public final class Target {
  /** Qubits, sweep bits and distances back through the record are below this, as in Stim. */
  public static final int LIMIT = 1 << 24;

  /** A one-qubit Pauli is two bits, one for its X and one for its Z. */
  public static final int X = 1;

  public static final int Z = 2;
  public static final int Y = X | Z;
  static final String LETTERS = "IXZY";

  static final int INVERTED = 1 << 26;
  static final int RECORD = 1 << 27;
  static final int SWEEP = 1 << 28;

  /** A {@code *} joins this Pauli to the next. */
  static final int JOINED = 1 << 29;

  private static final int PAULI_SHIFT = 24;

  private Target() {}

  static int ofPauli(int pauli, int qubit) {
    return pauli << PAULI_SHIFT | qubit;
  }

  /** Returns the result that lies so far back: {@code rec[-back]}. */
  public static int ofRecord(int back) {
    return RECORD | back;
  }

  /** Returns the qubit, the sweep bit, or how far back the result lies. */
  public static int value(int target) {
    return target & (LIMIT - 1);
  }

  /** Returns {@link #X}, {@link #Y} or {@link #Z}, or 0 for a target that has no letter. */
  public static int pauli(int target) {
    return target >> PAULI_SHIFT & Y;
  }

  public static boolean isRecord(int target) {
    return (target & RECORD) != 0;
  }

  /** Says whether this is a classical bit: a result or a sweep bit. */
  public static boolean isBit(int target) {
    return (target & (RECORD | SWEEP)) != 0;
  }

  static boolean isJoined(int target) {
    return (target & JOINED) != 0;
  }

  static StringBuilder append(StringBuilder text, int target) {
    if (isBit(target)) {
      return text.append(isRecord(target) ? "rec[-" : "sweep[").append(value(target)).append(']');
    }
    if ((target & INVERTED) != 0) {
      text.append('!');
    }
    if (pauli(target) != 0) {
      text.append(LETTERS.charAt(pauli(target)));
    }
    return text.append(value(target));
  }

  static String toString(int target) {
    return append(new StringBuilder(), target).toString();
  }
}
