package org.cellulate.logical;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Descent;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.Workers;

/** Replaces logical operators with lighter ones that differ from them only by stabilizers. */
final class Shortening {
  /** How many operations on words the random information sets may take in all. */
  private static final double WORK = 3e7;

  private static final int MAX_ROUNDS = 200;

  private Shortening() {}

  /** The result depends only on the arguments: the work is counted, not timed. */
  static List<int[]> of(Sector sector, List<int[]> logicals) {
    SplittableRandom random = new SplittableRandom(0);
    int[][] best = logicals.toArray(int[][]::new);
    SparseMatrix stabilizers = sector.stabilizers();
    int count = stabilizers.rows();
    int words = Packed.words(sector.columns());
    double cost = (count + 1.0) * (count + best.length) * words + sector.columns();
    int rounds = (int) Math.min(MAX_ROUNDS, WORK / cost);
    long[][] rows = new long[rounds == 0 ? 0 : count + best.length][];
    Arrays.setAll(rows, i -> Packed.of(i < count ? stabilizers.row(i) : best[i - count], words));
    for (int round = 0; round < rounds; round++) {
      // This clears each logical from a random set of qubits, as many as there are stabilizers.
      Packed.eliminate(rows, count, sector.shuffledColumns(random), Workers::checkInterrupt);
      for (int i = 0; i < best.length; i++) {
        if (sector.metric().weight(rows[count + i], words) < sector.metric().weight(best[i])) {
          best[i] = Packed.columns(rows[count + i], words);
        }
      }
    }
    Descent descent = new Descent(sector);
    Arrays.setAll(best, i -> descent.lighten(best[i], random, Workers::checkInterrupt));
    return List.of(best);
  }
}
