package org.cellulate.noise.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cellulate.internal.support.IntList;
import org.junit.jupiter.api.Test;

class FaultSamplerTest {
  private static final int TOSSES = 100_000;

  @Test
  void eachCoinAndEachPairShowsHeadsAsOftenAsIndependentCoinsWould() {
    double[] p = {0.3, 0, 0.01, 1, 0.3, 0.9, 0.01, 0.3, 0.5, 0.999, 0.01};
    FaultSampler coins = new FaultSampler(p.length, coin -> p[coin]);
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
