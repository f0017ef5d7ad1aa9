package org.cellulate.memory.schedule;

import org.cellulate.internal.sat.SatSolver;

/** A set of valid schedules, as the solutions of a solver's clauses. */
interface ScheduleSpace {
  SatSolver solver();

  /** Returns the schedule of the solver's present solution. */
  Schedule schedule();

  /** Returns a literal that is true in every schedule that has this hook of the present one. */
  int literal(Hook hook);

  /** Returns a literal that is true in every schedule that runs two gates in this order. */
  default int literal(int earlier, int later) {
    return SatSolver.TRUE;
  }
}
