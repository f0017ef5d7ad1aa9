package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Finds many short logicals at once among the errors that violate at most two checks, by
 * breadth-first search from the boundary and from an end of each error with a signature. A shortest
 * one is always among them.
 */
final class CycleShortcuts {
  private static final int UNSEEN = -1;
  private static final int DELETED = -2;
  private static final int ENOUGH_FROM_ONE_CHECK = 6;

  private final HookErrors errors;
  private final int limit;
  private final StepBudget budget;
  private final int boundary;

  /** The errors at each node, those on single qubits first, so that routes prefer them. */
  private final SparseMatrix errorsAt;

  private final int[] sumOfEnds;
  private final int[] depth;
  private final int[] arrivedBy;
  private final long[] signature;
  private final IntList queue = new IntList();
  private final List<Shortcut> found = new ArrayList<>();

  private CycleShortcuts(HookErrors errors, int limit, StepBudget budget) {
    this.errors = errors;
    this.limit = limit;
    this.budget = budget;
    boundary = errors.syndromes.columns();
    sumOfEnds = new int[errors.count()];
    SparseMatrix.Builder ends = SparseMatrix.builder(boundary + 1);
    for (int error = 0; error < errors.count(); error++) {
      int[] checks = errors.syndromes.row(error);
      if (checks.length == 0 && errors.signatures[error] != 0 && limit > 1) {
        IntList alone = new IntList();
        alone.add(error);
        found.add(errors.shortcut(alone));
      } else if (checks.length == 1 || checks.length == 2) {
        int second = checks.length == 1 ? boundary : checks[1];
        sumOfEnds[error] = checks[0] + second;
        ends.add(checks[0]).add(second);
      }
      ends.endRow();
    }
    errorsAt = ends.build().transpose();
    depth = new int[boundary + 1];
    Arrays.fill(depth, UNSEEN);
    arrivedBy = new int[depth.length];
    signature = new long[depth.length];
  }

  /** Returns logicals of fewer than {@code limit} faults. There are none if it returns none. */
  static List<Shortcut> below(int limit, HookErrors errors, StepBudget budget) {
    CycleShortcuts search = new CycleShortcuts(errors, limit, budget);
    search.searchFrom(search.boundary, Integer.MAX_VALUE);
    for (int check = 0; check < search.boundary; check++) {
      if (search.touchesSignature(check)) {
        Workers.checkInterrupt();
        search.searchFrom(check, ENOUGH_FROM_ONE_CHECK);
      }
    }
    return search.found;
  }

  /** Returns just the logicals that a search from the boundary finds. */
  static List<Shortcut> fromBoundary(int limit, HookErrors errors, StepBudget budget) {
    CycleShortcuts search = new CycleShortcuts(errors, limit, budget);
    search.searchFrom(search.boundary, 1);
    return search.found;
  }

  private boolean touchesSignature(int node) {
    for (int error : errorsAt.row(node)) {
      if (errors.signatures[error] != 0 && depth[sumOfEnds[error] - node] != DELETED) {
        return true;
      }
    }
    return false;
  }

  private void searchFrom(int start, int enough) {
    queue.add(start);
    depth[start] = 0;
    signature[start] = 0;
    int wanted = enough;
    int shortest = limit;
    for (int place = 0; place < queue.size(); place++) {
      int node = queue.get(place);
      if (2 * depth[node] + 1 >= (wanted > 0 ? limit : shortest)) {
        break;
      }
      budget.spend(errorsAt.weight(node));
      for (int one = errorsAt.start(node); one < errorsAt.end(node); one++) {
        int error = errorsAt.column(one);
        int far = sumOfEnds[error] - node;
        long route = signature[node] ^ errors.signatures[error];
        if (depth[far] == UNSEEN) {
          depth[far] = depth[node] + 1;
          arrivedBy[far] = error;
          signature[far] = route;
          queue.add(far);
        } else if (route != signature[far] && isAhead(far, node)) {
          int length = depth[node] + depth[far] + 1;
          if (length < (wanted > 0 ? limit : shortest)) {
            found.add(cycle(node, error, far));
            shortest = Math.min(shortest, length);
            wanted--;
          }
        }
      }
    }
    while (!queue.isEmpty()) {
      depth[queue.removeLast()] = UNSEEN;
    }
    depth[start] = DELETED;
  }

  /** Orders the reached nodes, so that an error closes a cycle from one of its ends only. */
  private boolean isAhead(int far, int node) {
    return depth[far] > depth[node] || (depth[far] == depth[node] && far > node);
  }

  private Shortcut cycle(int first, int closing, int second) {
    IntList cycle = new IntList();
    cycle.add(closing);
    int[] ends = {first, second};
    while (ends[0] != ends[1]) {
      int deeper = depth[ends[0]] > depth[ends[1]] ? 0 : 1;
      cycle.add(arrivedBy[ends[deeper]]);
      ends[deeper] = sumOfEnds[arrivedBy[ends[deeper]]] - ends[deeper];
    }
    budget.spend(10L * cycle.size());
    return errors.shortcut(cycle);
  }
}
