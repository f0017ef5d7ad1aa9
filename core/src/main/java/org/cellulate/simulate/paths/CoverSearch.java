package org.cellulate.simulate.paths;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.code.homology.Adjacency;
import org.cellulate.internal.support.IntList;

/**
 * Finds the paths through a root, by Dijkstra's search in the graph's cover. A <em>state</em> is a
 * node with the signature of the way to it. A path is two <em>halves</em> that lead out from the
 * root to two states of one node. One thread uses it.
 *
 * <p>The edges are taken in the order of their further end, and then of their nearer one. A half
 * may cross each in either direction, but only in that order. So it can step sideways, and never
 * goes round in a circle. Real failures also zigzag, so each edge is offered a second time, about
 * one edge later and at a discount, to a half that has not just come along it.
 */
final class CoverSearch {
  /** Distances are whole numbers of this length. */
  private static final double UNIT = 0.125;

  /** The paths of up to this many times the shortest one's span are found. */
  private static final double SLACK = 1.35;

  private static final double MARGIN = 1.1;

  /** An edge is offered again after this share of the mean edge's length, with this discount. */
  private static final double DELAY = 0.7;

  private static final double LATE_DISCOUNT = 0.2;

  private static final int MOST_STATES = 500_000;
  private static final int UNREACHED = Integer.MAX_VALUE / 4;
  private static final int NONE = -1;

  /** What the last search found. */
  final PathNetwork network = new PathNetwork();

  private final StepGraph graph;
  private final int[] lengths;

  /** The halves of a cycle must be within this of the same length, or it would count many times. */
  private final int balance;

  private final int delay;

  /** For each node, its latest state. */
  private final int[] latest;

  /** For each state: its node and signature, and its node's state before it. */
  private final IntList nodes = new IntList();

  private final LongArrayList signatures = new LongArrayList();
  private final IntList earlier = new IntList();

  /** For each state: its distance, and the last arc that leads to it. */
  private final IntList distances = new IntList();

  private final IntList lastArcs = new IntList();

  /** The states that wait at each distance. */
  private final List<IntList> queue = new ArrayList<>();

  private final LongArrayList settledNeighbours = new LongArrayList();

  /** For each edge to the boundary: the state at each end, and the edge. */
  private final IntList exits = new IntList();

  /** For each edge that was offered: its two states, the edge, and the arc to each state. */
  private final IntList offered = new IntList();

  private int offeredAgain;
  private int shortest;
  private int toBoundary;
  private double leastLongest;
  private double covered;

  CoverSearch(StepGraph graph) {
    this.graph = graph;
    lengths =
        Arrays.stream(graph.lengths)
            .mapToInt(l -> (int) Math.max(1, Math.round(l / UNIT)))
            .toArray();
    balance = 2 * graph.onLogicals.stream().map(edge -> lengths[edge]).max().orElse(0);
    delay =
        (int) (DELAY * graph.onLogicals.stream().map(edge -> lengths[edge]).average().orElse(0));
    latest = new int[graph.boundary + 1];
    Arrays.fill(latest, NONE);
  }

  /** Returns how many states the last search met. */
  int states() {
    return nodes.size();
  }

  /** Says whether the last search met too many states to get well beyond a span. */
  boolean isCutBelow(double span) {
    return covered * UNIT < MARGIN * span;
  }

  /**
   * Says whether most paths of the pruned network have an edge that is longer than all their others
   * together. Those fail far less often than their span says, and hide paths that fail more.
   */
  boolean restsOnOneEdge() {
    return network.usageOf(edge -> 2 * lengths[edge] > shortest) > 0.5;
  }

  /**
   * Returns the paths through a root. The next search overwrites them.
   *
   * @param span paths of up to this span are found, however short the root's shortest is
   */
  PathNetwork through(int root, double span) {
    for (int state = 0; state < nodes.size(); state++) {
      latest[nodes.get(state)] = NONE;
    }
    List.of(nodes, earlier, distances, lastArcs, exits, offered).forEach(IntList::clear);
    offeredAgain = 0;
    signatures.elementsCount = 0;
    queue.forEach(IntList::clear);
    shortest = UNREACHED;
    toBoundary = UNREACHED;
    leastLongest = Math.rint(span / UNIT);
    covered = Double.POSITIVE_INFINITY;
    network.clear();
    reach(state(root, 0), 0);
    for (int distance = 0;
        distance < queue.size() && spanWithin(distance) <= longest();
        distance++) {
      if (states() > MOST_STATES) {
        covered = spanWithin(distance);
        break;
      }
      offerAgain(distance);
      IntList waiting = queue.get(distance);
      for (int i = 0; i < waiting.size(); i++) {
        if (distances.get(waiting.get(i)) == distance) {
          settle(waiting.get(i));
        }
      }
    }
    offerAgain(UNREACHED);
    for (int i = 0; i < exits.size(); i += 3) {
      addArc(lastArcs.get(exits.get(i)), exits.get(i + 2), exits.get(i + 1));
    }
    addClosings();
    return network;
  }

