package org.cellulate.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.decode.DecoderKind;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Layers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.ExperimentSpec;
import org.cellulate.simulate.sampling.NoiseKind;
import org.cellulate.simulate.sampling.PreparedExperiment;
import org.cellulate.simulate.sweep.Strengths;
import org.jspecify.annotations.Nullable;

/**
 * Something that can fail, and the decoder that tries to save it: a code under a named noise, a
 * circuit, or an error model. A named noise has no strength until the experiment is run. Immutable:
 * each setter returns a copy.
 *
 * <pre>{@code
 * Experiment.of(Codes.open("rotated:7"), "si1000").basis(Basis.X).decoder(Decoders.correlated());
 * Experiment.of(Circuit.read(Path.of("memory.stim")));
 * }</pre>
 */
public final class Experiment {
  private final ExperimentSpec spec;

  private Experiment(ExperimentSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a code under {@code erasure}, {@code bit-flip}, {@code phase-flip}, {@code
   * depolarizing}, {@code biased:ETA} or {@code phenomenological} noise, or its {@link
   * org.cellulate.memory.Memory} under one of {@link NoiseModel#names}.
   */
  public static Experiment of(Design<?> design, String noise) {
    return of(design, null, null, NoiseKind.parse(noise));
  }

  /** Returns a circuit with its own noise. */
  public static Experiment of(Circuit circuit) {
    return of(null, circuit, null, null);
  }

  /** Returns a circuit with one of {@link NoiseModel#names} in place of its own noise. */
  public static Experiment of(Circuit circuit, String noise) {
    NoiseKind kind = NoiseKind.parse(noise);
    if (!kind.isOfCircuits()) {
      throw new BadInputException(
          "%s noise is for a bare code. The circuit %s takes %s."
              .formatted(kind, circuit.name(), Words.list(NoiseModel.names(), "or")));
    }
    return of(null, circuit, null, kind);
  }

  /** Returns the errors of a model. */
  public static Experiment of(ErrorModel model) {
    return of(null, null, model, null);
  }

  private static Experiment of(
      @Nullable Design<?> design,
      @Nullable Circuit circuit,
      @Nullable ErrorModel model,
      @Nullable NoiseKind noise) {
    return new Experiment(
        new ExperimentSpec(
            design, circuit, model, noise, 0, List.of(Basis.values()), Layers.auto(), null, null));
  }

  /** Sets a code's rounds of phenomenological or circuit noise. The default is its distance. */
  public Experiment rounds(int rounds) {
    NoiseKind noise = noiseOfCode("rounds");
    if (!noise.hasRounds()) {
      throw new BadInputException(
          noise + " noise has no rounds. They are for phenomenological and circuit noise.");
    }
    if (rounds < 1) {
      throw new BadInputException("the number of rounds must be at least 1, not " + rounds + ".");
    }
    return with(rounds, spec.bases(), spec.layers(), spec.decoder());
  }

  /** Sets the one basis of a code's memory under circuit noise. */
  public Experiment basis(Basis basis) {
    return basis(basis.name());
  }

  /**
   * Sets {@code X}, {@code Z} or {@code XZ}. The last is the default: a shot is then one memory in
   * each basis, and fails if either does.
   */
  public Experiment basis(String letters) {
    if (!letters.matches("(?i)X|Z|XZ|ZX")) {
      throw new BadInputException(
          "the basis must be X, Z or XZ, not " + Words.quote(letters) + ".");
    }
    requireMemory("basis", "a basis is", "any failure counts");
    String upper = letters.toUpperCase(Locale.ROOT);
    List<Basis> bases =
        Stream.of(Basis.values()).filter(each -> upper.contains(each.name())).toList();
    return with(spec.rounds(), bases, spec.layers(), spec.decoder());
  }

  /** Sets the layers of a code's memory under circuit noise. */
  public Experiment layers(Layers layers) {
    requireMemory("layers", "layers are", "there are no gates");
    return with(spec.rounds(), spec.bases(), layers, spec.decoder());
  }

  /**
   * Sets the dead parts that a chip's memory works round, as {@link
   * org.cellulate.memory.Memory#dead} does.
   */
  public Experiment dead(DeadParts dead) {
    requireMemory("qubits", "dead parts are", "there are no gates");
    DeadParts onDie = DamagedChip.of(Objects.requireNonNull(spec.design()), dead).dead();
    return new Experiment(spec.withDead(onDie));
  }

  /**
   * Sets the decoder. The default is correlated matching if splitting the errors loses nothing in
   * any experiment of the run, and otherwise BP+OSD. A bare code's erasure is always judged at
   * maximum likelihood.
   */
  public Experiment decoder(DecoderKind decoder) {
    return with(spec.rounds(), spec.bases(), spec.layers(), decoder.name());
  }

  /** Returns the name of the code, the circuit or the model. */
  public String name() {
    return spec.name();
  }

  /** Says whether the noise is a named one, and so needs a strength. */
  public boolean needsStrength() {
    return spec.needsStrength();
  }

  ExperimentSpec spec() {
    return spec;
  }

  static List<PreparedExperiment> prepare(List<Experiment> experiments, Progress progress) {
    return PreparedExperiment.of(experiments.stream().map(Experiment::spec).toList(), progress);
  }

  /** Returns the distinct strengths, or refuses those that the experiments cannot take. */
  static double[] strengths(List<Experiment> experiments, double[] strengths) {
    boolean needed = experiments.stream().anyMatch(Experiment::needsStrength);
    if (!needed && !experiments.isEmpty() && strengths.length > 0) {
      throw new BadInputException(
          experiments.get(0).name()
              + " keeps its own noise, so p means nothing. Name a noise too.");
    }
    double[] distinct = needed ? Strengths.distinct(strengths) : new double[0];
    for (Experiment experiment : experiments) {
      NoiseKind noise = experiment.spec().noise();
      if (noise != null) {
        Arrays.stream(distinct).forEach(noise::requireStrength);
      }
    }
    return distinct;
  }

  private NoiseKind noiseOfCode(String setting) {
    if (spec.design() == null || spec.noise() == null) {
      throw new BadInputException(name() + " has its own " + setting + ", which cannot be set.");
    }
    return spec.noise();
  }

  private void requireMemory(String setting, String subject, String otherwise) {
    NoiseKind noise = noiseOfCode(setting);
    if (!noise.isOfCircuits()) {
      throw new BadInputException(
          "%s for circuit noise alone. Under %s noise, %s.".formatted(subject, noise, otherwise));
    }
  }

  private Experiment with(int rounds, List<Basis> bases, Layers layers, @Nullable String decoder) {
    return new Experiment(spec.with(rounds, bases, layers, decoder));
  }
}
