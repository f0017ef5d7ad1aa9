package org.cellulate.simulate.sweep;

import java.util.Map;
import java.util.TreeMap;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.experiment.ModelSource;
import org.cellulate.simulate.results.SeedStream;
import org.cellulate.simulate.results.ShotRange;
import org.cellulate.simulate.results.Stats;

/** One point: what its file already held, which shots it may add, and what they gave. */
final class PointCounts {
  final String name;
  private final Stats earlier;
  private final SeedStream stream;
  private final boolean erasure;

  /** The stream's next shot when this run began. */
  private final long start;

  private final long shotsWanted;
  private final long errorsWanted;
  private final double earlierRate;
  private long shots;
  private long errors;
  private long uncorrectable;
  private long discards;
  private final Map<String, Long> customCounts = new TreeMap<>();
  private double seconds;
  private boolean enoughErrors;

  /** A shard takes its share of {@code maxShots} and of {@code maxErrors}. */
  PointCounts(ModelSource source, Stats earlier, SeedStream stream, long maxShots, long maxErrors) {
    this.earlier = earlier;
    this.stream = stream;
    name = source.name();
    erasure = source.isErasure();
    Map<SeedStream, Long> used = SeedStream.used(earlier);
    Shard shard = stream.shard();
    start = stream.end(earlier);
    long had = shotsOf(shard, earlier.shots(), used);
    double ownPart = had == 0 ? 0 : (double) had / earlier.shots();
    shotsWanted = Math.max(0, shard.share(maxShots) - had);
    errorsWanted = (maxErrors - 1) / shard.count() + 1 - Math.round(earlier.errors() * ownPart);
    earlierRate = (earlier.errors() + 1.0) / (earlier.shots() + 1.0);
    enoughErrors = errorsWanted <= 0;
  }

  /** A shard counts its own shots, none of its siblings', and its share of all others. */
  private static long shotsOf(Shard shard, long total, Map<SeedStream, Long> used) {
    long own = 0;
    long others = total;
    for (Map.Entry<SeedStream, Long> entry : used.entrySet()) {
      Shard from = entry.getKey().shard();
      own += from.equals(shard) ? entry.getValue() : 0;
      others -= from.count() == shard.count() ? entry.getValue() : 0;
    }
    return Math.min(total, own + shard.share(Math.max(0, others)));
  }

  /** Returns the first shot that has not been counted. */
  long next() {
    return start + shots;
  }

  /** Returns the shot before which this point stops, at the latest. */
  long end() {
    return isDone() ? next() : start + shotsWanted;
  }

  /** Returns about where it will stop, at the rate so far. With no shots, that is the earliest. */
  long likelyEnd() {
    double rate = shots > earlier.shots() ? (errors + 1.0) / (shots + 1.0) : earlierRate;
    return next() + Math.min(end() - next(), (long) Math.ceil((errorsWanted - errors) / rate));
  }

  boolean isDone() {
    return enoughErrors || shots == shotsWanted;
  }

  double fractionDone() {
    return isDone() ? 1 : Math.max((double) shots / shotsWanted, (double) errors / errorsWanted);
  }

  /** Counts the next batch, in which this point's p has the index {@code level}. */
  void add(Job.Batch batch, int level, double batchSeconds) {
    shots += batch.shots()[level];
    errors += batch.errors()[level];
    uncorrectable += batch.uncorrectable()[level];
    discards += batch.discards();
    batch.customCounts().forEach((key, count) -> customCounts.merge(key, count, Long::sum));
    seconds += batchSeconds;
    enoughErrors = errors >= errorsWanted;
  }

  /** Returns what this run has counted. */
  Stats added() {
    Map<String, Long> custom = new TreeMap<>(customCounts);
    if (shots > 0) {
      custom.put(new ShotRange(stream, start, next()).key(), shots);
    }
    if (erasure) {
      custom.put(Stats.UNCORRECTABLE, uncorrectable);
    }
    return new Stats(earlier.task(), shots, errors, discards, seconds, custom);
  }

  Stats total() {
    return earlier.plus(added());
  }
}
