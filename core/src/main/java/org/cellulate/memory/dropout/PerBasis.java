package org.cellulate.memory.dropout;

import java.util.function.Function;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Lazy;

/** A value for X and one for Z, each computed when it is first asked for. */
public final class PerBasis<T> {
  private final Lazy<T> x;
  private final Lazy<T> z;

  public PerBasis(Function<Basis, T> source) {
    x = new Lazy<>(() -> source.apply(Basis.X));
    z = new Lazy<>(() -> source.apply(Basis.Z));
  }

  public T get(Basis basis) {
    return (basis == Basis.X ? x : z).get();
  }
}
