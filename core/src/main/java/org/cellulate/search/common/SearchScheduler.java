package org.cellulate.search.common;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses each next job of one run from the results so far, and keeps the best design. One thread
 * alone calls it and hands it the jobs' results, so it needs no locks.
 */
public abstract class SearchScheduler {
  protected final SplittableRandom random;
  private final Consumer<MeasuredDesign> listener;
  private @Nullable MeasuredDesign best;
  private @Nullable SearchRank bestRank;

  protected SearchScheduler(long seed, Consumer<MeasuredDesign> listener) {
    this.listener = listener;
    random = new SplittableRandom(seed);
  }

  /** Offers the designs that are known without any search. */
  public void offerKnownDesigns() {}

  /** Returns a job of at most {@code stepsLeft} steps. */
  public abstract SearchJob nextJob(long stepsLeft);

  public final Optional<MeasuredDesign> best() {
    return Optional.ofNullable(best);
  }

  /** Keeps and reports a design that meets the goal, if it outranks the best so far. */
  protected final void keepIfBest(MeasuredDesign design, SearchRank rank) {
    if (bestRank == null || rank.beats(bestRank)) {
      best = design;
      bestRank = rank;
      listener.accept(design);
    }
  }
}
