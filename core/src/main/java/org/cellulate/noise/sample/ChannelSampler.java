package org.cellulate.noise.sample;

import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;

/** Draws which channels of a model occur, and then one case of each. It lists no error twice. */
public final class ChannelSampler implements ErrorSource {
  /** The first error of each channel, and then the number of errors. */
  private final int[] starts;

  /** For each error, the probability of it and of the cases before it in its channel. */
  private final double[] sums;

  private final FaultSampler channels;

  private ChannelSampler(ErrorModel model) {
    IntList firsts = new IntList();
    sums = model.probabilities();
    for (int first = 0, end; first < sums.length; first = end) {
      firsts.add(first);
      end = model.channelEnd(first);
      for (int error = first + 1; error < end; error++) {
        sums[error] += sums[error - 1];
      }
    }
    firsts.add(sums.length);
    starts = firsts.toArray();
    channels =
        new FaultSampler(starts.length - 1, channel -> Math.min(1, sums[starts[channel + 1] - 1]));
  }

  /** Returns an exact sampler of any model. */
  public static ErrorSource of(ErrorModel model) {
    return model.hasExclusiveCases()
        ? new ChannelSampler(model)
        : new FaultSampler(model.errors(), model::probability);
  }

  @Override
  public void draw(ShotRandom random, IntList errors) {
    channels.draw(random, errors);
    for (int i = 0; i < errors.size(); i++) {
      int error = starts[errors.get(i)];
      int last = starts[errors.get(i) + 1] - 1;
      double point = error == last ? 0 : random.nextUniform() * sums[last];
      while (error < last && point >= sums[error]) {
        error++;
      }
      errors.set(i, error);
    }
  }
}
