package org.cellulate.memory.dropout;

import java.util.BitSet;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.memory.rounds.Round;

/** The code and the schedule for one damaged die that holds a logical qubit. */
public final class DropoutPlan {
  private final DieLayout die;
  private final MidCycleCode code;
  private final FoldSchedule schedule;

  public DropoutPlan(Damage damage, MidCycleCode code) {
    this.code = code;
    die = damage.die();
    schedule = FoldTuning.best(new FoldChoices(code, damage));
  }

  /** Says whether hooks cost the circuit any of its code's distance. */
  public boolean losesDistance() {
    return new RatedFoldSchedule(schedule).merit() < code.merit();
  }

  public MidCycleCode code() {
    return code;
  }

  /** Returns the number of rounds after which the circuit repeats. */
  int period() {
    return schedule.period();
  }

  /** Returns the fewest faults that flip an observable unseen. */
  public List<FoldFault> lightest(Basis basis, int rounds) {
    return new FoldDistance(schedule, basis).lightest(rounds);
  }

  /** Returns the qubits on which a fault amounts to an error in the middle of its round. */
  public int[] midCycle(FoldFault fault, Basis basis) {
    BitSet error = Span.bits(fault.qubits());
    List<int[]> cnots = schedule.round(fault.round()).cnots();
    for (int done = Math.min(fault.stage(), cnots.size()); done != 2; ) {
      Round.spread(basis.other(), error, cnots.get(done < 2 ? done++ : --done));
    }
    return error.stream().toArray();
  }

  DieLayout die() {
    return die;
  }

  FoldSchedule schedule() {
    return schedule;
  }
}
