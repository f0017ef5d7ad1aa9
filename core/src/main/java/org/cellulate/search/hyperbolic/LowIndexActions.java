package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.MIRRORS;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;

/**
 * Finds actions of low degree by Sims's low-index subgroups method, in a random order: fill the
 * first undefined entry, or gap, in the coset table, deduce what the relators force, and go back on
 * a contradiction.
 */
final class LowIndexActions {
  private static final int UNDEFINED = -1;
  private static final int GUESSES_PER_FLAG = 60;

  private final TriangleGroup group;
  private final boolean oriented;
  private final int[] images;

  /** Which of the two orientations each flag has. */
  private final boolean[] mirrored;

  /** The entries of the table in the order of filling, one for each pair of flags. */
  private final IntList filled = new IntList();

  private int flags = 1;

  /** A gap, the state before it was filled, and the images that are still to be tried there. */
  private record Guess(int entry, int flags, int filled, IntList untried) {}

  /**
   * Prepares one search.
   *
   * @param degree the most flags
   * @param oriented whether every mirror must swap two halves of the flags
   */
  LowIndexActions(TriangleGroup group, int degree, boolean oriented) {
    this.group = group;
    this.oriented = oriented;
    images = new int[MIRRORS * degree];
    Arrays.fill(images, UNDEFINED);
    mirrored = new boolean[degree];
  }

  /** Returns one of the largest actions that a short search meets. */
  Optional<FlagAction> find(SplittableRandom random) {
    double newFlagChance = random.nextDouble(0.2, 1);
    FlagAction largest = null;
    Deque<Guess> guesses = new ArrayDeque<>();
    guesses.push(guess(0, newFlagChance, random));
    for (int left = GUESSES_PER_FLAG * mirrored.length; left > 0 && !guesses.isEmpty(); left--) {
      Guess guess = guesses.getFirst();
      if (guess.untried.isEmpty()) {
        guesses.pop();
      } else if (tryNext(guess)) {
        int gap = guess.entry;
        while (gap < MIRRORS * flags && images[gap] != UNDEFINED) {
          gap++;
        }
        if (gap < MIRRORS * flags) {
          guesses.push(guess(gap, newFlagChance, random));
        } else if (largest == null || flags > largest.flags()) {
          largest = new FlagAction(Arrays.copyOf(images, gap));
          left = flags == mirrored.length ? 0 : left;
        }
      }
    }
    return Optional.ofNullable(largest);
  }

  private Guess guess(int entry, double newFlagChance, SplittableRandom random) {
    int flag = entry / MIRRORS;
    IntList untried = new IntList();
    for (int image = flag; image < flags; image++) {
      if (images[MIRRORS * image + entry % MIRRORS] == UNDEFINED
          && !(oriented && mirrored[image] == mirrored[flag])) {
        insert(untried, image, random.nextInt(untried.size() + 1));
      }
    }
    if (flags < mirrored.length) {
      int last = untried.size();
      insert(untried, flags, random.nextDouble() < newFlagChance ? last : random.nextInt(last + 1));
    }
    return new Guess(entry, flags, filled.size(), untried);
  }

  private static void insert(IntList list, int value, int index) {
    list.add(index < list.size() ? list.get(index) : value);
    list.set(index, value);
  }

  private boolean tryNext(Guess guess) {
    while (filled.size() > guess.filled) {
      int entry = filled.removeLast();
      images[MIRRORS * images[entry] + entry % MIRRORS] = UNDEFINED;
      images[entry] = UNDEFINED;
    }
    int flag = guess.entry / MIRRORS;
    int image = guess.untried.removeLast();
    flags = Math.max(guess.flags, image + 1);
    if (image == guess.flags) {
      mirrored[image] = !mirrored[flag];
    }
    boolean isConsistent = join(flag, image, guess.entry % MIRRORS);
    for (int i = guess.filled; isConsistent && i < filled.size(); i++) {
      int at = filled.get(i) / MIRRORS;
      int mirror = filled.get(i) % MIRRORS;
      isConsistent =
          scan(at, mirror, (mirror + 1) % MIRRORS) && scan(at, mirror, (mirror + 2) % MIRRORS);
    }
    return isConsistent;
  }

  private boolean join(int flag, int image, int mirror) {
    if (images[MIRRORS * image + mirror] != UNDEFINED) {
      return false;
    }
    images[MIRRORS * flag + mirror] = image;
    images[MIRRORS * image + mirror] = flag;
    filled.add(MIRRORS * flag + mirror);
    return true;
  }

  /** Follows a relator both ways from a flag, fills a lone gap, and says whether it can hold. */
  private boolean scan(int start, int even, int odd) {
    int length = group.relatorLength(even, odd);
    int ahead = start;
    int step = 0;
    for (; images[MIRRORS * ahead + (step % 2 == 0 ? even : odd)] != UNDEFINED; step++) {
      ahead = images[MIRRORS * ahead + (step % 2 == 0 ? even : odd)];
      if (step == length - 1) {
        return ahead == start;
      }
    }
    int behind = start;
    for (int back = length - 1; back > step; back--) {
      behind = images[MIRRORS * behind + (back % 2 == 0 ? even : odd)];
      if (behind == UNDEFINED) {
        return true;
      }
    }
    return join(ahead, behind, step % 2 == 0 ? even : odd);
  }
}
