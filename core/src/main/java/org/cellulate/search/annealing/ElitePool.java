package org.cellulate.search.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The few best of some results, as lines of descent. A line that has had little work since it last
 * improved is given the benefit of the doubt, so newcomers get a turn and dead ends are dropped.
 */
public final class ElitePool<T> {
  /** The best of one line. */
  public static final class Line<T> {
    private T best;
    private int idleTurns;

    private Line(T best) {
      this.best = best;
    }

    public T best() {
      return best;
    }
  }

  private final int capacity;
  private final double doubt;
  private final ToDoubleFunction<T> merit;
  private final List<Line<T>> lines = new ArrayList<>();

  /**
   * Makes a pool in which a line that is quite untried counts as better by the share {@code doubt}.
   */
  public ElitePool(int capacity, double doubt, ToDoubleFunction<T> merit) {
    this.capacity = capacity;
    this.doubt = doubt;
    this.merit = merit;
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Starts a new line, and drops the least hopeful one if there are too many. */
  public void add(T result) {
    lines.add(new Line<>(result));
    sort();
    if (lines.size() > capacity) {
      lines.remove(capacity);
    }
  }

  /** Lets {@code result} carry a line on, unless it is worse. */
  public void offer(Line<T> line, T result) {
    double gain = merit.applyAsDouble(result) - merit.applyAsDouble(line.best);
    if (gain >= 0) {
      line.best = result;
    }
    if (gain > 0) {
      line.idleTurns = 0;
      if (!lines.contains(line)) {
        lines.add(line);
      }
    }
  }

  /** Says whether the best of some line passes a test. */
  public boolean has(Predicate<T> test) {
    return lines.stream().anyMatch(line -> test.test(line.best));
  }

  /** Gives a line a turn, the hopeful ones more often. */
  public Line<T> pick(SplittableRandom random) {
    Line<T> line = draw(random);
    line.idleTurns++;
    return line;
  }

  /** Returns the best of a line, chosen as for a turn but not charged with one. */
  public T peek(SplittableRandom random) {
    return draw(random).best;
  }

  private Line<T> draw(SplittableRandom random) {
    sort();
    return lines.get(leaningLow(random, lines.size()));
  }

  /** Draws a rank below {@code bound}, and half of the time one in the first eighth. */
  public static int leaningLow(SplittableRandom random, int bound) {
    double share = random.nextDouble();
    return (int) (share * share * share * bound);
  }

  private void sort() {
    lines.sort(Comparator.comparingDouble(line -> -hope(line)));
  }

  private double hope(Line<T> line) {
    return merit.applyAsDouble(line.best) * (1 + doubt / Math.sqrt(1 + line.idleTurns));
  }
}
