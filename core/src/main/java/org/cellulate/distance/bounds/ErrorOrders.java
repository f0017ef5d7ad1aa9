package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.internal.support.IntList;

/**
 * Orders of a model's errors for {@link RandomInformationSets}. Few of them can be pivots, so a
 * uniform order would hardly ever hold a light logical. These favour, each to its own degree, the
 * errors with few detectors and those near some error that flips an observable.
 */
final class ErrorOrders implements RandomInformationSets.Columns {
  private final Hypergraph errors;
  private final SparseMatrix errorsOfDetector;
  private final int[] flipping;
  private final Consumer<int[]> found;

  /** Some error must flip an observable. */
  ErrorOrders(Hypergraph errors, Consumer<int[]> found) {
    this.errors = errors;
    this.found = found;
    errorsOfDetector = errors.detectors().transpose();
    flipping = errors.flipping();
  }

  @Override
  public Metric metric() {
    return Metric.BITS;
  }

  @Override
  public Hypergraph errors() {
    return errors;
  }

  @Override
  public int[] order(SplittableRandom random) {
    int[] steps = stepsFrom(flipping[random.nextInt(flipping.length)]);
    double perStep = random.nextBoolean() ? 0 : random.nextDouble(0.5);
    double perDetector = random.nextDouble(0.5);
    long[] keys = new long[errors.size()];
    for (int error = 0; error < keys.length; error++) {
      double key =
          1
              + perStep * steps[error]
              + perDetector * errors.detectors().weight(error)
              + random.nextDouble();
      // The bits of positive floats sort as the numbers do.
      keys[error] = (long) Float.floatToIntBits((float) key) << Integer.SIZE | error;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  /** Counts from 1, through shared detectors. Errors that cannot be reached get 0. */
  private int[] stepsFrom(int start) {
    SparseMatrix detectors = errors.detectors();
    int[] steps = new int[errors.size()];
    boolean[] isCrossed = new boolean[detectors.columns()];
    IntList queue = new IntList();
    queue.add(start);
    steps[start] = 1;
    for (int place = 0; place < queue.size(); place++) {
      int error = queue.get(place);
      for (int one = detectors.start(error); one < detectors.end(error); one++) {
        int detector = detectors.column(one);
        int end = isCrossed[detector] ? 0 : errorsOfDetector.end(detector);
        isCrossed[detector] = true;
        for (int at = errorsOfDetector.start(detector); at < end; at++) {
          int next = errorsOfDetector.column(at);
          if (steps[next] == 0) {
            steps[next] = steps[error] + 1;
            queue.add(next);
          }
        }
      }
    }
    return steps;
  }

  @Override
  public void offer(int[] logical, SplittableRandom random, Deadline deadline) {
    found.accept(logical);
  }
}
