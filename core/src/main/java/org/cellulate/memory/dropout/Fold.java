package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;

/**
 * One way to fold a piece onto its root in two layers of CNOTs.
 *
 * <p>{@code demands[2i + layer]} is what the piece's qubit i must do in a layer. It is one of:
 *
 * <ul>
 *   <li>{@code 2 * (partner + 1) + role}: take that role in a gate with that partner;
 *   <li>a role alone: idle, or take that role in any gate, since the other would spread the piece;
 *   <li>{@link #ANYTHING}, once the piece has left the qubit.
 * </ul>
 *
 * @param diagonals a bit for the diagonal of each {@link FoldPattern} that holds this fold
 * @param endsOnData whether the root is a data qubit
 */
record Fold(int root, int[] demands, int diagonals, boolean endsOnData) {
  private static final int ANYTHING = -1;
  private static final int CONTROL = 0;
  private static final int TARGET = 1;

  /**
   * Returns every fold of a piece over live couplers. In the first layer the root absorbs qubit
   * {@code early}, while {@code late} absorbs {@code farthest}. In the second it absorbs {@code
   * late}.
   */
  static List<Fold> all(CheckPiece piece, Damage damage) {
    List<Fold> folds = new ArrayList<>();
    int size = piece.qubits().length;
    int[][] partners = new int[size][];
    for (int i = 0; i < size; i++) {
      IntList joined = new IntList(3);
      joined.add(-1);
      for (int other = 0; other < size; other++) {
        if (damage.joins(piece.qubits()[i], piece.qubits()[other])) {
          joined.add(other);
        }
      }
      partners[i] = joined.toArray();
    }
    for (int root = 0; root < size; root++) {
      for (int late : partners[root]) {
        for (int early : partners[root]) {
          for (int farthest : late < 0 ? new int[] {-1} : partners[late]) {
            // Index -1, for no partner, adds nothing; a qubit named twice makes a carry.
            int sum = bit(root) + bit(late) + bit(early) + bit(farthest);
            int all = bit(root) | bit(late) | bit(early) | bit(farthest);
            if (sum == all && all == (1 << size) - 1) {
              folds.add(of(piece, root, late, early, farthest).withPatterns(piece, damage.die()));
            }
          }
        }
      }
    }
    return folds;
  }

  private static int bit(int index) {
    return index < 0 ? 0 : 1 << index;
  }

  private static Fold of(CheckPiece piece, int root, int late, int early, int farthest) {
    Fold fold = new Fold(piece.qubits()[root], new int[2 * piece.qubits().length], 0, false);
    Arrays.fill(fold.demands, ANYTHING);
    fold.absorb(piece, 0, root, early);
    if (late >= 0) {
      fold.absorb(piece, 0, late, farthest);
    }
    fold.absorb(piece, 1, root, late);
    return fold;
  }

  private Fold withPatterns(CheckPiece piece, DieLayout die) {
    int holding = -1;
    for (int at = 0; at < demands.length; at++) {
      int control = piece.qubits()[at / 2];
      int target = target(at / 2, at % 2);
      if (target >= 0) {
        holding &=
            FoldPattern.allowing(
                at % 2, die.x(target) - die.x(control), die.y(target) - die.y(control));
      }
    }
    return new Fold(root, demands, holding, root < die.dataQubits());
  }

  /** Demands the gate that takes the piece off {@code absorbed}, unless that is -1. */
  private void absorb(CheckPiece piece, int layer, int keeper, int absorbed) {
    int role = piece.type() == Basis.X ? CONTROL : TARGET;
    if (absorbed < 0) {
      demands[2 * keeper + layer] = role ^ 1;
    } else {
      demands[2 * keeper + layer] = 2 * (piece.qubits()[absorbed] + 1) + role;
      demands[2 * absorbed + layer] = 2 * (piece.qubits()[keeper] + 1) + (role ^ 1);
    }
  }

  /** Returns the target of the CNOT that qubit i controls in a layer, or -1. */
  int target(int i, int layer) {
    int demand = demands[2 * i + layer];
    return demand > TARGET && (demand & 1) == CONTROL ? demand / 2 - 1 : -1;
  }

  /** Says whether two folds can share a qubit, which is this one's i and the other's j. */
  boolean agrees(int i, Fold other, int j) {
    return root != other.root
        && agree(demands[2 * i], other.demands[2 * j])
        && agree(demands[2 * i + 1], other.demands[2 * j + 1]);
  }

  private static boolean agree(int first, int second) {
    return first == second
        || Math.min(first, second) == ANYTHING
        || Math.max(first, second) <= TARGET
        || (Math.min(first, second) <= TARGET && ((first ^ second) & 1) == 0);
  }
}
