package org.cellulate.search.hyperbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.cellulate.search.common.ElitePool;

/**
 * The actions that the search builds on, in buckets of about equal size. Within a bucket, those
 * with fewer short loops stay longer and are picked more often.
 */
final class ActionsBySize {
  private static final int MOST_PER_BUCKET = 40;
  private static final int MOST_FLAGS_PER_BUCKET = 500_000;

  /**
   * An action, with its {@link FlagAction#fingerprint} and its {@link
   * HyperbolicGoal#sampleOverlaps}.
   */
  record RatedAction(
      FlagAction action, long fingerprint, int overlaps, boolean regular, boolean meetsGoal) {}

  private final NavigableMap<Integer, List<RatedAction>> bySize = new TreeMap<>();
  private final SplittableRandom random;

  ActionsBySize(SplittableRandom random) {
    this.random = random;
    add(
        new RatedAction(
            new FlagAction(new int[TriangleGroup.MIRRORS]), 0, Integer.MAX_VALUE, true, false));
  }

  /** Rounds down to three binary digits, which makes four sizes to a doubling. */
  private static int size(int flags) {
    return flags & -Math.max(1, Integer.highestOneBit(flags) / 4);
  }

  void add(RatedAction rated) {
    int flags = rated.action.flags();
    List<RatedAction> bucket = bySize.computeIfAbsent(size(flags), size -> new ArrayList<>());
    if (bucket.stream().anyMatch(other -> other.fingerprint == rated.fingerprint)) {
      return;
    }
    bucket.add(rated);
    bucket.sort(Comparator.comparingInt(RatedAction::overlaps));
    if (bucket.size() > Math.min(MOST_PER_BUCKET, MOST_FLAGS_PER_BUCKET / flags)) {
      bucket.remove(bucket.size() - 1 - ElitePool.lowBiasedIndex(random, bucket.size()));
    }
  }

  /** Picks an action whose size is between two numbers of flags, or else the nearest below. */
  FlagAction pick(int least, int most) {
    int top = bySize.floorKey(Math.max(1, most));
    List<List<RatedAction>> sizes =
        List.copyOf(bySize.subMap(Math.min(least, top), true, top, true).values());
    List<RatedAction> bucket = sizes.get(random.nextInt(sizes.size()));
    return bucket.get(ElitePool.lowBiasedIndex(random, bucket.size())).action;
  }
}
