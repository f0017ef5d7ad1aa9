package org.cellulate;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Hears how far long work has come. It may be called often, and from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (stage, done, total) -> {};

  /** Reports that {@code done} of the {@code total} steps of {@code stage} are finished. */
  void report(String stage, long done, long total);

  /** Returns what passes a report on to {@code listener} at most once in each interval. */
  static Progress throttled(Progress listener, Duration interval) {
    AtomicLong due = new AtomicLong(System.nanoTime());
    return (stage, done, total) -> {
      long now = System.nanoTime();
      long next = due.get();
      if (now - next >= 0 && due.compareAndSet(next, now + interval.toNanos())) {
        listener.report(stage, done, total);
      }
    };
  }
}
