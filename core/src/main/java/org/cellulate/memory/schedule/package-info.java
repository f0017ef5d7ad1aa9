/**
 * Orders the CNOT gates of a round so that hook errors cost little distance. Start at {@link
 * org.cellulate.memory.schedule.Schedules}.
 *
 * <ul>
 *   <li>A <b>schedule</b> gives each gate a layer. Its <b>depth</b> is the number of layers.
 *   <li>A <b>hook</b> is a fault on an ancilla that the check's later gates spread to the data.
 *   <li>A <b>logical</b> is a set of faults that flips a logical operator and violates no check.
 *   <li>The <b>full distance</b> is the code's own, without hooks.
 *   <li>The <b>hook distance</b> counts a hook as one fault, and ignores in which round faults
 *       happen. It is quick to find, and a lower bound on the circuit's distance.
 * </ul>
 *
 * <p>A code on a {@code SquareLattice} has four-layer schedules, among which {@code
 * LatticeScheduler} chooses, and one of six layers that always keeps the full distance. Any other
 * code starts from an {@code EdgeColouring}. {@code HookSearch} improves on either with a
 * satisfiability solver, and {@code HookDistance} tells it which hooks to forbid.
 *
 * <p>Two other searches often do better off the lattice. {@code StaggeredSearch} serves graphlike
 * codes of any size. {@code SymmetricSearch} runs a {@code HookSearch} over the {@code GateOrbits}
 * of a code's symmetries, for which {@code TimedLogicals} allows for the rounds of the faults.
 *
 * <p>A user's own schedule is read as a {@code ScheduleTable}, and checked by {@code
 * ScheduleValidator}.
 */
package org.cellulate.memory.schedule;
