package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.cellulate.memory.rounds.GateSet;
import org.cellulate.memory.rounds.RoundWriter;

/**
 * Writes the noiseless circuit of a plan.
 *
 * <p>Resetting a root flips, by its result, every operator of its type that the fold leaves on it.
 * So each piece keeps the results that have flipped it since it was last measured, and its next
 * result is compared with those.
 */
public final class DropoutWriter {
  private final DropoutPlan plan;
  private final FoldSchedule schedule;
  private final MidCycleCode code;
  private final Basis basis;
  private final int rounds;
  private final RoundWriter writer;

  /** For each piece and then each observable, the results that have flipped it. */
  private final List<IntList> flips;

  /** For each stabilizer, the results of its unfinished detector. */
  private final List<IntList> gathered;

  /** The stabilizers that have had a definite value. */
  private final BitSet known = new BitSet();

  private int results;

  private DropoutWriter(DropoutPlan plan, Basis basis, int rounds, GateSet gates) {
    this.plan = plan;
    this.basis = basis;
    this.rounds = rounds;
    schedule = plan.schedule();
    code = plan.code();
    writer =
        new RoundWriter(
            gates, basis, schedule.step(-1).waiting(), schedule.step(rounds - 1).waiting(), null);
    flips = lists(code.pieces().size() + code.logicalQubits());
    gathered = lists(code.stabilizers().size());
    IntStream.range(0, gathered.size()).filter(i -> first(i).type() == basis).forEach(known::set);
    Arrays.stream(schedule.step(-1).pieces())
        .filter(piece -> !code.isGauge(piece))
        .forEach(piece -> known.set(code.stabilizerOf(piece)));
  }

  private static List<IntList> lists(int count) {
    return Stream.generate(IntList::new).limit(count).toList();
  }

  public static Circuit circuit(DropoutPlan plan, Basis basis, int rounds, GateSet gates) {
    return new DropoutWriter(plan, basis, rounds, gates).write();
  }

  private Circuit write() {
    Circuit.Builder out = Circuit.builder();
    for (int qubit = 0; qubit < code.qubits(); qubit++) {
      if (code.uses(qubit)) {
        out.gate("QUBIT_COORDS", plan.die().place(qubit), qubit);
      }
    }
    writer.prepare(out);
    int period = schedule.period();
    int repeats = (rounds - 1) / period - 1;
    for (int round = 0; round < rounds; ) {
      if (round == period && repeats > 1) {
        Circuit.Builder body = Circuit.builder();
        IntStream.range(period, 2 * period).forEach(each -> writeRound(each, body));
        out.repeat(repeats, body.build());
        round += repeats * period;
      } else {
        writeRound(round++, out);
      }
    }
    return out.build();
  }

  private void writeRound(int round, Circuit.Builder out) {
    boolean last = round == rounds - 1;
    FoldSchedule.Step step = schedule.step(round);
    writer.write(schedule.round(round), last, out);
    int firstResult = results;
    results += step.roots().length;
    for (Basis type : Basis.values()) {
      int[][] onQubit = code.unfolded(type).after(step.early()).after(step.late()).onQubit();
      for (int i = 0; i < step.roots().length; i++) {
        int piece = step.pieces()[i];
        if (code.pieces().get(piece).type() == type) {
          addResult(firstResult + i, onQubit[step.roots()[i]], type);
          gather(piece);
        }
      }
    }
    if (last) {
      readOut(round, out);
    }
    BitSet due = new BitSet();
    Arrays.stream(step.pieces()).forEach(piece -> due.set(code.stabilizerOf(piece)));
    for (int stabilizer = 0; stabilizer < gathered.size(); stabilizer++) {
      Basis type = first(stabilizer).type();
      boolean complete =
          code.stabilizers().get(stabilizer).length == 1
              ? due.get(stabilizer)
              : round % schedule.period() == schedule.gaugesDone(type);
      if (complete || (last && type == basis)) {
        addDetector(stabilizer, out);
      }
    }
    for (int i = 0; i < code.logicalQubits(); i++) {
      int[] included = take(flips.get(code.pieces().size() + i));
      if (included.length > 0) {
        out.observable(i, included);
      }
    }
    if (!last) {
      out.shiftCoordinates(0, 0, 1);
      writer.endRound(out);
    }
  }

  private void readOut(int round, Circuit.Builder out) {
    writer.readOut(out);
    FoldSchedule.Step step = schedule.step(round);
    int[][] onQubit = code.unfolded(basis).after(step.early()).after(step.late()).onQubit();
    for (int qubit : schedule.step(round).waiting()) {
      addResult(results++, onQubit[qubit], basis);
    }
    IntStream.range(0, code.pieces().size())
        .filter(piece -> code.pieces().get(piece).type() == basis)
        .forEach(this::gather);
  }

  private void addResult(int result, int[] operators, Basis type) {
    for (int operator : operators) {
      if (operator < code.pieces().size() || type == basis) {
        flips.get(operator).add(result);
      }
    }
  }

  private void gather(int piece) {
    gathered.get(code.stabilizerOf(piece)).addAll(flips.get(piece));
    flips.get(piece).clear();
  }

  private void addDetector(int stabilizer, Circuit.Builder out) {
    int[] compared = take(gathered.get(stabilizer));
    if (known.get(stabilizer) && compared.length > 0) {
      CheckPiece piece = first(stabilizer);
      out.detector(new double[] {piece.x() / 2.0, piece.y() / 2.0, 0}, compared);
    }
    known.set(stabilizer);
  }

  /** Empties a list of results, and returns their sum as counted back from the last. */
  private int[] take(IntList list) {
    list.cancelPairs(0);
    int[] back = Arrays.stream(list.toArray()).map(result -> result - results).toArray();
    list.clear();
    return back;
  }

  private CheckPiece first(int stabilizer) {
    return code.pieces().get(code.stabilizers().get(stabilizer)[0]);
  }
}
