package org.cellulate.simulate.footprint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.decode.DecoderKind;
import org.cellulate.family.Families;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.Memory;
import org.cellulate.simulate.Bases;
import org.cellulate.simulate.Footprint;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.SmallestPatch;
import org.cellulate.simulate.experiment.MemorySource;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.rare.EstimationBudget;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the rates of designs and patches. It refines whichever adds most uncertainty to an
 * answer.
 */
public final class FootprintScheduler {
  /**
   * What designs and patches share.
   *
   * @param gates none if they are the default of the noise
   */
  public record SharedSettings(
      String noise, double p, int rounds, Optional<GateSet> gates, String decoder) {
    @Override
    public String toString() {
      return "%s noise at p = %s, %s, %s%s decoder"
          .formatted(
              noise,
              Words.decimal(p),
              Words.count(rounds, "round"),
              gates.map(set -> set + " gates, ").orElse(""),
              decoder);
    }
  }

  /** Enough that the first and last rounds, which differ from the rest, count for little. */
  private static final int USUAL_ROUNDS = 10;

  private final List<SavingEstimator> savings = new ArrayList<>();
  private final PatchLine line;
  private final @Nullable TargetSearch target;
  private final EstimationBudget budget;
  private final SharedSettings settings;

  /**
   * Takes each design with any decoder that was chosen for it. A {@code targetRate} of NaN means
   * none.
   */
  public FootprintScheduler(
      List<MemorySource> given,
      List<Optional<DecoderKind>> decoders,
      double p,
      double targetRate,
      EstimationBudget budget) {
    this.budget = budget;
    List<MemorySource> designs =
        given.stream()
            .map(each -> each.withBases(Bases.XZ).withDefaultRounds(USUAL_ROUNDS))
            .toList();
    String noise = shared("noise", designs, MemorySource::noise);
    int rounds = shared("rounds", designs, MemorySource::rounds);
    Optional<GateSet> gates =
        Optional.of(shared("gates", designs, MemorySource::gates))
            .filter(set -> set != designs.get(0).usualGates());
    DecoderKind decoder =
        shared(
            "decoder",
            PreparedExperiment.of(designs, decoders, budget.progress()),
            PreparedExperiment::decoder);
    settings = new SharedSettings(noise, p, rounds, gates, decoder.name());
    line =
        new PatchLine(
            d ->
                new MemoryRate(
                    designs.get(0).forDesign(Families.open("rotated:" + d).asCss()),
                    decoder,
                    p,
                    budget));
    for (MemorySource design : designs) {
      Memory memory = design.memory(budget.proofEffort(2 * designs.size()));
      CircuitBounds distance = CircuitBounds.of(memory, NoiseModel.named(noise, p));
      savings.add(new SavingEstimator(new MemoryRate(design, decoder, p, budget), distance, line));
    }
    target =
        Double.isNaN(targetRate)
            ? null
            : new TargetSearch(targetRate, line, savings.get(0).firstPatch());
  }

  private static <D, T> T shared(String what, List<D> designs, Function<D, T> setting) {
    List<T> values = designs.stream().map(setting).distinct().toList();
    if (values.size() > 1) {
      throw new BadInputException(
          "designs are compared under the same %s, but these have %s."
              .formatted(what, Words.list(values, "and")));
    }
    return values.get(0);
  }

  /** Returns what a user should know before trusting the rates. */
  public List<String> warnings() {
    return savings.stream().flatMap(saving -> saving.own.source.warnings().stream()).toList();
  }

  /** Refines one rate, or returns false if every answer is within {@code precision}. */
  public boolean advance(double precision) {
    List<PendingRate> pending = new ArrayList<>();
    for (SavingEstimator saving : savings) {
      pending.addAll(saving.pending(precision));
      pending.addAll(target == null ? List.of() : target.pending(saving.own));
    }
    pending.addAll(target == null ? List.of() : target.pending());
    Optional<MemoryRate> next =
        pending.stream()
            .max(Comparator.comparingDouble(PendingRate::varianceRemovedPerWork))
            .map(PendingRate::rate);
    next.ifPresent(rate -> budget.report(rate.source.name()));
    next.ifPresent(MemoryRate::advance);
    return next.isPresent();
  }

  public SharedSettings settings() {
    return settings;
  }

  public List<Footprint> footprints() {
    return savings.stream()
        .map(
            each ->
                new Footprint(
                    each.own.source.name(),
                    each.own.k,
                    each.own.source.physicalQubits(),
                    each.distance.exact(),
                    each.own.reportedRate(),
                    each.isAboveThreshold(),
                    each.saving(),
                    target == null ? Optional.empty() : target.isReachedBy(each.own)))
        .toList();
  }

  public NavigableMap<Integer, Rate> patches() {
    return line.rates();
  }

  /**
   * Says whether the search for the smallest patch ended at patches that fail more as they grow.
   */
  public boolean arePatchesAboveThreshold() {
    return target != null && target.arePatchesAboveThreshold();
  }

  public Optional<SmallestPatch> smallestPatch() {
    return target == null ? Optional.empty() : target.smallestPatch();
  }
}
