package org.cellulate.states;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Rank;
import org.cellulate.internal.support.Workers;
import org.cellulate.logical.LogicalBasis;

/**
 * The logical basis states of a CSS code. Each is an even sum of bit strings: one string, plus
 * every X stabilizer. Negative Z checks move the first string, and negative X checks give signs.
 * Immutable.
 */
public final class Codewords {
  private static final int MAX_LOG_STRINGS = 20;
  private static final double MAX_CHARACTERS = 1 << 28;

  private final int n;

  /** A reduced basis of the X stabilizers, by rising pivot. Column n is the sign. */
  private final long[][] stabilizers;

  private final int[] pivots;

  private final Map<String, List<String>> states;

  private Codewords(CssCode code) {
    n = code.n();
    stabilizers = signedRows(code.checks().subList(0, code.checks(Basis.X).rows()), n);
    pivots = eliminate(stabilizers, n);
    LogicalBasis basis = LogicalBasis.of(code);
    states = Collections.unmodifiableMap(listStates(zeroString(code, basis), basis));
  }

  /**
   * Finds the states by elimination.
   *
   * @throws BadInputException if they have more than 2^20 strings or 2^28 bits in all, or the code
   *     has more than 5,000 qubits or checks
   */
  public static Codewords of(CssCode code) {
    LinearCode.requireSmall("states", code);
    int logStrings = code.n() - Rank.of(code.checks(Basis.Z));
    if (logStrings > MAX_LOG_STRINGS
        || Math.scalb((double) code.n(), logStrings) > MAX_CHARACTERS) {
      throw new BadInputException(
          ("this code's states have 2^%s strings of %s bits, but the limit is 2^%s strings and 2^28"
                  + " bits in all. Choose a smaller code, or see its checks and logicals instead.")
              .formatted(logStrings, code.n(), MAX_LOG_STRINGS));
    }
    return new Codewords(code);
  }

  /**
   * Returns each state's strings in rising order, qubit 0 leftmost, and with a minus before any of
   * negative amplitude. A state's name has a bit for each qubit of the {@link LogicalBasis}, and
   * the names rise too. The strings are written only as they are read.
   */
  public Map<String, List<String>> states() {
    return states;
  }

  /** Returns the ones of a string on which each Z check and each logical Z is +1. */
  static int[] zeroString(CssCode code, LogicalBasis basis) {
    List<Pauli> checks = code.checks();
    List<Pauli> fixed = new ArrayList<>(checks.subList(code.checks(Basis.X).rows(), checks.size()));
    IntStream.range(0, basis.size()).mapToObj(basis::z).forEach(fixed::add);
    if (fixed.stream().noneMatch(Pauli::isNegative)) {
      return new int[0];
    }
    long[][] rows = signedRows(fixed, code.n());
    int[] solved = eliminate(rows, code.n());
    return IntStream.range(0, solved.length)
        .filter(i -> Packed.has(rows[i], code.n()))
        .map(i -> solved[i])
        .toArray();
  }

  private static long[][] signedRows(List<Pauli> operators, int n) {
    long[][] rows = new long[operators.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Packed.of(operators.get(i).qubits(), Packed.words(n + 1));
      rows[i][n >> 6] |= operators.get(i).isNegative() ? 1L << n : 0;
    }
    return rows;
  }

  private static int[] eliminate(long[][] rows, int n) {
    int[] order = IntStream.range(0, n).toArray();
    return Packed.eliminate(rows, rows.length, order, Workers::checkInterrupt);
  }

  private Map<String, List<String>> listStates(int[] zeroString, LogicalBasis basis) {
    int k = basis.size();
    long[] zero = least(Packed.of(zeroString, Packed.words(n + 1)));
    // The phase of the whole state is free, so its first string is made positive.
    zero[n >> 6] &= ~(1L << n);
    long[][] flips = signedRows(IntStream.range(0, k).mapToObj(basis::x).toList(), n);
    Map<String, List<String>> named = new LinkedHashMap<>();
    for (int state = 0; state < 1 << k; state++) {
      long[] first = least(sum(zero, flips, k, state));
      named.put(Integer.toBinaryString(1 << k | state).substring(1), strings(first));
    }
    return named;
  }

  /** Turns a string into the least of its state. */
  private long[] least(long[] string) {
    for (int i = 0; i < pivots.length; i++) {
      if (Packed.has(string, pivots[i])) {
        Packed.add(string, stabilizers[i]);
      }
    }
    return string;
  }

  /** Adds the rows that the {@code bits} lowest bits of {@code choice} pick, highest bit first. */
  private static long[] sum(long[] start, long[][] rows, int bits, int choice) {
    long[] sum = start.clone();
    for (int rest = choice; rest != 0; rest &= rest - 1) {
      Packed.add(sum, rows[bits - 1 - Integer.numberOfTrailingZeros(rest)]);
    }
    return sum;
  }

  private List<String> strings(long[] first) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return 1 << pivots.length;
      }

      @Override
      public String get(int index) {
        long[] string = sum(first, stabilizers, pivots.length, Objects.checkIndex(index, size()));
        StringBuilder text = new StringBuilder(Packed.has(string, n) ? "-" : "");
        for (int qubit = 0; qubit < n; qubit++) {
          text.append(Packed.has(string, qubit) ? '1' : '0');
        }
        return text.toString();
      }
    };
  }
}
