package org.cellulate.decode.matching;

import java.util.BitSet;
import java.util.OptionalDouble;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.graph.ModelGraph;

/**
 * The tables that a {@link MatchingMethod} needs, each made when it is first wanted. Nothing
 * changes them, but for the one thread's {@link Reweighing} that owns an adjustable model.
 */
final class MatchingModel implements CompiledModel {
  /** Lets a shot make an edge e^40 times rarer than the rarest, and leaves ample precision. */
  private static final double HEADROOM = 40;

  final MatchingMethod method;
  final ModelGraph parts;
  final DecodingGraph graph;
  final Sides sides;

  /** The detectors of the components that flip an observable. */
  private final BitSet flipping;

  private final Lazy<ErrorEdges> errors;
  private final Lazy<Implications> implications = new Lazy<>(() -> new Implications(this));
  private final Lazy<WholeErrors> wholeErrors;
  private final Lazy<SparseMatrix> causesAt = new Lazy<>(() -> Degeneracy.index(this));

  MatchingModel(MatchingMethod method, ModelGraph parts, boolean adjustable) {
    this.method = method;
    this.parts = parts;
    graph = new DecodingGraph(parts.graph(), headroom(method, parts.graph(), adjustable));
    errors = new Lazy<>(() -> new ErrorEdges(parts, graph.edges));
    wholeErrors =
        new Lazy<>(() -> new WholeErrors(graph, errors(), method == MatchingMethod.ENSEMBLE));
    Components components = new Components(graph);
    flipping = components.flipping();
    sides =
        method.usesCorrelations()
            ? Sides.correlated(graph, components, flipping, errors())
            : Sides.independent(graph, components, flipping);
  }

  /**
   * A shot's own probabilities and the ensemble's penalties raise weights. Implications lower them.
   */
  private static OptionalDouble headroom(
      MatchingMethod method, FaultGraph faults, boolean adjustable) {
    if (adjustable
        || method == MatchingMethod.ENSEMBLE
        || (method == MatchingMethod.CORRELATED && Correlated.isQuiet(faults))) {
      return OptionalDouble.of(HEADROOM);
    }
    return method.usesCorrelations() ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  @Override
  public ShotDecoder newDecoder() {
    return new MatchingDecoder(this);
  }

  @Override
  public BitSet detectorsThatMatter() {
    if (graph.edges.presumedDetectors.length > 0) {
      // Faults that are likelier than not fire these in every shot, which must then be given whole.
      BitSet all = new BitSet();
      all.set(0, graph.detectors());
      return all;
    }
    return method.usesCorrelations()
        ? new Components(graph).tiedBy(errors().edgesOf).flipping()
        : (BitSet) flipping.clone();
  }

  ErrorEdges errors() {
    return errors.get();
  }

  Implications implications() {
    return implications.get();
  }

  /** Returns a row for each detector, listing the causes that fire it. */
  SparseMatrix causesAt() {
    return causesAt.get();
  }

  WholeErrors wholeErrors() {
    return wholeErrors.get();
  }
}
