package org.cellulate.code.homology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.internal.support.IntList;

/**
 * The neighbourhood of some sources in the covering graph, which has a copy of each node for every
 * signature of a route to it. A logical through a source is then a pair of paths from that source
 * to two copies of one node.
 *
 * <p>Copies are numbered breadth first, and the sources come first. The arrays are used again for
 * each ball.
 */
final class CoverBall {
  /** The distance of a copy that was not reached. The sum of two does not overflow. */
  static final int FAR = Integer.MAX_VALUE / 4;

  /** Marks a copy that was dropped, so that a search takes it for one that it has reached. */
  private static final int DROPPED = -FAR;

  static final int NONE = -1;

  /** More copies of one node than this mean that there are short logicals near it. */
  private static final int MOST_COPIES_OF_A_NODE = 32;

  private static final int NODES_IN_A_CACHE_LINE = 16;

  /** A node with too many copies, which ended the last ball, or {@link #NONE}. */
  int crowded;

  private final SearchGraph graph;
  private final BallSearch search;
  private final GraphSearchDeadline deadline;

  /** The latest copy of each node. */
  private final int[] latest;

  /** Each signature that has been met is a sheet of the cover. */
  private final List<Signature> sheets = new ArrayList<>();

  private final Map<Signature, Integer> sheetNumbers = new HashMap<>();

  private int size;
  private int[] node = new int[0];
  private int[] sheet = new int[0];

  /** Each copy's distance from the sources, or {@link #FAR} once it is dropped. */
  private int[] depth = new int[0];

  /** The copy of the same node before each one. */
  private int[] earlier = new int[0];

  private int[] arcEnds = new int[0];
  private int[] targets = new int[0];
  private int[] queue = new int[0];
  private final int[][] buffers = {{}, {}};

  /** The nodes that {@code search} has deleted are left out. */
  CoverBall(SearchGraph graph, BallSearch search, GraphSearchDeadline deadline) {
    this.deadline = deadline;
    this.graph = graph;
    this.search = search;
    latest = new int[graph.nodes];
    Arrays.fill(latest, NONE);
  }

  /**
   * Grows the ball round the nodes at some places of the last search, each on the sheet of its
   * route. Gives up, and returns false, if that takes more than {@code most} copies, or too many of
   * one node.
   */
  boolean grow(int[] places, int radius, int most) {
    clear();
    for (int place : places) {
      add(search.node(place), sheet(search.route(place)), 0);
    }
    int arcs = 0;
    for (int copy = 0; copy < size && size <= most && crowded == NONE; copy++) {
      arcs = expand(copy, arcs, depth[copy] < radius);
      arcEnds[copy] = arcs;
    }
    deadline.spend(arcs);
    return size <= most && crowded == NONE;
  }

  private void clear() {
    // One sweep of the whole array is quicker than many scattered writes.
    if (size > latest.length / NODES_IN_A_CACHE_LINE) {
      Arrays.fill(latest, NONE);
    } else {
      for (int copy = 0; copy < size; copy++) {
        latest[node[copy]] = NONE;
      }
    }
    size = 0;
    crowded = NONE;
    sheets.clear();
    sheetNumbers.clear();
  }

  private int expand(int copy, int firstArc, boolean mayGrow) {
    int start = graph.arcStarts[node[copy]];
    int end = graph.arcStarts[node[copy] + 1];
    if (firstArc + end - start > targets.length) {
      targets = Arrays.copyOf(targets, Math.max(graph.targets.length, 2 * firstArc + end - start));
    }
    int arcs = firstArc;
    for (int arc = start; arc < end; arc++) {
      int far = graph.target(arc);
      int farSheet = graph.targets[arc] < 0 ? across(arc, sheet[copy]) : sheet[copy];
      int farCopy = latest[far];
      for (int passed = 0; farCopy != NONE && sheet[farCopy] != farSheet; passed++) {
        if (passed == MOST_COPIES_OF_A_NODE) {
          crowded = far;
        }
        farCopy = earlier[farCopy];
      }
      if (farCopy == NONE && mayGrow && search.placeOf[far] != BallSearch.DELETED) {
        farCopy = add(far, farSheet, depth[copy] + 1);
      }
      if (farCopy != NONE) {
        targets[arcs++] = farCopy;
      }
    }
    return arcs;
  }

