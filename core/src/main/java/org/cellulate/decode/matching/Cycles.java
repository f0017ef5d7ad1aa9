package org.cellulate.decode.matching;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * The difference between two explanations of a shot, for one thread. It falls into <em>cycles</em>,
 * which share no detector. Each fires none, so any of them can be spliced into the first alone.
 */
final class Cycles {
  private static final int NONE = -1;

  private final WholeErrors whole;
  private final DecodingGraph graph;
  private final boolean[] marked;

  /** The causes in just one of the two. Those of the first come first. */
  private final IntList members = new IntList();

  /** For each node, a member that lies on it. */
  private final int[] memberAt;

  private final IntList visited = new IntList();
  private final IntList edges = new IntList();

  /** For each member, a lower one in its cycle, and at last the lowest, which numbers the cycle. */
  private final IntList cycleOf = new IntList();

  private double[] changes = new double[0];
  private long[] lows = new long[0];
  private long[] highs = new long[0];

  Cycles(MatchingModel model) {
    whole = model.wholeErrors();
    graph = model.graph;
    marked = new boolean[whole.weights.length];
    memberAt = new int[graph.detectors() + 1];
    Arrays.fill(memberAt, NONE);
  }

  /** Finds the cycles, and returns a limit on their numbers. Not every number below it is one. */
  int between(Explanation from, Explanation to) {
    members.clear();
    toggle(from.causes);
    toggle(to.causes);
    moveMarked(from.causes, members);
    int leaving = members.size();
    moveMarked(to.causes, members);
    connect();
    if (changes.length < members.size()) {
      changes = new double[2 * members.size()];
      lows = new long[changes.length];
      highs = new long[changes.length];
    }
    for (int member = 0; member < members.size(); member++) {
      int cycle = cycleOf.get(cycleOf.get(member));
      cycleOf.set(member, cycle);
      changes[member] = 0;
      lows[member] = 0;
      highs[member] = 0;
      int cause = members.get(member);
      changes[cycle] += member < leaving ? -whole.weights[cause] : whole.weights[cause];
      lows[cycle] ^= whole.low(cause);
      highs[cycle] ^= whole.high(cause);
    }
    return members.size();
  }

  boolean isCycle(int number) {
    return cycleOf.get(number) == number;
  }

  /** Returns how much heavier a cycle makes the first explanation. */
  double change(int cycle) {
    return changes[cycle];
  }

  long low(int cycle) {
    return lows[cycle];
  }

  long high(int cycle) {
    return highs[cycle];
  }

  /** Says whether a cycle changes the prediction. */
  boolean isLogical(int cycle) {
    return (lows[cycle] | highs[cycle]) != 0;
  }

  /** Splices a cycle into the first explanation, or into one that differs from it elsewhere. */
  void splice(int cycle, Explanation into) {
    IntList causes = into.causes;
    for (int member = cycle; member < members.size(); member++) {
      if (cycleOf.get(member) == cycle) {
        causes.add(members.get(member));
      }
    }
    causes.cancelPairs(0);
    into.weight += changes[cycle];
    into.low ^= lows[cycle];
    into.high ^= highs[cycle];
  }

  private void toggle(IntList causes) {
    for (int i = 0; i < causes.size(); i++) {
      marked[causes.get(i)] ^= true;
    }
  }

  private void moveMarked(IntList causes, IntList to) {
    for (int i = 0; i < causes.size(); i++) {
      if (marked[causes.get(i)]) {
        marked[causes.get(i)] = false;
        to.add(causes.get(i));
      }
    }
  }

  private void connect() {
    cycleOf.clear();
    for (int member = 0; member < members.size(); member++) {
      cycleOf.add(member);
      whole.addEdges(members.get(member), edges);
      while (!edges.isEmpty()) {
        int edge = edges.removeLast();
        visit(graph.first(edge), member);
        visit(graph.second(edge), member);
      }
    }
    while (!visited.isEmpty()) {
      memberAt[visited.removeLast()] = NONE;
    }
  }

  private void visit(int node, int member) {
    if (node == graph.faults.boundary()) {
      return;
    }
    if (memberAt[node] == NONE) {
      memberAt[node] = member;
      visited.add(node);
      return;
    }
    int first = lowest(memberAt[node]);
    int second = lowest(member);
    cycleOf.set(Math.max(first, second), Math.min(first, second));
  }

  private int lowest(int member) {
    int at = member;
    while (cycleOf.get(at) != at) {
      cycleOf.set(at, cycleOf.get(cycleOf.get(at)));
      at = cycleOf.get(at);
    }
    return at;
  }
}
