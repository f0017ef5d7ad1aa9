package org.cellulate.code.homology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cellulate.Progress;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;

/**
 * Finds the fewest faults that no detector sees and that flip an observable: the shortest cycle
 * whose signature is not zero.
 *
 * <p>Every such cycle has an edge with a signature, so it is enough to search from one end of each
 * of those edges, to half the best length so far, and to delete each start afterwards. Where the
 * distance is large, {@link CutBound} first rules out whole observables in linear time, and {@link
 * StartOffsetBound} then rules out the other starts in large groups.
 */
public final class ShortestLogical {
  /** The faults of the shortest logical found, rising, and a length that none is below. */
  public record BoundedCycle(int[] faults, int lower) {}

  /** Below this length a search from every start costs less than the bounds that would spare it. */
  private static final int LONG_CYCLE = 24;

  private static final int PROBES = 4;

  /** A group's starts are within this share of the best length from its centre. */
  private static final double GROUP_RADIUS = 0.2;

  /** A group whose ball covers the graph more often than this is searched start by start. */
  private static final int MOST_COPIES = 6;

  private final SearchGraph graph;
  private final BallSearch search;
  private final int floor;
  private final Progress progress;
  private final GraphSearchDeadline deadline;
  private final Lazy<CoverBall> ball;
  private int[] best = new int[0];
  private int[] starts = new int[0];

  private ShortestLogical(FaultGraph faults, int floor, Progress progress, IntPredicate mayStop) {
    graph = SearchGraph.of(faults.graph(), faults.signatures());
    search = new BallSearch(graph);
    this.floor = floor;
    this.progress = progress;
    deadline = new GraphSearchDeadline(() -> best.length > 0 && mayStop.test(best.length));
    ball = new Lazy<>(() -> new CoverBall(graph, search, deadline));
  }

  /** Returns the faults of a shortest logical, rising, or none if there is no logical. */
  public static int[] find(FaultGraph faults, Progress progress) {
    return find(faults, 1, progress);
  }

  /** Does the same where no logical is shorter than {@code floor}, and stops at one that short. */
  public static int[] find(FaultGraph faults, int floor, Progress progress) {
    return new ShortestLogical(faults, floor, progress, length -> false).run().faults();
  }

  /** Settles for bounds if, during a long search, {@code mayStop} accepts the best length. */
  public static BoundedCycle bound(
      FaultGraph faults, int floor, Progress progress, IntPredicate mayStop) {
    return new ShortestLogical(faults, floor, progress, mayStop).run();
  }

  private BoundedCycle run() {
    starts = graph.starts();
    try {
      searchFrom(SearchGraph.BOUNDARY);
      search.delete(SearchGraph.BOUNDARY);
      // Starts that lie far apart bring the best length down early, and so every later radius.
      for (int probe = 0; probe < PROBES && starts.length > 0 && isLong(); probe++) {
        searchFrom(starts[(int) ((long) probe * starts.length / PROBES)]);
      }
      if (best.length > 0 && isLong() && graph.observables() <= Long.SIZE) {
        starts = graph.starts(new CutBound(graph).observablesThatMayBeBelow(best.length));
      }
      if (best.length > 0 && isLong() && starts.length > StartOffsetBound.FEW_STARTS) {
        graph.sortArcs();
      }
      searchFromAll();
      return new BoundedCycle(best, best.length);
    } catch (GraphSearchDeadline.Passed e) {
      // This may shorten the best cycle too, so it comes first.
      int lower = quickLowerBound();
      return new BoundedCycle(best, lower);
    }
  }

  private boolean isLong() {
    return length() > Math.max(LONG_CYCLE, floor);
  }

  private void searchFromAll() {
    BitSet isStart = Span.bits(starts);
    for (int i = 0; i < starts.length && length() > floor; i++) {
      if (i % 16 == 0) {
        progress.report("distance", i, starts.length);
      }
      if (isStart.get(starts[i]) && best.length > 0 && isLong()) {
        ruleOut(groupRound(starts[i], isStart), isStart);
      }
      if (isStart.get(starts[i])) {
        searchFrom(starts[i]);
        delete(starts[i], isStart);
      }
    }
  }

  /** Leaves no shorter logical through the starts at some places of the last search. */
  private void ruleOut(int[] places, BitSet isStart) {
    int[] group = Arrays.stream(places).map(search::node).toArray();
    int most = (int) Math.min(1 << 29, (long) MOST_COPIES * graph.nodes);
    boolean isMany = group.length > StartOffsetBound.FEW_STARTS;
    if (isMany && ball.get().grow(places, length() / 2, most)) {
      new StartOffsetBound(ball.get(), this::length, this::searchFrom).ruleOut(group.length);
      Arrays.stream(group).forEach(start -> delete(start, isStart));
    } else {
      if (isMany && ball.get().crowded != CoverBall.NONE) {
        searchFrom(ball.get().crowded);
      }
      for (int start : group) {
        searchFrom(start);
        delete(start, isStart);
      }
    }
  }

  private void delete(int start, BitSet isStart) {
    search.delete(start);
    isStart.clear(start);
  }

  /** Returns the places, in the last search, of a group of starts near this one. */
  private int[] groupRound(int start, BitSet isStart) {
    int[] near = startsNear(start, isStart);
    // The start is often at the end of a cut, so a group round its farthest neighbour is fuller.
    return near.length == 1 ? near : startsNear(search.node(near[near.length - 1]), isStart);
  }

  private int[] startsNear(int start, BitSet isStart) {
    searchFrom(start, (int) (2 * GROUP_RADIUS * length()));
    IntList places = new IntList();
    for (int place = 0; place < search.size; place++) {
      if (isStart.get(search.node(place))) {
        places.add(place);
      }
    }
    return places.toArray();
  }

  /**
   * Rules out ever longer logicals through the starts that are left, with a fixed amount of work.
   */
  private int quickLowerBound() {
    int lower = 1;
    long work = 0;
    while (lower < best.length) {
      int limit = Math.min(best.length, 2 * lower);
      for (int start : starts) {
        if (search.placeOf[start] != BallSearch.DELETED) {
          work += search.explore(start, Math.min(limit, best.length), this::keep);
          if (work > GraphSearchDeadline.FREE_ARCS) {
            return lower;
          }
        }
      }
      lower = Math.min(limit, best.length);
    }
    return lower;
  }

  private int length() {
    return best.length == 0 ? Integer.MAX_VALUE : best.length;
  }

  private void searchFrom(int start) {
    searchFrom(start, length());
  }

  private void searchFrom(int start, int limit) {
    deadline.spend(search.explore(start, limit, this::keep));
  }

  private int keep(int place, int arc, int farPlace, int length) {
    best = search.cycle(place, arc, farPlace, length);
    return best.length;
  }
}
