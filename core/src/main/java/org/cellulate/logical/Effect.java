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

/**
 * What an operator does to a code, whatever its sign.
 *
 * @param syndrome the checks that it anticommutes with, rising
 * @param action what it does to the logical qubits, or the identity if it is detected
 */
public record Effect(Pauli operator, List<Integer> syndrome, Pauli action) {
  /** The three things that an operator can be. */
  public enum Kind {
    STABILIZER,
    DETECTED,
    LOGICAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Finds the effect in one pass over the checks and the basis, without any matrix. The basis is
   * asked for only if no check sees the operator.
   *
   * @throws BadInputException if the operator acts on a qubit that the code does not have
   */
  public static Effect of(StabilizerCode code, Supplier<LogicalBasis> logicals, Pauli operator) {
    int[] qubits = operator.qubits();
    if (qubits.length > 0 && qubits[qubits.length - 1] >= code.n()) {
      throw new BadInputException(
          "%s acts on qubit %s, but this code's qubits run from 0 to %s."
              .formatted(
                  Words.quote(operator.toString()), qubits[qubits.length - 1], code.n() - 1));
    }
    BitSet x = Span.bits(operator.part(Basis.X));
    BitSet z = Span.bits(operator.part(Basis.Z));
    Predicate<Pauli> anticommutes = other -> hasOdd(x, other, Basis.Z) != hasOdd(z, other, Basis.X);
    List<Pauli> checks = code.checks();
    int[] syndrome = select(checks.size(), checks::get, anticommutes);
    if (syndrome.length > 0) {
      return new Effect(operator, Arrays.stream(syndrome).boxed().toList(), Pauli.of(Basis.X));
    }
    LogicalBasis basis = logicals.get();
    int[] flipped = select(basis.size(), basis::z, anticommutes);
    int[] phased = select(basis.size(), basis::x, anticommutes);
    return new Effect(operator, List.of(), Pauli.of(flipped, phased));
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

  public Kind kind() {
    if (!syndrome.isEmpty()) {
      return Kind.DETECTED;
    }
    return action.weight() == 0 ? Kind.STABILIZER : Kind.LOGICAL;
  }
}
