package org.cellulate.internal.sat;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cellulate.internal.support.IntList;

/**
 * Clauses and a partial assignment, with unit propagation by two watched literals. Literal 2v says
 * that variable v is true, and {@code literal ^ 1} is a literal's negation. A level is one decision
 * with the literals that it forces, and a literal's reason is the clause that forced it.
 */
final class Trail {
  static final int NO_CLAUSE = -1;

  private static final int[] NO_WATCHES = {0};

  /** Each clause's length and then its literals, the two watched ones first. */
  int[] clauses = new int[1024];

  /** The true literals, in the order in which they were set. */
  final IntList literals = new IntList();

  /** For each literal, 1 if it is true, -1 if it is false and 0 if it is not set. */
  byte[] values = new byte[0];

  int[] levels = new int[0];
  int[] reasons = new int[0];

  /**
   * For each literal a length, then pairs: a clause that watches it, and another of its literals.
   */
  private int[][] watches = new int[0][];

  private final IntList levelStarts = new IntList();
  private int clausesEnd;
  private int propagated;

  void grow(int variables) {
    int old = watches.length;
    values = Arrays.copyOf(values, 2 * variables);
    levels = Arrays.copyOf(levels, variables);
    reasons = Arrays.copyOf(reasons, variables);
    watches = Arrays.copyOf(watches, 2 * variables);
    Arrays.fill(watches, old, watches.length, NO_WATCHES);
  }

  int level() {
    return levelStarts.size();
  }

  /** Stores a clause of two literals or more, and returns its number. */
  int store(IntList clause) {
    int start = clausesEnd;
    clausesEnd += 1 + clause.size();
    if (clausesEnd > clauses.length) {
      clauses = Arrays.copyOf(clauses, 2 * clausesEnd);
    }
    clauses[start] = clause.size();
    for (int i = 0; i < clause.size(); i++) {
      clauses[start + 1 + i] = clause.get(i);
    }
    watch(clause.get(0), start, clause.get(1));
    watch(clause.get(1), start, clause.get(0));
    return start;
  }

  private void watch(int literal, int clause, int blocker) {
    int[] list = watches[literal];
    if (list[0] + 2 >= list.length) {
      list = Arrays.copyOf(list, 2 * list.length + 7);
      watches[literal] = list;
    }
    list[++list[0]] = clause;
    list[++list[0]] = blocker;
  }

  void decide(int literal) {
    levelStarts.add(literals.size());
    set(literal, NO_CLAUSE);
  }

  void set(int literal, int reason) {
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = level();
    reasons[literal >> 1] = reason;
    literals.add(literal);
  }

  /** Unsets every literal above {@code level}, and tells the listener of each. */
  void backtrack(int level, IntConsumer listener) {
    while (level() > level) {
      propagated = levelStarts.removeLast();
      while (literals.size() > propagated) {
        int literal = literals.removeLast();
        values[literal] = 0;
        values[literal ^ 1] = 0;
        listener.accept(literal);
      }
    }
  }

  /** Sets every literal that the clauses force. Returns a clause that is false, if one arises. */
  int propagate(StepBudget budget) {
    int conflict = NO_CLAUSE;
    while (conflict == NO_CLAUSE && propagated < literals.size()) {
      int falsified = literals.get(propagated++) ^ 1;
      budget.spend(2 + watches[falsified][0] / 2);
      conflict = visitWatches(falsified);
    }
    return conflict;
  }

  private int visitWatches(int falsified) {
    int[] list = watches[falsified];
    int conflict = NO_CLAUSE;
    int kept = 0;
    for (int i = 1; i < list[0]; i += 2) {
      int clause = list[i];
      int other = list[i + 1];
      if (conflict == NO_CLAUSE && values[other] <= 0) {
        other = clauses[clause + 1] ^ clauses[clause + 2] ^ falsified;
        clauses[clause + 1] = other;
        clauses[clause + 2] = falsified;
        if (values[other] <= 0 && moveWatch(clause)) {
          continue;
        }
        if (values[other] == 0) {
          set(other, clause);
        } else if (values[other] < 0) {
          conflict = clause;
        }
      }
      list[++kept] = clause;
      list[++kept] = other;
    }
    // The empty list is shared, and must not be written.
    if (kept < list[0]) {
      list[0] = kept;
    }
    return conflict;
  }

  private boolean moveWatch(int clause) {
    for (int at = clause + 3; at <= clause + clauses[clause]; at++) {
      int literal = clauses[at];
      if (values[literal] >= 0) {
        clauses[at] = clauses[clause + 2];
        clauses[clause + 2] = literal;
        watch(literal, clause, clauses[clause + 1]);
        return true;
      }
    }
    return false;
  }
}
