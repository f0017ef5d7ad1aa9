package org.cellulate.code.frame;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/**
 * For each qubit, the letter that plays X and the letter that plays Z. A letter is two bits: 1 is
 * X, 2 is Z and 3 is Y, so the product of two letters is their XOR.
 */
public final class Frame {
  /** The frame in which every letter plays itself. */
  public static final Frame PLAIN = new Frame(new byte[0]);

  private static final int X = 1;
  private static final int Z = 2;
  private static final int Y = 3;

  /** Entries 2q and 2q + 1 play X and Z on qubit q. Qubits beyond the end are plain. */
  private final byte[] letters;

  private Frame(byte[] letters) {
    this.letters = letters;
  }

  /**
   * Returns a frame in which each operator is all X or all Z, if there is one, in almost linear
   * time. Two operators on a qubit are of one type exactly if they have the same letter there, so
   * this is a two-colouring. Of the two colourings of each piece, it takes the one that leaves more
   * letters as they are.
   */
  public static Optional<Frame> find(int n, List<Pauli> operators) {
    // Entry 4q + letter is one more than the first operator with that letter on qubit q.
    int[] users = new int[4 * n];
    // Member 2i says that operator i is of type X, and member 2i + 1 that it is of type Z.
    UnionFind alike = new UnionFind(2 * operators.size());
    for (int i = 0; i < operators.size(); i++) {
      Pauli operator = operators.get(i);
      for (int qubit : operator.qubits()) {
        int own = letter(operator, qubit);
        for (int letter = X; letter <= Y; letter++) {
          int other = users[4 * qubit + letter] - 1;
          if (other >= 0) {
            int swap = letter == own ? 0 : 1;
            alike.union(2 * i, 2 * other + swap);
            alike.union(2 * i + 1, 2 * other + 1 - swap);
          } else if (letter == own) {
            users[4 * qubit + own] = i + 1;
          }
        }
      }
      if (alike.find(2 * i) == alike.find(2 * i + 1)) {
        return Optional.empty();
      }
    }
    BitSet ofTypeZ = types(users, alike, operators.size());
    byte[] letters = new byte[2 * n];
    for (int qubit = 0; qubit < n; qubit++) {
      int x = 0;
      int z = 0;
      for (int letter = X; letter <= Y; letter++) {
        int user = users[4 * qubit + letter] - 1;
        if (user >= 0 && ofTypeZ.get(user)) {
          z = letter;
        } else if (user >= 0) {
          x = letter;
        }
      }
      x = x != 0 ? x : z == X ? Z : X;
      letters[2 * qubit] = (byte) x;
      letters[2 * qubit + 1] = (byte) (z != 0 ? z : x == Z ? X : Z);
    }
    return Optional.of(new Frame(letters));
  }

  private static BitSet types(int[] users, UnionFind alike, int operators) {
    int[] votes = new int[2 * operators];
    for (int at = 0; at < users.length; at += 4) {
      int x = users[at + X] - 1;
      int z = users[at + Z] - 1;
      if (x >= 0 || z >= 0) {
        int plain = x >= 0 ? 2 * x : 2 * z + 1;
        // The first qubit of a piece breaks a tie.
        boolean first = votes[alike.find(plain)] == 0 && votes[alike.find(plain ^ 1)] == 0;
        votes[alike.find(plain)] += first ? 3 : 2;
      }
    }
    BitSet ofTypeZ = new BitSet();
    for (int i = 0; i < operators; i++) {
      int asX = alike.find(2 * i);
      int asZ = alike.find(2 * i + 1);
      // With no votes, the first operator of the piece is of type X.
      votes[asX] += votes[asX] == votes[asZ] ? 1 : 0;
      ofTypeZ.set(i, votes[asZ] > votes[asX]);
    }
    return ofTypeZ;
  }

  private static int letter(Pauli operator, int qubit) {
    return "IXZY".indexOf(operator.letter(qubit));
  }

  private int playing(int qubit, int role) {
    if (2L * qubit >= letters.length) {
      return role;
    }
    return ((role & X) == 0 ? 0 : letters[2 * qubit])
        ^ ((role & Z) == 0 ? 0 : letters[2 * qubit + 1]);
  }

  private int roleOf(int qubit, int letter) {
    return letter == playing(qubit, X) ? X : letter == playing(qubit, Z) ? Z : Y;
  }

  /** Returns the letter that plays {@code role} on a qubit. */
  public char letter(int qubit, Basis role) {
    return "IXZY".charAt(playing(qubit, role == Basis.X ? X : Z));
  }

  /**
   * Returns the type that an operator has here, given that it has one. The identity is of type Z.
   */
  public Basis type(Pauli operator) {
    int[] qubits = operator.qubits();
    return qubits.length > 0 && roleOf(qubits[0], letter(operator, qubits[0])) == X
        ? Basis.X
        : Basis.Z;
  }

  /** Replaces each letter with the one that it plays. */
  public Pauli toCss(Pauli operator) {
    return respell(operator, this::roleOf);
  }

  /** Replaces each letter with the one that plays it. */
  public Pauli fromCss(Pauli operator) {
    return respell(operator, this::playing);
  }

  private Pauli respell(Pauli operator, IntBinaryOperator spelling) {
    if (letters.length == 0) {
      return operator;
    }
    int[] qubits = operator.qubits();
    IntList x = new IntList(qubits.length);
    IntList z = new IntList(qubits.length);
    for (int qubit : qubits) {
      int letter = spelling.applyAsInt(qubit, letter(operator, qubit));
      if (letter != Z) {
        x.add(qubit);
      }
      if (letter != X) {
        z.add(qubit);
      }
    }
    Pauli respelled = Pauli.of(x.toArray(), z.toArray());
    return operator.isNegative() ? respelled.negate() : respelled;
  }
}
