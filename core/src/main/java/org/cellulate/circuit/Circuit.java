package org.cellulate.circuit;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.circuit.analysis.Analyser;
import org.cellulate.circuit.detectors.Annotator;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.GateRules;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;
import org.cellulate.circuit.stim.StimReader;
import org.cellulate.circuit.stim.StimWriter;
import org.cellulate.circuit.stim.Target;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.text.TextFile;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * A stabilizer circuit with its noise, detectors and observables: anything that Stim's format can
 * say. Immutable. Two circuits are equal if they are written alike.
 *
 * <pre>{@code
 * Circuit noisy = NoiseModel.si1000(0.001).apply(Circuit.read(Path.of("memory.stim")));
 * ErrorModel model = noisy.errorModel();
 * }</pre>
 */
public final class Circuit {
  private static final String UNNAMED = "the circuit";
  private static final Pattern TAGGED = Pattern.compile("\\s*\\w+\\[");

  private final String name;
  private final List<Instruction> instructions;

  /** Whether the instructions know their lines in some text. */
  private final boolean wasRead;

  private final boolean allowsGaugeDetectors;
  private final Sizes sizes;

  private Circuit(
      String name, List<Instruction> instructions, boolean wasRead, boolean allowsGaugeDetectors) {
    this.allowsGaugeDetectors = allowsGaugeDetectors;
    this.name = name;
    this.instructions = wasRead ? List.copyOf(instructions) : StimWriter.numbered(instructions);
    this.wasRead = wasRead;
    sizes = new Sizes(this.instructions);
  }

  /** Reads a {@code .stim} file, however its text was saved. Refuses an empty one. */
  public static Circuit read(Path file) {
    try (TextFile text = TextFile.open(file)) {
      StimReader reader = new StimReader(text.name());
      for (String line = text.nextLine(); line != null; line = text.nextLine()) {
        // A tag is the user's own text, and stays as it is.
        String plain = TAGGED.matcher(line).lookingAt() ? line : TextFile.plain(line);
        reader.read((int) Math.min(text.lineNumber(), Integer.MAX_VALUE), plain);
      }
      Circuit circuit = finish(text.name(), reader);
      if (circuit.instructions.isEmpty()) {
        throw new BadInputException(text.name() + " is empty: it has no instruction.");
      }
      return circuit;
    }
  }

  /** Reads the text of a {@code .stim} file. */
  public static Circuit parse(String text) {
    StimReader reader = new StimReader(UNNAMED);
    int[] number = {0};
    text.lines().forEach(line -> reader.read(++number[0], line));
    return finish(UNNAMED, reader);
  }

  private static Circuit finish(String name, StimReader reader) {
    Circuit circuit = new Circuit(name, reader.finish(), true, false);
    circuit.sizes.requireWhole(name);
    return circuit;
  }

  /** Starts a circuit with no instructions. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns what messages call this circuit, such as its file. */
  public String name() {
    return name;
  }

  /** Returns this circuit under another name. */
  public Circuit withName(String name) {
    return new Circuit(name, instructions, wasRead, allowsGaugeDetectors);
  }

  /**
   * Returns this circuit with leave to have gauge detectors, which are random even without noise.
   * Its error model then flips them by errors of probability 1/2, as Stim's does.
   */
  public Circuit allowingGaugeDetectors() {
    return new Circuit(name, instructions, wasRead, true);
  }

  /** Returns one more than the highest number of a qubit. */
  public int qubits() {
    return sizes.qubits();
  }

  /** Returns how many results a run records. */
  public long measurements() {
    return sizes.results();
  }

  /** Returns how many detectors a run has. */
  public long detectors() {
    return sizes.detectors();
  }

  /** Returns one more than the highest number of an observable. */
  public int observables() {
    return sizes.observables();
  }

  /** Returns how many {@code TICK}s a run passes. */
  public long ticks() {
    return sizes.ticks();
  }

  /** Says whether anything in the circuit has a chance of an error. */
  public boolean isNoisy() {
    return sizes.isNoisy();
  }

  /** Returns this circuit with no noise. A herald stays in the record, as a result of 0. */
  public Circuit withoutNoise() {
    return with(Instruction.withoutNoise(instructions));
  }

  /** Returns this circuit with no detectors. Its observables stay. */
  public Circuit withoutDetectors() {
    return with(Instruction.withoutDetectors(instructions));
  }

  /**
   * Adds every detector that the circuit lacks, each watching a small region, and finds its
   * observables if it declares none. The time is about linear in the qubits, and does not grow with
   * the passes of a loop.
   *
   * @throws BadInputException if one of its own detectors or observables is not deterministic
   */
  public Annotation annotate() {
    return new Annotation(this);
  }

