package org.cellulate.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Postselection;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.GateSchedule;
import org.cellulate.memory.Layers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.operate.CodeSequence;
import org.cellulate.simulate.experiment.CodeSource;
import org.cellulate.simulate.experiment.GivenModelSource;
import org.cellulate.simulate.experiment.MemorySource;
import org.cellulate.simulate.experiment.ModelSource;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.experiment.SequenceSource;
import org.cellulate.simulate.sweep.Strengths;
import org.jspecify.annotations.Nullable;

/**
 * A function from the noise strength p to an error model, with a name and a decoder. It is made
 * from a code or a sequence of codes under a named noise, a circuit, or an error model. Immutable:
 * each setter returns a copy.
 *
 * <pre>{@code
 * Experiment.of(Codes.open("rotated:7"), "si1000").basis(Basis.X).decoder(Decoders.correlated());
 * Experiment.of(Circuit.read(Path.of("memory.stim")));
 * }</pre>
 */
public final class Experiment {
  private static final String NO_GATES = "there are no gates";

  private final ModelSource source;
  private final @Nullable DecoderKind decoder;

  private final Postselection postselection;

  private Experiment(ModelSource source) {
    this(source, null, Postselection.none());
  }

  private Experiment(
      ModelSource source, @Nullable DecoderKind decoder, Postselection postselection) {
    this.postselection = postselection;
    this.source = source;
    this.decoder = decoder;
  }

  /**
   * Returns a code under {@code erasure}, {@code bit-flip}, {@code phase-flip}, {@code
   * depolarizing}, {@code biased:ETA} or {@code phenomenological} noise, or its {@link
   * org.cellulate.memory.Memory} under one of {@link NoiseModel#names}.
   */
  public static Experiment of(Design<?> design, String noise) {
    return new Experiment(CodeSource.of(design, noise));
  }

  /** Returns a circuit with its own noise. */
  public static Experiment of(Circuit circuit) {
    return new Experiment(GivenModelSource.fixed(circuit.name(), () -> ownModel(circuit)));
  }

  /** Returns a circuit with one of {@link NoiseModel#names} in place of its own noise. */
  public static Experiment of(Circuit circuit, String noise) {
    String name = circuitNoise(noise, "The circuit " + circuit.name());
    return new Experiment(
        GivenModelSource.under(name, circuit.name(), model -> model.apply(circuit).errorModel()));
  }

  /**
   * Returns the {@link org.cellulate.operate.SequenceExperiment} of a sequence under one of {@link
   * NoiseModel#names}. It takes a basis, layers and gates as a code's memory does.
   */
  public static Experiment of(CodeSequence sequence, String noise) {
    return new Experiment(
        new SequenceSource(sequence, circuitNoise(noise, "The protocol " + sequence.name())));
  }

  private static String circuitNoise(String noise, String subject) {
    String word = noise.strip().toLowerCase(Locale.ROOT).replaceFirst(":.*", "");
    if (CodeSource.bareNoises().stream()
        .anyMatch(bare -> bare.replaceFirst(":.*", "").equals(word))) {
      throw new BadInputException(
          "%s noise is for a bare code. %s takes %s."
              .formatted(noise, subject, Words.list(NoiseModel.names(), "or")));
    }
    return NoiseModel.named(noise, 0).name();
  }

  /** Returns the errors of a model. */
  public static Experiment of(ErrorModel model) {
    return new Experiment(GivenModelSource.fixed(model.name(), () -> model));
  }

  private static ErrorModel ownModel(Circuit circuit) {
    ErrorModel model = circuit.errorModel();
    if (model.observables() > 0 && !circuit.isNoisy()) {
      throw new BadInputException(
          circuit.name()
              + " has no noise, so nothing can fail. Give it one, such as si1000, and a p.");
    }
    return model;
  }

  /** Sets a code's rounds of phenomenological or circuit noise. The default is its distance. */
  public Experiment rounds(int rounds) {
    CodeSource changed = code("rounds").withRounds(rounds);
    if (rounds < 1) {
      throw new BadInputException("the number of rounds must be at least 1, not " + rounds + ".");
    }
    return new Experiment(changed, decoder, postselection);
  }

