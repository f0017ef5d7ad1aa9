package org.cellulate.decode.matching;

import static org.cellulate.decode.matching.Subgraphs.FIRST;
import static org.cellulate.decode.matching.Subgraphs.SECOND;

import org.cellulate.decode.blossom.SparseBlossom;
import org.cellulate.internal.support.IntList;

/**
 * Correlated matching in two passes (Fowler, arXiv:1310.0863), by PyMatching's rule. It matches
 * once, lowers the matched edges' partners to their {@link ImpliedWeights}, and matches again.
 *
 * <p>A prediction needs the second pass only in the subgraph that flips observables, so a memory
 * experiment costs one and a half matchings.
 */
class CorrelatedMatching implements EdgeChooser {
  /** This thread's arcs, which have the graph's own lengths between calls. */
  final long[] arcs;

  final SubgraphSolver solver;

  /** The edges of the first pass. */
  final IntList firstPass = new IntList();

  final MatchingModel model;
  private final ImpliedWeights impliedWeights;

  /** How many of the first pass's edges, from the start, are in the first subgraph. */
  private int inFirstSubgraph;

  CorrelatedMatching(MatchingModel model) {
    this.model = model;
    impliedWeights = model.impliedWeights();
    arcs = model.graph.arcs.clone();
    solver = new SubgraphSolver(model, new SparseBlossom(model.graph.starts, arcs));
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    if (!matchFirst(fired, count)) {
      return false;
    }
    for (int subgraph = FIRST; subgraph < model.subgraphs.predicting; subgraph++) {
      addSecondPass(subgraph, edges);
    }
    return true;
  }

  @Override
  public double finish(IntList edges) {
    for (int subgraph = model.subgraphs.predicting; subgraph < Subgraphs.COUNT; subgraph++) {
      addSecondPass(subgraph, edges);
    }
    edges.cancelPairs(0);
    DecodingGraph graph = model.graph;
    impliedWeights.apply(firstPass, FIRST, arcs);
    impliedWeights.apply(firstPass, SECOND, arcs);
    double weight = graph.edges.presumedWeight;
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      int length = graph.length(arcs, edge);
      boolean lowered = length < graph.length(graph.arcs, edge);
      weight += lowered ? graph.weightOf(length) : graph.edges.weights[edge];
    }
    impliedWeights.undo(firstPass, FIRST, arcs);
    impliedWeights.undo(firstPass, SECOND, arcs);
    return weight;
  }

  @Override
  public SubgraphSolver solver() {
    return solver;
  }

  @Override
  public void gaps(GraphGaps finder, IntList edges, double[] gaps) {
    double scale = GapScales.ofCorrelated(model.detectionFraction());
    startGaps(finder);
    for (int observable = 0; observable < finder.observables(); observable++) {
      gaps[observable] = scale * finder.upperBound(observable);
    }
    endGaps(finder);
  }

  @Override
  public void addRivalCycle(GraphGaps finder, int observable, IntList edges, IntList cycle) {
    IntList secondPass = new IntList();
    for (int subgraph = FIRST; subgraph < model.subgraphs.predicting; subgraph++) {
      addSecondPass(subgraph, secondPass);
    }
    startGaps(finder);
    finder.addRivalCycle(observable, secondPass, cycle);
    endGaps(finder);
  }

  /** Gives {@code finder} the shot, and the weights of the second pass until {@link #endGaps}. */
  void startGaps(GraphGaps finder) {
    for (int subgraph = FIRST; subgraph < model.subgraphs.predicting; subgraph++) {
      impliedWeights.apply(firstPass, subgraph, finder.arcs);
    }
    finder.setShot(solver);
  }

  void endGaps(GraphGaps finder) {
    for (int subgraph = FIRST; subgraph < model.subgraphs.predicting; subgraph++) {
      impliedWeights.undo(firstPass, subgraph, finder.arcs);
    }
  }

  @Override
  public void onLengthChange(int edge) {
    model.graph.setLength(arcs, edge, model.graph.length(model.graph.arcs, edge));
  }

  /** Takes a new shot and fills {@link #firstPass}, or says that nothing explains it. */
  boolean matchFirst(int[] fired, int count) {
    firstPass.clear();
    solver.setShot(fired, count);
    if (!solver.solve(FIRST, firstPass)) {
      return false;
    }
    inFirstSubgraph = firstPass.size();
    return solver.solve(SECOND, firstPass);
  }

  /** Adds the first pass in one subgraph to {@code edges}. */
  void addFirstPass(int subgraph, IntList edges) {
    int end = subgraph == FIRST ? inFirstSubgraph : firstPass.size();
    for (int i = subgraph == FIRST ? 0 : inFirstSubgraph; i < end; i++) {
      edges.add(firstPass.get(i));
    }
  }

  /** Adds the second pass in one subgraph to {@code edges}. */
  void addSecondPass(int subgraph, IntList edges) {
    if (solver.hasNoEvents(subgraph)) {
      return;
    }
    if (impliedWeights.apply(firstPass, subgraph, arcs)) {
      solver.solve(subgraph, edges);
      impliedWeights.undo(firstPass, subgraph, arcs);
    } else {
      addFirstPass(subgraph, edges);
    }
  }
}
