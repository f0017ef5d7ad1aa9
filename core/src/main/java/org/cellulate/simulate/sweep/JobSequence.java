package org.cellulate.simulate.sweep;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.results.SeedStream;

/**
 * Cuts one stream into jobs, and counts their results for the points that it serves: one point, or
 * for erasure every p of a code.
 *
 * <p>Jobs may end in any order, but their batches are counted in the order of the stream. A point
 * therefore stops at the same shot however the work was divided, and what has been counted is
 * always an unbroken run of shots, which a later top-up continues.
 */
final class JobSequence {
  /** How many jobs for each slot may wait for a slow one, which bounds the memory. */
  private static final int AHEAD_PER_SLOT = 8;

  /** How many times shorter than a full job the last ones may be. */
  private static final int SHRINKAGE = 8;

  private final PreparedExperiment experiment;
  private final double[] strengths;
  private final BatchEnds batches;

  /** By the index of their p in the rising strengths. */
  private final NavigableMap<Integer, PointCounts> points;

  private final Shard shard;
  private final long[] keys;

  /** The jobs handed out and not yet counted, in order, and the results of those that ended. */
  private final Deque<Job> open = new ArrayDeque<>();

  private final Map<Long, List<Job.Batch>> resultsByStart = new HashMap<>();
  private long handedOut;
  private double shotsPerSecond;

  JobSequence(
      PreparedExperiment experiment,
      double[] strengths,
      SeedStream stream,
      NavigableMap<Integer, PointCounts> points) {
    this.experiment = experiment;
    this.strengths = strengths;
    this.points = points;
    batches = BatchEnds.of(experiment.source().workPerShot(strengths[0]));
    shard = stream.shard();
    keys = experiment.randomKeys(strengths[0], stream);
  }

  double highestStrength() {
    return strengths[strengths.length - 1];
  }

  /** Builds the error models, which may be slow. */
  SamplerPool newSamplers() {
    return new SamplerPool(experiment.samplers(strengths));
  }

  boolean isDone() {
    return unfinished().findAny().isEmpty();
  }

  boolean isRunning() {
    return !open.isEmpty();
  }

  /** Returns a job of about {@code seconds}, unless those that are out will likely be enough. */
  Optional<Job> nextJob(double seconds, int slots) {
    List<PointCounts> wanting =
        unfinished().filter(point -> point.likelyEnd() > handedOut).toList();
    if (wanting.isEmpty() || open.size() >= AHEAD_PER_SLOT * slots) {
      return Optional.empty();
    }
    // No shot that any point may yet need is skipped.
    long from =
        unfinished()
            .filter(point -> point.end() > handedOut)
            .mapToLong(point -> Math.max(handedOut, point.next()))
            .min()
            .orElseThrow();
    long likelyEnd = wanting.stream().mapToLong(PointCounts::likelyEnd).max().orElseThrow();
    // Jobs shrink towards the end, so that the slots finish together.
    double full = seconds * shotsPerSecond;
    double size = Math.max(full / SHRINKAGE, Math.min(full, (likelyEnd - from) / (2.0 * slots)));
    long last = Math.min(likelyEnd - 1, from + (long) size);
    long end = unfinished().mapToLong(PointCounts::end).max().orElseThrow();
    Job job = job(from, Math.min(end, batches.endAfter(last)));
    handedOut = job.to();
    open.add(job);
    return Optional.of(job);
  }

  private Job job(long from, long to) {
    int levels = points.lastKey() + 1;
    long[] starts = new long[levels];
    long[] ends = new long[levels];
    points.forEach(
        (level, point) -> {
          starts[level] = point.next();
          ends[level] = point.end();
        });
    while (Math.max(from, starts[levels - 1]) >= Math.min(to, ends[levels - 1])) {
      levels--;
    }
    return new Job(
        keys, shard, batches, from, to, Arrays.copyOf(starts, levels), Arrays.copyOf(ends, levels));
  }

  /** Takes a job's result, and counts every batch that is now next in line. */
  void accept(Job job, List<Job.Batch> result) {
    double seconds = result.stream().mapToDouble(Job.Batch::seconds).sum();
    shotsPerSecond = (job.to() - job.from()) / Math.max(seconds, 1e-5);
    resultsByStart.put(job.from(), result);
    while (!open.isEmpty() && resultsByStart.containsKey(open.getFirst().from())) {
      resultsByStart.remove(open.removeFirst().from()).forEach(this::count);
    }
  }

  private void count(Job.Batch batch) {
    List<Map.Entry<Integer, PointCounts>> served =
        points.headMap(batch.shots().length).entrySet().stream()
            .filter(entry -> !entry.getValue().isDone() && batch.shots()[entry.getKey()] > 0)
            .toList();
    for (Map.Entry<Integer, PointCounts> entry : served) {
      entry.getValue().add(batch, entry.getKey(), batch.seconds() / served.size());
    }
  }

  private Stream<PointCounts> unfinished() {
    return points.values().stream().filter(point -> !point.isDone());
  }
}
