package org.cellulate.distance.bounds;

import java.math.BigInteger;
import java.util.BitSet;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.LogicalCount;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Heralds;
import org.jspecify.annotations.Nullable;

/** Bounds the distance of an error model, and counts its lightest logicals. */
public final class ModelSearch {
  /**
   * What was found.
   *
   * @param bounds has an empty witness if there is no logical
   * @param graphlike the distance over errors of at most two detectors, or 0 if they make no
   *     logical
   */
  public record ModelBounds(WeightBounds bounds, int graphlike) {}

  private final ErrorModel model;
  private final Hypergraph whole;
  private final DistanceBudget budget;
  private final BitSet banned;
  private @Nullable BigInteger count;

  private ModelSearch(ErrorModel model, BitSet banned, DistanceBudget budget) {
    this.model = model;
    this.banned = banned;
    this.budget = budget;
    whole = new Hypergraph(model.errorDetectors(), Signatures.of(model.errorObservables()));
  }

  public static ModelBounds of(ErrorModel model, DistanceBudget budget) {
    return model.hasExclusiveCases()
        ? ChannelSearch.of(Heralds.declared(model).unread(), budget)
        : ofIndependent(model, new BitSet(), budget);
  }

  /** Takes the errors that are not {@code banned}, as if each were a channel of its own. */
  static ModelBounds ofIndependent(ErrorModel model, BitSet banned, DistanceBudget budget) {
    return new ModelSearch(model, banned, budget).run();
  }

  private ModelBounds run() {
    Reduction reduction = new Reduction(whole, this::isPossible);
    HypergraphSearch search =
        new HypergraphSearch(whole, reduction, model::coordinates, budget.withoutCounts());
    budget
        .deadline()
        .share(
            1,
            deadline -> {
              do {
                deadline.check();
              } while (!search.isProved() && search.step());
              if (budget.counts() && search.exists() && search.isProved()) {
                count = count(search.lower());
              }
            });
    return new ModelBounds(
        new WeightBounds(search.lower(), search.witness(), count), search.graphlike);
  }

  private boolean isPossible(int error) {
    return model.probability(error) > 0 && !banned.get(error);
  }

  /** Works on the whole model, since the errors that a reduction drops make logicals too. */
  private @Nullable BigInteger count(int distance) {
    int[] distinct = distinctErrors();
    Hypergraph errors = whole.select(distinct);
    if (errors.width() <= 2) {
      FaultGraph graph = errors.graph(errors.edges());
      return LogicalCount.within(graph, distance, budget.progress(), budget.deadline()::hasPassed)
          .orElse(null);
    }
    ClusterSearch clusters =
        ClusterSearch.ofModel(errors, new LightestLogical(Metric.BITS), budget);
    clusters.skipTo(distance);
    return clusters.cost() == Double.POSITIVE_INFINITY
        ? null
        : BigInteger.valueOf(clusters.visit());
  }

  private int[] distinctErrors() {
    SparseMatrix.Builder symptoms = SparseMatrix.builder(model.detectors() + model.observables());
    for (int error = 0; error < model.errors(); error++) {
      for (int observable : model.errorObservables().row(error)) {
        symptoms.add(model.detectors() + observable);
      }
      symptoms.addRow(whole.detectors().row(error));
    }
    RowIndex index = new RowIndex(symptoms.build());
    IntList distinct = new IntList();
    for (int error = 0; error < model.errors(); error++) {
      if (isPossible(error) && index.add(error) == error) {
        distinct.add(error);
      }
    }
    return distinct.toArray();
  }
}
