package org.cellulate.memory.schedule;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.SystematicForm;
import org.cellulate.gf2.algebra.SystematicForm.Dependency;
import org.cellulate.internal.support.Workers;

/**
 * Collects light logicals of some {@link DataErrors}, by information sets that lean towards a light
 * logical already known, the <b>guide</b>. Hooks mostly shorten a logical where it already runs, so
 * this finds them far sooner than uniform sets do. It may miss some, and so proves nothing.
 */
final class LogicalSampler {
  /** After so many trials the guide is dropped, so that other logicals get their turn. */
  private static final int WALK = 8;

  /** How much later an error tends to come for each of its checks that the guide does not touch. */
  private static final int BIAS = 6;

  /** The first so many dependencies, which lie nearest the guide, are added to each later one. */
  private static final int PAIRED = 24;

  private final DataErrors errors;
  private final SparseMatrix starts;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Set<IntBuffer> seen = new HashSet<>();
  private final List<int[]> found = new ArrayList<>();
  private int[] guide = {};
  private int trials;

  /** The weight of the lightest logical of the present trial. */
  private int lightest;

  /** Takes some of the code's own logicals, each of which is now and then the guide. */
  LogicalSampler(DataErrors errors, SparseMatrix starts) {
    this.errors = errors;
    this.starts = starts;
  }

  /** Returns about the steps of one trial. */
  static long steps(DataErrors errors) {
    long checks = errors.syndromes.columns();
    return errors.count() * (checks / 4 + PAIRED) * (checks / 256 + 1);
  }

  /**
   * Makes a trial, whose lightest logical guides the next. Returns the logicals of fewer than
   * {@code limit} errors that it is the first to find, the lightest first.
   */
  List<int[]> sample(int limit) {
    Workers.checkInterrupt();
    found.clear();
    if (trials++ % WALK == 0) {
      guide = trials / WALK % 4 == 0 ? starts.row(random.nextInt(starts.rows())) : new int[0];
    }
    SystematicForm form = new SystematicForm(errors.syndromes, Metric.BITS);
    List<Dependency> paired = new ArrayList<>();
    lightest = Integer.MAX_VALUE;
    for (int error : order()) {
      Dependency vector = form.add(error, errors.signatures[error], 0);
      if (vector == null) {
        continue;
      }
      if (SystematicForm.isTagged(vector) && form.weight(vector) < Math.max(limit, lightest)) {
        take(form.columns(vector), limit);
      }
      for (Dependency other : paired) {
        if (form.weight(vector, other) < Math.max(limit, lightest)
            && SystematicForm.isTagged(vector, other)) {
          take(form.columns(vector, other), limit);
        }
      }
      if (paired.size() < PAIRED) {
        paired.add(vector);
      }
    }
    return found.stream().sorted(Comparator.comparingInt(logical -> logical.length)).toList();
  }

  private void take(int[] logical, int limit) {
    if (logical.length < limit && seen.add(IntBuffer.wrap(logical))) {
      found.add(logical);
    }
    if (logical.length < lightest) {
      lightest = logical.length;
      guide = logical;
    }
  }

  /** An error tends to come early if the guide's errors violate a large share of its checks. */
  private int[] order() {
    SparseMatrix syndromes = errors.syndromes;
    boolean[] isNear = new boolean[syndromes.columns()];
    for (int error : guide) {
      Arrays.stream(syndromes.row(error)).forEach(check -> isNear[check] = true);
    }
    long[] keys = new long[errors.count()];
    for (int error = 0; error < keys.length; error++) {
      int far = 0;
      for (int one = syndromes.start(error); one < syndromes.end(error); one++) {
        far += isNear[syndromes.column(one)] ? 0 : 1;
      }
      long key = random.nextInt(1 << 10) * (guide.length == 0 ? 1 : 1 + (long) BIAS * far);
      keys[error] = key << Integer.SIZE | error;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
