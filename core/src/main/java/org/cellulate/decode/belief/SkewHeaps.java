package org.cellulate.decode.belief;

import java.util.Arrays;

/**
 * Heaps that can be merged, all in one pool (Sleator and Tarjan's skew heaps). A heap is named by
 * its top node, which has the least key, and is the oldest among equals. Each operation takes
 * logarithmic time, amortised.
 */
final class SkewHeaps {
  static final int EMPTY = -1;

  private static final int KEY = 0;
  private static final int VALUE = 1;
  private static final int LEFT = 2;
  private static final int RIGHT = 3;
  private static final int FIELDS = 4;

  private int[] nodes = new int[64 * FIELDS];
  private int used;

  /** Forgets every heap. */
  void clear() {
    used = 0;
  }

  int add(int heap, int key, int value) {
    if (used == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * used);
    }
    int node = used;
    used += FIELDS;
    nodes[node + KEY] = key;
    nodes[node + VALUE] = value;
    nodes[node + LEFT] = EMPTY;
    nodes[node + RIGHT] = EMPTY;
    return merge(heap, node);
  }

  int added() {
    return used / FIELDS;
  }

  int top(int heap) {
    return nodes[heap + VALUE];
  }

  int key(int heap) {
    return nodes[heap + KEY];
  }

  int withoutTop(int heap) {
    return merge(nodes[heap + LEFT], nodes[heap + RIGHT]);
  }

  int merge(int first, int second) {
    if (first == EMPTY || second == EMPTY) {
      return Math.max(first, second);
    }
    int top = precedes(first, second) ? first : second;
    int waiting = first + second - top;
    int at = top;
    while (true) {
      int right = nodes[at + RIGHT];
      nodes[at + RIGHT] = nodes[at + LEFT];
      if (right == EMPTY) {
        nodes[at + LEFT] = waiting;
        return top;
      }
      int next = precedes(right, waiting) ? right : waiting;
      waiting += right - next;
      nodes[at + LEFT] = next;
      at = next;
    }
  }

  private boolean precedes(int first, int second) {
    int difference = Integer.compare(nodes[first + KEY], nodes[second + KEY]);
    return difference < 0 || (difference == 0 && first < second);
  }
}
