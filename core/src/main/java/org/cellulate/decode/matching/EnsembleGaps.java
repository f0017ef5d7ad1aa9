package org.cellulate.decode.matching;

import org.cellulate.decode.synthesis.ClassRepresentatives;
import org.cellulate.decode.synthesis.ErrorAssignment;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Estimates gaps from whole errors, for one thread.
 *
 * <p>It starts from the gap of the second pass. If that is small, the {@link Ensemble} searches
 * with the rival, and the estimate compares the lightest class that agrees with the prediction and
 * the lightest that does not, each with its {@link LocalDegeneracy}.
 */
final class EnsembleGaps {
  /**
   * A second pass with a larger gap is wrong in under one shot of a million, and is not checked.
   */
  private static final double SURE = 16;

  /** The second pass keeps this share in the estimate, since the search can miss a light rival. */
  private static final double SHARE_OF_SECOND_PASS = 0.2;

  private final MatchingModel model;
  private final Ensemble ensemble;
  private final CorrelatedMatching correlated;
  private final LocalDegeneracy degeneracy;
  private final IntList secondPass = new IntList();
  private final IntList scratch = new IntList();

  EnsembleGaps(Ensemble ensemble, CorrelatedMatching correlated) {
    model = correlated.model;
    this.ensemble = ensemble;
    this.correlated = correlated;
    degeneracy = new LocalDegeneracy(model.hyperedges());
  }

  /** Fills in the gaps of the prediction that some edges make. */
  void find(GraphGaps finder, IntList predicted, double[] gaps) {
    double scale = GapScales.ofEnsemble(model.detectionFraction());
    secondPass.clear();
    for (int subgraph = 0; subgraph < model.subgraphs.predicting; subgraph++) {
      correlated.addSecondPass(subgraph, secondPass);
    }
    correlated.startGaps(finder);
    for (int observable = 0; observable < finder.observables(); observable++) {
      boolean prediction = flips(predicted, observable);
      double gap = finder.upperBound(observable);
      gap = flips(secondPass, observable) == prediction ? gap : -gap;
      if (gap < SURE) {
        scratch.clear();
        scratch.addAll(secondPass);
        finder.makeRival(observable, scratch);
        gap = refine(gap, ensemble.searchWith(scratch), observable, prediction);
      }
      gaps[observable] = Math.max(0, scale * gap);
    }
    correlated.endGaps(finder);
  }

  private double refine(
      double gap, ClassRepresentatives classes, int observable, boolean prediction) {
    ErrorAssignment own = lightest(classes, observable, prediction);
    ErrorAssignment rival = lightest(classes, observable, !prediction);
    if (own == null || rival == null) {
      return gap;
    }
    double lead =
        rival.weight - own.weight + degeneracy.logGain(own, rival) - degeneracy.logGain(rival, own);
    return SHARE_OF_SECOND_PASS * gap + (1 - SHARE_OF_SECOND_PASS) * lead;
  }

  private @Nullable ErrorAssignment lightest(
      ClassRepresentatives classes, int observable, boolean flipped) {
    for (int rank = 0; rank < classes.count(); rank++) {
      model.hyperedges().listEdges(classes.get(rank), scratch);
      if (flips(scratch, observable) == flipped) {
        return classes.get(rank);
      }
    }
    return null;
  }

  private boolean flips(IntList edges, int observable) {
    SparseMatrix observablesOf = model.parts.observables();
    boolean flips = false;
    for (int i = 0; i < edges.size(); i++) {
      int fault = model.graph.edges.faults[edges.get(i)];
      for (int one = observablesOf.start(fault); one < observablesOf.end(fault); one++) {
        flips ^= observablesOf.column(one) == observable;
      }
    }
    return flips;
  }
}
