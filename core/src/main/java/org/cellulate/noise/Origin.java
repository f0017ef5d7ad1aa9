package org.cellulate.noise;

import java.util.Optional;
import java.util.OptionalLong;
import org.cellulate.code.Pauli;
import org.jspecify.annotations.Nullable;

/** Where an error of a model comes from: a line of a {@code .dem} file, or a fault of a circuit. */
public final class Origin {
  private final int line;
  private final long tick;
  private final String operation;
  private final @Nullable Pauli error;
  private final boolean flipsResult;
  private final int[] qubits;

  private Origin(
      int line,
      long tick,
      String operation,
      @Nullable Pauli error,
      boolean flipsResult,
      int[] qubits) {
    this.line = line;
    this.tick = tick;
    this.operation = operation;
    this.error = error;
    this.flipsResult = flipsResult;
    this.qubits = qubits;
  }

  static Origin ofLine(int line) {
    return new Origin(line, -1, "error", null, false, new int[0]);
  }

  /** Returns a fault of a circuit. Each argument is what the method of its name returns. */
  public static Origin of(
      int line, long tick, String operation, Pauli error, boolean flipsResult, int... qubits) {
    return new Origin(line, tick, operation, error, flipsResult, qubits.clone());
  }

  /**
   * Returns the line, from 1. Noise that a model added to a file has the line of the operation that
   * it follows, and a circuit from no file has the lines that it would be written on.
   */
  public int line() {
    return line;
  }

  /** Returns how many {@code TICK}s come before the fault, with loops unrolled. */
  public OptionalLong tick() {
    return error == null ? OptionalLong.empty() : OptionalLong.of(tick);
  }

  /** Returns the same fault so many {@code TICK}s later, as in a later pass of a loop. */
  public Origin delayed(long ticks) {
    return new Origin(line, tick + ticks, operation, error, flipsResult, qubits);
  }

  /** Returns the name of the instruction, such as {@code DEPOLARIZE2}. */
  public String operation() {
    return operation;
  }

  /** Returns the Pauli error, on the circuit's qubits. */
  public Optional<Pauli> error() {
    return Optional.ofNullable(error);
  }

  /**
   * Says whether the fault flips a recorded result. For a measurement, that is as if {@link #error}
   * struck just before it and again just after.
   */
  public boolean flipsResult() {
    return flipsResult;
  }

  /** Returns the qubits of the channel, in its order, whether the error strikes them or not. */
  public int[] qubits() {
    return qubits.clone();
  }

  @Override
  public String toString() {
    return error == null
        ? "line " + line
        : "line %s, tick %s: %s from %s".formatted(line, tick, error, operation);
  }
}
