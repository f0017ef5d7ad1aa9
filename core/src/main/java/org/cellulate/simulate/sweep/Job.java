package org.cellulate.simulate.sweep;

import com.carrotsearch.hppc.IntIntHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.sample.ShotRandom;
import org.cellulate.simulate.Cluster;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.results.GapCounts;
import org.cellulate.simulate.sampling.Sampler;

/**
 * A run of consecutive batches of one experiment, for one thread or one task of a cluster. Its
 * result depends on these numbers alone, so it can be run anywhere, and again after a failure.
 *
 * <p>Shots are numbered within the shard. The experiment's i-th p counts those from {@code
 * starts[i]} up to {@code ends[i]}, and any p past the arrays' end counts none.
 */
public record Job(
    long[] keys, Shard shard, BatchEnds batches, long from, long to, long[] starts, long[] ends)
    implements Serializable {
  /** What one batch gave at each p. Only an experiment of one p has discards, or custom counts. */
  record Batch(
      long end,
      int[] shots,
      int[] errors,
      int[] uncorrectable,
      int discards,
      Map<String, Long> customCounts,
      double seconds)
      implements Serializable {}

  /** A job with the samplers of its point, as a cluster runs it. */
  public record Runner(Job job, Cluster.Remote<SamplerPool> samplers)
      implements Cluster.Remote<List<Batch>> {
    @Override
    public List<Batch> get() {
      return samplers.get().borrow(job::run);
    }
  }

  private List<Batch> run(Sampler sampler) {
    ShotRandom random = new ShotRandom(keys[0], keys[1]);
    List<Batch> results = new ArrayList<>();
    for (long start = from; start < to; start = batches.endAfter(start)) {
      Workers.checkInterrupt();
      results.add(runBatch(sampler, random, start, Math.min(to, batches.endAfter(start))));
    }
    return results;
  }

  private Batch runBatch(Sampler sampler, ShotRandom random, long start, long end) {
    long begun = System.nanoTime();
    int[] outcomes = new int[starts.length];
    int[] shots = new int[starts.length];
    int[] errors = new int[starts.length];
    int[] uncorrectable = new int[starts.length];
    IntIntHashMap others = new IntIntHashMap();
    Map<String, Long> custom = new TreeMap<>();
    for (long shot = start; shot < end; shot++) {
      random.startShot(shard.shot(shot));
      sampler.shoot(random, outcomes);
      for (int i = 0; i < outcomes.length; i++) {
        if (shot >= starts[i] && shot < ends[i]) {
          shots[i]++;
          errors[i] += outcomes[i] & Sampler.FAILED;
          uncorrectable[i] += (outcomes[i] & Sampler.UNCORRECTABLE) / Sampler.UNCORRECTABLE;
          if ((outcomes[i] & Sampler.FAILED) != 0) {
            for (String key : sampler.failureKeys()) {
              custom.merge(key, 1L, Long::sum);
            }
          }
          if (outcomes[i] >= Sampler.DISCARDED) {
            others.addTo(outcomes[i], 1);
          }
        }
      }
    }
    int discards = others.remove(Sampler.DISCARDED);
    for (int outcome : others.keys().toArray()) {
      int decibels = (outcome >> Sampler.GAP_SHIFT) - 1;
      double gap = decibels == Sampler.INFINITE_GAP ? Double.POSITIVE_INFINITY : decibels;
      custom.put(GapCounts.key((outcome & Sampler.FAILED) != 0, gap), (long) others.get(outcome));
    }
    return new Batch(
        end, shots, errors, uncorrectable, discards, custom, (System.nanoTime() - begun) / 1e9);
  }
}
