package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.decode.synthesis.ErrorAssignment;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Any decoder on a graph, for one thread. A correction is the presumed faults, and the edges that
 * an {@link EdgeChooser} picks for what they leave of the shot.
 */
final class MatchingDecoder implements ShotDecoder {
  private final EdgeChooser chooser;

  /** The signature of the correction. */
  private long low;

  private long high;

  private final MatchingModel model;
  private final MergedEdges merged;
  private final Lazy<HyperedgeCover> cover;
  private final Lazy<ShotReweighter> reweighter;
  private final Lazy<ShotDecoder> unmerged;
  private final IntList changed;
  private final IntList edges = new IntList();
  private final IntList scratch = new IntList();
  private final long presumedLow;
  private final long presumedHigh;

  /** Room for a shot's detectors once those of the presumed faults are flipped. */
  private final int[] adjusted;

  /** Not a number until the correction is whole. */
  private double weight;

  /** Made when gaps are first wanted. */
  private @Nullable GraphGaps finder;

  MatchingDecoder(MatchingModel model) {
    this(model, new IntList());
  }

  /**
   * Takes a model whose owner lists in {@code changed} the errors that it has given new chances.
   */
  MatchingDecoder(MatchingModel model, IntList changed) {
    this.model = model;
    this.changed = changed;
    unmerged = new Lazy<>(() -> model.unmerged().newDecoder());
    chooser = model.method.newChooser(model);
    merged = model.graph.edges;
    cover = new Lazy<>(() -> new HyperedgeCover(model.hyperedges()));
    reweighter = new Lazy<>(() -> new ShotReweighter(model));
    adjusted = new int[merged.presumedDetectors.length == 0 ? 0 : model.graph.detectors()];
    listFaults(0);
    presumedLow = SumsModTwo.low(model.graph.faults.signatures(), scratch);
    presumedHigh = SumsModTwo.high(model.graph.faults.signatures(), scratch);
  }

  @Override
  public ShotDecoder withProbabilities(int[] errors, double[] probabilities, int count) {
    return count == 0 ? this : reweighter.get().with(errors, probabilities, count);
  }

  @Override
  public boolean tryDecode(int[] fired, int count) {
    edges.clear();
    weight = Double.NaN;
    boolean explained =
        adjusted.length == 0
            ? chooser.start(fired, count, edges)
            : chooser.start(adjusted, adjust(fired, count), edges);
    if (!explained) {
      return false;
    }
    ErrorAssignment assignment = chooser.assignment();
    low = presumedLow ^ (assignment == null ? model.graph.low(edges) : assignment.low);
    high = presumedHigh ^ (assignment == null ? model.graph.high(edges) : assignment.high);
    return true;
  }

  @Override
  public long low() {
    return low;
  }

  @Override
  public long high() {
    return high;
  }

  @Override
  public void addObservables(IntList flipped) {
    ErrorAssignment assignment = chooser.assignment();
    listFaults(assignment == null ? edges.size() : 0);
    SumsModTwo.addRows(model.parts.observables(), scratch, flipped);
    for (int i = 0; assignment != null && i < assignment.columns.size(); i++) {
      model.hyperedges().addObservables(assignment.columns.get(i), flipped);
    }
  }

  @Override
  public double weight() {
    finish();
    return weight;
  }

  @Override
  public void gaps(double[] gaps) {
    if (merged.ambiguous.isEmpty()) {
      finder = finder == null ? new GraphGaps(model) : finder;
      chooser.gaps(finder, edges, gaps);
      double[] undetected = model.observableEdges().undetected;
      for (int observable = 0; observable < undetected.length; observable++) {
        gaps[observable] = Math.min(gaps[observable], undetected[observable]);
      }
      return;
    }
    // An ambiguous edge hides a rival, so the shot is decoded again with its faults apart.
    int[] errors = changed.toArray();
    double[] chances = Arrays.stream(errors).mapToDouble(e -> model.errors().chances[e]).toArray();
    ShotDecoder apart = unmerged.get().withProbabilities(errors, chances, errors.length);
    IntList events = new IntList();
    chooser.solver().addEvents(Subgraphs.FIRST, events);
    chooser.solver().addEvents(Subgraphs.SECOND, events);
    int[] fired = IntList.sum(events.toArray(), merged.presumedDetectors);
    apart.decode(fired, fired.length);
    apart.gaps(gaps);
    IntList disputed = new IntList();
    addObservables(disputed);
    apart.addObservables(disputed);
    Arrays.stream(IntList.sum(disputed.toArray())).forEach(observable -> gaps[observable] = 0);
  }

  @Override
  public void addGraphFaults(IntList faults) {
    listFaults(edges.size());
    faults.addAll(scratch);
  }

  @Override
  public void addRivalCycle(int observable, IntList faults) {
    scratch.clear();
    chooser.addRivalCycle(Objects.requireNonNull(finder), observable, edges, scratch);
    for (int i = 0; i < scratch.size(); i++) {
      faults.add(merged.faults[scratch.get(i)]);
    }
  }

  @Override
  public Optional<int[]> edges() {
    finish();
    listFaults(edges.size());
    scratch.cancelPairs(0);
    FaultGraph faults = model.graph.faults;
    int[] ends =
        Arrays.stream(scratch.toArray())
            .filter(fault -> faults.first(fault) != faults.boundary())
            .flatMap(fault -> IntStream.of(faults.first(fault), faults.second(fault)))
            .map(node -> node == faults.boundary() ? -1 : node)
            .toArray();
    return Optional.of(ends);
  }

  /**
   * Returns the likeliest whole errors that have just the chosen edges as their parts, if any do.
   */
  @Override
  public Optional<int[]> errors() {
    finish();
    Hyperedges hyperedges = model.hyperedges();
    scratch.clear();
    ErrorAssignment assignment = chooser.assignment();
    if (assignment == null) {
      cover.get().cover(edges, scratch);
    } else {
      scratch.addAll(assignment.columns);
    }
    cover.get().cover(hyperedges.presumedDifference(), scratch);
    return hyperedges.asErrors(scratch, low, high);
  }

  /** Takes note that the model has given an edge a new length. */
  void onLengthChange(int edge) {
    chooser.onLengthChange(edge);
    if (finder != null) {
      model.graph.setLength(finder.arcs, edge, model.graph.length(model.graph.arcs, edge));
    }
  }

  private void finish() {
    if (Double.isNaN(weight)) {
      weight = chooser.finish(edges);
    }
  }

  /** Fills {@link #scratch} with the presumed faults, and those of the first so many edges. */
  private void listFaults(int count) {
    scratch.clear();
    for (int fault : merged.presumedFaults) {
      scratch.add(fault);
    }
    for (int i = 0; i < count; i++) {
      scratch.add(merged.faults[edges.get(i)]);
    }
  }

  private int adjust(int[] fired, int count) {
    scratch.clear();
    for (int detector : merged.presumedDetectors) {
      scratch.add(detector);
    }
    for (int i = 0; i < count; i++) {
      scratch.add(fired[i]);
    }
    scratch.cancelPairs(0);
    for (int i = 0; i < scratch.size(); i++) {
      adjusted[i] = scratch.get(i);
    }
    return scratch.size();
  }
}
