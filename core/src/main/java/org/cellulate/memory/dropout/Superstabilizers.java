package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/**
 * Finds the superstabilizers among a die's pieces, in near linear time.
 *
 * <p>A piece anticommutes with at most two others, so the connected groups of anticommuting pieces
 * are rings and open chains, with X and Z in turn. A ring goes round dead parts: its X pieces
 * multiply to one superstabilizer, and its Z pieces to another. A chain reaches the edge of the
 * die, and its pieces of one type are in no stabilizer. Those are left unmeasured, which makes a
 * stabilizer of each of the others. Where the ends of a chain differ in type, either type may go:
 * the chain lies at a corner of the code, and the choice moves that corner.
 */
final class Superstabilizers {
  private final List<CheckPiece> pieces;
  private final int qubits;
  private final UnionFind groups;

  /** For each type, the groups that end in a piece of that type. */
  private final PerBasis<BitSet> ending = new PerBasis<>(type -> new BitSet());

  Superstabilizers(List<CheckPiece> pieces, int qubits) {
    this.pieces = pieces;
    this.qubits = qubits;
    groups = new UnionFind(pieces.size());
    SparseMatrix piecesOfQubit = MidCycleCode.supports(pieces, qubits).transpose();
    IntList endPieces = new IntList();
    IntList anticommuting = new IntList();
    for (int piece = 0; piece < pieces.size(); piece++) {
      anticommuting.clear();
      for (int qubit : pieces.get(piece).qubits()) {
        for (int other : piecesOfQubit.row(qubit)) {
          if (pieces.get(other).type() != pieces.get(piece).type()) {
            anticommuting.add(other);
          }
        }
      }
      anticommuting.cancelPairs(0);
      assert anticommuting.size() <= 2;
      for (int i = 0; i < anticommuting.size(); i++) {
        groups.union(piece, anticommuting.get(i));
      }
      if (anticommuting.size() < 2) {
        endPieces.add(piece);
      }
    }
    for (int piece : endPieces.toArray()) {
      ending.get(pieces.get(piece).type()).set(groups.find(piece));
    }
  }

  /** Returns the chains that may keep either type. */
  int[] corners() {
    return ending.get(Basis.X).stream().filter(ending.get(Basis.Z)::get).toArray();
  }

  /** Returns the code in which the given corners keep their Z pieces, and the others their X. */
  MidCycleCode code(BitSet keepingZ) {
    List<CheckPiece> kept = new ArrayList<>();
    List<IntList> stabilizers = new ArrayList<>();
    Map<Integer, IntList> ofRing = new HashMap<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      int group = groups.find(piece);
      Basis type = pieces.get(piece).type();
      boolean endsChain = ending.get(type).get(group);
      if (ending.get(type.other()).get(group)
          && (!endsChain || keepingZ.get(group) != (type == Basis.Z))) {
        continue;
      }
      IntList stabilizer =
          endsChain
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
