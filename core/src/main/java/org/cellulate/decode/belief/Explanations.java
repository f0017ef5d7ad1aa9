package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.decode.engine.DetectorUnionFind;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The part of a shot that is explained so far. An <em>explanation</em> is a connected set of
 * columns that fires some of the events and nothing else. No two share an event, and the {@link
 * Prices} of an explanation's events add up to its weight.
 */
final class Explanations {
  private static final int NONE = -1;

  /** In {@link #owners}, a detector that did not fire. */
  private static final int QUIET = -2;

  /** A smaller change of price is not worth a pass over the event's columns. */
  private static final float LEAST_RAISE = 0.01f;

  private final SparseMatrix detectorsOf;
  private final Prices prices;
  private final DetectorUnionFind connected;

  /** For each event, its explanation or NONE. */
  private final int[] owners;

  /**
   * Explanation e has the columns from {@code columnStarts[e]} to the next start. So with events.
   */
  private final IntList columns = new IntList();

  private final IntList columnStarts = new IntList();
  private final IntList events = new IntList();
  private final IntList eventStarts = new IntList();

  Explanations(SparseMatrix detectorsOf, Prices prices) {
    this.detectorsOf = detectorsOf;
    this.prices = prices;
    connected = new DetectorUnionFind(detectorsOf.columns());
    owners = new int[detectorsOf.columns()];
    Arrays.fill(owners, QUIET);
  }

  void start(IntList syndrome) {
    for (int i = 0; i < syndrome.size(); i++) {
      owners[syndrome.get(i)] = NONE;
    }
    columns.clear();
    columnStarts.clear();
    columnStarts.add(0);
    events.clear();
    eventStarts.clear();
    eventStarts.add(0);
  }

  boolean fired(int detector) {
    return owners[detector] != QUIET;
  }

  boolean isExplained(int detector) {
    return owners[detector] >= 0;
  }

  /** Adds to a list the events that share an explanation with an explained one, and that one. */
  void addEventsWith(int event, IntList list) {
    for (int i = eventStarts.get(owners[event]); i < eventStarts.get(owners[event] + 1); i++) {
      list.add(events.get(i));
    }
  }

  /** Takes away an event's explanation, if it has one, and adds its columns to a list. */
  void remove(int event, IntList removed) {
    int owner = owners[event];
    if (owner != NONE) {
      for (int i = columnStarts.get(owner); i < columnStarts.get(owner + 1); i++) {
        removed.add(columns.get(i));
      }
      for (int i = eventStarts.get(owner); i < eventStarts.get(owner + 1); i++) {
        owners[events.get(i)] = NONE;
      }
    }
  }

  /**
   * Makes explanations of the connected parts of some columns, and empties that list. They must
   * fire all the events of each explanation that they touch, and so replace it.
   */
  void add(IntList found) {
    connected.clear();
    for (int i = 0; i < found.size(); i++) {
      int column = found.get(i);
      for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
        int detector = detectorsOf.column(one);
        owners[detector] = fired(detector) ? NONE : QUIET;
        connected.add(detector);
        connected.merge(connected.root(detector), rootOf(column));
      }
    }
    while (!found.isEmpty()) {
      int root = rootOf(found.get(0));
      for (int i = found.size() - 1; i >= 0; i--) {
        if (rootOf(found.get(i)) == root) {
          columns.add(found.get(i));
          found.set(i, found.get(found.size() - 1));
          found.removeLast();
        }
      }
      endExplanation();
    }
  }

  /** Adds the explanations' columns to one list, and the events that they leave to another. */
  void finish(IntList syndrome, IntList correction, IntList unexplained) {
    for (int i = 0; i < syndrome.size(); i++) {
      if (!isExplained(syndrome.get(i))) {
        unexplained.add(syndrome.get(i));
      }
    }
    for (int i = 0; i < syndrome.size(); i++) {
      remove(syndrome.get(i), correction);
      owners[syndrome.get(i)] = QUIET;
    }
  }

  private int rootOf(int column) {
    return connected.root(detectorsOf.column(detectorsOf.start(column)));
  }

  /** Gives the newest columns their events, and shares out the weight that the prices lack. */
  private void endExplanation() {
    int explanation = columnStarts.size() - 1;
    int first = events.size();
    float excess = 0;
    for (int i = columnStarts.get(explanation); i < columns.size(); i++) {
      int column = columns.get(i);
      excess += prices.weights[column];
      for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
        int detector = detectorsOf.column(one);
        if (owners[detector] == NONE) {
          owners[detector] = explanation;
          events.add(detector);
          excess += prices.flipCosts[detector];
        }
      }
    }
    for (int i = first; i < events.size() && Math.abs(excess) > LEAST_RAISE; i++) {
      prices.raise(events.get(i), excess / (events.size() - first));
    }
    columnStarts.add(columns.size());
    eventStarts.add(events.size());
  }
}
