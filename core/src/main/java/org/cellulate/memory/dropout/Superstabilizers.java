package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/**
 * Groups pieces by which anticommute.
 *
 * <p>A piece can anticommute only at its two ends, so the groups are rings and open chains, with X
 * and Z in turn. A ring goes round dead parts: its X pieces multiply to one stabilizer, and its Z
 * pieces to another. A chain reaches the rim, and its pieces of one type are in no stabilizer.
 * Those are given up, which makes a stabilizer of each of the others. Where the ends of a chain
 * differ, either type may go: it lies at a corner, and the choice moves that corner.
 */
final class Superstabilizers {
  private final List<CheckPiece> pieces;
  private final int qubits;
  private final UnionFind groups;

  /** For each type, the groups that end in a piece of that type. */
  private final Map<Basis, BitSet> ends = Map.of(Basis.X, new BitSet(), Basis.Z, new BitSet());

  Superstabilizers(List<CheckPiece> pieces, int qubits) {
    this.pieces = pieces;
    this.qubits = qubits;
    groups = new UnionFind(pieces.size());
    SparseMatrix piecesOfQubit = MidCycleCode.supports(pieces, qubits).transpose();
    IntList last = new IntList();
    IntList rivals = new IntList();
    for (int piece = 0; piece < pieces.size(); piece++) {
      rivals.clear();
      for (int qubit : pieces.get(piece).qubits()) {
        for (int other : piecesOfQubit.row(qubit)) {
          if (pieces.get(other).type() != pieces.get(piece).type()) {
            rivals.add(other);
          }
        }
      }
      rivals.cancelPairs(0);
      assert rivals.size() <= 2;
      for (int i = 0; i < rivals.size(); i++) {
        groups.union(piece, rivals.get(i));
      }
      if (rivals.size() < 2) {
        last.add(piece);
      }
    }
    for (int piece : last.toArray()) {
      ending(pieces.get(piece).type()).set(groups.find(piece));
    }
  }

  private BitSet ending(Basis type) {
    return Objects.requireNonNull(ends.get(type));
  }

  /** Returns the chains that may keep either type. */
  int[] corners() {
    return ending(Basis.X).stream().filter(ending(Basis.Z)::get).toArray();
  }

  /** Returns the code in which the given corners keep their Z pieces, and the others their X. */
  MidCycleCode code(BitSet keepingZ) {
    List<CheckPiece> kept = new ArrayList<>();
    List<IntList> stabilizers = new ArrayList<>();
    Map<Integer, IntList> ofRing = new HashMap<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      int group = groups.find(piece);
      Basis type = pieces.get(piece).type();
      boolean own = ending(type).get(group);
      if (ending(type.other()).get(group) && (!own || keepingZ.get(group) != (type == Basis.Z))) {
        continue;
      }
      IntList stabilizer =
          own
              ? new IntList(1)
              : ofRing.computeIfAbsent(2 * group + (type == Basis.X ? 0 : 1), key -> new IntList());
      if (stabilizer.isEmpty()) {
        stabilizers.add(stabilizer);
      }
      stabilizer.add(kept.size());
      kept.add(pieces.get(piece));
    }
    return new MidCycleCode(qubits, kept, stabilizers.stream().map(IntList::toArray).toList());
  }
}
