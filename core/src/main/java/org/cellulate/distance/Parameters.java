package org.cellulate.distance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.StabilizerCode;
import org.cellulate.distance.bounds.Deadline;
import org.jspecify.annotations.Nullable;

/** The parameters [[n,k,d]] of a code, with a witness for each distance. Immutable. */
public final class Parameters {
  private final int n;
  private final int k;
  private final @Nullable Distance distance;

  /** dX and dZ, or nothing for a code that is not CSS or has k = 0. */
  private final List<Distance> sides;

  private Parameters(int n, int k, @Nullable Distance distance, List<Distance> sides) {
    this.n = n;
    this.k = k;
    this.distance = distance;
    this.sides = sides;
  }

  /** Finds the parameters with {@link Effort#standard}. */
  public static Parameters of(StabilizerCode code) {
    return of(code, Effort.standard());
  }

  /**
   * Finds the parameters from the checks alone. The distances of a graphlike code are exact, and
   * take time between n and about n times d. Any other code gets bounds, which meet if the time
   * allows.
   *
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public static Parameters of(StabilizerCode code, Effort effort) {
    Deadline deadline = Deadline.after(effort.timeLimit());
    if (code.k() == 0) {
      return new Parameters(code.n(), 0, null, List.of());
    }
    if (!(code instanceof CssCode css)) {
      return new Parameters(
          code.n(), code.k(), GeneralDistance.of(code, effort, deadline), List.of());
    }
    List<Distance> sides =
        css.isGraphlike()
            ? GraphlikeDistance.both(css, effort)
            : GeneralDistance.both(css, effort, deadline);
    return new Parameters(code.n(), code.k(), Distance.least(sides.get(0), sides.get(1)), sides);
  }

  /** Returns the number of physical qubits. */
  public int n() {
    return n;
  }

  /** Returns the number of logical qubits. */
  public int k() {
    return k;
  }

  /** Returns the least weight of any logical operator. There is none if k = 0. */
  public Optional<Distance> distance() {
    return Optional.ofNullable(distance);
  }

  /** Returns dX or dZ: the least weight of a logical of that type. Only CSS codes have them. */
  public Optional<Distance> distance(Basis basis) {
    return sides.isEmpty() ? Optional.empty() : Optional.of(sides.get(basis == Basis.X ? 0 : 1));
  }

  /** Returns k/n, or 0 if there are no qubits. */
  public double rate() {
    return n == 0 ? 0 : (double) k / n;
  }

  /** Returns kd²/n, which is 1 for the rotated patch, if d is proved. */
  public OptionalDouble packing() {
    return distance == null || distance.exact().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) k * distance.lower() * distance.lower() / n);
  }

  /** Writes {@code [[n,k,d]]}, with bounds as in {@code [[288,12,14..18]]}, or {@code [[n,0]]}. */
  @Override
  public String toString() {
    return "[[" + n + "," + k + (distance == null ? "" : "," + distance) + "]]";
  }
}
