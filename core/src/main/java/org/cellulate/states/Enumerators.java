package org.cellulate.states;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;

/**
 * How many Pauli operators of each weight, from 0 to n and without their phases, are stabilizers
 * and how many commute with every stabilizer.
 */
public record Enumerators(List<BigInteger> stabilizer, List<BigInteger> normalizer) {
  /** Lists the 2^(n - k) stabilizers. The normalizer is their dual, and so is never listed. */
  public static Enumerators of(StabilizerCode code, int threads) {
    LinearCode.requireSmall("weights", code);
    List<BigInteger> stabilizer =
        new LinearCode("stabilizers", Metric.PAULIS, Vectors.stabilizers(code)).weights(threads);
    return new Enumerators(stabilizer, MacWilliams.dual(stabilizer, 4));
  }

  /** Returns the {@code weights} object, ready for {@link Json}. */
  public Map<String, @Nullable Object> report() {
    return Json.object("stabilizer", stabilizer, "normalizer", normalizer);
  }
}
