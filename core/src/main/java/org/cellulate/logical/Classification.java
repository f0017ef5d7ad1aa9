package org.cellulate.logical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.SubsystemCode;
import org.cellulate.internal.support.Lazy;

/**
 * What each of some errors does, and whether they are correctable together with the identity. By
 * the Knill-Laflamme conditions they are, unless the product of some two is a logical operator.
 * Immutable.
 */
public final class Classification {
  private final List<Effect> effects;
  private final List<Pauli> conflict;

  private Classification(List<Effect> effects, List<Pauli> conflict) {
    this.effects = effects;
    this.conflict = conflict;
  }

  /**
   * Classifies the errors, with at most two passes over the checks for each.
   *
   * @throws org.cellulate.BadInputException if one acts on a qubit that the code does not have
   */
  public static Classification of(StabilizerCode code, List<Pauli> errors) {
    Supplier<LogicalBasis> basis = new Lazy<>(() -> LogicalBasis.of(code))::get;
    return of(errors, error -> Effect.of(code, error, basis));
  }

  /**
   * Classifies errors on a subsystem code, whose gauge qubits need no protection. Syndromes count
   * through {@link SubsystemCode#stabilizers}.
   */
  public static Classification of(SubsystemCode code, List<Pauli> errors) {
    Supplier<LogicalBasis> basis = new Lazy<>(() -> LogicalBasis.of(code))::get;
    return of(
        errors,
        error -> Effect.of(code.n(), code.stabilizers(), code.gaugeOperators(), error, basis));
  }

  private static Classification of(List<Pauli> errors, Function<Pauli, Effect> effectOf) {
    List<Effect> effects = errors.stream().map(effectOf).toList();
    // Errors with one syndrome all agree if each agrees with the first.
    Map<List<Integer>, Pauli> firstWithSyndrome = new HashMap<>();
    firstWithSyndrome.put(List.of(), Pauli.of(Basis.X));
    for (Effect effect : effects) {
      Pauli error = effect.operator();
      Pauli first = firstWithSyndrome.putIfAbsent(effect.syndrome(), error);
      if (first != null) {
        Pauli product = first.unsignedProduct(error);
        if (effectOf.apply(product).kind() == Effect.Kind.LOGICAL) {
          return new Classification(effects, List.of(first, error));
        }
      }
    }
    return new Classification(effects, List.of());
  }

  /** Returns the effect of each error, in the order given. */
  public List<Effect> effects() {
    return effects;
  }

  /** Says whether one recovery undoes any of the errors, and leaves a clean state alone. */
  public boolean isCorrectable() {
    return conflict.isEmpty();
  }

  /**
   * Returns the first two errors that have the same syndrome and a logical product, or an empty
   * list. The first may be the identity.
   */
  public List<Pauli> conflict() {
    return conflict;
  }
}
