package org.cellulate.logical;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.Workers;

/** The symplectic Gram-Schmidt process, which takes k² n / 16 steps. */
final class Pairing {
  private static final long X_COLUMNS = 0x5555_5555_5555_5555L;

  private Pairing() {}

  /**
   * Returns a basis of a sector of Pauli errors, in which logicals i and k + i anticommute and all
   * other pairs commute.
   */
  static List<int[]> of(Sector sector) {
    int words = Packed.words(sector.columns());
    int k = sector.dimension() / 2;
    List<long[]> rest = new ArrayList<>();
    sector.logicals(2 * k).forEach(logical -> rest.add(Packed.of(logical, words)));
    int[][] basis = new int[2 * k][];
    for (int i = 0; i < k; i++) {
      Workers.checkInterrupt();
      long[] x = rest.remove(0);
      int partner = 0;
      while (!anticommute(x, rest.get(partner))) {
        partner++;
      }
      long[] z = rest.remove(partner);
      for (long[] other : rest) {
        if (anticommute(other, z)) {
          Packed.add(other, x);
        }
        if (anticommute(other, x)) {
          Packed.add(other, z);
        }
      }
      basis[i] = Packed.columns(x, words);
      basis[k + i] = Packed.columns(z, words);
    }
    return List.of(basis);
  }

  private static boolean anticommute(long[] first, long[] second) {
    long clashes = 0;
    for (int i = 0; i < first.length; i++) {
      clashes ^= (first[i] & second[i] >>> 1) ^ (first[i] >>> 1 & second[i]);
    }
    return Long.bitCount(clashes & X_COLUMNS) % 2 == 1;
  }
}
