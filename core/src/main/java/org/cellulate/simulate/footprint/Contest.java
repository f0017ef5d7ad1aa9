package org.cellulate.simulate.footprint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.Layers;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.SmallestPatch;
import org.cellulate.simulate.rare.Allowance;
import org.cellulate.simulate.sampling.ExperimentSpec;
import org.cellulate.simulate.sampling.NoiseKind;
import org.cellulate.simulate.sampling.PreparedExperiment;
import org.jspecify.annotations.Nullable;

/** Designs and patches under one noise. Each step goes to the rate that most holds an answer up. */
public final class Contest {
  /** Enough that the first and last rounds, which differ from the rest, count for little. */
  private static final int USUAL_ROUNDS = 10;

  private final List<Contender> contenders = new ArrayList<>();
  private final PatchLine line;
  private final @Nullable TargetRate target;
  private final Allowance allowance;
  private final Conditions conditions;

  /** The specs are of codes under circuit noise. A {@code targetRate} of NaN means none. */
  public Contest(List<ExperimentSpec> specs, double p, double targetRate, Allowance allowance) {
    this.allowance = allowance;
    NoiseKind noise = shared("noise", specs, spec -> Objects.requireNonNull(spec.noise()));
    int rounds = shared("rounds", specs, spec -> spec.rounds() > 0 ? spec.rounds() : USUAL_ROUNDS);
    List<ExperimentSpec> inBothBases =
        specs.stream()
            .map(spec -> spec.with(rounds, List.of(Basis.values()), spec.layers(), spec.decoder()))
            .toList();
    List<PreparedExperiment> designs = PreparedExperiment.of(inBothBases, allowance.progress());
    String decoder = shared("decoder", designs, PreparedExperiment::decoderName);
    conditions = new Conditions(noise.toString(), p, rounds, decoder);
    line =
        new PatchLine(
            d -> {
              Design<?> patch = Families.parse("rotated:" + d);
              ExperimentSpec spec =
                  new ExperimentSpec(
                      patch,
                      null,
                      null,
                      noise,
                      rounds,
                      List.of(Basis.values()),
                      Layers.auto(),
                      null,
                      decoder);
              return new MemoryRate(
                  PreparedExperiment.of(spec, allowance.progress()), p, allowance);
            });
    for (PreparedExperiment design : designs) {
      MemoryRate rate = new MemoryRate(design, p, allowance);
      contenders.add(
          new Contender(
              rate,
              line,
              NoiseModel.named(noise.toString(), p),
              allowance.proofEffort(2 * specs.size())));
    }
    target =
        Double.isNaN(targetRate)
            ? null
            : new TargetRate(targetRate, line, contenders.get(0).firstPatch());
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
    return contenders.stream()
        .flatMap(contender -> contender.own.experiment.warnings().stream())
        .toList();
  }

  /** Takes one step, and says whether any was needed. */
  public boolean advance() {
    List<Need> needs = new ArrayList<>();
    for (Contender contender : contenders) {
      needs.addAll(contender.needs(allowance.precision()));
      needs.addAll(target == null ? List.of() : target.needs(contender.own));
    }
    needs.addAll(target == null ? List.of() : target.needs());
    Optional<MemoryRate> next =
        needs.stream().max(Comparator.comparingDouble(Need::promise)).map(Need::rate);
    next.ifPresent(rate -> allowance.report(rate.memory().design().name()));
    next.ifPresent(MemoryRate::advance);
    return next.isPresent();
  }

  public Conditions conditions() {
    return conditions;
  }

  public List<Standing> standings() {
    return contenders.stream()
        .map(
            each ->
                new Standing(
                    each.own.memory().design().name(),
                    each.own.k,
                    each.own.memory().qubits(),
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
