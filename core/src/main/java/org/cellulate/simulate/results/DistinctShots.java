package org.cellulate.simulate.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/**
 * Adds up the rows of each task, and counts no shot twice. Rows that name their shots are compared
 * by them, and other rows are left to {@link PastedRows}.
 *
 * <p>Where two rows share only some shots, nothing says which of their errors they share, so one
 * row is left out whole. A <em>series</em> is a task's rows in order, until one repeats a shot, as
 * from a run and its top-ups. The series with the most shots is counted first.
 */
public final class DistinctShots {
  private record Row(Stats stats, List<ShotRange> ranges) {}

  /** Rows that have no shot in common. */
  private static final class Series {
    final List<Row> rows = new ArrayList<>();
    double shots;

    /** By the number of shards, and then by shard: only different splits need a full search. */
    private final Map<Integer, Map<SeedStream, List<ShotRange>>> taken = new HashMap<>();

    boolean addIfNew(Row row) {
      if (row.ranges.stream().anyMatch(this::overlaps)) {
        return false;
      }
      rows.add(row);
      shots += (double) row.stats.shots();
      row.ranges.forEach(this::take);
      return true;
    }

    void take(ShotRange range) {
      taken
          .computeIfAbsent(range.stream().shard().count(), unused -> new HashMap<>())
          .computeIfAbsent(range.stream(), unused -> new ArrayList<>())
          .add(range);
    }

    boolean overlaps(ShotRange range) {
      return taken.entrySet().stream()
          .flatMap(
              split ->
                  split.getKey() == range.stream().shard().count()
                      ? split.getValue().getOrDefault(range.stream(), List.of()).stream()
                      : split.getValue().values().stream().flatMap(List::stream))
          .anyMatch(range::overlaps);
    }
  }

  private DistinctShots() {}

  /**
   * Returns the total of each task, in order of first appearance.
   *
   * @param sections the rows under each header of each file
   */
  public static List<Stats> totals(List<List<Stats>> sections) {
    Map<List<Object>, List<Series>> tasks = new LinkedHashMap<>();
    List<List<Stats>> unseeded = new ArrayList<>();
    for (List<Stats> section : sections) {
      Set<Stats> seen = new HashSet<>();
      Map<List<Object>, Long> ends = new HashMap<>();
      List<Stats> others = new ArrayList<>();
      for (Stats stats : section) {
        List<Series> all = tasks.computeIfAbsent(identity(stats), unused -> new ArrayList<>());
        if (SeedStream.used(stats).isEmpty()) {
          others.add(stats);
        } else if (seen.add(stats)) {
          append(new Row(stats, ranges(stats, ends)), all);
        }
      }
      unseeded.add(others);
    }
    for (Stats stats : PastedRows.without(unseeded)) {
      append(
          new Row(stats, List.of()),
          tasks.computeIfAbsent(identity(stats), unused -> new ArrayList<>()));
    }
    return tasks.values().stream().map(DistinctShots::total).toList();
  }

  /** An id that was typed, or rounded by a spreadsheet, may be that of another task too. */
  private static List<Object> identity(Stats stats) {
    return List.of(stats.task().strongId(), stats.task().decoder(), stats.task().fields());
  }

  /**
   * Takes the {@code ends} of the rows so far that name a stream but no range, and moves them on.
   */
  private static List<ShotRange> ranges(Stats stats, Map<List<Object>, Long> ends) {
    List<ShotRange> ranges = new ArrayList<>();
    Series within = new Series();
    for (Map.Entry<String, Long> count : stats.customCounts().entrySet()) {
      long shots = count.getValue();
      ShotRange range = ShotRange.parse(count.getKey()).orElse(null);
      SeedStream stream = SeedStream.parse(count.getKey()).orElse(null);
      if (stream != null) {
        long end = ends.merge(List.of(identity(stats), stream), shots, Long::sum);
        range = new ShotRange(stream, end - shots, end);
      }
      if (range != null) {
        if (shots > range.to() - range.from() || within.overlaps(range)) {
          throw new BadInputException(
              ("a row of %s counts some shots of seed %s twice, as when sinter combine has added"
                      + " up files that share them. Use the files that it was made from.")
                  .formatted(Words.quote(stats.task().metadata()), range.stream().seed()));
        }
        within.take(range);
        ranges.add(range);
      }
    }
    return ranges;
  }

  private static void append(Row row, List<Series> all) {
    if (all.isEmpty() || !all.get(all.size() - 1).addIfNew(row)) {
      Series next = new Series();
      next.addIfNew(row);
      all.add(next);
    }
  }

  private static Stats total(List<Series> all) {
    Series counted = new Series();
    all.stream()
        .sorted(Comparator.comparingDouble(series -> -series.shots))
        .flatMap(series -> series.rows.stream())
        .forEachOrdered(counted::addIfNew);
    return counted.rows.stream().map(Row::stats).reduce(Stats::plus).orElseThrow();
  }
}
