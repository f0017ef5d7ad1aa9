package org.cellulate.memory.rounds;

import java.util.BitSet;
import java.util.List;
import org.cellulate.code.Basis;

/**
 * One round, apart from the gates that will carry it out: resets, layers of CNOTs, and
 * measurements. The X results are recorded first, and then the Z results.
 *
 * @param cnots each layer's controls and targets in turn
 */
public record Round(int[] resetX, int[] resetZ, List<int[]> cnots, int[] measureX, int[] measureZ) {
  /** Carries an error of one type through a layer of CNOTs, in either direction. */
  public static void spread(Basis type, BitSet error, int[] layer) {
    for (int source = type == Basis.X ? 0 : 1; source < layer.length; source += 2) {
      if (error.get(layer[source])) {
        error.flip(layer[source ^ 1]);
      }
    }
  }
}
