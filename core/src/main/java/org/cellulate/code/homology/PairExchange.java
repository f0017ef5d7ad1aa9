package org.cellulate.code.homology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Improves a symplectic basis by exchanges. A short cycle may take the place of any operator whose
 * partner it crosses, if that partner is then added to the others that it crosses. An exchange is
 * made where it lowers the sum of the squares of the weights.
 */
final class PairExchange {
  private static final int MAX_ROUNDS = 16;
  private static final int MAX_CROSSINGS = 6;

  /** The operators of one type, and which of them lie on each qubit. */
  private static final class Operators {
    private static final int[] NONE = {};

    final CyclePool pool;
    final List<int[]> candidates;
    final GreedyShortening shortening;
    final int[][] supports;
    final int[][] atQubit;

    Operators(List<int[]> basis, CyclePool pool, SparseMatrix checks) {
      this.pool = pool;
      candidates = pool.all();
      shortening = new GreedyShortening(checks);
      supports = new int[basis.size()][0];
      atQubit = new int[checks.columns()][];
      Arrays.fill(atQubit, NONE);
      IntStream.range(0, basis.size()).forEach(i -> set(i, basis.get(i)));
    }

    void set(int i, int[] support) {
      for (int qubit : IntList.sum(supports[i], support)) {
        atQubit[qubit] = IntList.sum(atQubit[qubit], new int[] {i});
      }
      supports[i] = support;
    }

    int[] crossedBy(int[] cycle) {
      return IntList.sum(
          Arrays.stream(cycle).mapToObj(qubit -> atQubit[qubit]).toArray(int[][]::new));
    }

    long riseWith(int i, int[] support) {
      return (long) support.length * support.length
          - (long) supports[i].length * supports[i].length;
    }
  }

  private long budget;

  private PairExchange(int n) {
    budget = 2_000_000 + 200L * n;
  }

  static ShortBasis improve(CssCode code, ShortBasis basis, CyclePool xPool, CyclePool zPool) {
    Operators x = new Operators(basis.x(), xPool, code.checks(Basis.X));
    Operators z = new Operators(basis.z(), zPool, code.checks(Basis.Z));
    PairExchange exchange = new PairExchange(code.n());
    for (int round = 0; round < MAX_ROUNDS; round++) {
      if (exchange.sweep(x, z) + exchange.sweep(z, x) == 0) {
        break;
      }
    }
    return new ShortBasis(List.of(x.supports), List.of(z.supports));
  }

  /** Tries each cycle of one type, and returns how many were taken. */
  private int sweep(Operators own, Operators partners) {
    Workers.checkInterrupt();
    int taken = 0;
    for (int[] cycle : own.candidates) {
      int[] crossed = partners.crossedBy(cycle);
      for (int at = 0; budget > 0 && crossed.length <= MAX_CROSSINGS && at < crossed.length; at++) {
        if (exchange(cycle, crossed[at], crossed, own, partners)) {
          taken++;
          break;
        }
      }
    }
    return taken;
  }

  private boolean exchange(int[] cycle, int i, int[] crossed, Operators own, Operators partners) {
    long rise = own.riseWith(i, cycle);
    int[][] changed = new int[crossed.length][];
    for (int at = 0; at < crossed.length; at++) {
      int[] old = partners.supports[crossed[at]];
      changed[at] =
          crossed[at] == i
              ? old
              : partners.pool.shortest(
                  partners.shortening.shorten(IntList.sum(old, partners.supports[i])));
      budget -= old.length + partners.supports[i].length;
      rise += partners.riseWith(crossed[at], changed[at]);
    }
    if (rise >= 0) {
      return false;
    }
    own.set(i, cycle);
    for (int at = 0; at < crossed.length; at++) {
      partners.set(crossed[at], changed[at]);
    }
    return true;
  }
}
