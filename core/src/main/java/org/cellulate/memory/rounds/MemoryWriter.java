package org.cellulate.memory.rounds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.schedule.Gates;
import org.cellulate.memory.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Writes the noiseless circuit of a schedule, and reads a place in it back in terms of rounds.
 *
 * <p>Time t compares a check's result in round t with the one before. The first time and the last,
 * which is the data's readout, have detectors only for the checks of the experiment's basis.
 */
public final class MemoryWriter {
  /** Which detectors a circuit gets. Only all of them come with coordinates. */
  public enum Detectors {
    ALL,
    OF_BASIS,

    /**
     * One for each check of the basis: the sum of its detectors over all times. A flag of a {@link
     * Rerouting} has another, the sum of all its results.
     */
    TIMELESS
  }

  private static final double[] NOWHERE = {};

  private final Schedule schedule;
  private final Gates gates;
  private final Basis basis;
  private final SparseMatrix observables;
  private final GateSet gateSet;
  private final Lazy<Placement> placement;
  private final Round round;
  private final @Nullable Rerouting rerouting;

  /** For each tick of a round, how many layers of CNOTs are done before the next. */
  private final IntList layersDone;

  public MemoryWriter(
      Design<CssCode> design,
      Schedule schedule,
      Basis basis,
      SparseMatrix observables,
      GateSet gateSet) {
    this(
        schedule,
        basis,
        observables,
        gateSet,
        new Lazy<>(() -> new Placement(design, schedule.gates())),
        null);
  }

  private MemoryWriter(
      Schedule schedule,
      Basis basis,
      SparseMatrix observables,
      GateSet gateSet,
      Lazy<Placement> placement,
      @Nullable Rerouting rerouting) {
    this.schedule = schedule;
    this.basis = basis;
    this.observables = observables;
    this.gateSet = gateSet;
    this.placement = placement;
    this.rerouting = rerouting;
    gates = schedule.gates();
    List<int[]> cnots = rerouting == null ? cnots() : rerouting.cnots();
    round =
        new Round(
            ancillas(Basis.X), ancillas(Basis.Z), cnots, ancillas(Basis.X), ancillas(Basis.Z));
    layersDone = newRoundWriter(null).write(round, false, Circuit.builder());
  }

  /** Returns a writer of other layers in place of the schedule's. */
  public MemoryWriter with(Rerouting other) {
    return new MemoryWriter(schedule, basis, observables, gateSet, placement, other);
  }

  private RoundWriter newRoundWriter(@Nullable DataLetters letters) {
    int[] data = IntStream.range(0, dataQubits()).toArray();
    return new RoundWriter(gateSet, basis, data, data, letters);
  }

  private int[] ancillas(Basis type) {
    return checks(type).map(gates::ancilla).toArray();
  }

  private IntStream checks(Basis type) {
    return IntStream.range(gates.firstCheck(type), gates.endCheck(type));
  }

  private List<int[]> cnots() {
    List<IntList> layers = Stream.generate(IntList::new).limit(schedule.depth()).toList();
    for (int gate = 0; gate < gates.count(); gate++) {
      layers.get(schedule.layer(gate)).add(gates.control(gate));
      layers.get(schedule.layer(gate)).add(gates.target(gate));
    }
    return layers.stream().map(IntList::toArray).toList();
  }

  public Circuit circuit(int rounds, Detectors which) {
    return circuit(rounds, which, null);
  }

  /** Writes the circuit of a code that has this writer's code as its CSS form. */
  public Circuit circuit(int rounds, Detectors which, @Nullable DataLetters letters) {
    Circuit.Builder out = Circuit.builder();
    for (int qubit = 0; which == Detectors.ALL && qubit < qubits(); qubit++) {
      if (placement.get().qubit(qubit).length > 0) {
        out.gate("QUBIT_COORDS", placement.get().qubit(qubit), qubit);
      }
    }
    RoundWriter writer = newRoundWriter(letters);
    writer.prepare(out);
    writer.write(round, rounds == 1, out);
    if (which != Detectors.TIMELESS) {
      checks(basis).forEach(check -> out.detector(place(check, 0, which), check - gates.checks()));
    }
    if (rounds > 1) {
      writer.endRound(out);
    }
    int apart = rounds > 1 && writer.lastRoundDiffers() ? 1 : 0;
    if (rounds - 1 > apart) {
      out.repeat(rounds - 1 - apart, laterRound(writer, false, which));
    }
    if (apart > 0) {
      out.append(laterRound(writer, true, which));
    }
    if (which == Detectors.TIMELESS && rerouting != null) {
      for (int flag : rerouting.flags()) {
        if (gates.type(flag) == basis) {
          out.detector(
              NOWHERE,
              IntStream.rangeClosed(1, rounds).map(back -> flag - back * gates.checks()).toArray());
        }
      }
    }
    writer.readOut(out);
    int[] places =
        letters == null ? IntStream.range(0, dataQubits()).toArray() : letters.places(basis);
    addLastDetectors(which, places, out);
    return out.build();
  }

