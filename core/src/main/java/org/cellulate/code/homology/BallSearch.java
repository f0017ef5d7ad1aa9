package org.cellulate.code.homology;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Breadth-first search from one node, which keeps the signature of the route to each node that it
 * reaches. Two routes to a node with different signatures close a logical.
 *
 * <p>Reached nodes are named by their place in the queue, so a search touches memory in proportion
 * to its ball and allocates nothing.
 */
final class BallSearch {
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

  BallSearch(SearchGraph graph) {
    this.graph = graph;
    placeOf = new int[graph.nodes];
    Arrays.fill(placeOf, UNSEEN);
  }

  void delete(int node) {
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

  /**
   * Returns a logical with fewer than {@code limit} faults, and with no more than any through
   * {@code start}. Returns null only if none through {@code start} is below the limit.
   */
  int @Nullable [] shorterThan(int start, int limit) {
    begin(start);
    int[] found = null;
    int levelStart = 0;
    for (int depth = 0; levelStart < size && 2 * depth + 1 < limit && found == null; depth++) {
      int levelEnd = size;
      boolean mayGoDeeper = 2 * depth + 2 < limit;
      for (int place = levelStart; place < levelEnd; place++) {
        int node = queue[place];
        for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
          int far = graph.target(arc);
          int farPlace = placeOf[far];
          if (farPlace == UNSEEN && mayGoDeeper) {
            reach(place, arc, far);
          } else if (farPlace >= levelStart && closesLogical(place, arc, farPlace)) {
            if (farPlace < levelEnd) {
              return cycle(place, arc, farPlace);
            }
            if (found == null) {
              // One fault fewer is still possible, through an edge within this level.
              found = cycle(place, arc, farPlace);
            }
          }
        }
      }
      levelStart = levelEnd;
    }
    return found;
  }

  /** Returns the faults of the cycle that {@code arc} closes, rising. */
  int[] cycle(int place, int arc, int otherPlace) {
    IntList faults = new IntList();
    faults.add(graph.faults[arc]);
    int a = place;
    int b = otherPlace;
    while (a != b) {
      int later = Math.max(a, b);
      b = Math.min(a, b);
      faults.add(graph.faults[parentArc[later]]);
      a = parentPlace[later];
    }
    faults.cancelPairs(0);
    return faults.toArray();
  }
}
