package org.cellulate.search.common;

import java.util.Optional;
import java.util.function.Consumer;
import org.cellulate.design.Design;

/**
 * What a search is asked for: which designs meet the request, how they rank, and who seeks them.
 */
public interface SearchGoal {
  /** Returns the file type, besides {@code .json}, that holds a result. */
  default String extension() {
    return ".faces";
  }

  /** Returns the request as a command, if a saved result is to record it. */
  default Optional<String> command() {
    return Optional.empty();
  }

  /** Returns false if the request is known to be impossible, so that no search need start. */
  default boolean isPossible() {
    return true;
  }

  /** Refuses a design of another kind than this search finds, before it is measured. */
  void requireKind(Design<?> design);

  /** Ranks a design of the right kind, or refuses one that does not meet the request. */
  SearchRank rank(MeasuredDesign measured);

  /** Returns the scheduler of one run, which tells {@code listener} of each new best. */
  SearchScheduler scheduler(long seed, Consumer<MeasuredDesign> listener);
}
