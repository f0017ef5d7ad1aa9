package org.cellulate.simulate.sampling;

import java.util.Arrays;
import java.util.List;
import org.cellulate.code.StabilizerCode;
import org.cellulate.noise.CodeNoise;

/** The qubits of a code, each of which is erased if its fault occurs at all. */
public final class ErasureSpaceRecipe implements FaultSpaceRecipe {
  private static final long serialVersionUID = 1;

  private final int qubits;
  private final double p;
  private final SentModel effects;
  private final ErasedQubits.Factory[] sides;

  public ErasureSpaceRecipe(StabilizerCode code, double p) {
    this.p = p;
    qubits = code.n();
    effects = new SentModel(CodeNoise.independent(code, p, p));
    sides = ErasureSampler.sides(code).toArray(ErasedQubits.Factory[]::new);
  }

  @Override
  public List<FaultSpace> build() {
    double[] means = new double[qubits];
    Arrays.fill(means, FaultSpace.meanForAny(p));
    return List.of(
        new FaultSpace(
            means,
            effects.model(),
            error -> error / 2,
            FaultSpace.NEARLY_ALL,
            () -> p == 0,
            this::newOracle));
  }

  private FailureOracle newOracle() {
    ErasedQubits[] counters = ErasureSampler.counters(List.of(sides));
    return faults -> {
      // To erase a qubit again changes nothing.
      int[] erased = faults.toArray();
      int guesses = 0;
      for (ErasedQubits side : counters) {
        side.clear();
        side.erase(erased, 0, erased.length, Long.SIZE);
        guesses += side.logicals();
      }
      return 1 - Math.pow(0.5, guesses);
    };
  }
}
