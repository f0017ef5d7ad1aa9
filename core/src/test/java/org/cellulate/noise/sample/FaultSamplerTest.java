package org.cellulate.noise.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.cellulate.internal.support.IntList;
import org.junit.jupiter.api.Test;

class FaultSamplerTest {
  private static final int TOSSES = 100_000;

  @Test
  void eachCoinAndEachPairShowsHeadsAsOftenAsIndependentCoinsWould() {
    double[] p = {0.3, 0, 0.01, 1, 0.3, 0.9, 0.01, 0.3, 0.5, 0.999, 0.01};
    assertIndependent(p, new FaultSampler(p.length, coin -> p[coin]));
  }

  @Test
  void soDoStrikesOnceThoseThatRepeatHaveCancelled() {
    double[] p = {0.1, 0, 0.01, 0.4, 0.3, 0.002, 0.01, 0.1, 0, 0.05, 0.25};
    PoissonSampler strikes = new PoissonSampler(p);
    assertIndependent(
        p,
        (random, errors) -> {
          strikes.draw(random, errors);
          errors.cancelPairs(0);
        });
  }

  @Test
  void anAliasTableGivesEachChoiceItsShareOfTheWords() {
    double[] weights = new Random(1).doubles(37).map(x -> x < 0.2 ? 0 : Math.pow(x, 6)).toArray();
    AliasTable table = new AliasTable(weights);
    int words = 1 << 22;
    int[] chosen = new int[weights.length];
    for (long word = 0; word < words; word++) {
      chosen[table.choose(word << 42)]++;
    }
    double sum = Arrays.stream(weights).sum();
    for (int i = 0; i < weights.length; i++) {
      double slack = weights[i] == 0 ? 0 : weights.length;
      assertThat((double) chosen[i]).isCloseTo(words * weights[i] / sum, within(slack));
    }
  }

  private static void assertIndependent(double[] p, ErrorSource coins) {
    ShotRandom random = new ShotRandom(1, 2);
    IntList heads = new IntList();
    int[][] together = new int[p.length][p.length];
    for (int toss = 0; toss < TOSSES; toss++) {
      random.startShot(toss);
      coins.draw(random, heads);
      for (int i = 0; i < heads.size(); i++) {
        for (int j = 0; j < heads.size(); j++) {
          together[heads.get(i)][heads.get(j)]++;
        }
      }
    }
    for (int a = 0; a < p.length; a++) {
      for (int b = 0; b < p.length; b++) {
        double chance = a == b ? p[a] : p[a] * p[b];
        assertThat((double) together[a][b])
            .as("coins %s and %s", a, b)
            .isCloseTo(chance * TOSSES, within(4.5 * Math.sqrt(TOSSES * chance * (1 - chance))));
      }
    }
  }

  @Test
  void aShotsNumbersDoNotDependOnTheShotsBeforeIt() {
    ShotRandom fresh = new ShotRandom(5, 6);
    ShotRandom used = new ShotRandom(5, 6);
    used.startShot(3);
    long ofShotThree = used.nextLong();
    used.startShot(9);
    fresh.startShot(9);
    assertThat(used.nextLong()).isEqualTo(fresh.nextLong()).isNotEqualTo(ofShotThree);
  }
}