  /**
   * Counts the independent parities of results that are deterministic, and are no sum of the
   * circuit's detectors and observables. There is no count if it may have gauge detectors.
   */
  public OptionalLong missingDetectors() {
    return allowsGaugeDetectors
        ? OptionalLong.empty()
        : OptionalLong.of(Annotator.missingDetectors(name, instructions, sizes));
  }

  /**
   * Returns the error model, in time linear in the unrolled circuit. Independent faults with one
   * symptom merge into one error. If every error can be split into parts of at most two detectors,
   * as matching needs, then all are; otherwise all stay whole.
   *
   * @throws BadInputException if a detector or an observable is not deterministic
   */
  public ErrorModel errorModel() {
    return Analyser.analyse(name, instructions, sizes, allowsGaugeDetectors, /* decompose= */ true);
  }

  /** Returns the errors of {@link #errorModel}, in the same order, each as one whole part. */
  public ErrorModel undecomposedErrorModel() {
    return Analyser.analyse(
        name, instructions, sizes, allowsGaugeDetectors, /* decompose= */ false);
  }

  /** Writes a {@code .stim} file, atomically. Loops and tags stay; comments do not. */
  public void write(Path file) {
    AtomicFile.writeText(file, this::write);
  }

  /** Writes the text of a {@code .stim} file. */
  public void write(Writer out) throws IOException {
    StimWriter.write(instructions, out);
  }

  /** Returns the text of a {@code .stim} file. */
  @Override
  public String toString() {
    return AtomicFile.text(this::write);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Circuit that && Instruction.areAlike(instructions, that.instructions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(instructions.size(), qubits(), measurements(), detectors(), ticks());
  }

  List<Instruction> instructions() {
    return instructions;
  }

  Sizes sizes() {
    return sizes;
  }

  /** Returns a circuit from the same source with other instructions. */
  Circuit with(List<Instruction> others) {
    return new Circuit(name, others, wasRead, allowsGaugeDetectors);
  }

  /**
   * Collects a circuit instruction by instruction, under Stim's names. A gate on no qubits adds
   * nothing. For products and feedback, use {@link Circuit#parse} or {@link #append}.
   */
  public static final class Builder {
    private final List<Instruction> instructions = new ArrayList<>();

    private Builder() {}

    /** Adds a gate, a reset or a measurement, as in {@code gate("CX", 0, 1, 2, 3)}. */
    public Builder gate(String name, int... qubits) {
      return gate(name, new double[0], qubits);
    }

    /** Adds an instruction that has numbers in brackets, such as noise or {@code QUBIT_COORDS}. */
    public Builder gate(String name, double[] arguments, int... qubits) {
      Gate gate = Gate.named(name);
      for (int qubit : qubits) {
        requireRange("a qubit", qubit, 0, Target.LIMIT - 1);
      }
      return qubits.length == 0 ? this : add(gate, qubits.clone(), arguments);
    }

    /** Ends a layer. */
    public Builder tick() {
      return add(Gate.TICK, new int[0]);
    }

    /** Adds a detector on some results. The latest result is -1, as in {@code rec[-1]}. */
    public Builder detector(double[] coordinates, int... results) {
      return add(Gate.DETECTOR, records(results), coordinates);
    }

    /** Adds some results to an observable. The latest result is -1. */
    public Builder observable(int observable, int... results) {
      return add(Gate.OBSERVABLE_INCLUDE, records(results), observable);
    }

    /** Moves the coordinates of all later detectors and qubits. */
    public Builder shiftCoordinates(double... shift) {
      return add(Gate.SHIFT_COORDS, new int[0], shift);
    }

    /** Adds a block that runs so many times, and nothing for 0. It may look back past its start. */
    public Builder repeat(long times, Circuit body) {
      if (times < 0) {
        throw new BadInputException("a block cannot run " + times + " times.");
      }
      Sizes.requireDepth(body.sizes.depth() + 1);
      if (times > 0) {
        instructions.add(Instruction.repeat("", 0, times, body.instructions));
      }
      return this;
    }

    /** Adds all the instructions of a circuit. */
    public Builder append(Circuit circuit) {
      instructions.addAll(circuit.instructions);
      return this;
    }

    /** Returns the circuit. */
    public Circuit build() {
      return new Circuit(UNNAMED, instructions, false, false);
    }

    private Builder add(Gate gate, int[] targets, double... arguments) {
      instructions.add(GateRules.check(Instruction.of(gate, 0, targets, arguments.clone())));
      return this;
    }

    private static int[] records(int[] results) {
      int[] targets = new int[results.length];
      for (int i = 0; i < results.length; i++) {
        requireRange("a result", results[i], 1 - Target.LIMIT, -1);
        targets[i] = Target.ofRecord(-results[i]);
      }
      return targets;
    }

    private static void requireRange(String what, int value, int least, int most) {
      if (value < least || value > most) {
        throw new BadInputException(
            "%s must be from %s to %s, not %s.".formatted(what, least, most, value));
      }
    }
  }
}
