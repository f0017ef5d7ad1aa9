package org.cellulate.simulate.paths;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.BitSet;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.simulate.sampling.GraphFailures;

/**
 * Decodes a shot, and says how much of a failure one root counts. The connected cycles that flip an
 * observable share it equally, and so do the detectors of each. One thread uses it.
 */
final class RootShares {
  private final StepGraph graph;
  private final GraphFailures.Oracle oracle;
  private final IntList edges = new IntList();
  private final IntIntHashMap numbers = new IntIntHashMap();

  RootShares(StepGraph graph, GraphFailures.Oracle oracle) {
    this.graph = graph;
    this.oracle = oracle;
  }

  /** Returns the root's share, which is 0 if the shot does not fail. */
  double of(IntList faults, int root) {
    edges.clear();
    if (!oracle.fails(faults, edges)) {
      return 0;
    }
    edges.retain(0, graph.onLogicals::get);
    edges.cancelPairs(0);
    numbers.clear();
    UnionFind cycles = new UnionFind(2 * edges.size());
    for (int i = 0; i < edges.size(); i++) {
      int near = number(graph.nearEnd(edges.get(i)));
      int far = graph.farEnd(edges.get(i));
      cycles.union(near, far == graph.boundary ? near : number(far));
    }
    if (!numbers.containsKey(root)) {
      return 0;
    }
    long[] signatures = new long[numbers.size()];
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      signatures[cycles.find(number(graph.nearEnd(edge)))] ^= graph.signatures[edge];
    }
    int own = cycles.find(number(root));
    int logicals = 0;
    int detectors = 0;
    for (int number = 0; number < signatures.length; number++) {
      logicals += signatures[number] != 0 ? 1 : 0;
      detectors += cycles.find(number) == own ? 1 : 0;
    }
    return signatures[own] == 0 ? 0 : 1.0 / logicals / detectors;
  }

  /** Returns the observables that the latest shot got wrong. */
  BitSet wrongObservables() {
    return oracle.wrongObservables();
  }

  private int number(int detector) {
    numbers.putIfAbsent(detector, numbers.size());
    return numbers.get(detector);
  }
}
