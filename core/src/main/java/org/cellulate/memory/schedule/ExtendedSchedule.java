package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.IntList;

/**
 * A schedule for a code that extends a smaller one, in which the smaller one's gates keep their
 * order on every qubit and ancilla. So their faults spread as they did, and a logical cannot gain
 * by using the hooks of both codes. The new gates are ordered by a {@link HookSearch}.
 */
public final class ExtendedSchedule {
  /** About a third of a second's work. */
  private static final long STEPS = 30_000_000;

  /** The layers that the new gates may add, before the search takes away what it can. */
  private static final int SPARE_LAYERS = 6;

  private ExtendedSchedule() {}

  /**
   * Returns the schedule, unless none is found.
   *
   * @param oldLayers the smaller code's gates in each layer, as a check and a qubit in turn, both
   *     by the larger code's numbers
   */
  public static Optional<Schedule> of(
      CssCode code, Function<Basis, SparseMatrix> logicals, List<int[]> oldLayers) {
    Gates gates = new Gates(code);
    int depth = Math.max(oldLayers.size(), gates.mostOnOneQubit()) + SPARE_LAYERS;
    if (AllSchedules.clauses(GateOrbits.trivial(gates), depth) > Schedules.MOST_CLAUSES) {
      return Optional.empty();
    }
    int[] guess = new int[gates.count()];
    Arrays.setAll(guess, gate -> gates.type(gates.check(gate)) == Basis.X ? 0 : depth - 1);
    IntList old = new IntList();
    for (int layer = 0; layer < oldLayers.size(); layer++) {
      int[] pairs = oldLayers.get(layer);
      for (int i = 0; i < pairs.length; i += 2) {
        old.add(gates.gate(pairs[i], pairs[i + 1]));
        guess[old.get(old.size() - 1)] = layer + 1;
      }
    }
    AllSchedules space = new AllSchedules(new Schedule(gates, guess), depth);
    int[] latest = new int[gates.ancilla(gates.checks())];
    Arrays.fill(latest, -1);
    for (int gate : old.toArray()) {
      for (int qubit : new int[] {gates.control(gate), gates.target(gate)}) {
        if (latest[qubit] >= 0) {
          space.solver().require(space.literal(latest[qubit], gate));
        }
        latest[qubit] = gate;
      }
    }
    StepBudget budget = new StepBudget(STEPS);
    if (!space.solver().solve(SatSolver.TRUE, budget.half())) {
      return Optional.empty();
    }
    HookSearch search = new HookSearch(space, new HookDistance(code, logicals), budget);
    search.raiseDistance();
    return Optional.of(search.lowerDepth(space::atMost).schedule());
  }
}
