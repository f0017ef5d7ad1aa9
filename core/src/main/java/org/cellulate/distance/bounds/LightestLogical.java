package org.cellulate.distance.bounds;

import java.util.Arrays;
import org.cellulate.gf2.algebra.Metric;

/** The lightest logical that any thread has found so far. */
final class LightestLogical {
  private final Metric metric;
  private int[] columns = {};
  private volatile int weight = Integer.MAX_VALUE;

  LightestLogical(Metric metric) {
    this.metric = metric;
  }

  /** Ties go to the first in dictionary order, so that the order of the offers does not matter. */
  synchronized void offer(int[] logical) {
    int offered = metric.weight(logical);
    if (offered < weight || (offered == weight && Arrays.compare(logical, columns) < 0)) {
      columns = logical;
      weight = offered;
    }
  }

  int weight() {
    return weight;
  }

  synchronized int[] columns() {
    return columns;
  }
}
