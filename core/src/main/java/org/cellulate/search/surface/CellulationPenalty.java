package org.cellulate.search.surface;

import java.util.Arrays;

/**
 * How far a cellulation is from its goal. Each nontrivial cycle, in it or in its dual, costs what
 * it lacks of the distance, and each check costs what it has too many of qubits.
 *
 * <p>{@code BallSearch} cannot serve here. It finds only shortest routes, in a graph that is built
 * once, and this must count every short cycle through one edge of a map that each move rewires. A
 * whole distance takes 12 µs even at 24 edges.
 */
final class CellulationPenalty {
  private final FlagMap map;
  private final int distance;
  private final int maxWeight;
  private final boolean[] onPath;

  // The walk in hand.
  private int graph;
  private int home;
  private int leastFlag;
  private int limit;
  private int cost;

  CellulationPenalty(FlagMap map, SurfaceGoal goal) {
    this.map = map;
    distance = goal.distance();
    maxWeight = goal.maxWeight();
    onPath = new boolean[map.degree.length];
  }

  /** Returns the whole cost, counting each cycle at its first edge. */
  int total() {
    int total = Arrays.stream(map.degree).map(degree -> Math.max(0, degree - maxWeight)).sum();
    for (int flag = 0; flag < map.corner.length; flag += 4) {
      total += cycles(flag, FlagMap.PRIMAL, flag, Integer.MAX_VALUE);
      total += cycles(flag, FlagMap.DUAL, flag, Integer.MAX_VALUE);
    }
    return total;
  }

  /** Returns the cost that sliding {@code flag} takes away, or any number above {@code most}. */
  int at(int flag, int most) {
    int rail = map.corner[flag];
    int measured = excess(flag, FlagMap.PRIMAL) + excess(rail, FlagMap.DUAL);
    measured += cycles(flag, FlagMap.PRIMAL, 0, most - measured);
    return measured > most ? measured : measured + cycles(rail, FlagMap.DUAL, 0, most - measured);
  }

  private int excess(int flag, int graph) {
    return map.degree[map.node(flag, graph)] > maxWeight ? 1 : 0;
  }

  /** Returns the cost of the cycles through an edge that use no flag below {@code leastFlag}. */
  private int cycles(int flag, int graph, int leastFlag, int limit) {
    this.graph = graph;
    this.leastFlag = leastFlag;
    this.limit = limit;
    home = map.node(flag, graph);
    cost = 0;
    follow(flag, 0, distance - 1);
    return cost;
  }

  /** Walks an edge, after which a cycle would lack {@code lack} edges. The depth is below D. */
  private void follow(int flag, long signature, int lack) {
    int arrival = flag ^ graph;
    int node = map.node(arrival, graph);
    long sum = signature ^ map.signature[flag] ^ map.signature[arrival];
    if (node == home) {
      cost += sum == 0 ? 0 : lack;
    } else if (lack > 1 && !onPath[node]) {
      onPath[node] = true;
      for (int next = map.turn(arrival, graph);
          next != arrival && cost <= limit;
          next = map.turn(next, graph)) {
        if (next >= leastFlag && (lack > 2 || map.node(next ^ graph, graph) == home)) {
          follow(next, sum, lack - 1);
        }
      }
      onPath[node] = false;
    }
  }
}
