package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * The possible folds of each piece, and the pieces that share a qubit with it. Two folds clash if
 * they cannot run in one round.
 */
final class FoldChoices {
  /** Another piece, with this piece's index and its own for each qubit that they share. */
  record Neighbour(int piece, int[] shared) {
    boolean clashes(Fold mine, Fold theirs) {
      for (int at = 0; at < shared.length; at += 2) {
        if (!mine.agrees(shared[at], theirs, shared[at + 1])) {
          return true;
        }
      }
      return false;
    }
  }

  final DieLayout die;
  final MidCycleCode code;
  final boolean[] isGauge;
  final Fold[][] folds;
  final Neighbour[][] neighbours;

  FoldChoices(MidCycleCode code, Damage damage) {
    this.code = code;
    die = damage.die();
    folds = new Fold[code.pieces().size()][];
    neighbours = new Neighbour[folds.length][];
    isGauge = new boolean[folds.length];
    IntStream.range(0, folds.length).forEach(piece -> isGauge[piece] = code.isGauge(piece));
    Arrays.setAll(folds, piece -> Fold.all(code.pieces().get(piece), damage).toArray(Fold[]::new));
    Arrays.setAll(neighbours, this::neighboursOf);
  }

  private Neighbour[] neighboursOf(int piece) {
    Map<Integer, IntList> shared = new TreeMap<>();
    int[] qubits = code.pieces().get(piece).qubits();
    for (int i = 0; i < qubits.length; i++) {
      for (int other : code.piecesOn(qubits[i])) {
        if (other != piece) {
          IntList indices = shared.computeIfAbsent(other, key -> new IntList(4));
          indices.add(i);
          indices.add(code.pieces().get(other).indexOf(qubits[i]));
        }
      }
    }
    List<Neighbour> all = new ArrayList<>();
    shared.forEach((other, indices) -> all.add(new Neighbour(other, indices.toArray())));
    return all.toArray(Neighbour[]::new);
  }
}
