package org.cellulate.memory.dropout;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellulate.code.Basis;
import org.cellulate.gf2.algebra.Span;

/**
 * The code and the schedule for one damaged die. Of the schedules from each pattern it takes the
 * one that keeps most distance, and then the one that measures most often.
 */
public final class DropoutPlan {
  private final DieLayout die;
  private final MidCycleCode code;
  private final Map<Basis, FoldedChecks> unfolded = new EnumMap<>(Basis.class);
  private final FoldSchedule schedule;

  /** Plans with the squares of type {@code stacked} above and below their cells. */
  public DropoutPlan(Damage damage, Basis stacked) {
    die = damage.die();
    code = MidCycleCode.of(damage, stacked);
    for (Basis type : Basis.values()) {
      unfolded.put(type, FoldedChecks.unfolded(code, type));
    }
    FoldChoices choices = new FoldChoices(code, damage);
    FoldSchedule best = FoldSearch.run(choices, 0);
    long most = merit(best);
    for (int seed = 1; seed < FoldPattern.ALL.size() && most > 0; seed++) {
      FoldSchedule other = FoldSearch.run(choices, seed);
      long merit = merit(other);
      if (merit > most || (merit == most && other.staleness() < best.staleness())) {
        best = other;
        most = merit;
      }
    }
    schedule = best;
  }

  /** Returns the way to lay the squares that gives the perfect die most distance. */
  public static Basis bestStacking(DieLayout die) {
    long ofX = MidCycleCode.of(Damage.none(die), Basis.X).merit();
    return MidCycleCode.of(Damage.none(die), Basis.Z).merit() > ofX ? Basis.Z : Basis.X;
  }

  private long merit(FoldSchedule candidate) {
    return MidCycleCode.merit(basis -> new FoldDistance(candidate, unfolded(basis)).timeless());
  }

  public MidCycleCode code() {
    return code;
  }

  /** Returns the number of rounds after which the circuit repeats. */
  public int period() {
    return schedule.period();
  }

  /** Returns the fewest faults that flip an observable unseen, or none if there is none. */
  public List<FoldFault> lightest(Basis basis, int rounds) {
    return code.logicalQubits() == 0
        ? List.of()
        : new FoldDistance(schedule, unfolded(basis)).lightest(rounds);
  }

  /** Returns the qubits on which a fault amounts to an error in the middle of its round. */
  public int[] midCycle(FoldFault fault, Basis basis) {
    BitSet error = Span.bits(fault.qubits());
    List<int[]> cnots = schedule.round(fault.round()).cnots();
    int source = basis == Basis.Z ? 0 : 1;
    for (int done = Math.min(fault.stage(), cnots.size()); done != 2; ) {
      int[] pairs = cnots.get(done < 2 ? done++ : --done);
      for (int at = 0; at < pairs.length; at += 2) {
        if (error.get(pairs[at + source])) {
          error.flip(pairs[at + 1 - source]);
        }
      }
    }
    return error.stream().toArray();
  }

  DieLayout die() {
    return die;
  }

  FoldSchedule schedule() {
    return schedule;
  }

  FoldedChecks unfolded(Basis type) {
    return Objects.requireNonNull(unfolded.get(type));
  }
}
