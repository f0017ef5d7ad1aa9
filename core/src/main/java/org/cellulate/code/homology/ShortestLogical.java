package org.cellulate.code.homology;

import org.cellulate.Progress;
import org.cellulate.internal.support.Workers;

/**
 * Finds the fewest faults that no detector sees and that flip an observable: the shortest cycle
 * whose signature is not zero.
 *
 * <p>Every such cycle has an edge with a signature, so it is enough to search from one end of each
 * of those edges, to half the best length so far, and to delete each start afterwards. Where the
 * distance is large, {@link CutBound} first rules out whole observables in linear time.
 */
public final class ShortestLogical {
  /** Below this length a search from every start costs less than the bounds that would spare it. */
  private static final int LONG_CYCLE = 24;

  private static final int PROBES = 4;

  private final SearchGraph graph;
  private final BallSearch search;
  private int[] best = new int[0];

  private ShortestLogical(FaultGraph faults) {
    graph = SearchGraph.of(faults.graph(), faults.signatures());
    search = new BallSearch(graph);
  }

  /** Returns the faults of a shortest logical, rising, or none if there is no logical. */
  public static int[] find(FaultGraph faults, Progress progress) {
    return find(faults, 1, progress);
  }

  /** Does the same where no logical is shorter than {@code floor}, and stops at one that short. */
  public static int[] find(FaultGraph faults, int floor, Progress progress) {
    return new ShortestLogical(faults).run(floor, progress);
  }

  private int[] run(int floor, Progress progress) {
    searchFrom(SearchGraph.BOUNDARY);
    search.delete(SearchGraph.BOUNDARY);
    int[] starts = graph.starts(-1L);
    // Starts that lie far apart bring the best length down early, and so every later radius.
    for (int probe = 0; probe < PROBES && starts.length > 0 && bestLength() > LONG_CYCLE; probe++) {
      searchFrom(starts[(int) ((long) probe * starts.length / PROBES)]);
    }
    if (best.length > Math.max(LONG_CYCLE, floor) && graph.observables() <= Long.SIZE) {
      starts = graph.starts(new CutBound(graph).observablesThatMayBeBelow(best.length));
    }
    for (int i = 0; i < starts.length && bestLength() > floor; i++) {
      if (i % 16 == 0) {
        Workers.checkInterrupt();
        progress.report("distance", i, starts.length);
      }
      searchFrom(starts[i]);
      search.delete(starts[i]);
    }
    return best;
  }

  private int bestLength() {
    return best.length == 0 ? Integer.MAX_VALUE : best.length;
  }

  private void searchFrom(int start) {
    search.explore(
        start,
        bestLength(),
        (place, arc, farPlace, length) -> {
          best = search.cycle(place, arc, farPlace, length);
          return best.length;
        });
  }
}
