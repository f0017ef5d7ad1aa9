package org.cellulate.decode.matching;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.graph.ModelGraph;
import org.jspecify.annotations.Nullable;

/**
 * The tables that a {@link MatchingMethod} needs, each made when it is first wanted. Nothing
 * changes them, but for the one thread's {@link ShotReweighter} that owns an adjustable model.
 */
final class MatchingModel implements CompiledModel {
  /** Lets a shot make an edge e^40 times rarer than the rarest, and leaves ample precision. */
  private static final double HEADROOM = 40;

  /**
   * If a shot has more faults on average, {@link CycleGaps} is cut short, since its worst case is
   * exponential in them.
   */
  private static final double MOST_FAULTS_FOR_EXACT_GAPS = 50;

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
  private final Lazy<List<GapKind>> gapKinds;
  private final boolean merges;
  private final boolean adjustable;
  private final double detectionFraction;

  MatchingModel(MatchingMethod method, ModelGraph parts) {
    this(method, parts, /* adjustable= */ false, /* merges= */ true, null);
  }

  /** A model that is made for some shots of an {@code original} keeps the gaps that it promised. */
  private MatchingModel(
      MatchingMethod method,
      ModelGraph parts,
      boolean adjustable,
      boolean merges,
      @Nullable MatchingModel original) {
    gapKinds = original == null ? new Lazy<>(this::findGapKinds) : original.gapKinds;
    this.merges = merges;
    this.adjustable = adjustable;
    detectionFraction = LowNoiseCorrelatedMatching.detectionFraction(parts.graph());
    this.method = method;
    this.parts = parts;
    graph = new DecodingGraph(parts.graph(), headroom(method, parts.graph(), adjustable), merges);
    unmerged =
        new Lazy<>(
            () ->
                new MatchingModel(
                    method, parts, /* adjustable= */ false, /* merges= */ false, this));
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

  /** A graph with presumed faults or ambiguous edges does not show all that the decoder does. */
  @Override
  public Optional<ModelGraph> graph() {
    boolean isPlain = graph.edges.presumedFaults.length == 0 && graph.edges.ambiguous.isEmpty();
    return isPlain ? Optional.of(parts) : Optional.empty();
  }

  @Override
  public List<GapKind> gapKinds() {
    return gapKinds.get();
  }

  private List<GapKind> findGapKinds() {
    int observables = parts.model().observables();
    if (method == MatchingMethod.UNION_FIND) {
      throw new BadInputException(ShotDecoder.NO_GAPS);
    }
    if (method.usesCorrelations()) {
      return Collections.nCopies(observables, GapKind.CALIBRATED);
    }
    double faults =
        IntStream.range(0, graph.edges.count())
            .filter(edge -> flipping.get(graph.detectorOn(edge)))
            .mapToDouble(edge -> graph.edges.chances[edge])
            .sum();
    BitSet onCycles =
        (graph.edges.ambiguous.isEmpty() ? this : unmerged()).observableEdges().onCycles;
    return IntStream.range(0, observables)
        .mapToObj(
            i ->
                onCycles.get(i) && faults > MOST_FAULTS_FOR_EXACT_GAPS
                    ? GapKind.LOWER_BOUND
                    : GapKind.EXACT)
        .toList();
  }

  /** Returns about what share of the detectors fire, by the present chances. */
  double detectionFraction() {
    if (!adjustable) {
      return detectionFraction;
    }
    double sum = 0;
    for (double chance : graph.edges.chances) {
      sum += chance;
    }
    return 2 * sum / Math.max(1, graph.detectors());
  }

  /** Returns this with other probabilities. */
  MatchingModel recompiled(ModelGraph others) {
    return new MatchingModel(method, others, /* adjustable= */ false, merges, this);
  }

  /** Returns a copy whose weights may change. */
  MatchingModel adjustable() {
    return new MatchingModel(method, parts, /* adjustable= */ true, merges, this);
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
