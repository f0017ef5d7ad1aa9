package org.cellulate.distance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.CssForm;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.SubsystemCode;
import org.cellulate.code.gauge.CssGauge;
import org.cellulate.code.homology.Vectors;
import org.cellulate.distance.bounds.DistanceBudget;
import org.cellulate.gf2.algebra.Sector;
import org.jspecify.annotations.Nullable;

/** The parameters [[n,k,d]] of a code, with a witness for each distance. Immutable. */
public final class Parameters {
  /** The heaviest logicals of all letters together that can be counted in seconds. */
  private static final int MOST_COUNTED = 10;

  private final int n;
  private final int k;
  private final @Nullable Distance distance;

  /** dX and dZ, or nothing for a code that has no CSS form or has k = 0. */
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
   * Finds the parameters from the checks alone. The distances of a graphlike code are exact, and on
   * a surface of small genus take close to linear time. Any other code gets bounds, which meet if
   * the time allows.
   *
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public static Parameters of(StabilizerCode code, Effort effort) {
    DistanceBudget budget = effort.start(code.n(), code::k);
    if (code.k() == 0) {
      return new Parameters(code.n(), 0, null, List.of());
    }
    if (code.cssForm().isEmpty()) {
      return new Parameters(
          code.n(), code.k(), CodeDistances.of(Vectors.pauliSector(code), budget), List.of());
    }
    CssForm form = code.cssForm().get();
    List<Distance> sides = CodeDistances.both(form.code(), budget);
    Parameters found = ofSides(code.n(), code.k(), sides, form::fromCss);
    if (!budget.counts()
        || code instanceof CssCode
        || found.distance().orElseThrow().upper() > MOST_COUNTED) {
      return found;
    }
    // A lightest logical may mix the two types, so the count of all is not the sum of theirs.
    Distance whole = CodeDistances.of(Vectors.pauliSector(code), budget);
    return whole.count().isEmpty() ? found : new Parameters(found.n, found.k, whole, found.sides);
  }

  /** Finds a subsystem code's parameters with {@link Effort#standard}. */
  public static Parameters of(SubsystemCode code) {
    return of(code, Effort.standard());
  }

  /**
   * Finds a subsystem code's parameters. The distances and counts are those of dressed logicals,
   * and are exact where the stabilizers are graphlike.
   *
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public static Parameters of(SubsystemCode code, Effort effort) {
    DistanceBudget budget = effort.start(code.n(), code::k);
    if (code.k() == 0) {
      return new Parameters(code.n(), 0, null, List.of());
    }
    Optional<CssGauge> css = CssGauge.of(code);
    if (css.isEmpty()) {
      Sector dressed = Vectors.pauliSector(code.n(), code.stabilizers(), code.gaugeOperators());
      return new Parameters(code.n(), code.k(), CodeDistances.of(dressed, budget), List.of());
    }
    // Until dZ is known, all that can be said of it is that it is at least 1.
    DistanceBudget first = budget.halved().beside(1, Integer.MAX_VALUE);
    Distance dX = CodeDistances.side(css.get().dressed(Basis.X), Basis.X, first);
    DistanceBudget second = budget.beside(dX.lower(), dX.upper());
    Distance dZ = CodeDistances.side(css.get().dressed(Basis.Z), Basis.Z, second);
    return ofSides(code.n(), code.k(), List.of(dX, dZ), css.get().frame()::fromCss);
  }

  private static Parameters ofSides(
      int n, int k, List<Distance> sides, UnaryOperator<Pauli> spelling) {
    List<Distance> spelled = sides.stream().map(side -> side.respelled(spelling)).toList();
    return new Parameters(n, k, Distance.least(spelled.get(0), spelled.get(1)), spelled);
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

  /**
   * Returns dX or dZ: the least weight of a logical of that type. A code that is not CSS has those
   * of its {@link CssForm}, if any, with witnesses in its own letters.
   */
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
