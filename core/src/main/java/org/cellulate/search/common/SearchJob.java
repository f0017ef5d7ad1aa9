package org.cellulate.search.common;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A piece of a search that runs on any thread and shares nothing.
 *
 * @param steps what it takes from the budget
 * @param work does the work, and returns what the scheduler's thread is to do with the result
 */
public record SearchJob(long steps, Supplier<Runnable> work) {
  /** Returns a job whose result, if it has one, goes to {@code onResult}. */
  public static <T> SearchJob of(long steps, Supplier<Optional<T>> work, Consumer<T> onResult) {
    return new SearchJob(
        steps,
        () -> {
          Optional<T> result = work.get();
          return () -> result.ifPresent(onResult);
        });
  }
}
