package org.cellulate.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.cellulate.search.common.SearchGoal;
import org.cellulate.search.common.SearchScheduler;

/**
 * A search for a good design. It is a heuristic: the parameters of what it finds are proved, but a
 * better design may exist. Immutable, so one search may be run many times.
 */
public abstract class Search {
  Search() {}

  /** Returns the best design that is found within the budget, if any meets the request. */
  public final Optional<SearchResult> run(SearchBudget budget) {
    return run(budget, result -> {});
  }

  /**
   * Returns the best design that is found within the budget, if any meets the request. Interrupting
   * this thread ends the search early with the best so far, and the interrupt stays set.
   *
   * @param listener hears of each new best, on this thread
   */
  public final Optional<SearchResult> run(SearchBudget budget, Consumer<SearchResult> listener) {
    SearchGoal goal = goal();
    if (!goal.isPossible()) {
      return Optional.empty();
    }
    SearchRun run = new SearchRun(budget);
    SearchScheduler scheduler =
        goal.scheduler(budget.seed, best -> listener.accept(new SearchResult(best)));
    run.run(scheduler);
    return scheduler.best().map(SearchResult::new);
  }

  abstract SearchGoal goal();
}
