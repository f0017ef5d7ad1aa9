package org.cellulate.internal.sat;

import java.util.Arrays;

/** The order in which to decide variables: those in the latest conflicts come first. */
final class VariableQueue {
  static final int NONE = -1;

  private int[] older = new int[0];
  private int[] newer = new int[0];
  private long[] stamps = new long[0];
  private long clock;
  private int newest = NONE;

  /** Every variable that is newer than this one is set. */
  private int cursor = NONE;

  void grow(int variables) {
    older = Arrays.copyOf(older, variables);
    newer = Arrays.copyOf(newer, variables);
    stamps = Arrays.copyOf(stamps, variables);
  }

  void add(int variable) {
    older[variable] = newest;
    newer[variable] = NONE;
    if (newest != NONE) {
      newer[newest] = variable;
    }
    newest = variable;
    cursor = variable;
    stamps[variable] = ++clock;
  }

  void moveToFront(int variable) {
    if (variable != newest) {
      older[newer[variable]] = older[variable];
      if (older[variable] != NONE) {
        newer[older[variable]] = newer[variable];
      }
      add(variable);
    }
  }

  void release(int variable) {
    if (cursor == NONE || stamps[variable] > stamps[cursor]) {
      cursor = variable;
    }
  }

  /** Returns the first variable that is not set, or {@link #NONE}. */
  int next(Trail trail) {
    while (cursor != NONE && trail.values[2 * cursor] != 0) {
      cursor = older[cursor];
    }
    return cursor;
  }
}
