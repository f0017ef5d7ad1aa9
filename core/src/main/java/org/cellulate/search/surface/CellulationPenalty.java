package org.cellulate.search.surface;

import java.util.Arrays;

/**
 * The energy of a cellulation, which is 0 when it is valid. Each nontrivial cycle, in it or in its
 * dual, costs the edges that it lacks of the distance, and each check costs its qubits above the
 * limit.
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

  // The state of the depth-first search for cycles through one edge.
  private int graph;
  private int startNode;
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

  /**
   * Returns the cost that sliding {@code flag} takes away, or any number above {@code threshold}.
   */
  int affectedBySlide(int flag, int threshold) {
    int along = map.corner[flag];
    int measured = excess(flag, FlagMap.PRIMAL) + excess(along, FlagMap.DUAL);
    measured += cycles(flag, FlagMap.PRIMAL, 0, threshold - measured);
    return measured > threshold
        ? measured
        : measured + cycles(along, FlagMap.DUAL, 0, threshold - measured);
  }

  private int excess(int flag, int graph) {
    return map.degree[map.node(flag, graph)] > maxWeight ? 1 : 0;
  }

  /** Returns the cost of the cycles through an edge that use no flag below {@code leastFlag}. */
  private int cycles(int flag, int graph, int leastFlag, int limit) {
    this.graph = graph;
    this.leastFlag = leastFlag;
    this.limit = limit;
    startNode = map.node(flag, graph);
    cost = 0;
    follow(flag, 0, distance - 1);
    return cost;
  }

  /**
   * Walks an edge. A cycle that closes with it is {@code shortfall} edges below the distance, which
   * also bounds the depth of the recursion.
   */
  private void follow(int flag, long signature, int shortfall) {
    int arrival = flag ^ graph;
    int node = map.node(arrival, graph);
    long sum = signature ^ map.signature[flag] ^ map.signature[arrival];
    if (node == startNode) {
      cost += sum == 0 ? 0 : shortfall;
    } else if (shortfall > 1 && !onPath[node]) {
      onPath[node] = true;
      for (int next = map.turn(arrival, graph);
          next != arrival && cost <= limit;
          next = map.turn(next, graph)) {
        if (next >= leastFlag && (shortfall > 2 || map.node(next ^ graph, graph) == startNode)) {
          follow(next, sum, shortfall - 1);
        }
      }
      onPath[node] = false;
    }
  }
}