  private Circuit laterRound(RoundWriter writer, boolean last, Detectors which) {
    Circuit.Builder out = Circuit.builder();
    writer.write(round, last, out);
    if (which == Detectors.ALL && gates.checks() > 0) {
      double[] shift = new double[place(0, 0, which).length];
      shift[shift.length - 1] = 1;
      out.shiftCoordinates(shift);
    }
    for (int check = 0; check < gates.checks(); check++) {
      if (which == Detectors.ALL || (which == Detectors.OF_BASIS && gates.type(check) == basis)) {
        out.detector(place(check, 0, which), check - gates.checks(), check - 2 * gates.checks());
      }
    }
    if (!last) {
      writer.endRound(out);
    }
    return out.build();
  }

  private void addLastDetectors(Detectors which, int[] places, Circuit.Builder out) {
    int n = dataQubits();
    for (int check : checks(basis).toArray()) {
      IntStream qubits =
          IntStream.range(gates.start(check), gates.end(check))
              .map(gate -> places[gates.qubit(gate)]);
      IntStream before =
          which == Detectors.TIMELESS ? IntStream.empty() : IntStream.of(check - gates.checks());
      out.detector(
          place(check, 1, which), IntStream.concat(qubits, before).map(at -> at - n).toArray());
    }
    for (int i = 0; i < observables.rows(); i++) {
      out.observable(i, IntStream.of(observables.row(i)).map(qubit -> places[qubit] - n).toArray());
    }
  }

  private double[] place(int check, int time, Detectors which) {
    return which == Detectors.ALL ? placement.get().detector(check, time) : NOWHERE;
  }

  public Basis basis() {
    return basis;
  }

  /** Returns the fewest rounds whose timeless detectors see all that those of so many do. */
  public int timelessRounds(int rounds) {
    return rerouting == null ? 1 : 2 + rounds % 2;
  }

  public List<int[]> layers() {
    return round.cnots();
  }

  public int depth() {
    return layers().size();
  }

  public int qubits() {
    return gates.ancilla(gates.checks());
  }

  public double[] coordinates(int qubit) {
    return placement.get().qubit(qubit);
  }

  public int dataQubits() {
    return gates.code().n();
  }

  /** Returns the number of gates and qubits in a round. */
  public long places() {
    return (long) gates.count() + qubits();
  }

  public long detectors(int rounds) {
    return 2L * checksOfBasis() + (rounds - 1L) * gates.checks();
  }

  private int checksOfBasis() {
    return gates.endCheck(basis) - gates.firstCheck(basis);
  }

  public String twoQubitGate() {
    return gateSet.twoQubitGate();
  }

  public int ticksPerRound() {
    return layersDone.size();
  }

  public int roundOf(long tick) {
    return (int) (fromFirstRound(tick) / ticksPerRound());
  }

  private long fromFirstRound(long tick) {
    return gateSet == GateSet.STIM ? Math.max(0, tick - 1) : tick;
  }

  /** Returns the time of a detector, among {@link Detectors#OF_BASIS}. */
  public int timeOf(int detector) {
    return detector / checksOfBasis();
  }

  /**
   * Returns the data qubits on which a fault leaves an error, up to a check. The fault must be of
   * the one type that the experiment's observables feel.
   */
  public List<Integer> dataStruck(Pauli error, long tick) {
    int done = layersDone.get((int) (fromFirstRound(tick) % ticksPerRound()));
    int[] qubits = error.qubits();
    if (rerouting != null) {
      return rerouting.dataStruck(gates, basis.other(), qubits, done);
    }
    int check = qubits[qubits.length - 1] - dataQubits();
    if (check < 0 || gates.type(check) == basis) {
      return Arrays.stream(qubits).filter(qubit -> qubit < dataQubits()).boxed().toList();
    }
    Map<Boolean, List<Integer>> isStruck =
        Arrays.stream(schedule.order(check))
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    gate -> schedule.layer(gate) >= done || gates.qubit(gate) == qubits[0],
                    Collectors.mapping(gates::qubit, Collectors.toList())));
    List<Integer> struck = isStruck.getOrDefault(true, List.of());
    return 2 * struck.size() <= gates.weight(check)
        ? struck
        : isStruck.getOrDefault(false, List.of());
  }
}
