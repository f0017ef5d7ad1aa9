package org.cellulate.distance.bounds;

import java.util.Arrays;
import org.cellulate.gf2.algebra.Packed;
import org.jspecify.annotations.Nullable;

/**
 * The sketches of all sums of a few groups of an information set, with the latest first choices
 * first. So the tails that may follow any head are a prefix of the list.
 */
final class TailSums {
  private static final double MAX_TAILS = 1 << 18;

  final long[] sketches;
  private final InformationSet set;
  private final int[] firstChoices;

  /** How many tails start at each choice or later. */
  private final int[] countFrom;

  /** The tails of one group fewer. The empty tail has none. */
  private final @Nullable TailSums shorter;

  TailSums(InformationSet set, int groups) {
    this.set = set;
    int choices = set.choices.length;
    countFrom = new int[choices + 1];
    shorter = groups == 0 ? null : new TailSums(set, groups - 1);
    if (shorter == null) {
      Arrays.fill(countFrom, 1);
      sketches = new long[1];
      firstChoices = new int[0];
      return;
    }
    for (int choice = choices - 1; choice >= 0; choice--) {
      countFrom[choice] = countFrom[choice + 1] + shorter.countFrom(set.nextGroup[choice]);
    }
    sketches = new long[countFrom[0]];
    firstChoices = new int[countFrom[0]];
    for (int choice = 0; choice < choices; choice++) {
      int start = countFrom[choice + 1];
      for (int tail = start; tail < countFrom[choice]; tail++) {
        sketches[tail] = set.sketches[choice] ^ shorter.sketches[tail - start];
        firstChoices[tail] = choice;
      }
    }
  }

  /** Returns how many groups the tails should have, for sums of {@code size} groups. */
  static int groupsFor(InformationSet set, int size) {
    int groups = 1;
    while (2 * groups < size && set.sums(set.groups, groups + 1) <= MAX_TAILS) {
      groups++;
    }
    return groups;
  }

  int countFrom(int choice) {
    return countFrom[choice];
  }

  /** Adds the whole vector of a tail to {@code sum}. */
  void addTo(long[] sum, int tail) {
    if (shorter != null) {
      int choice = firstChoices[tail];
      Packed.add(sum, set.choices[choice]);
      shorter.addTo(sum, tail - countFrom[choice + 1]);
    }
  }
}
