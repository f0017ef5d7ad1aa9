package org.cellulate.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class NormalEquationsTest {
  /** The points lie on 1 + 2x + 3x², at x = 0, 1, 2 and 3. */
  @Test
  void aParabolaIsRecoveredFromItsPoints() {
    double[][] slopes = {{1, 0, 0}, {1, 1, 1}, {1, 2, 4}, {1, 3, 9}};
    double[] right = {1 + 6 + 17 + 34, 6 + 2 * 17 + 3 * 34, 6 + 4 * 17 + 9 * 34};
    assertThat(NormalEquations.of(slopes, 0, 0).orElseThrow().solve(right))
        .containsExactly(new double[] {1, 2, 3}, within(1e-9));
  }

  @Test
  void aParameterWithNoEffectIsSolvedOnlyWithAFloor() {
    double[][] slopes = {{1, 0}, {2, 0}};
    assertThat(NormalEquations.of(slopes, 0, 0)).isEmpty();
    assertThat(NormalEquations.of(slopes, 0, 1e-9)).isPresent();
  }
}
