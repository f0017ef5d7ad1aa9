package org.cellulate.decode.matching;

import org.cellulate.decode.blossom.GraphSolver;
import org.cellulate.internal.support.IntList;

/** Plain matching or union-find, which take each part of an error as independent of the rest. */
final class SinglePass implements EdgeChooser {
  private final MergedEdges merged;
  private final SidedSolver solver;

  SinglePass(MatchingModel model, GraphSolver solver) {
    merged = model.graph.edges;
    this.solver = new SidedSolver(model, solver);
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    solver.split(fired, count);
    return solver.solve(Sides.FIRST, edges);
  }

  @Override
  public double finish(IntList edges) {
    solver.solve(Sides.SECOND, edges);
    edges.cancelPairs(0);
    double weight = merged.presumedWeight;
    for (int i = 0; i < edges.size(); i++) {
      weight += merged.weights[edges.get(i)];
    }
    return weight;
  }
}
