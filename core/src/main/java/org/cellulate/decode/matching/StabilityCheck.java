package org.cellulate.decode.matching;

import java.util.BitSet;
import org.cellulate.internal.support.IntList;

/**
 * A cheap test of whether a shot needs the {@link Ensemble}, for one thread. It makes the matched
 * edges heavier and matches again under the implied weights, and then does so once more. A
 * prediction that stays the same is <em>stable</em>: it is far lighter than any other, since the
 * detours round its edges were tried too.
 */
final class StabilityCheck {
  private static final int REMATCHES = 2;

  /** What each round adds to the weight of the last matching's edges. */
  private static final double PENALTY = 0.75;

  /**
   * It also takes back this share of what their partners took off, since partners make each other
   * lighter even if both are wrong.
   */
  private static final double SHARE_OF_DISCOUNT = 0.25;

  /** The edges of the last round, in the subgraphs that flip observables. */
  final IntList lastMatching = new IntList();

  private final MatchingModel model;
  private final CorrelatedMatching correlated;
  private final ImpliedWeights impliedWeights;
  private final EdgePenalties penalties;

  StabilityCheck(CorrelatedMatching correlated, EdgePenalties penalties) {
    model = correlated.model;
    this.correlated = correlated;
    impliedWeights = model.impliedWeights();
    this.penalties = penalties;
  }

  /** Says whether the prediction of the latest first pass is stable. */
  boolean isStable() {
    IntList firstPass = correlated.firstPass;
    int predicting = model.subgraphs.predicting;
    lastMatching.clear();
    for (int subgraph = 0; subgraph < predicting; subgraph++) {
      correlated.addFirstPass(subgraph, lastMatching);
    }
    if (lastMatching.isEmpty()) {
      return true;
    }
    for (int subgraph = 0; subgraph < predicting; subgraph++) {
      impliedWeights.apply(firstPass, subgraph, correlated.arcs);
    }
    boolean stable = !isAmbiguous(lastMatching);
    for (int round = 0; round < REMATCHES && stable; round++) {
      penalties.add(lastMatching, PENALTY, SHARE_OF_DISCOUNT);
      lastMatching.clear();
      for (int subgraph = 0; subgraph < predicting; subgraph++) {
        correlated.solver.solve(subgraph, lastMatching);
      }
      stable = agreesWithFirstPass(lastMatching);
    }
    for (int subgraph = 0; subgraph < predicting; subgraph++) {
      impliedWeights.undo(firstPass, subgraph, correlated.arcs);
    }
    penalties.restore();
    return stable;
  }

  /** Says whether some edges predict what the first pass does, whatever errors lie behind them. */
  boolean agreesWithFirstPass(IntList edges) {
    return model.graph.predictAlike(edges, correlated.firstPass) && !isAmbiguous(edges);
  }

  private boolean isAmbiguous(IntList edges) {
    BitSet ambiguous = model.graph.edges.ambiguous;
    for (int i = 0; i < edges.size() && !ambiguous.isEmpty(); i++) {
      if (ambiguous.get(edges.get(i))) {
        return true;
      }
    }
    return false;
  }
}
