package org.cellulate.simulate.sampling;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.decode.matching.DecoderKind;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.schedule.CircuitNoise;
import org.cellulate.memory.schedule.MemoryExperiment;
import org.jspecify.annotations.Nullable;

/** One code under one setting, at no p yet: what its results are called, and how to sample them. */
public final class Subject {
  /** A circuit's text at any one strength shows its gates, basis and observables. */
  private static final double ANY_P = 0.125;

  private final Design<CssCode> design;
  private final Setting setting;
  private final int distance;
  private final int rounds;
  private final @Nullable MemoryExperiment circuit;

  /** A digest of all that decides the shots but p. The code's name is no part of it. */
  private final String fingerprint;

  /** Finds the distance of a code that {@link #requireSuitable} has passed. */
  public Subject(Design<CssCode> design, Setting setting, Progress progress) {
    this.design = design;
    this.setting = setting;
    CssCode code = design.code();
    Effort effort = Effort.standard().withThreads(1).withProgress(progress);
    distance = Parameters.of(code, effort).distance().orElseThrow().upper();
    rounds = !setting.noise().hasRounds() ? 1 : setting.rounds() > 0 ? setting.rounds() : distance;
    if (setting.noise().hasRounds() && faults() > Limits.MAX_QUBITS) {
      throw new BadInputException(
          "%s over %s has about %s faults, but the limit is %s. Choose fewer --rounds."
              .formatted(
                  design.name(),
                  Words.count(rounds, "round"),
                  Words.number(faults()),
                  Words.number(Limits.MAX_QUBITS)));
    }
    circuit =
        setting.noise().kind() == Noise.Kind.CIRCUIT
            ? MemoryExperiment.of(design, setting.basis(), rounds, CircuitNoise.uniform(ANY_P))
            : null;
    fingerprint =
        new Digest()
            .add(code.checks(Basis.X))
            .add(code.checks(Basis.Z))
            .add(setting.noise().kind().word())
            .add(setting.noise().eta())
            .add(Integer.toString(rounds))
            .add(circuit == null ? "" : circuit.stim())
            .hex();
  }

  /** Refuses a code that is not CSS or not graphlike, or has no logical qubit. */
  public static Design<CssCode> requireSuitable(Design<?> design) {
    if (!(design.code() instanceof CssCode css && css.isGraphlike())) {
      throw new BadInputException(
          design.name()
              + " is not graphlike: simulating needs a CSS code with each qubit in at most two"
              + " checks of each type, as in every surface code.");
    }
    if (css.k() == 0) {
      throw new BadInputException(
          design.name()
              + " has no logical qubit (k = 0), so nothing can fail. Choose another code.");
    }
    return design.asCss();
  }

  public Design<CssCode> design() {
    return design;
  }

  public Setting setting() {
    return setting;
  }

  /** Returns the {@code json_metadata} of the results at {@code p}. */
  public Map<String, Object> metadata(double p) {
    Map<String, Object> fields = new TreeMap<>();
    fields.putAll(Map.of("code", design.name(), "n", design.code().n(), "k", design.code().k()));
    fields.putAll(Map.of("d", distance, "noise", setting.noise().toString(), "p", p));
    if (setting.noise().hasRounds()) {
      fields.put("rounds", rounds);
    }
    if (setting.noise().kind() == Noise.Kind.CIRCUIT) {
      fields.put("basis", setting.basis().name());
    }
    return fields;
  }

  /** Returns the id at {@code p}. It covers the name too: sinter allows an id only one metadata. */
  public String strongId(double p) {
    return new Digest().add(fingerprint).add(p).add(setting.decoderName()).add(design.name()).hex();
  }

  String fingerprint() {
    return fingerprint;
  }

  /** Returns about how many things can go wrong in one shot. */
  double faults() {
    double perQubitAndRound =
        switch (setting.noise().kind()) {
          case BIT_FLIP, PHASE_FLIP -> 1;
          case ERASURE, DEPOLARIZING, BIASED -> 2;
          case PHENOMENOLOGICAL -> 3;
          case CIRCUIT -> 24;
        };
    return perQubitAndRound * design.code().n() * rounds;
  }

  /** Builds what the threads share. Only erasure takes more than one p. */
  Supplier<Sampler> samplers(double[] strengths) {
    CssCode code = design.code();
    double p = strengths[0];
    DecoderKind decoder = setting.decoder();
    return switch (setting.noise().kind()) {
      case ERASURE -> Samplers.erasure(code, strengths);
      case BIT_FLIP -> Samplers.flips(code, Basis.X, p, decoder);
      case PHASE_FLIP -> Samplers.flips(code, Basis.Z, p, decoder);
      case DEPOLARIZING, BIASED -> Samplers.biased(code, setting.noise().eta(), p, decoder);
      case PHENOMENOLOGICAL -> Samplers.phenomenological(code, rounds, p, decoder);
      case CIRCUIT ->
          Samplers.errorModel(
              Objects.requireNonNull(circuit).withNoise(CircuitNoise.uniform(p)).errorModel(),
              decoder);
    };
  }
}
