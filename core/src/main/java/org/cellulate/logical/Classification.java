package org.cellulate.logical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * What each of some errors does, and whether they are correctable together with the identity. By
 * the Knill-Laflamme conditions they are, unless the product of some two is a logical operator.
 *
 * @param conflict the first two errors that cannot be told apart, or none
 */
public record Classification(List<Effect> effects, List<Pauli> conflict) {
  public static Classification of(StabilizerCode code, List<Pauli> errors) {
    Supplier<LogicalBasis> basis = new Lazy<>(() -> LogicalBasis.of(code))::get;
    List<Effect> effects = errors.stream().map(error -> Effect.of(code, basis, error)).toList();
    // Errors with one syndrome all agree if each agrees with the first.
    Map<List<Integer>, Pauli> firstWithSyndrome = new HashMap<>();
    firstWithSyndrome.put(List.of(), Pauli.of(Basis.X));
    for (Effect effect : effects) {
      Pauli error = effect.operator();
      Pauli first = firstWithSyndrome.putIfAbsent(effect.syndrome(), error);
      if (first != null) {
        Pauli product = Pauli.of(join(first, error, Basis.X), join(first, error, Basis.Z));
        if (Effect.of(code, basis, product).kind() == Effect.Kind.LOGICAL) {
          return new Classification(effects, List.of(first, error));
        }
      }
    }
    return new Classification(effects, List.of());
  }

  private static int[] join(Pauli first, Pauli second, Basis part) {
    return IntStream.concat(IntStream.of(first.part(part)), IntStream.of(second.part(part)))
        .toArray();
  }

  public boolean isCorrectable() {
    return conflict.isEmpty();
  }

  /** Returns the {@code classify} object, ready for {@link Json}. */
  public Map<String, @Nullable Object> report() {
    Map<String, @Nullable Object> report =
        Json.object(
            "operators",
            effects.stream().map(Classification::describe).toList(),
            "correctable",
            isCorrectable());
    if (!isCorrectable()) {
      report.put("conflict", conflict.stream().map(Pauli::toString).toList());
    }
    return report;
  }

  private static Map<String, @Nullable Object> describe(Effect effect) {
    Map<String, @Nullable Object> entry = Json.object("operator", effect.operator().toString());
    entry.put("kind", effect.kind().toString());
    entry.put("syndrome", effect.syndrome());
    if (effect.kind() == Effect.Kind.LOGICAL) {
      entry.put("action", effect.action().toString());
      entry.put("logicalQubits", effect.action().qubits());
    }
    return entry;
  }
}
