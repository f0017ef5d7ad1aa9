package org.cellulate.decode.matching;

import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;

/** Each observable's gap in a graph whose lengths may change from shot to shot, for one thread. */
final class GraphGaps {
  private final MatchingModel model;
  private final ObservableEdges observables;
  private final BoundaryGaps boundaries;
  private final Lazy<CycleGaps> cycles;
  private final IntList shot = new IntList();
  private final IntList matched = new IntList();

  GraphGaps(MatchingModel model) {
    this.model = model;
    observables = model.observableEdges();
    boundaries = new BoundaryGaps(model.graph, observables);
    cycles = new Lazy<>(() -> new CycleGaps(model.graph, observables));
  }

  /** Fills in the gaps of the shot that {@code solver} holds, under the lengths of its arcs. */
  void find(SubgraphSolver solver, long[] arcs, double[] gaps) {
    shot.clear();
    matched.clear();
    for (int subgraph = 0; subgraph < model.subgraphs.predicting; subgraph++) {
      solver.addEvents(subgraph, shot);
      if (!observables.onCycles.isEmpty()) {
        solver.solve(subgraph, matched);
      }
    }
    boundaries.setLengths(arcs);
    if (!observables.onCycles.isEmpty()) {
      cycles.get().setShot(arcs, matched);
    }
    for (int observable = 0; observable < observables.undetected.length; observable++) {
      double gap =
          observables.onCycles.get(observable)
              ? cycles.get().gap(observable)
              : boundaries.gap(observable, shot);
      gaps[observable] = Math.min(gap, observables.undetected[observable]);
    }
  }
}
