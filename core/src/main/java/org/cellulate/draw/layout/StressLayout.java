package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Places a Tanner graph so that distances in the plane match those in the graph: stochastic
 * gradient descent on stress (Zheng, Pawar and Goodman, arXiv:1710.04626). Each node is held by its
 * neighbours and by a set of far-flung pivots, so the cost is linear.
 */
final class StressLayout {
  private static final int ROUNDS = 30;

  /** The most pairs of a node and a pivot. A small graph has every node as a pivot. */
  private static final int MAX_PAIRS = 1_000_000;

  private final IntList[] neighbours;
  private final double[] x;
  private final double[] y;
  private final SplittableRandom random = new SplittableRandom(1);

  private StressLayout(int qubits, int[][] checks) {
    neighbours = new IntList[qubits + checks.length];
    Arrays.setAll(neighbours, node -> new IntList(4));
    for (int check = 0; check < checks.length; check++) {
      for (int qubit : checks[check]) {
        neighbours[qubit].add(qubits + check);
        neighbours[qubits + check].add(qubit);
      }
    }
    x = random.doubles(neighbours.length).toArray();
    y = random.doubles(neighbours.length).toArray();
  }

  /** Returns the place of each qubit and then of each check. */
  static Point[] place(int qubits, int[][] checks) {
    StressLayout stress = new StressLayout(qubits, checks);
    stress.descend();
    return IntStream.range(0, stress.x.length)
        .mapToObj(node -> new Point(stress.x[node], stress.y[node]))
        .toArray(Point[]::new);
  }

  private void descend() {
    int count = x.length;
    int[] pivots = new int[Math.min(count, Math.max(8, MAX_PAIRS / count))];
    int[][] distances = new int[pivots.length][];
    int[] nearest = new int[count];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    for (int i = 0; i < pivots.length; i++) {
      for (int node = 0; node < count; node++) {
        pivots[i] = nearest[node] > nearest[pivots[i]] ? node : pivots[i];
      }
      int[] fromPivot = distancesFrom(pivots[i]);
      distances[i] = fromPivot;
      Arrays.setAll(nearest, node -> Math.min(nearest[node], fromPivot[node]));
    }
    double widest = Arrays.stream(distances[0]).max().orElseThrow();
    double standsFor = (double) count / pivots.length;
    for (int round = 0; round < ROUNDS; round++) {
      Workers.checkInterrupt();
      double rate = widest * widest * Math.pow(0.02 / (widest * widest), round / (ROUNDS - 1.0));
      for (int node = 0; node < count; node++) {
        for (int draw = 0; draw < pivots.length; draw++) {
          int i = random.nextInt(pivots.length);
          double distance = distances[i][node];
          pull(
              node,
              pivots[i],
              distance,
              rate * Math.min(standsFor, distance) / (distance * distance));
        }
        for (int i = 0; i < neighbours[node].size(); i++) {
          pull(node, neighbours[node].get(i), 1, rate);
        }
      }
    }
  }

  private void pull(int node, int other, double distance, double strength) {
    double dx = x[node] - x[other];
    double dy = y[node] - y[other];
    double apart = Math.sqrt(dx * dx + dy * dy);
    if (apart > 0) {
      double share = Math.min(strength, 1) * (distance - apart) / (2 * apart);
      x[node] += share * dx;
      y[node] += share * dy;
    }
  }

  /** Nodes that cannot be reached count as just beyond the farthest that can. */
  private int[] distancesFrom(int source) {
    Workers.checkInterrupt();
    int[] distances = new int[x.length];
    Arrays.fill(distances, -1);
    distances[source] = 0;
    IntList queue = new IntList();
    queue.add(source);
    for (int at = 0; at < queue.size(); at++) {
      IntList around = neighbours[queue.get(at)];
      for (int i = 0; i < around.size(); i++) {
        if (distances[around.get(i)] < 0) {
          distances[around.get(i)] = distances[queue.get(at)] + 1;
          queue.add(around.get(i));
        }
      }
    }
    int beyond = Math.max(distances[queue.get(queue.size() - 1)] + 2, (int) Math.sqrt(x.length));
    Arrays.setAll(distances, node -> distances[node] < 0 ? beyond : distances[node]);
    return distances;
  }
}
