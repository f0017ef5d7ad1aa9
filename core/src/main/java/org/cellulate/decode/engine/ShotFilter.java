package org.cellulate.decode.engine;

import java.util.BitSet;
import org.cellulate.decode.Postselection;
import org.cellulate.noise.ErrorModel;

/**
 * A postselection, worked out for one model.
 *
 * @param detectors those that must not fire
 * @param minGap the least gap that is kept, or 0
 */
public record ShotFilter(BitSet detectors, double minGap) {
  public static final ShotFilter NONE = new ShotFilter(new BitSet(), 0);

  public static ShotFilter of(Postselection postselection, ErrorModel model) {
    return new ShotFilter(postselection.detectorsOf(model), postselection.minGap());
  }

  /** Returns the detectors that can bear on a prediction or a discard. */
  public BitSet detectorsThatMatter(CompiledModel decoders) {
    BitSet matter = decoders.detectorsThatMatter();
    matter.or(detectors);
    return matter;
  }

  /** Says whether a postselected detector is among the first {@code count} that fired. */
  public boolean discards(int[] fired, int count) {
    for (int i = 0; i < count && !detectors.isEmpty(); i++) {
      if (detectors.get(fired[i])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the least gap of a decoder's last shot, and leaves each observable's in {@code gaps}.
   */
  public static double leastGap(ShotDecoder decoder, double[] gaps) {
    decoder.gaps(gaps);
    double least = Double.POSITIVE_INFINITY;
    for (double gap : gaps) {
      least = Math.min(least, gap);
    }
    return least;
  }
}
