package org.cellulate.code.homology;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * Breadth-first search from one node, which keeps the signature of the route to each node that it
 * reaches. Two routes to a node with different signatures close a logical. Distances, counts, short
 * bases, packings and the rating of schedules all rest on this one search.
 *
 * <p>Reached nodes are named by their place in the queue, so a search touches memory in proportion
 * to its ball and allocates nothing.
 */
public final class BallSearch {
  /** Hears of the logicals that a search closes. */
  public interface Listener {
    /**
     * Takes the walk from the start to {@code place}, along {@code arc} and back from {@code
     * farPlace}, and returns the length that later walks must be below. An odd length means that
     * both places are equally far, so the same walk may come again the other way round.
     */
    int closed(int place, int arc, int farPlace, int length);
  }

  static final int UNSEEN = -1;
  static final int DELETED = -2;

  private final SearchGraph graph;

  /** Each node's place in the queue, {@link #UNSEEN} or {@link #DELETED}. */
  final int[] placeOf;

  int[] queue = new int[64];
  long[] low = new long[64];
  long[] high = new long[64];
  int size;
  private int[] parentArc = new int[64];
  private int[] parentPlace = new int[64];

  public BallSearch(SearchGraph graph) {
    this.graph = graph;
    placeOf = new int[graph.nodes + 1];
    Arrays.fill(placeOf, UNSEEN);
    placeOf[graph.nowhere()] = DELETED;
  }

  /** Keeps every later search out of a node. */
  public void delete(int node) {
    clear();
    placeOf[node] = DELETED;
  }

  /** Begins a new search at {@code start}, which takes place 0. */
  void begin(int start) {
    clear();
    queue[0] = start;
    low[0] = 0;
    high[0] = 0;
    placeOf[start] = 0;
    size = 1;
  }

  private void clear() {
    for (int place = 0; place < size; place++) {
      placeOf[queue[place]] = UNSEEN;
    }
    size = 0;
  }

  /** Adds the node at the far end of {@code arc} to the queue, and returns its place. */
  int reach(int place, int arc, int node) {
    if (size == queue.length) {
      grow();
    }
    queue[size] = node;
    low[size] = low[place] ^ graph.low(arc);
    high[size] = high[place] ^ graph.high(arc);
    parentArc[size] = arc;
    parentPlace[size] = place;
    placeOf[node] = size;
    return size++;
  }

  private void grow() {
    int capacity = Math.min(graph.nodes, 2 * size);
    queue = Arrays.copyOf(queue, capacity);
    low = Arrays.copyOf(low, capacity);
    high = Arrays.copyOf(high, capacity);
    parentArc = Arrays.copyOf(parentArc, capacity);
    parentPlace = Arrays.copyOf(parentPlace, capacity);
  }

  Signature route(int place) {
    return new Signature(low[place], high[place]);
  }

  /** Returns the signature of the route to {@code place} and on along {@code arc}. */
  Signature route(int place, int arc) {
    return route(place).plus(new Signature(graph.low(arc), graph.high(arc)));
  }

  /** Says whether the routes to two places, joined by {@code arc}, form a logical. */
  boolean closesLogical(int place, int arc, int otherPlace) {
    return ((low[place] ^ low[otherPlace] ^ graph.low(arc))
            | (high[place] ^ high[otherPlace] ^ graph.high(arc)))
        != 0;
  }

  /** Returns the node that has a place in the queue. */
  public int node(int place) {
    return queue[place];
  }

  /**
   * Reports the walks from {@code start} that close a logical and are shorter than {@code limit},
   * level by level. One of them is as short as any logical through the start.
   *
   * @return the work done, as a number of arcs
   */
  public long explore(int start, int limit, Listener listener) {
    begin(start);
    long work = 0;
    int bound = limit;
    int depth = 0;
    int levelStart = 0;
    int levelEnd = 1;
    for (int place = 0; place < size; place++) {
      if (place == levelEnd) {
        depth++;
        levelStart = levelEnd;
        levelEnd = size;
      }
      if (2 * depth + 1 >= bound) {
        break;
      }
      int end = graph.arcStarts[queue[place] + 1];
      int arc = graph.arcStarts[queue[place]];
      work += end - arc;
      for (; arc < end; arc++) {
        int far = graph.target(arc);
        int farPlace = placeOf[far];
        // The predictable test comes first: on the last level it spares the other.
        if (2 * depth + 2 < bound && farPlace == UNSEEN) {
          reach(place, arc, far);
        } else if (farPlace >= levelStart && closesLogical(place, arc, farPlace)) {
          int length = 2 * depth + (farPlace < levelEnd ? 1 : 2);
          bound = length < bound ? listener.closed(place, arc, farPlace, length) : bound;
        }
      }
    }
    return work;
  }

  /** Returns the faults of the cycle in a walk that a listener was given, the far ones first. */
  public int[] walk(int place, int arc, int farPlace, int length) {
    IntList faults = new IntList();
    faults.add(graph.faults[arc]);
    int[] ends = {place, farPlace};
    // The far end steps back first, and once more if it is a level ahead.
    for (int step = length % 2; ends[0] != ends[1]; step++) {
      int end = step == 0 ? 1 : step % 2;
      faults.add(graph.faults[parentArc[ends[end]]]);
      ends[end] = parentPlace[ends[end]];
    }
    return faults.toArray();
  }

  /** Returns the same faults, rising. */
  int[] cycle(int place, int arc, int farPlace, int length) {
    int[] faults = walk(place, arc, farPlace, length);
    Arrays.sort(faults);
    return faults;
  }
}
