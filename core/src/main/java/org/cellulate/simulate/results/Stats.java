package org.cellulate.simulate.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Rate;

/** The counts of one point, as in one row of sinter's CSV or one {@code sinter.TaskStats}. */
public record Stats(
    Task task,
    long shots,
    long errors,
    long discards,
    double seconds,
    Map<String, Long> customCounts) {
  /** The custom count of erasures that hold a logical operator. */
  public static final String UNCORRECTABLE = "uncorrectable";

  public static Stats empty(Task task) {
    return new Stats(task, 0, 0, 0, 0, Map.of());
  }

  /** Adds up the rows of each task, by its strong id, in order of first appearance. */
  public static Map<String, Stats> totals(List<Stats> rows) {
    Map<String, Stats> totals = new LinkedHashMap<>();
    rows.forEach(row -> totals.merge(row.task.strongId(), row, Stats::plus));
    return totals;
  }

  /** Returns the sum, under this one's task. */
  public Stats plus(Stats other) {
    if (shots + other.shots < 0) {
      throw new BadInputException(
          "the rows of "
              + Words.quote(task.metadata())
              + " add up to 2^63 shots, too many to count.");
    }
    Map<String, Long> custom = new TreeMap<>(customCounts);
    other.customCounts.forEach((key, count) -> custom.merge(key, count, Long::sum));
    return new Stats(
        task,
        shots + other.shots,
        errors + other.errors,
        discards + other.discards,
        seconds + other.seconds,
        Collections.unmodifiableMap(custom));
  }

  /** Returns the shots that were not discarded. */
  public long kept() {
    return shots - discards;
  }

  /** Returns the share of the kept shots that failed. It has no value if all were discarded. */
  public Rate rate() {
    return shots > 0 && kept() == 0 ? new Rate(Double.NaN, 0, 1) : Rate.of(errors, kept());
  }
}
