package org.cellulate.code.homology;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cellulate.Progress;

/**
 * Counts the shortest logicals of a fault graph.
 *
 * <p>From any of its nodes, a shortest logical is two shortest paths to its far side, and shorter
 * paths to a node all share a signature. So it is enough to count paths, and at the far side to
 * count pairs of them whose signatures differ. Deleting each start counts each logical once.
 */
public final class LogicalCount {
  /** Counting the paths to a node takes about as long as following so many arcs. */
  private static final long WORK_OF_A_NODE = 8;

  private final SearchGraph graph;
  private final BallSearch search;
  private final int distance;
  private final GraphSearchDeadline deadline;
  private final PathCounts paths = new PathCounts();
  private BigInteger total = BigInteger.ZERO;

  private LogicalCount(FaultGraph faults, int distance, GraphSearchDeadline deadline) {
    this.deadline = deadline;
    graph = SearchGraph.of(faults.graph(), faults.signatures());
    search = new BallSearch(graph);
    this.distance = distance;
  }

  /**
   * Returns how many logicals have {@code distance} faults, which must be the least possible. Gives
   * up if {@code isLate} turns true during a long count.
   */
  public static Optional<BigInteger> within(
      FaultGraph faults, int distance, Progress progress, BooleanSupplier isLate) {
    LogicalCount count = new LogicalCount(faults, distance, new GraphSearchDeadline(isLate));
    try {
      count.countThrough(SearchGraph.BOUNDARY);
      int[] starts = count.graph.starts();
      for (int i = 0; i < starts.length; i++) {
        if (i % 16 == 0) {
          progress.report("count", i, starts.length);
        }
        count.countThrough(starts[i]);
      }
      return Optional.of(count.total);
    } catch (GraphSearchDeadline.Passed e) {
      return Optional.empty();
    }
  }

  private void countThrough(int start) {
    search.begin(start);
    paths.reset(0, 1);
    int levelStart = 0;
    for (int depth = 0; depth < (distance - 1) / 2; depth++) {
      levelStart = extend(levelStart);
    }
    if (distance % 2 == 1) {
      countMeetingOnEdges(levelStart);
    } else {
      countMeetingAtNodes(levelStart);
    }
    deadline.spend(WORK_OF_A_NODE * search.size);
    search.delete(start);
  }

  /** Counts the paths to the next level, and returns where that level starts. */
  private int extend(int levelStart) {
    int levelEnd = search.size;
    for (int place = levelStart; place < levelEnd; place++) {
      int node = search.queue[place];
      for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
        int farPlace = search.placeOf[graph.target(arc)];
        if (farPlace == BallSearch.UNSEEN) {
          farPlace = search.reach(place, arc, graph.target(arc));
          paths.reset(farPlace, 0);
        }
        if (farPlace >= levelEnd) {
          paths.add(farPlace, place);
        }
      }
    }
    return levelEnd;
  }

  private void countMeetingOnEdges(int levelStart) {
    BigInteger twice = BigInteger.ZERO;
    for (int place = levelStart; place < search.size; place++) {
      int node = search.queue[place];
      for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
        int farPlace = search.placeOf[graph.target(arc)];
        if (farPlace >= levelStart && search.closesLogical(place, arc, farPlace)) {
          twice = twice.add(paths.get(place).multiply(paths.get(farPlace)));
        }
      }
    }
    total = total.add(twice.shiftRight(1));
  }

  private void countMeetingAtNodes(int levelStart) {
    int levelEnd = extend(levelStart);
    for (int place = levelEnd; place < search.size; place++) {
      if (isFarSide(place, levelStart, levelEnd)) {
        countPairsAt(place, levelStart, levelEnd);
      }
    }
  }

  private boolean isFarSide(int place, int levelStart, int levelEnd) {
    int node = search.queue[place];
    for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
      int before = search.placeOf[graph.target(arc)];
      if (before >= levelStart && before < levelEnd && search.closesLogical(place, arc, before)) {
        return true;
      }
    }
    return false;
  }

  private void countPairsAt(int place, int levelStart, int levelEnd) {
    Map<Signature, BigInteger> bySignature = new HashMap<>();
    int node = search.queue[place];
    for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
      int before = search.placeOf[graph.target(arc)];
      if (before >= levelStart && before < levelEnd) {
        bySignature.merge(search.route(before, arc), paths.get(before), BigInteger::add);
      }
    }
    BigInteger earlier = BigInteger.ZERO;
    for (BigInteger alike : bySignature.values()) {
      total = total.add(earlier.multiply(alike));
      earlier = earlier.add(alike);
    }
  }
}
