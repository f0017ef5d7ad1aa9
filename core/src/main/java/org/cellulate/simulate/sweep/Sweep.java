package org.cellulate.simulate.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.cellulate.Progress;
import org.cellulate.simulate.Cluster;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.results.ResultFile;
import org.cellulate.simulate.results.SeedStream;
import org.cellulate.simulate.results.Stats;
import org.cellulate.simulate.results.Task;
import org.jspecify.annotations.Nullable;

/** Samples some points until each has enough shots or errors, reporting and saving on the way. */
public final class Sweep {
  private static final long REPORT_MILLIS = 100;
  private static final long SAVE_MILLIS = 1000;

  /** A large file or a slow disk is saved less often, to keep saving under 2% of the time. */
  private static final int WORK_PER_SAVE = 50;

  private static final int PROGRESS_STEPS = 1000;

  private final @Nullable ResultFile file;
  private final Map<String, Stats> earlier;
  private final long seed;
  private final Shard shard;
  private final long maxShots;
  private final long maxErrors;

  /** By strong id, so that a code that is listed twice is sampled once. */
  private final Map<String, PointCounts> points = new LinkedHashMap<>();

  private final List<JobSequence> sequences = new ArrayList<>();
  private long savedShots;
  private long nextSave = millis();

  /** The shots that are already in the {@code file} count towards the limits. */
  public Sweep(@Nullable ResultFile file, long seed, Shard shard, long maxShots, long maxErrors) {
    this.file = file;
    earlier = Stats.totals(file == null ? List.of() : file.earlier());
    this.seed = seed;
    this.shard = shard;
    this.maxShots = maxShots;
    this.maxErrors = maxErrors;
  }

  /** Adds the points of one experiment. Under erasure, those on one stream share their shots. */
  public void add(PreparedExperiment experiment, double[] strengths) {
    double[] rising = DoubleStream.of(strengths).sorted().toArray();
    Map<SeedStream, NavigableMap<Integer, PointCounts>> sharing = new LinkedHashMap<>();
    for (double p : strengths) {
      Task task = experiment.task(p);
      Stats none = Stats.empty(task);
      Stats had = none.plus(earlier.getOrDefault(task.strongId(), none));
      SeedStream stream = SeedStream.next(had, seed, shard);
      PointCounts point = new PointCounts(experiment.source(), had, stream, maxShots, maxErrors);
      if (points.putIfAbsent(task.strongId(), point) != null) {
        continue;
      }
      if (experiment.source().isErasure()) {
        sharing
            .computeIfAbsent(stream, unused -> new TreeMap<>())
            .put(Arrays.binarySearch(rising, p), point);
      } else {
        sequences.add(
            new JobSequence(experiment, new double[] {p}, stream, new TreeMap<>(Map.of(0, point))));
      }
    }
    sharing.forEach(
        (stream, served) -> sequences.add(new JobSequence(experiment, rising, stream, served)));
  }

  /** Runs at most {@code mostSlots} jobs at once. Whatever ends the run, its shots are saved. */
  public void run(Cluster cluster, int mostSlots, Runnable listener, Progress progress) {
    // The highest p ends soonest, so curves appear early.
    sequences.sort(Comparator.comparingDouble(JobSequence::highestStrength).reversed());
    try (JobDispatcher dispatcher = new JobDispatcher(cluster, mostSlots, sequences)) {
      for (long nextReport = millis(); !dispatcher.isDone(); dispatcher.step(REPORT_MILLIS)) {
        if (millis() >= nextReport) {
          if (millis() >= nextSave) {
            saveNewShots();
          }
          report(listener, progress);
          nextReport = millis() + REPORT_MILLIS;
        }
      }
    } finally {
      saveNewShots();
    }
    if (file != null) {
      file.createIfAbsent();
    }
    report(listener, progress);
  }

  /** Returns something for each point, from its experiment's name and its total. */
  public <T> List<T> totals(BiFunction<String, Stats, T> total) {
    return points.values().stream().map(point -> total.apply(point.name, point.total())).toList();
  }

  private void report(Runnable listener, Progress progress) {
    listener.run();
    double done =
        points.values().stream().mapToDouble(PointCounts::fractionDone).average().orElse(1);
    progress.report("sampling", (long) (done * PROGRESS_STEPS), PROGRESS_STEPS);
  }

  private void saveNewShots() {
    if (file == null) {
      return;
    }
    List<Stats> added =
        points.values().stream().map(PointCounts::added).filter(row -> row.shots() > 0).toList();
    long shots = added.stream().mapToLong(Stats::shots).sum();
    if (shots > savedShots) {
      long begun = millis();
      file.save(added);
      // The first save is slow only because its classes must load.
      long pause = savedShots == 0 ? 0 : WORK_PER_SAVE * (millis() - begun);
      nextSave = millis() + Math.max(SAVE_MILLIS, pause);
      savedShots = shots;
    }
  }

  private static long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
