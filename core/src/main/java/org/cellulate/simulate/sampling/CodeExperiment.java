package org.cellulate.simulate.sampling;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.bare.BareNoise;
import org.cellulate.noise.sample.FaultSampler;
import org.jspecify.annotations.Nullable;

/** A code under a named noise. */
final class CodeExperiment extends PreparedExperiment {
  private static final int PAULIS = 3;

  private final Design<?> design;
  private final StabilizerCode code;
  private final NoiseKind noise;
  private final Distance distance;
  private final int rounds;
  private final @Nullable Memory memory;
  private final Lazy<BareNoise> bare;
  private final Lazy<Boolean> hasGraphs = new Lazy<>(this::findGraphs);
  private final Lazy<String> fingerprint = new Lazy<>(this::digest);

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
    if (!isErasure() && !hasGraphs.get() && !decoderName().equals(Decoders.bpOsd().name())) {
      throw new BadInputException(
          ("%s is not graphlike, so the %s decoder cannot take it: a flip of one qubit can fire"
                  + " three checks or more. Use bp-osd.")
              .formatted(design.name(), decoderName()));
    }
    Effort effort = Effort.standard().withThreads(1).withProgress(progress);
    distance = Parameters.of(code, effort).distance().orElseThrow();
    rounds = !noise.hasRounds() ? 1 : spec.rounds() > 0 ? spec.rounds() : distance.upper();
    if (noise.hasRounds() && faults() > Limits.MAX_QUBITS) {
      throw new BadInputException(
          "%s over %s has about %s faults, but the limit is %s. Choose fewer rounds."
              .formatted(
                  design.name(),
                  Words.count(rounds, "round"),
                  Words.number(faults()),
                  Words.number(Limits.MAX_QUBITS)));
    }
    memory = noise.isOfCircuits() ? memoryOf(design) : null;
  }

  /** The memory's own searches only look for a loss of distance, which takes them no time. */
  private Memory memoryOf(Design<?> placed) {
    return memoryOf(placed, Effort.standard().withThreads(1).withTimeLimit(Duration.ZERO));
  }

  private Memory memoryOf(Design<?> placed, Effort effort) {
    Memory perfect =
        Memory.of(placed, effort).basis(spec().basis()).rounds(rounds).layers(spec().layers());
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
  String usualDecoder() {
    return (code.cssForm().isPresent() && hasGraphs.get() ? Decoders.matching() : Decoders.bpOsd())
        .name();
  }

  @Override
  public Map<String, Object> metadata(double p) {
    Map<String, Object> fields = new TreeMap<>();
    fields.putAll(Map.of("code", design.name(), "n", code.n(), "k", code.k()));
    fields.putAll(Map.of("noise", noise.toString(), "p", p));
    distance.exact().ifPresent(d -> fields.put("d", d));
    if (noise.hasRounds()) {
      fields.put("rounds", rounds);
    }
    if (memory != null) {
      fields.put("basis", spec().basis().name());
    }
    if (hasOwnLayers()) {
      fields.put("layers", spec().layers().toString());
    }
    if (memory != null && memory.damagedChip().isPresent()) {
      fields.put("k", memory.damagedChip().get().logicalQubits());
      fields.put("dead", deadDigest());
    }
    return fields;
  }

  /** Tells the dies of one chip apart, in few enough letters for a legend. */
  private String deadDigest() {
    return new Digest().add(String.valueOf(spec().dead())).hex().substring(0, 8);
  }

  private boolean hasOwnLayers() {
    return !spec().layers().equals(Layers.auto());
  }

  @Override
  public List<String> warnings() {
    return memory == null
        ? List.of()
        : memory.report(noise.model(ANY_P)).warning().stream().toList();
  }

  @Override
  String label() {
    return design.name()
        + (hasOwnLayers() ? "\nlayers " + spec().layers() : "")
        + (spec().dead() == null ? "" : "\ndead " + deadDigest());
  }

  @Override
  String fingerprint() {
    return fingerprint.get();
  }

  /** The ids of stored sweeps depend on every step of this. */
  private String digest() {
    Digest digest = new Digest();
    if (code instanceof CssCode css) {
      digest.add(css.checks(Basis.X)).add(css.checks(Basis.Z));
    } else {
      digest.add(Vectors.stabilizers(code));
    }
    digest.add(noise.kind().word()).add(noise.eta()).add(Integer.toString(rounds));
    return digest
        .add(memory == null ? "" : forId(memory).circuit(noise.model(ANY_P)).toString())
        .hex();
  }

  /**
   * For its id, a chip that is a surface too has each ancilla at the mean of its check's qubits.
   */
  private Memory forId(Memory real) {
    if (noise.kind() != NoiseKind.Kind.CIRCUIT
        || spec().dead() != null
        || design.chip().isEmpty()
        || design.surface().isEmpty()) {
      return real;
    }
    Design<?> plain = Design.of(design.name(), code);
    return design
        .qubitCoordinates()
        .map(at -> memoryOf(plain.withQubitCoordinates(at)))
        .orElse(real);
  }

  @Override
  double faults() {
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
  public ErrorModel errorModel(double p) {
    return switch (noise.kind()) {
      case ERASURE ->
          throw new BadInputException("erasure has no error model, as its places are known.");
      case BIT_FLIP -> bare.get().flips(Basis.X, p);
      case PHASE_FLIP -> bare.get().flips(Basis.Z, p);
      case DEPOLARIZING, BIASED -> bare.get().pauli(xAlone(p), xAlone(p), p - 2 * xAlone(p));
      case PHENOMENOLOGICAL -> bare.get().phenomenological(rounds, p);
      case CIRCUIT, SI1000, UNIFORM, SD6 ->
          Objects.requireNonNull(memory).errorModel(noise.model(p));
    };
  }

  /** A Y is as likely as an X, and a Z is eta times as likely as the two together. */
  private double xAlone(double p) {
    return p / (1 + noise.eta()) / 2;
  }

  @Override
  Supplier<Sampler> samplers(double[] strengths) {
    if (isErasure()) {
      return ErasureSampler.of(code, strengths);
    }
    if (memory != null) {
      return super.samplers(strengths);
    }
    double p = strengths[0];
    ErrorModel model = errorModel(p);
    if (!model.isApproximate()) {
      // A bare code's errors are drawn in the lattice's order, which keeps decoding in the cache.
      return ModelSampler.of(
          model, FaultSampler.independent(model), DecoderRegistry.compile(decoderName(), model));
    }
    return ModelSampler.of(model, FaultSampler.exclusive(model, PAULIS), decodersOfParts(p));
  }

  /** No independent errors make this channel, so the decoder is told only of its X and Z parts. */
  private CompiledModel decodersOfParts(double p) {
    ErrorModel believed = bare.get().independent(2 * xAlone(p), p - xAlone(p));
    return DecoderRegistry.compile(decoderName(), believed);
  }

  @Override
  public FaultSpace faultSpace(double p) {
    if (isErasure()) {
      return FaultSpace.erasure(code, p);
    }
    ErrorModel model = errorModel(p);
    return model.isApproximate()
        ? FaultSpace.exclusive(model, PAULIS, decodersOfParts(p))
        : FaultSpace.independent(model, DecoderRegistry.compile(decoderName(), model));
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
