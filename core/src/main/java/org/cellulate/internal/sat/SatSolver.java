package org.cellulate.internal.sat;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cellulate.internal.support.IntList;

/**
 * Satisfies clauses by conflict-driven clause learning, staying close to the last solution. Each
 * conflict adds a clause that rules out its cause. Variables of recent conflicts are decided first,
 * and take the value that they last had. Literal {@code l ^ 1} negates l.
 *
 * <p>The schedule search needs three things of it: a first guess for each variable, clauses that
 * arrive between calls, and a limit in steps rather than seconds.
 *
 * <p>Sat4j 2.3.6 can do those, but is too slow here. On eight codes and chips with much to search,
 * the best of eight settings took four times the CPU time, and gave three of them a deeper round
 * and one a shallower. In just over twice the time, four were deeper and one lost distance.
 */
public final class SatSolver {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  private static final int CONFLICTS_TO_A_RESTART = 64;

  private final Trail trail = new Trail();
  private final VariableQueue queue = new VariableQueue();
  private final IntConsumer release = this::release;
  private final IntList clause = new IntList();
  private final IntList marked = new IntList();
  private boolean[] isMarked = new boolean[0];

  /** The value to try first: the guess, and later the value that the variable last had. */
  private boolean[] preferred = new boolean[0];

  private boolean[] kept = new boolean[0];
  private int variables;
  private boolean contradictory;

  public SatSolver() {
    trail.set(newLiteral(true), Trail.NO_CLAUSE);
  }

  /** Returns the literal of a new variable. */
  public int newLiteral(boolean guess) {
    if (variables == preferred.length) {
      int capacity = 2 * variables + 16;
      preferred = Arrays.copyOf(preferred, capacity);
      isMarked = Arrays.copyOf(isMarked, capacity);
      trail.grow(capacity);
      queue.grow(capacity);
    }
    preferred[variables] = guess;
    queue.add(variables);
    return 2 * variables++;
  }

  /** Returns a literal's value in the solution just found, or before any in the guess. */
  public boolean isTrue(int literal) {
    return preferred[literal >> 1] == ((literal & 1) == 0);
  }

  /** Remembers the solution just found. */
  public void keep() {
    kept = Arrays.copyOf(preferred, variables);
  }

  /** Starts the next search from the remembered solution. */
  public void returnToKept() {
    System.arraycopy(kept, 0, preferred, 0, kept.length);
  }

  /** Requires that at least one of some distinct literals is true. */
  public void require(int... literals) {
    clause.clear();
    for (int literal : literals) {
      if (trail.values[literal] > 0) {
        return;
      }
      if (trail.values[literal] == 0) {
        clause.add(literal);
      }
    }
    if (clause.isEmpty()) {
      contradictory = true;
    } else if (clause.size() == 1) {
      trail.set(clause.get(0), Trail.NO_CLAUSE);
    } else {
      trail.store(clause);
    }
  }

  /** Says whether a solution in which {@code assumed} is true was found within the budget. */
  public boolean solve(int assumed, StepBudget budget) {
    boolean solved = search(assumed, budget);
    for (int i = 0; solved && i < trail.literals.size(); i++) {
      release(trail.literals.get(i));
    }
    trail.backtrack(0, release);
    return solved;
  }

  private boolean search(int assumed, StepBudget budget) {
    int conflicts = 0;
    while (!contradictory) {
      int conflict = trail.propagate(budget);
      if (conflict != Trail.NO_CLAUSE) {
        contradictory = trail.level() == 0;
        if (contradictory || budget.isSpent()) {
          return false;
        }
        learn(conflict, budget);
        conflicts++;
      } else if (conflicts >= CONFLICTS_TO_A_RESTART) {
        conflicts = 0;
        trail.backtrack(0, release);
      } else if (trail.values[assumed] < 0) {
        return false;
      } else if (trail.values[assumed] == 0) {
        trail.decide(assumed);
      } else {
        int variable = queue.next(trail);
        if (variable == VariableQueue.NONE) {
          return true;
        }
        trail.decide(2 * variable + (preferred[variable] ? 0 : 1));
      }
    }
    return false;
  }

  private void release(int literal) {
    preferred[literal >> 1] = (literal & 1) == 0;
    queue.release(literal >> 1);
  }

  /** Resolves back to the first unique implication point, and undoes the later decisions. */
  private void learn(int conflict, StepBudget budget) {
    clause.clear();
    clause.add(FALSE);
    int open = markCauses(conflict);
    int at = trail.literals.size();
    while (open > 0) {
      int literal = trail.literals.get(--at);
      if (isMarked[literal >> 1]) {
        clause.set(0, literal ^ 1);
        open += open == 1 ? -1 : markCauses(trail.reasons[literal >> 1]) - 1;
      }
    }
    dropImpliedLiterals();
    budget.spend(8L * marked.size());
    while (!marked.isEmpty()) {
      int variable = marked.removeLast();
      isMarked[variable] = false;
      queue.moveToFront(variable);
    }
    trail.backtrack(clause.size() == 1 ? 0 : moveLatestToSecond(), release);
    trail.set(clause.get(0), clause.size() == 1 ? Trail.NO_CLAUSE : trail.store(clause));
  }

  /** Marks a clause's new variables, and returns how many were set at the present level. */
  private int markCauses(int reason) {
    int present = 0;
    for (int at = reason + 1; at <= reason + trail.clauses[reason]; at++) {
      int variable = trail.clauses[at] >> 1;
      if (!isMarked[variable] && trail.levels[variable] > 0) {
        isMarked[variable] = true;
        marked.add(variable);
        if (trail.levels[variable] == trail.level()) {
          present++;
        } else {
          clause.add(trail.clauses[at]);
        }
      }
    }
    return present;
  }

  private void dropImpliedLiterals() {
    for (int i = clause.size() - 1; i > 0; i--) {
      if (hasOnlyMarkedCauses(trail.reasons[clause.get(i) >> 1])) {
        clause.set(i, clause.get(clause.size() - 1));
        clause.removeLast();
      }
    }
  }

  private boolean hasOnlyMarkedCauses(int reason) {
    if (reason == Trail.NO_CLAUSE) {
      return false;
    }
    for (int at = reason + 1; at <= reason + trail.clauses[reason]; at++) {
      int variable = trail.clauses[at] >> 1;
      if (!isMarked[variable] && trail.levels[variable] > 0) {
        return false;
      }
    }
    return true;
  }

  /** Puts the latest of the earlier literals where it is watched, and returns its level. */
  private int moveLatestToSecond() {
    for (int i = 2; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (trail.levels[literal >> 1] > trail.levels[clause.get(1) >> 1]) {
        clause.set(i, clause.get(1));
        clause.set(1, literal);
      }
    }
    return trail.levels[clause.get(1) >> 1];
  }
}
