package org.cellulate.simulate.sampling;

import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.ErrorSource;
import org.cellulate.noise.sample.ShotRandom;

/** Draws the errors of a model, decodes what they fire, and says whether that undid them. */
public final class ModelSampler implements Sampler {
  /** A word holds 2^6 bits. */
  private static final int WORD = 6;

  private static final double DECIBELS_PER_NAT = 10 / Math.log(10);

  /**
   * What threads share.
   *
   * @param starts where each error's detectors begin, and then where the last one's end
   * @param detectors only those that can bear on the decoder's prediction
   */
  private record Effects(int[] starts, int[] detectors, Signatures signatures, int size) {
    static Effects of(ErrorModel model, BitSet matter) {
      SparseMatrix all = model.errorDetectors();
      int[] starts = new int[model.errors() + 1];
      IntList kept = new IntList(all.ones());
      for (int error = 0; error < model.errors(); error++) {
        for (int one = all.start(error); one < all.end(error); one++) {
          if (matter.get(all.column(one))) {
            kept.add(all.column(one));
          }
        }
        starts[error + 1] = kept.size();
      }
      return new Effects(
          starts, kept.toArray(), Signatures.of(model.errorObservables()), model.detectors());
    }
  }

  private final Effects effects;
  private final ErrorSource faults;
  private final ShotDecoder decoder;
  private final ShotFilter filter;
  private final boolean countsGaps;
  private final double[] gaps;
  private final IntList drawn = new IntList();
  private final int[] fired;

  /** A bit for each detector. All are clear between shots. */
  private final long[] syndrome;

  /** A bit for each word of the syndrome that an error has touched. */
  private final long[] touched;

  /** The signature of the latest shot's errors, less that of the prediction. */
  private long wrongLow;

  private long wrongHigh;

  private ModelSampler(
      Effects effects,
      ErrorSource faults,
      ShotDecoder decoder,
      ShotFilter filter,
      boolean countsGaps) {
    this.filter = filter;
    this.countsGaps = countsGaps;
    gaps = new double[effects.signatures.observables()];
    this.effects = effects;
    this.faults = faults;
    this.decoder = decoder;
    fired = new int[effects.size];
    syndrome = new long[(effects.size >> WORD) + 1];
    touched = new long[(syndrome.length >> WORD) + 1];
  }

  /** Returns a way to make a sampler for each thread. */
  public static Supplier<Sampler> of(
      ErrorModel model,
      ErrorSource faults,
      CompiledModel decoders,
      ShotFilter filter,
      boolean countsGaps) {
    BitSet matter = filter.detectorsThatMatter(decoders);
    if (matter.cardinality() <= SmallModelSampler.MOST_DETECTORS
        && filter.equals(ShotFilter.NONE)
        && !countsGaps) {
      return SmallModelSampler.of(model, matter, faults, decoders);
    }
    Effects effects = Effects.of(model, matter);
    return () -> new ModelSampler(effects, faults, decoders.newDecoder(), filter, countsGaps);
  }

  /** Returns a way to make samplers that are only asked for the outcome of given errors. */
  static Supplier<ModelSampler> oracles(
      ErrorModel model, CompiledModel decoders, ShotFilter filter) {
    Effects effects = Effects.of(model, filter.detectorsThatMatter(decoders));
    return () ->
        new ModelSampler(
            effects, (random, errors) -> errors.clear(), decoders.newDecoder(), filter, false);
  }

  @Override
  public void shoot(ShotRandom random, int[] outcomes) {
    faults.draw(random, drawn);
    outcomes[0] = withGap(decode(drawn));
  }

  /** Returns an oracle of the model's errors, for which a failure is whatever passes a test. */
  FailureOracle oracle(BiPredicate<ModelSampler, IntList> test) {
    return new FailureOracle() {
      @Override
      public double failureChance(IntList errors) {
        return test.test(ModelSampler.this, errors) ? 1 : 0;
      }

      @Override
      public BitSet wrongObservables() {
        return BitSet.valueOf(wrongSignature());
      }
    };
  }

  /** Says whether the shot in which just these errors happen is kept, and fails. */
  boolean fails(IntList errors) {
    return decode(errors) == FAILED && withGap(FAILED) != DISCARDED;
  }

  /** Says whether that shot is kept. */
  boolean isKept(IntList errors) {
    return withGap(decode(errors)) != DISCARDED;
  }

  /** Adds the correction of the last shot, as faults of the decoder's graph. */
  void addCorrection(IntList faults) {
    decoder.addGraphFaults(faults);
  }

  /** Says whether a shot is discarded for its gap, and if so adds the logical that has that gap. */
  boolean hasSmallGap(IntList errors, IntList faults) {
    if (isKept(errors)) {
      return false;
    }
    int least = 0;
    for (int observable = 1; observable < gaps.length; observable++) {
      least = gaps[observable] < gaps[least] ? observable : least;
    }
    decoder.addRivalCycle(least, faults);
    return true;
  }

  /** Returns a shot's outcome, but for its gap. */
  private int decode(IntList errors) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < errors.size(); i++) {
      int error = errors.get(i);
      low ^= effects.signatures.low(error);
      high ^= effects.signatures.high(error);
      for (int at = effects.starts[error]; at < effects.starts[error + 1]; at++) {
        int detector = effects.detectors[at];
        int word = detector >> WORD;
        syndrome[word] ^= 1L << detector;
        touched[word >> WORD] |= 1L << word;
      }
    }
    int count = listFired();
    if (filter.discards(fired, count)) {
      return DISCARDED;
    }
    decoder.decode(fired, count);
    wrongLow = decoder.low() ^ low;
    wrongHigh = decoder.high() ^ high;
    return (wrongLow | wrongHigh) != 0 ? FAILED : 0;
  }

  @Override
  public long[] wrongSignature() {
    return new long[] {wrongLow, wrongHigh};
  }

  private int withGap(int outcome) {
    if (outcome == DISCARDED || (!countsGaps && filter.minGap() == 0)) {
      return outcome;
    }
    double gap = ShotFilter.leastGap(decoder, gaps);
    int decibels =
        countsGaps ? 1 + (int) Math.min(INFINITE_GAP, Math.round(gap * DECIBELS_PER_NAT)) : 0;
    return gap < filter.minGap() ? DISCARDED : decibels << GAP_SHIFT | outcome;
  }

  /**
   * Moves the syndrome to {@link #fired} in rising order, and returns its count. Decoders break
   * ties by that order, so the order of the errors would tell them which detectors belong together.
   */
  private int listFired() {
    int count = 0;
    for (int group = 0; group < touched.length; group++) {
      for (long words = touched[group]; words != 0; words &= words - 1) {
        int word = (group << WORD) + Long.numberOfTrailingZeros(words);
        for (long bits = syndrome[word]; bits != 0; bits &= bits - 1) {
          fired[count++] = (word << WORD) + Long.numberOfTrailingZeros(bits);
        }
        syndrome[word] = 0;
      }
      touched[group] = 0;
    }
    return count;
  }
}