  private double longest() {
    return Math.max(SLACK * shortest, leastLongest);
  }

  /**
   * Returns the span up to which all paths lie within a distance. A cycle's halves are about equal,
   * but a string's are not.
   */
  private double spanWithin(int distance) {
    return Math.min(2 * distance - balance / 2.0, distance + toBoundary);
  }

  private int state(int node, long signature) {
    for (int state = latest[node]; state != NONE; state = earlier.get(state)) {
      if (signatures.get(state) == signature) {
        return state;
      }
    }
    earlier.add(latest[node]);
    latest[node] = nodes.size();
    nodes.add(node);
    signatures.add(signature);
    distances.add(UNREACHED);
    lastArcs.add(PathNetwork.NOTHING);
    return latest[node];
  }

  private void reach(int state, int distance) {
    distances.set(state, distance);
    int node = nodes.get(state);
    for (int other = latest[node]; other != NONE; other = earlier.get(other)) {
      shortest = other == state ? shortest : Math.min(shortest, distance + distances.get(other));
    }
    if (node == graph.boundary) {
      toBoundary = Math.min(toBoundary, distance);
      return;
    }
    while (queue.size() <= distance) {
      queue.add(new IntList());
    }
    queue.get(distance).add(state);
  }

  private void settle(int state) {
    Adjacency adjacency = graph.adjacency;
    int node = nodes.get(state);
    settledNeighbours.elementsCount = 0;
    for (int at = adjacency.starts[node]; at < adjacency.starts[node + 1]; at++) {
      int edge = adjacency.edges[at];
      int other = state(adjacency.targets[at], signatures.get(state) ^ graph.signatures[edge]);
      int distance = distances.get(state) + lengths[edge];
      if (adjacency.targets[at] == graph.boundary) {
        exits.add(state, other, edge);
      } else if (lastArcs.get(other) != PathNetwork.NOTHING) {
        settledNeighbours.add((long) distances.get(other) << Integer.SIZE | at);
      }
      if (distance < distances.get(other)) {
        reach(other, distance);
      }
    }
    if (state == 0) {
      lastArcs.set(state, PathNetwork.START);
    }
    Arrays.sort(settledNeighbours.buffer, 0, settledNeighbours.size());
    for (int i = 0; i < settledNeighbours.size(); i++) {
      int at = (int) settledNeighbours.get(i);
      int edge = adjacency.edges[at];
      int other = state(adjacency.targets[at], signatures.get(state) ^ graph.signatures[edge]);
      int before = lastArcs.get(state);
      offered.add(state, other, edge);
      offered.add(addArc(lastArcs.get(other), edge, state));
      offered.add(before == PathNetwork.NOTHING ? before : addArc(before, edge, other));
    }
  }

  /** Adds the late arcs that are due by a distance. */
  private void offerAgain(int distance) {
    for (; offeredAgain < offered.size(); offeredAgain += 5) {
      int far = offered.get(offeredAgain);
      int near = offered.get(offeredAgain + 1);
      int edge = offered.get(offeredAgain + 2);
      if (distances.get(far) + delay > distance) {
        return;
      }
      int fromFar = lastArcs.get(far);
      network.restrict(
          addArc(lastArcs.get(near), edge, far), LATE_DISCOUNT, offered.get(offeredAgain + 4));
      network.restrict(addArc(fromFar, edge, near), LATE_DISCOUNT, offered.get(offeredAgain + 3));
    }
  }

  private int addArc(int from, int edge, int to) {
    lastArcs.set(to, network.addArc(from, edge, to, lastArcs.get(to), distances.get(to)));
    return lastArcs.get(to);
  }

  private void addClosings() {
    for (int a = 0; a < states(); a++) {
      for (int b = earlier.get(a); b != NONE; b = earlier.get(b)) {
        int span = distances.get(a) + distances.get(b);
        double skew = Math.abs(distances.get(a) - distances.get(b)) / (double) balance;
        double share = nodes.get(a) == graph.boundary ? 1 : 1 - skew;
        if (share > 0 && span <= longest()) {
          network.addClosing(lastArcs.get(a), lastArcs.get(b), share, span * UNIT);
        }
      }
    }
  }
}
