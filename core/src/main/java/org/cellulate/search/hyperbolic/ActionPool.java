package org.cellulate.search.hyperbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.cellulate.search.annealing.ElitePool;

/**
 * The actions that the search builds on. They compete only with others of about their size, where
 * those with fewer short loops stay longer and are picked more often.
 */
final class ActionPool {
  private static final int MOST_RIVALS = 40;
  private static final int MOST_FLAGS_OF_RIVALS = 500_000;

  /** An action, with its fingerprint, its sampled overlaps, and whether it meets the goal. */
  record Graded(
      FlagAction action, long fingerprint, int overlaps, boolean regular, boolean sound) {}

  private final NavigableMap<Integer, List<Graded>> bySize = new TreeMap<>();
  private final SplittableRandom random;

  ActionPool(SplittableRandom random) {
    this.random = random;
    add(
        new Graded(
            new FlagAction(new int[TriangleGroup.MIRRORS]), 0, Integer.MAX_VALUE, true, false));
  }

  /** Rounds down to three binary digits, which makes four sizes to a doubling. */
  private static int size(int flags) {
    return flags & -Math.max(1, Integer.highestOneBit(flags) / 4);
  }

  void add(Graded graded) {
    int flags = graded.action.flags();
    List<Graded> rivals = bySize.computeIfAbsent(size(flags), size -> new ArrayList<>());
    if (rivals.stream().anyMatch(rival -> rival.fingerprint == graded.fingerprint)) {
      return;
    }
    rivals.add(graded);
    rivals.sort(Comparator.comparingInt(Graded::overlaps));
    if (rivals.size() > Math.min(MOST_RIVALS, MOST_FLAGS_OF_RIVALS / flags)) {
      rivals.remove(rivals.size() - 1 - ElitePool.leaningLow(random, rivals.size()));
    }
  }

  /** Picks an action whose size is between two numbers of flags, or else the nearest below. */
  FlagAction pick(int least, int most) {
    int top = bySize.floorKey(Math.max(1, most));
    List<List<Graded>> sizes =
        List.copyOf(bySize.subMap(Math.min(least, top), true, top, true).values());
    List<Graded> rivals = sizes.get(random.nextInt(sizes.size()));
    return rivals.get(ElitePool.leaningLow(random, rivals.size())).action;
  }
}
