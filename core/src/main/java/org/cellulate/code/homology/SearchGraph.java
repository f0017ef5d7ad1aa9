package org.cellulate.code.homology;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.internal.support.IntList;

/** A graph with signatures, laid out for many searches. The boundary is its first node. */
public final class SearchGraph {
  public static final int BOUNDARY = 0;

  final int nodes;

  /** The arcs of a node run from its entry here to the next node's. */
  final int[] arcStarts;

  /** Each arc's far node, complemented if its fault has a signature. Most have none. */
  final int[] targets;

  final int[] faults;
  final Signatures signatures;

  private final Graph source;

  /** The number here of each node of the source. */
  private final int[] number;

  /** Numbers the nodes breadth first, so that neighbours are close in memory however they came. */
  static SearchGraph of(Graph source, Signatures signatures) {
    return new SearchGraph(source, signatures, false);
  }

  /** Keeps the nodes in the order given, after the boundary. */
  public static SearchGraph asNumbered(Graph source, Signatures signatures) {
    return new SearchGraph(source, signatures, true);
  }

  private SearchGraph(Graph source, Signatures signatures, boolean keepOrder) {
    this.source = source;
    this.signatures = signatures;
    Adjacency adjacency = source.adjacency();
    nodes = source.nodes();
    arcStarts = new int[nodes + 1];
    targets = new int[adjacency.targets.length];
    faults = new int[targets.length];
    int[] order = new int[nodes + 1];
    number = new int[nodes];
    Arrays.fill(number, -1);
    order[BOUNDARY] = source.boundary();
    number[source.boundary()] = BOUNDARY;
    int reached = 1;
    for (; keepOrder && reached < nodes; reached++) {
      order[reached] = reached - 1;
      number[reached - 1] = reached;
    }
    int nextRoot = 0;
    int arcs = 0;
    for (int node = 0; node < nodes; node++) {
      if (node == reached) {
        while (number[nextRoot] >= 0) {
          nextRoot++;
        }
        number[nextRoot] = reached;
        order[reached++] = nextRoot;
      }
      for (int arc = adjacency.starts[order[node]];
          arc < adjacency.starts[order[node] + 1];
          arc++) {
        int far = adjacency.targets[arc];
        // Without a branch, which a shuffled graph would mispredict half the time.
        int isNew = number[far] >>> 31;
        number[far] += isNew * (reached + 1);
        order[reached] = far;
        reached += isNew;
        faults[arcs] = adjacency.edges[arc];
        long bits = signatures.low(faults[arcs]) | signatures.high(faults[arcs]);
        int onesIfSigned = (int) ((bits | -bits) >> 63);
        targets[arcs] = number[far] ^ onesIfSigned;
        arcs++;
      }
      arcStarts[node + 1] = arcs;
    }
  }

  /**
   * Sorts each node's arcs by their far nodes. Neighbouring nodes of a lattice then list theirs
   * alike, however they came, and a search mispredicts far fewer branches.
   */
  void sortArcs() {
    long[] keys = new long[0];
    for (int node = 1; node < nodes; node++) {
      int start = arcStarts[node];
      int degree = arcStarts[node + 1] - start;
      keys = keys.length >= degree ? keys : new long[degree];
      for (int i = 0; i < degree; i++) {
        int sign = targets[start + i] & Integer.MIN_VALUE;
        keys[i] = (long) target(start + i) << 32 | Integer.toUnsignedLong(sign | faults[start + i]);
      }
      Arrays.sort(keys, 0, degree);
      for (int i = 0; i < degree; i++) {
        int far = (int) (keys[i] >> 32);
        targets[start + i] = (int) keys[i] < 0 ? ~far : far;
        faults[start + i] = (int) keys[i] & Integer.MAX_VALUE;
      }
    }
  }

  /** Returns a node beyond the others, to which the arcs of removed faults lead. */
  int nowhere() {
    return nodes;
  }

  /** Hides a fault from every {@link BallSearch}. */
  void remove(int fault) {
    for (int end = 2 * fault; end <= 2 * fault + 1; end++) {
      int node = number[source.ends()[end]];
      for (int arc = arcStarts[node]; arc < arcStarts[node + 1]; arc++) {
        targets[arc] = faults[arc] == fault ? nowhere() : targets[arc];
      }
    }
  }

  int observables() {
    return signatures.observables();
  }

  int target(int arc) {
    return targets[arc] ^ (targets[arc] >> 31);
  }

  long low(int arc) {
    return targets[arc] < 0 ? signatures.low(faults[arc]) : 0;
  }

  long high(int arc) {
    return targets[arc] < 0 ? signatures.high(faults[arc]) : 0;
  }

  /** Returns detectors that, with the boundary, touch each fault that has a signature. */
  public int[] starts() {
    return starts(-1L);
  }

  /**
   * Does the same for the signatures with a bit of {@code lowBits}, or any bit in the high word.
   */
  int[] starts(long lowBits) {
    BitSet chosen = new BitSet(nodes);
    chosen.set(BOUNDARY);
    IntList starts = new IntList();
    for (int node = 1; node < nodes; node++) {
      for (int arc = arcStarts[node]; arc < arcStarts[node + 1]; arc++) {
        if (targets[arc] < 0
            && !chosen.get(~targets[arc])
            && ((low(arc) & lowBits) | high(arc)) != 0) {
          chosen.set(node);
          starts.add(node);
          break;
        }
      }
    }
    return starts.toArray();
  }
}
