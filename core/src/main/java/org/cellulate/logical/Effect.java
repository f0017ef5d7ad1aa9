package org.cellulate.logical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Words;

/** What an operator does to a code, whatever its sign. Immutable. */
public final class Effect {
  /** The things that an operator can be. As text they are in lower case. */
  public enum Kind {
    /** A product of checks, which changes no code state. */
    STABILIZER,
    /** It anticommutes with some check. */
    DETECTED,
    /** No check sees it, and it changes the logical qubits. */
    LOGICAL,
    /** In a subsystem code, it changes the gauge qubits alone. */
    GAUGE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Pauli operator;
  private final List<Integer> syndrome;
  private final Pauli action;
  private final boolean movesGauge;

  private Effect(Pauli operator, List<Integer> syndrome, Pauli action, boolean movesGauge) {
    this.operator = operator;
    this.syndrome = syndrome;
    this.action = action;
    this.movesGauge = movesGauge;
  }

  /**
   * Finds the effect in one pass over the checks and, if none sees the operator, one over the
   * code's {@link LogicalBasis}.
   *
   * @throws BadInputException if the operator acts on a qubit that the code does not have
   */
  public static Effect of(StabilizerCode code, Pauli operator) {
    return of(code, operator, () -> LogicalBasis.of(code));
  }

  /**
   * Does the same for a caller that keeps the basis between calls.
   *
   * @param logicals gives the basis of this code, and is asked only if no check sees the operator
   */
  public static Effect of(StabilizerCode code, Pauli operator, Supplier<LogicalBasis> logicals) {
    return of(code.n(), code.checks(), List.of(), operator, logicals);
  }

  /**
   * The syndrome counts through {@code checks}. A stabilizer code has no {@code gauge} operators.
   */
  static Effect of(
      int n,
      List<Pauli> checks,
      List<Pauli> gauge,
      Pauli operator,
      Supplier<LogicalBasis> logicals) {
    int[] qubits = operator.qubits();
    if (qubits.length > 0 && qubits[qubits.length - 1] >= n) {
      throw new BadInputException(
          "%s acts on qubit %s, but this code's qubits run from 0 to %s."
              .formatted(Words.quote(operator.toString()), qubits[qubits.length - 1], n - 1));
    }
    BitSet x = Span.bits(operator.part(Basis.X));
    BitSet z = Span.bits(operator.part(Basis.Z));
    Predicate<Pauli> anticommutes = other -> hasOdd(x, other, Basis.Z) != hasOdd(z, other, Basis.X);

    int[] syndrome = select(checks.size(), checks::get, anticommutes);
    if (syndrome.length > 0) {
      return new Effect(
          operator, Arrays.stream(syndrome).boxed().toList(), Pauli.of(Basis.X), false);
    }
    LogicalBasis basis = logicals.get();
    int[] flipped = select(basis.size(), basis::z, anticommutes);
    int[] phased = select(basis.size(), basis::x, anticommutes);
    return new Effect(
        operator, List.of(), Pauli.of(flipped, phased), gauge.stream().anyMatch(anticommutes));
  }

  private static boolean hasOdd(BitSet qubits, Pauli other, Basis part) {
    boolean odd = false;
    for (int qubit : other.part(part)) {
      odd ^= qubits.get(qubit);
    }
    return odd;
  }

  private static int[] select(int count, IntFunction<Pauli> operators, Predicate<Pauli> test) {
    return IntStream.range(0, count).filter(i -> test.test(operators.apply(i))).toArray();
  }

  /** Returns the operator. */
  public Pauli operator() {
    return operator;
  }

  /** Returns the checks that it anticommutes with, rising, as the code lists its checks. */
  public List<Integer> syndrome() {
    return syndrome;
  }

  /** Returns what it does to the qubits of the basis, or the identity if it is no logical. */
  public Pauli action() {
    return action;
  }

  /** Returns which kind it is. */
  public Kind kind() {
    if (!syndrome.isEmpty()) {
      return Kind.DETECTED;
    }
    if (action.weight() > 0) {
      return Kind.LOGICAL;
    }
    return movesGauge ? Kind.GAUGE : Kind.STABILIZER;
  }
}
