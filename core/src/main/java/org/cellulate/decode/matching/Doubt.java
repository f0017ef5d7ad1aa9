package org.cellulate.decode.matching;

import java.util.BitSet;
import org.cellulate.internal.support.IntList;

/**
 * Tests whether the prediction of a first pass is safe, for one thread. It makes the matched edges
 * heavier and matches again under the implied weights, and then does so once more. A prediction
 * that survives is far lighter than any other, since the detours round its edges were tried too.
 */
final class Doubt {
  private static final int PROBES = 2;

  /** What each probe adds to the weight of the last one's edges. */
  private static final double PENALTY = 0.75;

  /**
   * It takes back some of their discount too, since partners vouch for each other even if wrong.
   */
  private static final double SHARE_OF_DISCOUNT = 0.25;

  /** The edges of the last probe, on the sides that flip observables. */
  final IntList probe = new IntList();

  private final MatchingModel model;
  private final TwoPass passes;
  private final Implications implications;
  private final Penalties penalties;

  Doubt(MatchingModel model, TwoPass passes) {
    this.model = model;
    this.passes = passes;
    implications = model.implications();
    penalties = new Penalties(model.graph, passes.arcs);
  }

  /** Says whether the shot of the latest first pass is in doubt. */
  boolean arises() {
    IntList evidence = passes.evidence;
    int sides = model.sides.flipping;
    probe.clear();
    for (int side = 0; side < sides; side++) {
      passes.addFirstPass(side, probe);
    }
    if (probe.isEmpty()) {
      return false;
    }
    for (int side = 0; side < sides; side++) {
      implications.apply(evidence, side, passes.arcs);
    }
    boolean safe = !isContested(probe);
    for (int round = 0; round < PROBES && safe; round++) {
      penalties.add(probe, PENALTY, SHARE_OF_DISCOUNT);
      probe.clear();
      for (int side = 0; side < sides; side++) {
        passes.solver.solve(side, probe);
      }
      safe = isSafe(probe);
    }
    for (int side = 0; side < sides; side++) {
      implications.undo(evidence, side, passes.arcs);
    }
    penalties.lift();
    return !safe;
  }

  /** Says whether some edges predict what the first pass does, whatever errors lie behind them. */
  boolean isSafe(IntList edges) {
    DecodingGraph graph = model.graph;
    IntList evidence = passes.evidence;
    return graph.low(edges) == graph.low(evidence)
        && graph.high(edges) == graph.high(evidence)
        && !isContested(edges);
  }

  private boolean isContested(IntList edges) {
    BitSet contested = model.graph.edges.contested;
    for (int i = 0; i < edges.size() && !contested.isEmpty(); i++) {
      if (contested.get(edges.get(i))) {
        return true;
      }
    }
    return false;
  }
}
