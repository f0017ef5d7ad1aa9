package org.cellulate.simulate.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cellulate.simulate.Threshold;
import org.cellulate.simulate.results.Stats;
import org.cellulate.simulate.results.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdFitterTest {
  private static final double THRESHOLD = 0.1;
  private static final double NU = 1.5;

  /** A scaling law that is not the fitted one: it saturates at 3/4, and is linear in p. */
  private static double trueRate(int size, double p) {
    return 0.75 / (1 + Math.exp(0.6 - 9 * (p - THRESHOLD) * Math.pow(size, 1 / NU)));
  }

  private static Threshold estimate(List<Stats> results) {
    return ThresholdFitter.of(results.stream().map(SweepPoint::of).toList(), CurveSettings.USUAL);
  }

  /** Under erasure, one draw for each shot serves every p, as in a real sweep. */
  private static List<Stats> sample(String noise, double from, double to, int shots, long seed) {
    List<Stats> results = new ArrayList<>();
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int size : new int[] {8, 16, 24}) {
      long sharedSeed = seeds.nextLong();
      for (int step = 0; step <= 8; step++) {
        double p = from + (to - from) * step / 8;
        double rate = trueRate(size, p);
        var random = new SplittableRandom(noise.equals("erasure") ? sharedSeed : seeds.nextLong());
        long errors = random.doubles(shots).filter(draw -> draw < rate).count();
        Task task = Task.of(noise + size + "," + p, "m", Map.of("d", size, "p", p, "noise", noise));
        results.add(new Stats(task, shots, errors, 0, 0, Map.of()));
      }
    }
    return results;
  }

  @ParameterizedTest
  @ValueSource(strings = {"bit-flip", "erasure"})
  void theStatedErrorIsTheScatterOfRepeatedExperiments(String noise) {
    double squares = 0;
    for (int seed = 0; seed < 60; seed++) {
      Threshold.Fit fit = estimate(sample(noise, 0.088, 0.112, 8_000, seed)).fit().orElseThrow();
      squares += Math.pow((fit.threshold() - THRESHOLD) / fit.error(), 2);
    }
    assertThat(Math.sqrt(squares / 60)).isBetween(0.7, 1.3);
  }

  @Test
  void aWideRangeIsNarrowedToWhereScalingHolds() {
    Threshold.Fit fit = estimate(sample("bit-flip", 0.02, 0.2, 100_000, 1)).fit().orElseThrow();
    assertThat(fit.points()).isLessThan(27);
    assertThat(fit.error()).isLessThan(0.002);
    assertThat(fit.threshold()).isCloseTo(THRESHOLD, within(3 * fit.error()));
    assertThat(fit.nu()).isCloseTo(NU, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0.08, higher p", "0.12, 0.18, lower p", "0.6, 0.9, more shots"})
  void curvesThatDoNotCrossGiveNoThreshold(double from, double to, String advice) {
    for (int seed = 0; seed < 10; seed++) {
      Threshold found = estimate(sample("bit-flip", from, to, 3_000, seed));
      assertThat(found.fit()).isEmpty();
      assertThat(found.reason()).contains("do not cross", advice);
    }
  }

  @Test
  void mixedNoisesAndSingleCurvesAreRefused() {
    List<Stats> mixed = sample("bit-flip", 0.09, 0.11, 100, 1);
    assertThatThrownBy(() -> estimate(mixed.subList(0, 9))).hasMessageContaining("at least two");
    mixed.addAll(sample("erasure", 0.09, 0.11, 100, 1));
    assertThatThrownBy(() -> estimate(mixed)).hasMessageContainingAll("bit-flip", "erasure");
  }
}
