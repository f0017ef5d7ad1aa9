package org.cellulate.memory.dropout;

import java.util.Arrays;
import org.cellulate.code.homology.Adjacency;
import org.cellulate.code.homology.Graph;
import org.cellulate.internal.support.IntList;

/**
 * Sums, over the short logicals of a schedule in one basis, the product of c√q along each, where q
 * is the probability of an edge and c a scale. At small p the failure rate follows that sum. It
 * ranks schedules, and says where they are weak, but is no rate.
 *
 * <p>A logical is a walk from the boundary back to it that flips an odd number of some set of
 * observables. So each node is taken twice, once for each parity. The nodes are swept in order of
 * their distance from the boundary: the first sweep counts the shortest walks to each, and each
 * further sweep allows one more step aside. A loop round a hole counts only by way of the boundary.
 * The cost is linear in the size of the graph.
 */
final class LogicalPathSum {
  private static final int SWEEPS = 5;

  /** With several logical qubits, a logical escapes this many random sets one time in sixteen. */
  private static final int SETS = 4;

  private final MidCycleCode code;
  private final PeriodicFaultGraph graph;

  private final Adjacency arcs;
  private final double[] weights;

  /** For each set of observables, the sum of the walks that reach node v, at 2v + parity. */
  private final double[][] reaching;

  private double sum;

  LogicalPathSum(PeriodicFaultGraph graph, double scale) {
    this.graph = graph;
    code = graph.code();
    Graph plain = graph.graph();
    arcs = plain.adjacency();
    weights = new double[plain.edges()];
    Arrays.setAll(weights, edge -> scale * Math.sqrt(graph.probability(edge)));
    reaching = new double[code.logicalQubits() == 1 ? 1 : SETS][];
    Arrays.setAll(reaching, this::sumWalks);
  }

  private double[] sumWalks(int set) {
    int[] next = new int[arcs.targets.length];
    Arrays.setAll(
        next, arc -> 2 * arcs.targets[arc] + (graph.parities(arcs.edges[arc]) >> set & 1));
    int start = 2 * graph.boundary();
    int[] order = byDistance(start, next);
    double[] walks = new double[start + 2];
    walks[start] = 1;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 1; i < order.length; i++) {
        walks[order[i]] = arriving(order[i], next, walks);
      }
    }
    sum += arriving(start + 1, next, walks) / 2;
    return walks;
  }

  private int[] byDistance(int start, int[] next) {
    boolean[] seen = new boolean[start];
    IntList order = new IntList(start + 1);
    order.add(start);
    for (int i = 0; i < order.size(); i++) {
      int from = order.get(i);
      for (int arc = arcs.starts[from / 2]; arc < arcs.starts[from / 2 + 1]; arc++) {
        int to = next[arc] ^ (from & 1);
        if (to < start && !seen[to]) {
          seen[to] = true;
          order.add(to);
        }
      }
    }
    return order.toArray();
  }

  private double arriving(int at, int[] next, double[] walks) {
    double total = 0;
    for (int arc = arcs.starts[at / 2]; arc < arcs.starts[at / 2 + 1]; arc++) {
      total += weights[arcs.edges[arc]] * walks[next[arc] ^ (at & 1)];
    }
    return total;
  }

  double sum() {
    return sum;
  }

  /** Returns the part of the sum that passes through a stabilizer of this type. */
  double through(int stabilizer) {
    double total = 0;
    for (double[] walks : reaching) {
      for (int node = graph.firstNode(stabilizer); node < graph.firstNode(stabilizer + 1); node++) {
        total += walks[2 * node] * walks[2 * node + 1];
      }
    }
    return total;
  }

  /** Returns about what the sum would gain from one more edge, of weight 1, that flips these. */
  double gainFromEdge(int[] flipped) {
    double total = 0;
    for (int set = 0; set < reaching.length; set++) {
      int flip = graph.parities(flipped) >> set & 1;
      for (int parity = 0; parity < 2; parity++) {
        total +=
            meanWalksTo(set, flipped, 0, parity) * meanWalksTo(set, flipped, 1, parity ^ flip ^ 1);
      }
    }
    return total;
  }

  /** Averages the walks to one end of an edge over the period. */
  private double meanWalksTo(int set, int[] flipped, int end, int parity) {
    if (end >= flipped.length || flipped[end] >= code.pieces().size()) {
      return 1 - parity;
    }
    int stabilizer = code.stabilizerOf(flipped[end]);
    double total = 0;
    for (int node = graph.firstNode(stabilizer); node < graph.firstNode(stabilizer + 1); node++) {
      total += reaching[set][2 * node + parity];
    }
    return total / (graph.firstNode(stabilizer + 1) - graph.firstNode(stabilizer));
  }
}