  /** Sets the one basis of a code's memory under circuit noise. */
  public Experiment basis(Basis basis) {
    return basis(Bases.valueOf(basis.name()));
  }

  /** Sets the bases of a code's memory under circuit noise. The default is {@link Bases#XZ}. */
  public Experiment basis(Bases bases) {
    return new Experiment(
        source instanceof SequenceSource sequence
            ? sequence.withBases(bases)
            : memory("basis", "a basis is", "any failure counts").withBases(bases),
        decoder,
        postselection);
  }

  /** Sets the layers of a code's memory under circuit noise. */
  public Experiment layers(Layers layers) {
    return new Experiment(
        source instanceof SequenceSource sequence
            ? sequence.withLayers(layers)
            : memory("layers", "layers are", NO_GATES).withLayers(layers),
        decoder,
        postselection);
  }

  /** Sets the order of the gates in a code's memory under circuit noise. */
  public Experiment schedule(GateSchedule schedule) {
    return new Experiment(
        memory("schedule", "a schedule is", NO_GATES).withSchedule(schedule),
        decoder,
        postselection);
  }

  /**
   * Sets the gates of a code's memory under circuit noise. The default is {@link GateSet#suiting}
   * the noise.
   */
  public Experiment gates(GateSet gates) {
    return new Experiment(
        source instanceof SequenceSource sequence
            ? sequence.withGates(gates)
            : memory("gates", "a gate set is", NO_GATES).withGates(gates),
        decoder,
        postselection);
  }

  /**
   * Sets the dead parts that a chip's memory works round, as {@link
   * org.cellulate.memory.Memory#dead} does.
   */
  public Experiment dead(DeadParts dead) {
    return new Experiment(
        memory("qubits", "dead parts are", NO_GATES).withDead(dead), decoder, postselection);
  }

  /**
   * Sets the decoder. The default is correlated matching if splitting the errors loses nothing in
   * any experiment of the run, and otherwise BP+OSD. A bare code's erasure is always decoded at
   * maximum likelihood.
   */
  public Experiment decoder(DecoderKind decoder) {
    return new Experiment(source, decoder, postselection);
  }

  /** Sets which shots are discarded. A rate is then that of the shots that are kept. */
  public Experiment postselect(Postselection postselection) {
    return new Experiment(source, decoder, postselection);
  }

  Postselection postselection() {
    return postselection;
  }

  /** Returns the name of the code, the circuit or the model. */
  public String name() {
    return source.name();
  }

  /** Says whether the noise is a named one, and so needs a strength. */
  public boolean needsStrength() {
    return source.needsStrength();
  }

  ModelSource source() {
    return source;
  }

  Optional<DecoderKind> chosenDecoder() {
    return Optional.ofNullable(decoder);
  }

  static List<PreparedExperiment> prepare(
      List<Experiment> experiments, boolean countsGaps, Progress progress) {
    List<PreparedExperiment> plain =
        PreparedExperiment.of(
            experiments.stream().map(Experiment::source).toList(),
            experiments.stream().map(Experiment::chosenDecoder).toList(),
            progress);
    return IntStream.range(0, plain.size())
        .mapToObj(i -> plain.get(i).with(experiments.get(i).postselection, countsGaps))
        .toList();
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
      Arrays.stream(distinct).forEach(experiment.source::requireStrength);
    }
    return distinct;
  }

  private CodeSource code(String setting) {
    if (source instanceof CodeSource code) {
      return code;
    }
    throw new BadInputException(name() + " has its own " + setting + ", which cannot be set.");
  }

  /** Refuses a {@code setting} of memories for any other experiment, in the given words. */
  private MemorySource memory(String setting, String subject, String otherwise) {
    if (source instanceof MemorySource memory) {
      return memory;
    }
    throw new BadInputException(
        "%s for circuit noise alone. Under %s noise, %s."
            .formatted(subject, code(setting).noise(), otherwise));
  }
}
