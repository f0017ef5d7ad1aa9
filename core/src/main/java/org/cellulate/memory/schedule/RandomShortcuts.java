package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.IntList;

/**
 * Finds short logicals among errors that need not be graphlike, by random information sets: in a
 * random order, each error that depends on those before it closes a set with no syndrome. It may
 * miss some, so it guides the schedule and proves nothing.
 */
final class RandomShortcuts {
  /** The work of one search, in operations on words. */
  private static final long STEPS = 2_000_000;

  private static final int MOST_ORDERS = 40;

  private final HookErrors errors;
  private final int words;

  /**
   * For each check, a sum of pivots whose syndrome starts there: that syndrome, then the pivots.
   */
  private final long[][] rows;

  /** The error that first filled each check's row, or -1. */
  private final int[] pivots;

  private RandomShortcuts(HookErrors errors) {
    this.errors = errors;
    pivots = new int[errors.syndromes.columns()];
    words = pivots.length / Long.SIZE + 1;
    rows = new long[pivots.length][2 * words + 1];
  }

  /** Returns logicals of fewer than {@code limit} faults. Large codes get no search. */
  static List<Shortcut> below(int limit, HookErrors errors, StepBudget budget) {
    long checks = errors.syndromes.columns();
    double stepsOfAnOrder = errors.count() * (checks / 4.0 + 8) * (checks / 32.0 + 3);
    int orders = (int) Math.min(MOST_ORDERS, STEPS / stepsOfAnOrder);
    if (orders == 0) {
      return List.of();
    }
    RandomShortcuts search = new RandomShortcuts(errors);
    SplittableRandom random = new SplittableRandom(errors.syndromes.hashCode());
    Set<Shortcut> found = new LinkedHashSet<>();
    int[] order = IntStream.range(0, errors.count()).toArray();
    for (int i = 0; i < orders; i++) {
      search.eliminate(order, random, limit, found);
    }
    budget.spend((long) (orders * stepsOfAnOrder / 4));
    return List.copyOf(found);
  }

  private void eliminate(int[] order, SplittableRandom random, int limit, Set<Shortcut> found) {
    Arrays.fill(pivots, -1);
    long[] sum = new long[2 * words + 1];
    for (int i = 0; i < order.length; i++) {
      int chosen = random.nextInt(i, order.length);
      int error = order[chosen];
      order[chosen] = order[i];
      order[i] = error;
      int check = reduce(error, sum);
      if (check >= 0) {
        sum[words + check / Long.SIZE] |= 1L << check;
        System.arraycopy(sum, 0, rows[check], 0, sum.length);
        pivots[check] = error;
      } else if (sum[2 * words] != 0 && pivotsIn(sum) + 1 < limit) {
        found.add(shortcut(error, sum));
      }
    }
  }

  /** Clears an error's syndrome with rows. Returns the first check that has no row, or -1. */
  private int reduce(int error, long[] sum) {
    Arrays.fill(sum, 0);
    for (int one = errors.syndromes.start(error); one < errors.syndromes.end(error); one++) {
      int check = errors.syndromes.column(one);
      sum[check / Long.SIZE] |= 1L << check;
    }
    sum[2 * words] = errors.signatures[error];
    for (int word = 0; word < words; word++) {
      while (sum[word] != 0) {
        int check = word * Long.SIZE + Long.numberOfTrailingZeros(sum[word]);
        if (pivots[check] < 0) {
          return check;
        }
        for (int i = word; i < sum.length; i++) {
          sum[i] ^= rows[check][i];
        }
      }
    }
    return -1;
  }

  private int pivotsIn(long[] sum) {
    int count = 0;
    for (int word = words; word < 2 * words; word++) {
      count += Long.bitCount(sum[word]);
    }
    return count;
  }

  private Shortcut shortcut(int error, long[] sum) {
    IntList members = new IntList();
    members.add(error);
    BitSet.valueOf(Arrays.copyOfRange(sum, words, 2 * words)).stream()
        .forEach(check -> members.add(pivots[check]));
    members.cancelPairs(0);
    return errors.shortcut(members);
  }
}
