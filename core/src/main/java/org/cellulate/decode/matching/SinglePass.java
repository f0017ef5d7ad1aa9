package org.cellulate.decode.matching;

import org.cellulate.decode.blossom.GraphSolver;
import org.cellulate.internal.support.IntList;

/** Plain matching or union-find, which take each part of an error as independent of the rest. */
final class SinglePass implements EdgeChooser {
  private final MergedEdges merged;
  private final SubgraphSolver solver;

  SinglePass(MatchingModel model, GraphSolver solver) {
    merged = model.graph.edges;
    this.solver = new SubgraphSolver(model, solver);
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    solver.setShot(fired, count);
    return solver.solve(Subgraphs.FIRST, edges);
  }

  @Override
  public double finish(IntList edges) {
    solver.solve(Subgraphs.SECOND, edges);
    edges.cancelPairs(0);
    double weight = merged.presumedWeight;
    for (int i = 0; i < edges.size(); i++) {
      weight += merged.weights[edges.get(i)];
    }
    return weight;
  }

  @Override
  public SubgraphSolver solver() {
    return solver;
  }

  @Override
  public void gaps(GraphGaps finder, IntList edges, double[] gaps) {
    finder.setShot(solver);
    for (int observable = 0; observable < finder.observables(); observable++) {
      gaps[observable] = finder.lowerBound(observable);
    }
  }

  @Override
  public void addRivalCycle(GraphGaps finder, int observable, IntList edges, IntList cycle) {
    finder.setShot(solver);
    finder.addRivalCycle(observable, edges, cycle);
  }
}
