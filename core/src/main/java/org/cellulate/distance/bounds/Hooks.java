package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Adjacency;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.IntList;

/**
 * Tells which errors of a hypergraph are hooks, and how they split into edges.
 *
 * <p>The <em>nodes</em> of an error are its detectors, and the boundary too if those are odd in
 * number. An <em>edge</em> is an error of two nodes. Four nodes have three <em>pairings</em>:
 * pairing p joins node 0 to node p, and the other two to each other. A pairing is a <em>split</em>
 * if its pairs are edges, the <em>halves</em>, that sum to the error, observables included. It is
 * <em>bridged</em> if its pairs are joined by paths of at most two edges that sum to the error.
 *
 * <p>A <em>hook</em> is an error of four nodes that has a split, and whose pairings are all
 * bridged. It is <em>square</em> if it has two splits. A fault halfway through a check of weight 4
 * is square, since it equals errors on the first two qubits and also on the last two.
 */
final class Hooks {
  /** For each pairing, from 1, the places of the nodes of its first pair and then its second. */
  static final int[][] PAIRINGS = {{}, {0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};

  final int boundary;

  /** The errors that are hooks, rising. */
  final int[] errors;

  /** The errors that are neither edges nor hooks, rising. */
  final int[] others;

  private final SparseMatrix detectors;
  private final Signatures signatures;
  private final RowIndex index;
  private final int[] edges;
  private final Adjacency adjacency;

  /** For each error, bit p is set if pairing p is a split. */
  private final byte[] splits;

  private final int[] pair = new int[2];

  /** No two errors of the hypergraph may have the same detectors. */
  Hooks(Hypergraph all, int[] edges) {
    this.edges = edges;
    detectors = all.detectors();
    signatures = all.signatures();
    boundary = detectors.columns();
    index = new RowIndex(detectors);
    IntStream.range(0, all.size()).forEach(index::add);
    adjacency = Graph.ofRows(detectors, edges).adjacency();
    splits = new byte[all.size()];
    IntList hooks = new IntList();
    IntList rest = new IntList();
    for (int error = 0; error < all.size(); error++) {
      if (detectors.weight(error) > 2) {
        (detectors.weight(error) <= 4 && findSplits(error) ? hooks : rest).add(error);
      }
    }
    errors = hooks.toArray();
    others = rest.toArray();
  }

  /** Returns one of the four nodes of an error. They rise, so only the last can be the boundary. */
  int node(int error, int place) {
    return place < detectors.weight(error)
        ? detectors.column(detectors.start(error) + place)
        : boundary;
  }

  boolean isSplit(int hook, int pairing) {
    return (splits[hook] >> pairing & 1) != 0;
  }

  boolean isSquare(int hook) {
    return Integer.bitCount(splits[hook]) > 1;
  }

  /** Returns the nodes of a hook in the order of its first split: one half, and then the other. */
  int[] halves(int hook) {
    return nodes(hook, Integer.numberOfTrailingZeros(splits[hook]));
  }

  /** Returns the nodes of an error in the order of a pairing. Each pair rises. */
  int[] nodes(int error, int pairing) {
    int[] nodes = PAIRINGS[pairing].clone();
    Arrays.setAll(nodes, i -> node(error, nodes[i]));
    return nodes;
  }

  /** Says whether one error does what two do together, so that no lightest logical has both. */
  boolean sumToOneError(int first, int second) {
    int[] sum = IntList.sumOfRising(detectors.row(first), detectors.row(second));
    int found = index.find(sum, sum.length);
    return found >= 0 && cancel(first, second, found);
  }

  /** Records the splits of an error, and says whether it is a hook. */
  private boolean findSplits(int error) {
    for (int pairing = 1; pairing <= 3; pairing++) {
      int[] places = PAIRINGS[pairing];
      int first = edge(node(error, 0), node(error, places[1]));
      int second = first < 0 ? -1 : edge(node(error, places[2]), node(error, places[3]));
      if (second >= 0 && cancel(error, first, second)) {
        splits[error] |= (byte) (1 << pairing);
      }
    }
    // Two splits make a ring of four edges, which bridges the third pairing.
    return isSquare(error)
        || (splits[error] != 0 && IntStream.rangeClosed(1, 3).allMatch(p -> isBridged(error, p)));
  }

  private boolean isBridged(int error, int pairing) {
    int[] nodes = nodes(error, pairing);
    IntList first = shortPaths(nodes[0], nodes[1]);
    IntList second = shortPaths(nodes[2], nodes[3]);
    for (int i = 0; i < first.size(); i += 2) {
      for (int j = 0; j < second.size(); j += 2) {
        if (cancel(error, first.get(i), first.get(i + 1), second.get(j), second.get(j + 1))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lists the paths of at most two edges, each as two errors of which the second may be -1. */
  private IntList shortPaths(int from, int to) {
    IntList paths = new IntList();
    for (int arc = adjacency.starts[from]; arc < adjacency.starts[from + 1]; arc++) {
      int middle = adjacency.targets[arc];
      int second = middle == to ? -1 : edge(middle, to);
      if (middle == to || second >= 0) {
        paths.add(edges[adjacency.edges[arc]]);
        paths.add(second);
      }
    }
    return paths;
  }

  /** Returns the edge between two different nodes, or -1. */
  private int edge(int first, int second) {
    pair[0] = Math.min(first, second);
    pair[1] = Math.max(first, second);
    return index.find(pair, pair[1] == boundary ? 1 : 2);
  }

  /** Says whether some errors together flip no observable. -1 stands for no error. */
  private boolean cancel(int... terms) {
    long low = 0;
    long high = 0;
    for (int error : terms) {
      low ^= error < 0 ? 0 : signatures.low(error);
      high ^= error < 0 ? 0 : signatures.high(error);
    }
    return (low | high) == 0;
  }
}
