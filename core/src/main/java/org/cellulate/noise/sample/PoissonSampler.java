package org.cellulate.noise.sample;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;

/**
 * Draws the errors of a small model with weak noise, where one that is drawn twice cancels.
 *
 * <p>An error of probability p occurs a Poisson number of times, with mean -ln(1 - 2p) / 2. That
 * number is odd with just the chance p. So a shot is a count of occurrences, and a weighted choice
 * for each. Unlike the steps of a {@link FaultSampler}, no choice waits for the one before it.
 */
public final class PoissonSampler implements ErrorSource {
  /** Beyond this the table falls out of the processor's cache. */
  private static final int MOST_ERRORS = 1 << 16;

  /** Beyond this too many occurrences cancel. */
  private static final double HIGHEST_PROBABILITY = 0.1;

  /** The chance of more occurrences than the table of counts has. */
  private static final double TAIL = 1e-20;

  private final AliasTable counts;
  private final AliasTable choices;

  PoissonSampler(double[] probabilities) {
    double[] means = Arrays.stream(probabilities).map(PoissonSampler::meanForOdd).toArray();
    PoissonDistribution occurrences = PoissonDistribution.of(Arrays.stream(means).sum());
    IntStream possible = IntStream.rangeClosed(0, occurrences.inverseSurvivalProbability(TAIL));
    counts = new AliasTable(possible.mapToDouble(occurrences::probability).toArray());
    choices = new AliasTable(means);
  }

  /** Returns the Poisson mean whose count is odd with the chance {@code p}, up to a half. */
  public static double meanForOdd(double p) {
    return -Math.log1p(-2 * p) / 2;
  }

  /** Returns this sampler where it is the faster, and otherwise a {@link ChannelSampler}. */
  public static ErrorSource ifFaster(ErrorModel model) {
    if (model.errors() <= MOST_ERRORS && !model.hasExclusiveCases()) {
      double[] chances = model.probabilities();
      double highest = Arrays.stream(chances).max().orElse(0);
      if (highest > 0 && highest <= HIGHEST_PROBABILITY) {
        return new PoissonSampler(chances);
      }
    }
    return ChannelSampler.of(model);
  }

  @Override
  public void draw(ShotRandom random, IntList errors) {
    errors.clear();
    for (int left = counts.choose(random.nextLong()); left > 0; left--) {
      errors.add(choices.choose(random.nextLong()));
    }
  }
}
