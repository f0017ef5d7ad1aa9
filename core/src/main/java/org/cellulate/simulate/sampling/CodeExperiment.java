package org.cellulate.simulate.sampling;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.registry.SplitLoss;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.bare.BareNoise;
import org.cellulate.noise.sample.ChannelSampler;
import org.cellulate.noise.sample.ErrorSource;
import org.jspecify.annotations.Nullable;

/** A code under a named noise. */
final class CodeExperiment extends PreparedExperiment {
  private final Design<?> design;
  private final StabilizerCode code;
  private final NoiseKind noise;
  private final Distance distance;
  private final int rounds;
  private final @Nullable Memory memory;
  private final Lazy<BareNoise> bare;
  private final Lazy<Boolean> hasGraphs = new Lazy<>(this::findGraphs);

  CodeExperiment(ExperimentSpec spec, Design<?> design, NoiseKind noise, Progress progress) {
    super(spec);
    this.design = design;
    this.noise = noise;
    code = design.code();
    bare = new Lazy<>(() -> BareNoise.withAnyLogicals(code));
    if (code.k() == 0) {
      throw new BadInputException(
          design.name()
              + " has no logical qubit (k = 0), so nothing can fail. Choose another code.");
    }
    if (!isErasure()
        && spec.decoder() != null
        && !decoderName().equals(Decoders.bpOsd().name())
        && !hasGraphs.get()) {
      throw new BadInputException(
          ("%s is not graphlike, so the %s decoder cannot take it: a flip of one qubit can fire"
                  + " three checks or more. Use bp-osd.")
              .formatted(design.name(), decoderName()));
    }
    Effort effort = Effort.standard().withThreads(1).withProgress(progress);
    distance = Parameters.of(code, effort).distance().orElseThrow();
    rounds = !noise.hasRounds() ? 1 : spec.rounds() > 0 ? spec.rounds() : distance.upper();
    if (noise.hasRounds() && faultsOfOneModel() > Limits.MAX_QUBITS) {
      throw new BadInputException(
          "%s over %s has about %s faults, but the limit is %s. Choose fewer rounds."
              .formatted(
                  design.name(),
                  Words.count(rounds, "round"),
                  Words.number(faultsOfOneModel()),
                  Words.number(Limits.MAX_QUBITS)));
    }
    memory = noise.isOfCircuits() ? memoryOf(design) : null;
  }

  /** The memory's own searches only look for a loss of distance. A second proves a small one. */
  private Memory memoryOf(Design<?> placed) {
    return memoryOf(placed, Effort.standard().withThreads(1).withTimeLimit(Duration.ofSeconds(1)));
  }

  private Memory memoryOf(Design<?> placed, Effort effort) {
    Memory perfect =
        Memory.of(placed, effort)
            .basis(spec().bases().get(0))
            .rounds(rounds)
            .layers(spec().layers());
    DeadParts dead = spec().dead();
    return dead == null ? perfect : perfect.dead(dead);
  }

