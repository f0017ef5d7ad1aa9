package org.cellulate.memory;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.dropout.DropoutPlan;
import org.cellulate.memory.rounds.AncillaCycle;
import org.cellulate.memory.schedule.Schedule;
import org.cellulate.memory.schedule.ScheduleTable;
import org.cellulate.memory.schedule.Schedules;
import org.cellulate.noise.ErrorModel;
import org.cellulate.protocol.Cycle;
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

  private final MemoryCode prepared;
  private final Basis basis;

  /** Zero stands for the code's distance. */
  private final int rounds;

  private final Layers layers;

  /** Null stands for the schedule that a search finds. */
  private final @Nullable Schedule given;

  /** Null stands for the gates that suit the noise. */
  private final @Nullable GateSet gates;

  private final @Nullable DamagedChip damaged;

  /** The circuits without noise, which every strength of a noise shares. */
  private final Map<GateSet, Circuit> written = new ConcurrentHashMap<>();

  private Memory(
      MemoryCode prepared,
      Basis basis,
      int rounds,
      Layers layers,
      @Nullable Schedule given,
      @Nullable GateSet gates,
      @Nullable DamagedChip damaged) {
    this.gates = gates;
    this.damaged = damaged;
    this.prepared = prepared;
    this.basis = basis;
    this.rounds = rounds;
    this.layers = layers;
    this.given = given;
  }

  /** Returns the experiment in the Z basis, of d rounds, with {@link Layers#auto} layers. */
  public static Memory of(Design<?> design) {
    return of(design, Effort.standard());
  }

  /** As {@link #of(Design)}, where the search for each distance may take the given effort. */
  public static Memory of(Design<?> design, Effort effort) {
    return of(new MemoryCode(design, effort));
  }

  static Memory of(MemoryCode prepared) {
    return new Memory(prepared, Basis.Z, 0, Layers.auto(), null, null, null);
  }

  /** Sets the basis in which the data is reset and read. */
  public Memory basis(Basis basis) {
    return new Memory(prepared, basis, rounds, layers, given, gates, damaged);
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
    return new Memory(prepared, basis, rounds, layers, given, gates, damaged);
  }

  /** Returns the rounds: by default d, or its upper bound if it is not proved, or 1 if k = 0. */
  public int rounds() {
    return rounds > 0 ? rounds : prepared.parameters().distance().map(Distance::upper).orElse(1);
  }

  /** Sets how many layers of two-qubit gates a round may have. */
  public Memory layers(Layers layers) {
    return new Memory(prepared, basis, rounds, layers, given, gates, damaged);
  }

  /**
   * Sets the order of a round's gates, so that none is searched for. For a code in disguise, it
   * names the checks of the CSS form.
   *
   * @throws BadInputException if it is not valid for the code, with the line and the checks
   */
  public Memory schedule(GateSchedule schedule) {
    Schedule valid = schedule.on(prepared.design().code());
    return new Memory(prepared, basis, rounds, layers, valid, gates, damaged);
  }

  /**
   * Returns the schedule of the circuit under a noise, whose gates may affect the search.
   *
   * @throws BadInputException if the circuit works round dead parts
   */
  public GateSchedule scheduleUnder(NoiseModel noise) {
    requireNoDetours();
    Schedule schedule = plainCycle(gatesUnder(noise)).schedule();
    return new GateSchedule(ScheduleTable.of("the schedule of " + design().name(), schedule));
  }

  /** Sets the gates. The default is {@link GateSet#suiting} the noise. */
  public Memory gates(GateSet gates) {
    return new Memory(prepared, basis, rounds, layers, given, gates, damaged);
  }

  /** Returns the gates of the circuit under a noise. */
  public GateSet gatesUnder(NoiseModel noise) {
    return gates == null ? GateSet.suiting(noise) : gates;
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
    return new Memory(prepared, basis, rounds, layers, given, gates, chip);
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
   * Returns the circuit. Its length does not grow with the rounds. The first call searches for a
   * schedule, which can take a second or two.
   */
  public Circuit circuit(NoiseModel noise) {
    return noise.apply(noiseless(gatesUnder(noise))).withName("the circuit of " + design().name());
  }

  Circuit noiseless(GateSet in) {
    return written.computeIfAbsent(
        in, key -> prepared.protocol(cycle(in), basis, rounds()).circuit(in));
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
    GateSet in = gatesUnder(noise);
    Cycle cycle = cycle(in);
    MemoryDistance distance =
        new MemoryDistanceSearch(prepared, cycle, basis, rounds(), in, noise).run();
    return new MemoryReport(this, noise, cycle.depth(), prepared.parameters(), distance);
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

  boolean hasGivenSchedule() {
    return given != null;
  }

  private void requireNoDetours() {
    if (damagedChip().filter(chip -> !chip.damage().isHarmless()).isPresent()) {
      throw new BadInputException(
          "a schedule cannot describe the rounds that avoid dead parts. Leave out one of the two.");
    }
  }

  /** Returns the cycle of a chip without dead parts, or of any other code. */
  private AncillaCycle plainCycle(GateSet in) {
    if (given == null) {
      return prepared.cycle(layers, in);
    }
    if (given.depth() > layers.limit().orElse(Integer.MAX_VALUE)) {
      throw new BadInputException(
          "the schedule has %s, but the limit is %s. Leave out one of the two."
              .formatted(Words.count(given.depth(), "layer"), layers));
    }
    return prepared.cycle(given);
  }

  private Cycle cycle(GateSet in) {
    if (given != null) {
      requireNoDetours();
      return plainCycle(in);
    }
    if (folds().isEmpty()) {
      return relayed().map(RelayedChip::cycle).orElseGet(() -> plainCycle(in));
    }
    if (layers.limit().orElse(DropoutPlan.DEPTH) < DropoutPlan.DEPTH) {
      throw new BadInputException(
          "a round that avoids dead parts needs %s layers, not %s."
              .formatted(DropoutPlan.DEPTH, layers));
    }
    return folds().orElseThrow();
  }

  private Optional<RelayedChip> relayed() {
    return damagedChip()
        .flatMap(DamagedChip::relayed)
        .filter(relayed -> relayed.cycle().depth() <= layers.limit().orElse(Integer.MAX_VALUE));
  }
}
