package org.cellulate.decode.matching;

import static org.cellulate.decode.matching.Sides.FIRST;
import static org.cellulate.decode.matching.Sides.SECOND;

import org.cellulate.decode.blossom.SparseBlossom;
import org.cellulate.internal.support.IntList;

/**
 * The two passes of correlated matching. It matches once, lowers the weights of the matched edges'
 * partners by their {@link Implications}, and matches again.
 *
 * <p>A prediction needs the second pass only on the side that flips observables, so a memory
 * experiment costs one and a half matchings.
 */
final class TwoPass implements EdgeChooser {
  /** This thread's arcs, which have the graph's own lengths between calls. */
  final long[] arcs;

  final SidedSolver solver;

  /** The edges of the first pass. */
  final IntList evidence = new IntList();

  private final MatchingModel model;
  private final Implications implications;

  /** How many of the first pass's edges, from the start, are on the first side. */
  private int onFirstSide;

  TwoPass(MatchingModel model) {
    this.model = model;
    implications = model.implications();
    arcs = model.graph.arcs.clone();
    solver = new SidedSolver(model, new SparseBlossom(model.graph.starts, arcs));
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    if (!firstPass(fired, count)) {
      return false;
    }
    for (int side = FIRST; side < model.sides.flipping; side++) {
      rematch(side, edges);
    }
    return true;
  }

  @Override
  public double finish(IntList edges) {
    for (int side = model.sides.flipping; side < Sides.COUNT; side++) {
      rematch(side, edges);
    }
    edges.cancelPairs(0);
    DecodingGraph graph = model.graph;
    implications.apply(evidence, FIRST, arcs);
    implications.apply(evidence, SECOND, arcs);
    double weight = graph.edges.presumedWeight;
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      int length = graph.length(arcs, edge);
      boolean lowered = length < graph.length(graph.arcs, edge);
      weight += lowered ? graph.weightOf(length) : graph.edges.weights[edge];
    }
    implications.undo(evidence, FIRST, arcs);
    implications.undo(evidence, SECOND, arcs);
    return weight;
  }

  @Override
  public void noteChange(int edge) {
    model.graph.setLength(arcs, edge, model.graph.length(model.graph.arcs, edge));
  }

  /** Takes a new shot and fills {@link #evidence}, or says that nothing explains it. */
  boolean firstPass(int[] fired, int count) {
    evidence.clear();
    solver.split(fired, count);
    if (!solver.solve(FIRST, evidence)) {
      return false;
    }
    onFirstSide = evidence.size();
    return solver.solve(SECOND, evidence);
  }

  /** Adds the first pass on one side to {@code edges}. */
  void addFirstPass(int side, IntList edges) {
    int end = side == FIRST ? onFirstSide : evidence.size();
    for (int i = side == FIRST ? 0 : onFirstSide; i < end; i++) {
      edges.add(evidence.get(i));
    }
  }

  /** Adds the second pass on one side to {@code edges}. */
  void rematch(int side, IntList edges) {
    if (solver.isQuiet(side)) {
      return;
    }
    if (implications.apply(evidence, side, arcs)) {
      solver.solve(side, edges);
      implications.undo(evidence, side, arcs);
    } else {
      addFirstPass(side, edges);
    }
  }
}
