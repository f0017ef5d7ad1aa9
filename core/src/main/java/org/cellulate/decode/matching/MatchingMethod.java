package org.cellulate.decode.matching;

import java.util.Locale;
import org.cellulate.BadInputException;
import org.cellulate.decode.blossom.SparseBlossom;
import org.cellulate.decode.blossom.UnionFindSolver;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;

/** The decoders that work on a graph. */
public enum MatchingMethod {
  MATCHING,
  UNION_FIND,
  CORRELATED,
  ENSEMBLE;

  /** Prepares {@code model}, decomposed if it must be, or refuses one that cannot be. */
  public CompiledModel compile(ErrorModel model) {
    return new MatchingModel(this, graphOf(model));
  }

  ModelGraph graphOf(ErrorModel model) {
    return ModelGraph.of(split(model));
  }

  /** Returns {@code model} with graphlike parts, or refuses it and names a decoder for it. */
  public ErrorModel split(ErrorModel model) {
    try {
      return model.decomposed();
    } catch (BadInputException cannotSplit) {
      throw new BadInputException(
          "%s So the model is not graphlike, and the %s decoder cannot take it. The bp-osd decoder can."
              .formatted(cannotSplit.getMessage(), this),
          cannotSplit);
    }
  }

  /** Says whether one part of an error bears on how the others are matched. */
  boolean usesCorrelations() {
    return this == CORRELATED || this == ENSEMBLE;
  }

  EdgeChooser newChooser(MatchingModel model) {
    DecodingGraph graph = model.graph;
    return switch (this) {
      case MATCHING -> new SinglePass(model, new SparseBlossom(graph.starts, graph.arcs));
      case UNION_FIND -> new SinglePass(model, new UnionFindSolver(graph.starts, graph.arcs));
      case CORRELATED ->
          LowNoiseCorrelatedMatching.suits(graph.faults)
              ? new LowNoiseCorrelatedMatching(model)
              : new CorrelatedMatching(model);
      case ENSEMBLE -> new Ensemble(model, new CorrelatedMatching(model));
    };
  }

  /** Returns the name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
