package org.cellulate.memory.schedule;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.noise.ErrorModel;

/**
 * A memory experiment on a CSS code: reset the data in one basis, measure every check with an
 * ancilla for some rounds, and read the data out. Immutable.
 *
 * <p>Data qubits keep their numbers; the ancillas of the X checks and then of the Z checks follow.
 * Observable i is logical qubit i of {@link LogicalBasis}. Signs of checks play no part, since a
 * detector only compares a run with a noiseless one.
 */
public final class MemoryExperiment {
  /** Stim numbers qubits, and looks back through measurements, with 24 bits. */
  private static final int MOST_QUBITS = 8_000_000;

  private static final int MOST_ROUNDS = 1_000_000;

  /** Schedules are compared over this many rounds, in which a closed loop has room to wander. */
  private static final int TRIAL_ROUNDS = 3;

  /** Peak bytes for a pair of gates that meet, and for a gate of any round, with a margin. */
  private static final int SCHEDULE_BYTES = 200;

  private static final int MODEL_BYTES = 1_200;
  private static final int GRAPH_BYTES = 120;

  private final Design<CssCode> design;
  private final Schedule schedule;
  private final SparseMatrix observables;
  private final Basis basis;
  private final int rounds;
  private final CircuitNoise noise;

  private MemoryExperiment(
      Design<CssCode> design,
      Schedule schedule,
      SparseMatrix observables,
      Basis basis,
      int rounds,
      CircuitNoise noise) {
    this.design = design;
    this.schedule = schedule;
    this.observables = observables;
    this.basis = basis;
    this.rounds = rounds;
    this.noise = noise;
  }

  /** Searches for a schedule, which can take a second or two. See {@link Scheduler}. */
  public static MemoryExperiment of(
      Design<CssCode> design, Basis basis, int rounds, CircuitNoise noise) {
    return of(design, basis, rounds, noise, OptionalInt.empty());
  }

  /** Allows the schedule a given number of CNOT layers, if one is present. */
  public static MemoryExperiment of(
      Design<CssCode> design, Basis basis, int rounds, CircuitNoise noise, OptionalInt layers) {
    requireRounds(rounds);
    CssCode code = design.code();
    requireFits(design);
    Gates gates = new Gates(code);
    Limits.requireMemory("a circuit for " + design.name(), gates.meetings() * SCHEDULE_BYTES);
    LogicalBasis logicals = LogicalBasis.of(code);
    Function<Basis, SparseMatrix> operators = type -> rows(logicals, type, code.n());
    ToIntBiFunction<Schedule, Basis> loopDistance =
        (schedule, errors) ->
            new MemoryExperiment(
                    design,
                    schedule,
                    operators.apply(errors.other()),
                    errors.other(),
                    TRIAL_ROUNDS,
                    CircuitNoise.uniform(0.001))
                .shortestLogical(Progress.NONE)
                .size();
    Schedule schedule =
        new Scheduler(gates, new HookDistance(code, operators), loopDistance, layers).choose();
    return new MemoryExperiment(design, schedule, operators.apply(basis), basis, rounds, noise);
  }

  /** Refuses a number of rounds that is out of range. */
  public static void requireRounds(int rounds) {
    if (rounds < 1 || rounds > MOST_ROUNDS) {
      throw new BadInputException(
          "the number of rounds must be from 1 to %s, not %s."
              .formatted(Words.number(MOST_ROUNDS), rounds));
    }
  }

  /** Refuses a code with too many qubits and checks, at once. */
  public static void requireFits(Design<CssCode> design) {
    long qubits = (long) design.code().n() + design.code().checks().size();
    if (qubits > MOST_QUBITS) {
      throw new BadInputException(
          "a circuit for %s needs %s qubits, but the limit is %s. Choose a smaller code."
              .formatted(design.name(), Words.number((double) qubits), Words.number(MOST_QUBITS)));
    }
  }

  private static SparseMatrix rows(LogicalBasis logicals, Basis type, int n) {
    SparseMatrix.Builder rows = SparseMatrix.builder(n);
    for (int i = 0; i < logicals.size(); i++) {
      rows.addRow((type == Basis.X ? logicals.x(i) : logicals.z(i)).qubits());
    }
    return rows.build();
  }

  /** Returns this experiment with other noise, without a second search for the schedule. */
  public MemoryExperiment withNoise(CircuitNoise other) {
    return new MemoryExperiment(design, schedule, observables, basis, rounds, other);
  }

  public Design<CssCode> design() {
    return design;
  }

  public Basis basis() {
    return basis;
  }

  public int rounds() {
    return rounds;
  }

  public CircuitNoise noise() {
    return noise;
  }

  /** Returns the number of data qubits and ancillas together. */
  public int qubits() {
    return schedule.gates().ancilla(schedule.gates().checks());
  }

  /** Returns the depth: the number of CNOT layers in a round. */
  public int layers() {
    return schedule.depth();
  }

  public long detectors() {
    return new Detectors(schedule.gates(), basis, rounds).count();
  }

  /** Returns a row for each observable, listing its data qubits. */
  public SparseMatrix observables() {
    return observables;
  }

  Schedule schedule() {
    return schedule;
  }

  /** Writes the circuit in Stim's format. Its length does not grow with the rounds. */
  public void writeStim(Writer out) throws IOException {
    new StimWriter(this, out).write();
  }

  /** Returns the circuit in Stim's format. */
  public String stim() {
    StringWriter text = new StringWriter();
    try {
      writeStim(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Computes the detector error model, in time linear in gates times rounds. For a graphlike code,
   * every error is split into graphlike parts, each the symptom of some single fault.
   */
  public ErrorModel errorModel() {
    requireRoom("the error model", rounds, MODEL_BYTES);
    return new ModelMaker(this).make();
  }

  /**
   * Returns the fewest graphlike faults that flip an observable and no detector: their number is
   * the graphlike circuit distance. There are none if the code is not graphlike, k = 0, or there is
   * no noise.
   */
  public List<Fault> shortestLogical(Progress progress) {
    if (observables.rows() == 0 || !design.code().isGraphlike()) {
      return List.of();
    }
    // Any noise at all gives a logical of dX or dZ faults, and a shorter one spans fewer rounds.
    int distance =
        ShortestLogical.find(FaultGraph.of(design.code(), basis.other()), progress).length;
    int enough = Math.min(rounds, distance + 1);
    requireRoom("the circuit distance", enough, GRAPH_BYTES);
    return new CircuitDistance(this, enough).shortestLogical(progress);
  }

  private void requireRoom(String what, int copies, int bytesOfAGate) {
    String whole = "%s of %s over %s".formatted(what, design.name(), Words.count(copies, "round"));
    double places = (double) copies * (schedule.gates().count() + qubits());
    if (places > Limits.MAX_QUBITS / 4) {
      throw new BadInputException(
          "%s covers %s gates, but the limit is %s. Choose fewer rounds or a smaller code."
              .formatted(whole, Words.number(places), Words.number(Limits.MAX_QUBITS / 4)));
    }
    Limits.requireMemory(whole, places * bytesOfAGate);
  }
}
