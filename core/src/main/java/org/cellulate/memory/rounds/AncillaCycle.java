package org.cellulate.memory.rounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.circuit.detectors.CheckHints;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.schedule.Gates;
import org.cellulate.memory.schedule.Schedule;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.Round;

/** One round, in which each check is copied to its own ancilla. The ancillas follow the data. */
public final class AncillaCycle implements Cycle {
  private final Schedule schedule;
  private final Gates gates;
  private final Function<Basis, SparseMatrix> logicals;
  private final Lazy<Placement> placement;
  private final Round round;
  private final CheckHints hints;

  private AncillaCycle(
      Schedule schedule,
      Function<Basis, SparseMatrix> logicals,
      Lazy<Placement> placement,
      List<int[]> cnots,
      BitSet flags) {
    this.schedule = schedule;
    gates = schedule.gates();
    this.logicals = logicals;
    this.placement = placement;
    int[] checks = IntStream.range(0, gates.checks()).toArray();
    round = new Round(cnots, ancillas(gates, Basis.X), ancillas(gates, Basis.Z), checks);
    BitSet xChecks = new BitSet();
    xChecks.set(0, gates.endCheck(Basis.X));
    hints = new CheckHints(flows(gates), 2, xChecks, checks, flags);
  }

  /** Returns the cycle of a schedule, for a design with the given logical operators. */
  public static AncillaCycle of(
      Design<CssCode> design, Schedule schedule, Function<Basis, SparseMatrix> logicals) {
    Gates gates = schedule.gates();
    List<IntList> layers = Stream.generate(IntList::new).limit(schedule.depth()).toList();
    for (int gate = 0; gate < gates.count(); gate++) {
      layers.get(schedule.layer(gate)).add(gates.control(gate));
      layers.get(schedule.layer(gate)).add(gates.target(gate));
    }
    return new AncillaCycle(
        schedule,
        logicals,
        new Lazy<>(() -> new Placement(design, gates)),
        layers.stream().map(IntList::toArray).toList(),
        new BitSet());
  }

  /**
   * Returns the cycle with other layers of CNOTs, which together act as its own do.
   *
   * @param flags the checks whose results tell of faults in the gates that stand in for others
   */
  public AncillaCycle withLayers(List<int[]> cnots, BitSet flags) {
    return new AncillaCycle(schedule, logicals, placement, cnots, flags);
  }

  /** Returns the schedule that it was made from. */
  public Schedule schedule() {
    return schedule;
  }

  private static int[] ancillas(Gates gates, Basis type) {
    return IntStream.range(gates.firstCheck(type), gates.endCheck(type))
        .map(gates::ancilla)
        .toArray();
  }

  /** A round turns a check times its ancilla into the ancilla alone, and the other way round. */
  private static SparseMatrix flows(Gates gates) {
    SparseMatrix.Builder flows = SparseMatrix.builder(gates.ancilla(gates.checks()));
    for (int check = 0; check < gates.checks(); check++) {
      for (int gate = gates.start(check); gate < gates.end(check); gate++) {
        flows.add(gates.qubit(gate));
      }
      flows.add(gates.ancilla(check)).endRow();
      flows.add(gates.ancilla(check)).endRow();
    }
    return flows.build();
  }

  @Override
  public List<Round> rounds() {
    return List.of(round);
  }

  @Override
  public int[] qubits() {
    return IntStream.range(0, gates.ancilla(gates.checks())).toArray();
  }

  @Override
  public CheckHints hints() {
    return hints;
  }

  @Override
  public SparseMatrix logicals(Basis type) {
    return logicals.apply(type);
  }

  @Override
  public double[] qubitCoordinates(int qubit) {
    return placement.get().qubit(qubit);
  }

  /** Returns the coordinates of the check's ancilla, or else its number. */
  @Override
  public double[] stabilizerCoordinates(int check) {
    double[] point = qubitCoordinates(gates.ancilla(check));
    return point.length == 0 ? new double[] {check} : point;
  }

  /** Returns data qubits. A hook on most of a check is the same as one on the rest of it. */
  @Override
  public int[] errorOnCode(Basis type, BitSet error, int inRound, int cnotsDone) {
    round.carry(type, error, cnotsDone, round.cnots().size());
    int n = gates.code().n();
    for (int check : error.stream().map(qubit -> qubit - n).filter(each -> each >= 0).toArray()) {
      int[] own = IntStream.range(gates.start(check), gates.end(check)).map(gates::qubit).toArray();
      if (gates.type(check) == type
          && 2 * Arrays.stream(own).filter(error::get).count() > own.length) {
        error.xor(Span.bits(own));
      }
    }
    return error.get(0, n).stream().toArray();
  }
}