  /** Says whether each X and each Z error that can happen fires at most two checks. */
  private boolean findGraphs() {
    if (code.cssForm().filter(form -> form.code().isGraphlike()).isPresent()) {
      return true;
    }
    List<Pauli> checks = code.checks();
    for (Basis error : noise.errors()) {
      int[] fired = new int[code.n()];
      for (Pauli check : checks) {
        for (int qubit : check.part(error.other())) {
          if (++fired[qubit] > 2) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Matching takes a Y for two errors, which only the two graphs of a CSS form can afford. */
  @Override
  boolean splitsWithoutLoss() {
    return code.cssForm().isPresent()
        && hasGraphs.get()
        && (memory == null
            ? referenceModels().stream().noneMatch(SplitLoss::isBiased)
            : super.splitsWithoutLoss());
  }

  @Override
  public Map<String, Object> metadata(double p) {
    Map<String, Object> fields = new TreeMap<>();
    fields.putAll(Map.of("code", design.name(), "n", code.n(), "k", logicalQubits()));
    fields.putAll(Map.of("noise", noise.toString(), "p", p));
    distance.exact().ifPresent(d -> fields.put("d", d));
    if (noise.hasRounds()) {
      fields.put("rounds", rounds);
      fields.put("observables", observables());
    }
    if (memory != null) {
      fields.put("basis", spec().bases().stream().map(Basis::name).collect(Collectors.joining()));
    }
    if (hasOwnLayers()) {
      fields.put("layers", spec().layers().toString());
    }
    if (spec().dead() != null) {

      fields.put("dead", deadDigest());
    }
    return fields;
  }

  /** Dead parts may have taken some of the code's. */
  private int logicalQubits() {
    return memory().flatMap(Memory::damagedChip).map(DamagedChip::logicalQubits).orElse(code.k());
  }

  /** Counts the logical operators that a shot can flip, which a rate for each round needs. */
  private int observables() {
    return logicalQubits() * (memory == null ? 2 : spec().bases().size());
  }

  /** Tells the dies of one chip apart, in few enough letters for a legend. */
  private String deadDigest() {
    return new Digest().add(String.valueOf(spec().dead())).hex().substring(0, 8);
  }

  private boolean hasOwnLayers() {
    return !spec().layers().equals(Layers.auto());
  }

  /** Returns the memory in each basis, or none under a noise that has no circuit. */
  private Stream<Memory> memories() {
    return memory().stream().flatMap(first -> spec().bases().stream().map(first::basis));
  }

  @Override
  public List<String> warnings() {
    return memories()
        .flatMap(each -> each.report(noise.model(REFERENCE_P)).warning().stream())
        .distinct()
        .toList();
  }

  /** Leaves out d, since whether that is proved can depend on the machine. */
  @Override
  String label() {
    Map<String, Object> fields = metadata(0);
    fields.remove("d");
    return Json.toText(fields);
  }

  /** Erasure has no error model, and its checks stand for one. */
  @Override
  Digest digest() {
    if (!isErasure()) {
      return super.digest();
    }
    return code instanceof CssCode css
        ? new Digest().add(css.checks(Basis.X)).add(css.checks(Basis.Z))
        : new Digest().add(Vectors.stabilizers(code));
  }

  @Override
  double faults() {
    return faultsOfOneModel() * (noise.isOfCircuits() ? spec().bases().size() : 1);
  }

  private double faultsOfOneModel() {
    double perQubitAndRound =
        switch (noise.kind()) {
          case BIT_FLIP, PHASE_FLIP -> 1;
          case ERASURE, DEPOLARIZING, BIASED -> 2;
          case PHENOMENOLOGICAL -> 3;
          case CIRCUIT, SI1000, UNIFORM, SD6 -> 24;
        };
    return perQubitAndRound * code.n() * rounds;
  }

  @Override
  List<ErrorModel> buildModels(double p) {
    return switch (noise.kind()) {
      case ERASURE -> List.of();
      case BIT_FLIP -> List.of(bare.get().flips(Basis.X, p));
      case PHASE_FLIP -> List.of(bare.get().flips(Basis.Z, p));
      case DEPOLARIZING, BIASED ->
          List.of(bare.get().pauli(xAlone(p), xAlone(p), p - 2 * xAlone(p)));
      case PHENOMENOLOGICAL -> List.of(bare.get().phenomenological(rounds, p));
      case CIRCUIT, SI1000, UNIFORM, SD6 ->
          memories().map(each -> each.errorModel(noise.model(p))).toList();
    };
  }

  /** A Y is as likely as an X, and a Z is eta times as likely as the two together. */
  private double xAlone(double p) {
    return p / (1 + noise.eta()) / 2;
  }

  @Override
  Supplier<Sampler> samplers(double[] strengths) {
    return isErasure() ? ErasureSampler.of(code, strengths) : super.samplers(strengths);
  }

  /** A bare code's errors are drawn in the lattice's order, which keeps decoding in the cache. */
  @Override
  ErrorSource errorSource(ErrorModel model) {
    return memory == null ? ChannelSampler.of(model) : super.errorSource(model);
  }

  @Override
  public List<FaultSpace> faultSpaces(double p) {
    return isErasure() ? List.of(FaultSpace.erasure(code, p)) : super.faultSpaces(p);
  }

  @Override
  public Optional<Memory> memory() {
    return Optional.ofNullable(memory);
  }

  @Override
  public Optional<Memory> memory(Effort effort) {
    return memory().map(quick -> memoryOf(design, effort));
  }
}
