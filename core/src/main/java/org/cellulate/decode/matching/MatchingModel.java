package org.cellulate.decode.matching;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.cellulate.BadInputException;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.graph.ModelGraph;

/**
 * The tables that a {@link MatchingMethod} needs, each made when it is first wanted. Nothing
 * changes them, but for the one thread's {@link ShotReweighter} that owns an adjustable model.
 */
final class MatchingModel implements CompiledModel {
  /** Lets a shot make an edge e^40 times rarer than the rarest, and leaves ample precision. */
  private static final double HEADROOM = 40;

  final MatchingMethod method;
  final ModelGraph parts;
  final DecodingGraph graph;
  final Subgraphs subgraphs;

  /** The detectors of the components that flip an observable. */
  private final BitSet flipping;

  private final Lazy<ErrorEdges> errors;
  private final Lazy<ImpliedWeights> impliedWeights = new Lazy<>(() -> new ImpliedWeights(this));
  private final Lazy<Hyperedges> hyperedges;
  private final Lazy<ObservableEdges> observableEdges;
  private final Lazy<MatchingModel> unmerged;
  private final boolean merges;

  MatchingModel(MatchingMethod method, ModelGraph parts, boolean adjustable) {
    this(method, parts, adjustable, /* merges= */ true);
  }

  private MatchingModel(
      MatchingMethod method, ModelGraph parts, boolean adjustable, boolean merges) {
    this.merges = merges;
    this.method = method;
    this.parts = parts;
    graph = new DecodingGraph(parts.graph(), headroom(method, parts.graph(), adjustable), merges);
    unmerged =
        new Lazy<>(
            () -> new MatchingModel(method, parts, /* adjustable= */ false, /* merges= */ false));
    observableEdges = new Lazy<>(() -> new ObservableEdges(graph, parts.observables()));
    errors = new Lazy<>(() -> new ErrorEdges(parts, graph.edges));
    hyperedges =
        new Lazy<>(() -> new Hyperedges(graph, errors(), method == MatchingMethod.ENSEMBLE));
    GraphComponents components = new GraphComponents(graph);
    flipping = components.flipping();
    subgraphs =
        method.usesCorrelations()
            ? Subgraphs.correlated(graph, components, flipping, errors())
            : Subgraphs.independent(graph, components, flipping);
  }

  /**
   * Returns how far weights may rise above the heaviest, or nothing if none ever changes. A shot's
   * own probabilities and the ensemble's penalties raise weights, while implied weights only lower
   * them.
   */
  private static OptionalDouble headroom(
      MatchingMethod method, FaultGraph faults, boolean adjustable) {
    if (adjustable
        || method == MatchingMethod.ENSEMBLE
        || (method == MatchingMethod.CORRELATED && LowNoiseCorrelatedMatching.suits(faults))) {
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
        ? new GraphComponents(graph).tiedBy(errors().edgesOf).flipping()
        : (BitSet) flipping.clone();
  }

  @Override
  public List<GapKind> gapKinds() {
    if (method != MatchingMethod.MATCHING) {
      throw new BadInputException(ShotDecoder.NO_GAPS);
    }
    return Collections.nCopies(parts.model().observables(), GapKind.EXACT);
  }

  /** Returns a copy whose weights may change. */
  MatchingModel adjustable() {
    return new MatchingModel(method, parts, /* adjustable= */ true, merges);
  }

  /** Returns this with each of some parallel faults as an edge of its own. */
  MatchingModel unmerged() {
    return unmerged.get();
  }

  ObservableEdges observableEdges() {
    return observableEdges.get();
  }

  ErrorEdges errors() {
    return errors.get();
  }

  ImpliedWeights impliedWeights() {
    return impliedWeights.get();
  }

  Hyperedges hyperedges() {
    return hyperedges.get();
  }
}
