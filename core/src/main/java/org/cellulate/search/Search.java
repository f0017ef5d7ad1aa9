package org.cellulate.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.cellulate.design.Design;
import org.cellulate.search.annealing.MeasuredDesign;
import org.cellulate.search.annealing.SearchRank;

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
    return find(budget, best -> listener.accept(new SearchResult(best))).map(SearchResult::new);
  }

  /** Returns the file type, besides {@code .json}, that holds a result. */
  abstract String extension();

  /** Returns the request as a command, if a saved result is to record it. */
  Optional<String> request() {
    return Optional.empty();
  }

  /** Refuses a design of another kind than this search finds, before it is measured. */
  abstract void requireKind(Design<?> design);

  /** Ranks a design of the right kind, or refuses one that does not meet the request. */
  abstract SearchRank rank(MeasuredDesign measured);

  abstract Optional<MeasuredDesign> find(SearchBudget budget, Consumer<MeasuredDesign> listener);
}
