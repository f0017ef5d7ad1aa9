package org.cellulate.code;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/** An immutable product of X, Y and Z on some qubits, with a sign. Qubits count from 0. */
public final class Pauli {
  private final int[] x;
  private final int[] z;
  private final boolean negative;

  private Pauli(int[] x, int[] z, boolean negative) {
    this.x = x;
    this.z = z;
    this.negative = negative;
  }

  /** Returns X, or Z, on each of {@code qubits}. A qubit listed twice cancels. */
  public static Pauli of(Basis basis, int... qubits) {
    return basis == Basis.X ? of(qubits, new int[0]) : of(new int[0], qubits);
  }

  /** Returns X on the qubits in {@code x} alone, Z on those in {@code z} alone, and Y on both. */
  public static Pauli of(int[] x, int[] z) {
    return new Pauli(sum(x), sum(z), false);
  }

  /**
   * Reads {@code X0X2}, {@code X0*X2}, {@code X0 X2} or {@code XIX}, in either case and with an
   * optional sign. An underscore is I.
   *
   * @throws BadInputException if the text is none of these
   */
  public static Pauli parse(String text) {
    return PauliParser.parse(text);
  }

  private static int[] sum(int[] qubits) {
    IntList list = new IntList(qubits.length);
    for (int qubit : qubits) {
      if (qubit < 0) {
        throw new BadInputException("there is no qubit " + qubit + ": qubits count from 0.");
      }
      list.add(qubit);
    }
    list.cancelPairs(0);
    return list.toArray();
  }

  /** Returns the qubits that this acts on, rising. */
  public int[] qubits() {
    if (x.length == 0 || z.length == 0) {
      return part(x.length == 0 ? Basis.Z : Basis.X);
    }
    int[] qubits = new int[weight()];
    int i = 0;
    int j = 0;
    for (int at = 0; at < qubits.length; at++) {
      qubits[at] = j == z.length || (i < x.length && x[i] < z[j]) ? x[i] : z[j];
      i += i < x.length && x[i] == qubits[at] ? 1 : 0;
      j += j < z.length && z[j] == qubits[at] ? 1 : 0;
    }
    return qubits;
  }

  /** Returns the qubits where this is {@code basis} or Y, rising. */
  public int[] part(Basis basis) {
    return (basis == Basis.X ? x : z).clone();
  }

  /** Returns how many qubits this acts on. */
  public int weight() {
    return x.length + z.length - shared(x, z);
  }

  /** Says whether the sign is minus. */
  public boolean isNegative() {
    return negative;
  }

  /** Returns this operator with the other sign. */
  public Pauli negate() {
    return new Pauli(x, z, !negative);
  }

  /** Returns the product with {@code other}, with its phase dropped: the sign is always plus. */
  public Pauli unsignedProduct(Pauli other) {
    return of(join(x, other.x), join(z, other.z));
  }

  private static int[] join(int[] first, int[] second) {
    return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
  }

  /** Says whether this commutes with {@code other}; if not, they anticommute. */
  public boolean commutesWith(Pauli other) {
    return (shared(x, other.z) + shared(z, other.x)) % 2 == 0;
  }

  private static int shared(int[] first, int[] second) {
    int count = 0;
    int j = 0;
    for (int qubit : first) {
      while (j < second.length && second[j] < qubit) {
        j++;
      }
      if (j < second.length && second[j] == qubit) {
        count++;
      }
    }
    return count;
  }

  /** Returns {@code 'I'}, {@code 'X'}, {@code 'Y'} or {@code 'Z'}: what acts on {@code qubit}. */
  public char letter(int qubit) {
    boolean hasX = Arrays.binarySearch(x, qubit) >= 0;
    boolean hasZ = Arrays.binarySearch(z, qubit) >= 0;
    return "IXZY".charAt((hasX ? 1 : 0) + (hasZ ? 2 : 0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pauli that
        && negative == that.negative
        && Arrays.equals(x, that.x)
        && Arrays.equals(z, that.z);
  }

  @Override
  public int hashCode() {
    return Objects.hash(negative, Arrays.hashCode(x), Arrays.hashCode(z));
  }

  /** Writes {@code X0*X2}, or {@code I} for the identity, as {@link #parse} and Stim read it. */
  @Override
  public String toString() {
    String sign = negative ? "-" : "";
    StringJoiner text = new StringJoiner("*", sign, "").setEmptyValue(sign + "I");
    for (int qubit : qubits()) {
      text.add(letter(qubit) + Integer.toString(qubit));
    }
    return text.toString();
  }
}
