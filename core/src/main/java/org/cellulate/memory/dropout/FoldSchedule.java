package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.cellulate.protocol.Round;
import org.jspecify.annotations.Nullable;

/**
 * The folds of each round of one period. Each X gauge operator is measured once in its first half,
 * and each Z gauge operator once in its second.
 *
 * @param measured for each piece, a bit for each round in which it is measured
 */
record FoldSchedule(MidCycleCode code, List<Step> steps, long[] measured) {
  /**
   * The folds that end one round.
   *
   * @param early the first layer of CNOTs, as each control and then its target
   * @param late the second layer
   * @param pieces the pieces that are measured, of which the first {@code xPieces} are of type X
   * @param roots the root of each of those
   * @param waiting the other qubits in use, which idle during the measurement
   */
  record Step(int[] early, int[] late, int[] pieces, int[] roots, int xPieces, int[] waiting) {
    /** Joins the folds of the pieces that have one, which must agree. */
    static Step of(MidCycleCode code, IntFunction<@Nullable Fold> foldOf) {
      IntList[] layers = {new IntList(), new IntList()};
      BitSet controls = new BitSet();
      IntList pieces = new IntList();
      IntList roots = new IntList();
      int xPieces = 0;
      for (Basis type : List.of(Basis.X, Basis.Z)) {
        xPieces = pieces.size();
        for (int piece = 0; piece < code.pieces().size(); piece++) {
          Fold fold = foldOf.apply(piece);
          if (fold == null || code.pieces().get(piece).type() != type) {
            continue;
          }
          pieces.add(piece);
          roots.add(fold.root());
          int[] qubits = code.pieces().get(piece).qubits();
          for (int at = 0; at < 2 * qubits.length; at++) {
            int target = fold.target(at / 2, at % 2);
            if (target >= 0 && !controls.get(2 * qubits[at / 2] + at % 2)) {
              controls.set(2 * qubits[at / 2] + at % 2);
              layers[at % 2].add(qubits[at / 2]);
              layers[at % 2].add(target);
            }
          }
        }
      }
      BitSet waiting = code.used();
      Arrays.stream(roots.toArray()).forEach(waiting::clear);
      return new Step(
          layers[0].toArray(),
          layers[1].toArray(),
          pieces.toArray(),
          roots.toArray(),
          xPieces,
          waiting.stream().toArray());
    }

    int[] roots(Basis type) {
      return type == Basis.X
          ? Arrays.copyOf(roots, xPieces)
          : Arrays.copyOfRange(roots, xPieces, roots.length);
    }
  }

  int period() {
    return steps.size();
  }

  /** Returns the step of a round. The qubits are prepared as round -1 would leave them. */
  Step step(int round) {
    return steps.get(Math.floorMod(round, period()));
  }

  /** Returns the round of a period by which every gauge operator of a type has been measured. */
  int gaugesDone(Basis type) {
    return (type == Basis.X ? period() / 2 : period()) - 1;
  }

  /** Returns a round from reset to measurement: it unfolds the step before, and folds its own. */
  Round round(int round) {
    Step before = step(round - 1);
    Step own = step(round);
    return new Round(
        List.of(before.late, before.early, own.early, own.late),
        own.roots(Basis.X),
        own.roots(Basis.Z),
        own.pieces);
  }
}
