package org.cellulate.memory.dropout;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.detectors.CheckHints;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Lazy;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.Round;

/** The rounds that fold the checks of one damaged die, which holds a logical qubit. */
public final class DropoutPlan implements Cycle {
  /** Two layers unfold the checks of one round, and two fold those of the next. */
  public static final int DEPTH = 4;

  private final DieLayout die;
  private final MidCycleCode code;
  private final FoldSchedule schedule;
  private final List<Round> rounds;

  /** A row for each piece and then each logical, with its qubits as a period begins. */
  private final PerBasis<SparseMatrix> atStart = new PerBasis<>(this::folded);

  private final Lazy<CheckHints> hints = new Lazy<>(this::findHints);

  public DropoutPlan(Damage damage, MidCycleCode code) {
    this.code = code;
    die = damage.die();
    schedule = FoldTuning.best(new FoldChoices(code, damage));
    rounds = IntStream.range(0, schedule.period()).mapToObj(schedule::round).toList();
  }

  /** Says whether hooks cost the circuit any of its code's distance. */
  public boolean losesDistance() {
    return new RatedFoldSchedule(schedule).merit() < code.merit();
  }

  public MidCycleCode code() {
    return code;
  }

  /**
   * Returns the qubits that each fault of a lightest logical strikes, in the middle of its round.
   */
  public int[][] lightest(Basis errors, int rounds) {
    return new FoldDistance(schedule, errors.other())
        .lightest(rounds).stream()
            .map(
                fault ->
                    errorOnCode(
                        errors, Span.bits(fault.qubits()), fault.round(), fault.cnotsDone()))
            .toArray(int[][]::new);
  }

  @Override
  public List<Round> rounds() {
    return rounds;
  }

  @Override
  public int[] qubits() {
    return code.used().stream().toArray();
  }

  private SparseMatrix folded(Basis type) {
    FoldSchedule.Step last = schedule.step(-1);
    int[][] onQubit = code.unfolded(type).after(last.early()).after(last.late()).onQubit();
    return SparseMatrix.of(code.pieces().size() + code.logicalQubits(), onQubit).transpose();
  }

  @Override
  public CheckHints hints() {
    return hints.get();
  }

  private CheckHints findHints() {
    SparseMatrix.Builder flows = SparseMatrix.builder(code.qubits());
    BitSet xPieces = new BitSet();
    int[] stabilizerOf = new int[code.pieces().size()];
    for (int piece = 0; piece < stabilizerOf.length; piece++) {
      Basis type = code.pieces().get(piece).type();
      flows.addRow(atStart.get(type).row(piece));
      xPieces.set(piece, type == Basis.X);
      stabilizerOf[piece] = code.stabilizerOf(piece);
    }
    return new CheckHints(flows.build(), 1, xPieces, stabilizerOf, new BitSet());
  }

  @Override
  public SparseMatrix logicals(Basis type) {
    SparseMatrix all = atStart.get(type);
    return SparseMatrix.of(
        code.qubits(),
        IntStream.range(code.pieces().size(), all.rows()).mapToObj(all::row).toArray(int[][]::new));
  }

  @Override
  public double[] qubitCoordinates(int qubit) {
    return die.place(qubit);
  }

  @Override
  public double[] stabilizerCoordinates(int stabilizer) {
    CheckPiece first = code.pieces().get(code.stabilizers().get(stabilizer)[0]);
    return new double[] {first.x() / 2.0, first.y() / 2.0};
  }

  /** Returns qubits of the mid-cycle code, which may be measure qubits. */
  @Override
  public int[] errorOnCode(Basis type, BitSet error, int round, int cnotsDone) {
    round(round).carry(type, error, cnotsDone, DEPTH / 2);
    return error.stream().toArray();
  }
}