  private int across(int arc, int from) {
    return sheet(sheets.get(from).plus(new Signature(graph.low(arc), graph.high(arc))));
  }

  private int sheet(Signature signature) {
    Integer known = sheetNumbers.putIfAbsent(signature, sheets.size());
    if (known != null) {
      return known;
    }
    sheets.add(signature);
    return sheets.size() - 1;
  }

  private int add(int of, int on, int steps) {
    if (size == node.length) {
      int capacity = Math.max(graph.nodes, size + size / 2 + 1);
      node = Arrays.copyOf(node, capacity);
      sheet = Arrays.copyOf(sheet, capacity);
      depth = Arrays.copyOf(depth, capacity);
      earlier = Arrays.copyOf(earlier, capacity);
      arcEnds = Arrays.copyOf(arcEnds, capacity);
    }
    node[size] = of;
    sheet[size] = on;
    depth[size] = steps;
    earlier[size] = latest[of];
    latest[of] = size;
    return size++;
  }

  int node(int copy) {
    return node[copy];
  }

  int depth(int copy) {
    return depth[copy];
  }

  /**
   * Returns pairs of copies of one node whose depths differ by at most 1 and sum to less than
   * {@code limit}. A logical below the limit through a source has such a pair: along it, the depth
   * of the path that goes one way round overtakes that of the other. Both paths stay within half
   * the limit of the sources.
   */
  int[] midpoints(int limit) {
    IntList pairs = new IntList();
    for (int copy = 0; copy < size; copy++) {
      for (int other = earlier[copy];
          other != NONE && depth[other] >= depth[copy] - 1;
          other = earlier[other]) {
        if (depth[copy] + depth[other] < limit) {
          pairs.add(copy);
          pairs.add(other);
        }
      }
    }
    return pairs.toArray();
  }

  /** Drops each copy whose depth and {@code distance} sum to {@code limit} or more. */
  void keepWithin(int[] distance, int limit) {
    for (int copy = 0; copy < size; copy++) {
      depth[copy] = depth[copy] == FAR || depth[copy] + distance[copy] >= limit ? FAR : depth[copy];
    }
  }

  /**
   * Finds each copy's least distance from some copies, each of which starts with an offset. Follows
   * only paths that could go on to a source in less than {@code limit} in all.
   *
   * @return the distances, in the ball's first or second buffer as {@code which} says
   */
  int[] distances(int[] from, int[] offsets, int limit, int which) {
    int[] distance = buffers[which].length >= size ? buffers[which] : new int[node.length];
    buffers[which] = distance;
    queue = queue.length >= size ? queue : new int[node.length];
    for (int copy = 0; copy < size; copy++) {
      distance[copy] = depth[copy] == FAR ? DROPPED : FAR;
    }
    long[] waiting = new long[from.length];
    Arrays.setAll(waiting, i -> (long) offsets[i] << Integer.SIZE | from[i]);
    Arrays.sort(waiting);
    int next = 0;
    int done = 0;
    int reached = 0;
    for (int level = (int) (waiting[0] >> Integer.SIZE);
        done < reached || next < waiting.length;
        level++) {
      for (; next < waiting.length && waiting[next] >> Integer.SIZE == level; next++) {
        int copy = (int) waiting[next];
        if (distance[copy] == FAR) {
          distance[copy] = level;
          queue[reached++] = copy;
        }
      }
      int levelEnd = reached;
      reached = spread(done, levelEnd, level + 1, limit - level, distance);
      done = levelEnd;
    }
    return distance;
  }

  /** Queues the neighbours of one level of the queue, and returns where the queue then ends. */
  private int spread(int levelStart, int levelEnd, int nextLevel, int tooDeep, int[] distance) {
    int reached = levelEnd;
    long arcs = 0;
    for (int place = levelStart; place < levelEnd; place++) {
      int copy = queue[place];
      int start = copy == 0 ? 0 : arcEnds[copy - 1];
      int end = depth[copy] < tooDeep ? arcEnds[copy] : start;
      arcs += end - start;
      for (int arc = start; arc < end; arc++) {
        int far = targets[arc];
        if (distance[far] == FAR) {
          distance[far] = nextLevel;
          queue[reached++] = far;
        }
      }
    }
    deadline.spend(arcs);
    return reached;
  }
}
