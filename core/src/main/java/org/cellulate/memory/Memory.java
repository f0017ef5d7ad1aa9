package org.cellulate.memory;

import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.dropout.DropoutPlan;
import org.cellulate.memory.rounds.DataLetters;
import org.cellulate.memory.rounds.MemoryWriter;
import org.cellulate.memory.schedule.Schedules;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * A memory experiment on a code with a CSS form: reset the data in one basis, measure every check
 * with an ancilla for some rounds, and read the data out. Immutable: each setter returns a copy,
 * and copies share the search for a schedule.
 *
 * <pre>{@code
 * Circuit circuit = Memory.of(Codes.open("rotated:7")).basis(Basis.X).circuit(NoiseModel.si1000(0.001));
 * }</pre>
 *
 * <p>Data qubits keep their numbers; the ancillas of the X checks and then of the Z checks follow.
 * Observable i is logical qubit i of {@link org.cellulate.logical.LogicalBasis}. Signs of checks
 * play no part, since a detector only compares a run with a noiseless one.
 */
public final class Memory {
  private static final int MOST_ROUNDS = 1_000_000;

  private final Preparation prepared;
  private final Basis basis;

  /** Zero stands for the code's distance. */
  private final int rounds;

  private final Layers layers;

  private final @Nullable DamagedChip damaged;

  private Memory(
      Preparation prepared, Basis basis, int rounds, Layers layers, @Nullable DamagedChip damaged) {
    this.damaged = damaged;
    this.prepared = prepared;
    this.basis = basis;
    this.rounds = rounds;
    this.layers = layers;
  }

  /** Returns the experiment in the Z basis, of d rounds, with {@link Layers#auto} layers. */
  public static Memory of(Design<?> design) {
    return of(design, Effort.standard());
  }

  /** As {@link #of(Design)}, where the search for each distance may take the given effort. */
  public static Memory of(Design<?> design, Effort effort) {
    return of(new Preparation(design, effort));
  }

  static Memory of(Preparation prepared) {
    return new Memory(prepared, Basis.Z, 0, Layers.auto(), null);
  }

  /** Sets the basis in which the data is reset and read. */
  public Memory basis(Basis basis) {
    return new Memory(prepared, basis, rounds, layers, damaged);
  }

  /** Returns the basis in which the data is reset and read. */
  public Basis basis() {
    return basis;
  }

  /** Sets how often each check is measured. */
  public Memory rounds(int rounds) {
    if (rounds < 1 || rounds > MOST_ROUNDS) {
      throw new BadInputException(
          "the number of rounds must be from 1 to %s, not %s."
              .formatted(Words.number(MOST_ROUNDS), rounds));
    }
    return new Memory(prepared, basis, rounds, layers, damaged);
  }

  /** Returns the rounds: by default d, or its upper bound if it is not proved, or 1 if k = 0. */
  public int rounds() {
    return rounds > 0 ? rounds : prepared.parameters().distance().map(Distance::upper).orElse(1);
  }

  /** Sets how many layers of two-qubit gates a round may have. */
  public Memory layers(Layers layers) {
    return new Memory(prepared, basis, rounds, layers, damaged);
  }

  /**
   * Works round a chip's dead parts. The circuit then uses live qubits and couplers alone, and its
   * observables are a basis of the logical qubits that are left. A round has four layers, unless
   * more are allowed and win back distance on a chip with holes. If only spare parts are dead, it
   * is the perfect chip's.
   *
   * @throws BadInputException if the design is no chip, a part is not on its die, or no logical
   *     qubit is left
   */
  public Memory dead(DeadParts dead) {
    DamagedChip chip = new PerfectChip(prepared).die(dead);
    if (chip.logicalQubits() == 0) {
      throw new BadInputException(chip.loss().orElseThrow());
    }
    return new Memory(prepared, basis, rounds, layers, chip);
  }

  /** Returns the chip with its dead parts, if those were given. */
  public Optional<DamagedChip> damagedChip() {
    return Optional.ofNullable(damaged);
  }

  /** Returns the design. */
  public Design<?> design() {
    return prepared.given();
  }

  /** Returns the number of data qubits and ancillas together. */
  public int qubits() {
    return folds().map(plan -> plan.code().usedQubits()).orElse(prepared.qubits());
  }

  /**
   * Returns the circuit, in the gates that suit the noise: {@code CZ} and {@code H} for si1000, and
   * otherwise {@code CX}. Its length does not grow with the rounds. The first call searches for a
   * schedule, which can take a second or two.
   */
  public Circuit circuit(NoiseModel noise) {
    DataLetters letters = prepared.disguise(noise).map(DataLetters::new).orElse(null);
    Circuit clean =
        folded(noise)
            .map(FoldedMemory::circuit)
            .orElseGet(() -> writer(noise).circuit(rounds(), MemoryWriter.Detectors.ALL, letters));
    return noise.apply(clean).withName("the circuit of " + design().name());
  }

  /**
   * Returns the error model of {@link #circuit}. Its errors are split into graphlike parts if the
   * code is graphlike, and otherwise stay whole, since matching would decode them badly.
   */
  public ErrorModel errorModel(NoiseModel noise) {
    Circuit circuit = circuit(noise);
    return prepared.design().code().isGraphlike()
        ? circuit.errorModel()
        : circuit.undecomposedErrorModel();
  }

  /** Finds the true distance of {@link #circuit}, and sets it beside the code's. */
  public MemoryReport report(NoiseModel noise) {
    FoldedMemory folded = folded(noise).orElse(null);
    if (folded != null) {
      return new MemoryReport(
          this,
          noise,
          FoldedMemory.DEPTH,
          folded.circuit().detectors(),
          prepared.parameters(),
          folded.distance(prepared.effort()));
    }
    MemoryWriter writer = writer(noise);
    return new MemoryReport(
        this,
        noise,
        writer.depth(),
        writer.detectors(rounds()),
        prepared.parameters(),
        MemoryDistance.of(prepared, writer, rounds(), noise));
  }

  /** Says whether some schedule is certain to keep the distance, as on a whole square lattice. */
  boolean canKeepDistance() {
    return relayed().isEmpty() && Schedules.crossed(prepared.design().code()).isPresent();
  }

  Layers layers() {
    return layers;
  }

  /** Returns the plan that folds checks round the dead parts, if that is needed. */
  Optional<DropoutPlan> folds() {
    return damagedChip()
        .filter(chip -> !chip.damage().isHarmless() && relayed().isEmpty())
        .map(DamagedChip::plan);
  }

  private Optional<FoldedMemory> folded(NoiseModel noise) {
    return folds().map(plan -> new FoldedMemory(plan, basis, rounds(), layers, noise));
  }

  private MemoryWriter writer(NoiseModel noise) {
    return relayed()
        .map(relayed -> relayed.writer(basis, noise))
        .orElseGet(() -> prepared.writer(prepared.schedule(layers, noise), basis, noise));
  }

  private Optional<RelayedChip> relayed() {
    return damagedChip()
        .flatMap(DamagedChip::relayed)
        .filter(relayed -> relayed.depth() <= layers.limit().orElse(Integer.MAX_VALUE));
  }
}
