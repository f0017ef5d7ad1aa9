package org.cellulate.search.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The few best results, from which later jobs start. An entry that has seldom been picked since it
 * last improved gets a bonus, so new entries are tried and those that stall are dropped.
 */
public final class ElitePool<T> {
  /** A place in the pool. It holds the best of one result and of those that were made from it. */
  public static final class Entry<T> {
    private T best;
    private int picksSinceGain;

    private Entry(T best) {
      this.best = best;
    }

    public T best() {
      return best;
    }
  }

  private final int capacity;
  private final double explorationBonus;
  private final ToDoubleFunction<T> merit;
  private final List<Entry<T>> entries = new ArrayList<>();

  /** An entry that was never picked counts as better by the share {@code explorationBonus}. */
  public ElitePool(int capacity, double explorationBonus, ToDoubleFunction<T> merit) {
    this.capacity = capacity;
    this.explorationBonus = explorationBonus;
    this.merit = merit;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Adds an entry, and drops the one of lowest priority if there are too many. */
  public void add(T result) {
    entries.add(new Entry<>(result));
    sort();
    if (entries.size() > capacity) {
      entries.remove(capacity);
    }
  }

  /** Puts a result in the entry that it was made from, unless it is worse. */
  public void offer(Entry<T> entry, T result) {
    double gain = merit.applyAsDouble(result) - merit.applyAsDouble(entry.best);
    if (gain >= 0) {
      entry.best = result;
    }
    if (gain > 0) {
      entry.picksSinceGain = 0;
      if (!entries.contains(entry)) {
        entries.add(entry);
      }
    }
  }

  /** Says whether the result in some entry passes a test. */
  public boolean has(Predicate<T> test) {
    return entries.stream().anyMatch(entry -> test.test(entry.best));
  }

  /** Picks an entry to work on, those of high priority more often, and lowers its bonus. */
  public Entry<T> pick(SplittableRandom random) {
    Entry<T> entry = draw(random);
    entry.picksSinceGain++;
    return entry;
  }

  /** Returns the result of an entry that is chosen likewise, and leaves its bonus as it is. */
  public T peek(SplittableRandom random) {
    return draw(random).best;
  }

  private Entry<T> draw(SplittableRandom random) {
    sort();
    return entries.get(lowBiasedIndex(random, entries.size()));
  }

  /** Draws an index below {@code bound}, and half of the time one in the first eighth. */
  public static int lowBiasedIndex(SplittableRandom random, int bound) {
    double share = random.nextDouble();
    return (int) (share * share * share * bound);
  }

  private void sort() {
    entries.sort(Comparator.comparingDouble(entry -> -priority(entry)));
  }

  private double priority(Entry<T> entry) {
    return merit.applyAsDouble(entry.best)
        * (1 + explorationBonus / Math.sqrt(1 + entry.picksSinceGain));
  }
}
