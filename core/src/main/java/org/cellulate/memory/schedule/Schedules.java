package org.cellulate.memory.schedule;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Limits;

/** The way in to the searches for a schedule. Each gives the same answer on every run. */
public final class Schedules {
  /** Peak bytes for a pair of gates that meet, with a margin. */
  private static final int BYTES_PER_MEETING = 200;

  private final Gates gates;
  private final HookDistance hooks;
  private final ToIntBiFunction<Schedule, Basis> loopDistance;

  /**
   * Takes a code with its name and its logical operators of each type.
   *
   * @param loopDistance finds the distance of a short circuit against errors of one type
   */
  public Schedules(
      String name,
      CssCode code,
      Function<Basis, SparseMatrix> logicals,
      ToIntBiFunction<Schedule, Basis> loopDistance) {
    gates = new Gates(code);
    Limits.requireMemory("a circuit for " + name, gates.meetings() * BYTES_PER_MEETING);
    hooks = new HookDistance(code, logicals);
    this.loopDistance = loopDistance;
  }

  /** Returns the six layers of {@link CrossedHooks}, if the code is a piece of a square lattice. */
  public static Optional<Schedule> crossed(CssCode code) {
    return SquareLattice.find(new Gates(code)).map(CrossedHooks::schedule);
  }

  /** Returns the best schedule within a number of layers. */
  public Schedule within(int layers) {
    return new Scheduler(gates, hooks, loopDistance, OptionalInt.of(layers)).rated().schedule();
  }

  /** Returns the shortest round that is found to keep the code's distance, in the given gates. */
  public Schedule keepingDistance(boolean needsHadamards) {
    return new AutoScheduler(gates, hooks, loopDistance).choose(needsHadamards);
  }
}
