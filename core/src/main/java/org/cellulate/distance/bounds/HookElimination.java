package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.code.homology.Adjacency;
import org.cellulate.code.homology.Graph;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Proves, one {@link Hooks hook} after another, that a lightest logical can do without them.
 *
 * <p>Take a lightest logical with the fewest hooks, and write each hook as its halves. That gives
 * one simple cycle, since a smaller cycle within it would be lighter or have fewer hooks. Taking
 * out one hook leaves two paths, which pair its nodes. Closed by the bridges of that pairing, one
 * of the paths is a logical. It has fewer hooks, so it must be heavier. That is so only if the
 * pairing is no split, and the other path consists of halves of <em>partners</em>: hooks that have
 * one half on each path.
 *
 * <p>Two square hooks are never partners, since splitting one the other way changes the pairing of
 * the other, which then is a split. Nor are two hooks that sum to one error. So a hook is ruled out
 * if the halves of the other hooks that are left join no pair of a pairing that is no split.
 */
final class HookElimination {
  /** A search for a path that takes more steps counts as having found one. */
  private static final int MOST_STEPS = 500;

  /** The hooks that are ruled out, in the order of the proof, if {@link #stuck} are left out. */
  final int[] ruledOut;

  /** The hooks that must be {@link Cliques relaxed} instead. None is square. */
  final int[] stuck;

  private enum Reach {
    NOTHING,
    BOUNDARY,
    TARGET
  }

  private final Hooks hooks;

  /** Edges 2i and 2i + 1 are the halves of hook i. */
  private final Adjacency halves;

  /** The errors that are ruled out or stuck. */
  private final BitSet gone = new BitSet();

  private final IntList order = new IntList();
  private final IntList queue = new IntList();
  private final boolean[] isQueued;

  HookElimination(Hooks hooks) {
    this.hooks = hooks;
    int[] ends = new int[4 * hooks.errors.length];
    for (int i = 0; i < hooks.errors.length; i++) {
      System.arraycopy(hooks.halves(hooks.errors[i]), 0, ends, 4 * i, 4);
    }
    halves = new Graph(hooks.boundary, ends).adjacency();
    isQueued = new boolean[hooks.boundary + 1];
    // Square hooks go first, since their halves join nearly everything for the others.
    IntList left = new IntList();
    Arrays.stream(hooks.errors).filter(hooks::isSquare).forEach(left::add);
    Arrays.stream(hooks.errors).filter(hook -> !hooks.isSquare(hook)).forEach(left::add);
    int before;
    do {
      Workers.checkInterrupt();
      before = left.size();
      left.retain(0, hook -> !ruleOut(hook));
    } while (left.size() < before);
    IntList relaxed = new IntList();
    for (int hook : left.toArray()) {
      if (!hooks.isSquare(hook) && !ruleOut(hook)) {
        relaxed.add(hook);
        gone.set(hook);
      }
    }
    // No square hook has a partner now.
    Arrays.stream(left.toArray()).filter(hooks::isSquare).forEach(order::add);
    ruledOut = order.toArray();
    stuck = relaxed.toArray();
  }

  private boolean ruleOut(int hook) {
    for (int pairing = 1; pairing <= 3; pairing++) {
      if (!hooks.isSplit(hook, pairing)) {
        int[] nodes = hooks.nodes(hook, pairing);
        if (mayBeJoined(hook, nodes[0], nodes[1]) || mayBeJoined(hook, nodes[2], nodes[3])) {
          return false;
        }
      }
    }
    gone.set(hook);
    order.add(hook);
    return true;
  }

  /** The boundary has too many neighbours to go through, so a path is sought from both ends. */
  private boolean mayBeJoined(int hook, int from, int to) {
    Reach reach = reach(hook, from, to);
    return reach == Reach.TARGET
        || (reach == Reach.BOUNDARY && reach(hook, to, from) != Reach.NOTHING);
  }

  /** Walks the halves of a hook's possible partners, but not through its own other nodes. */
  private Reach reach(int hook, int from, int to) {
    queue.clear();
    queue.add(from);
    markNodes(hook, true);
    Reach reach = Reach.NOTHING;
    for (int i = 0; i < queue.size() && reach != Reach.TARGET; i++) {
      int node = queue.get(i);
      for (int arc = halves.starts[node]; arc < halves.starts[node + 1]; arc++) {
        int next = halves.targets[arc];
        if ((next == to || !isQueued[next])
            && mayBePartners(hook, hooks.errors[halves.edges[arc] / 2])) {
          if (next == to || i > MOST_STEPS) {
            reach = Reach.TARGET;
            break;
          } else if (next == hooks.boundary) {
            reach = Reach.BOUNDARY;
          } else {
            isQueued[next] = true;
            queue.add(next);
          }
        }
      }
    }
    markNodes(hook, false);
    for (int i = 0; i < queue.size(); i++) {
      isQueued[queue.get(i)] = false;
    }
    return reach;
  }

  private void markNodes(int hook, boolean value) {
    for (int place = 0; place < 4; place++) {
      isQueued[hooks.node(hook, place)] = value;
    }
  }

  private boolean mayBePartners(int hook, int other) {
    return other != hook
        && !gone.get(other)
        && !(hooks.isSquare(hook) && hooks.isSquare(other))
        && !hooks.sumToOneError(hook, other);
  }
}
