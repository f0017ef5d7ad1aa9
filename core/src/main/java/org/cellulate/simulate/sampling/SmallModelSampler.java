package org.cellulate.simulate.sampling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.ErrorSource;
import org.cellulate.noise.sample.ShotRandom;

/**
 * A {@link ModelSampler} for syndromes that fit two words. Those recur, so the decoder's answers
 * are remembered. No count depends on what is remembered, as no answer depends on earlier shots.
 */
final class SmallModelSampler implements Sampler {
  /** The last bit is set in every syndrome, so that none is mistaken for an empty slot. */
  static final int MOST_DETECTORS = 2 * Long.SIZE - 1;

  private static final int SLOT_BITS = 14;

  /** An error's effect and a slot alike hold two words of syndrome, and then a signature. */
  private static final int WORDS = 4;

  private final long[] effects;
  private final int[] detectorOfBit;
  private final ErrorSource faults;
  private final ShotDecoder decoder;
  private final long[] slots = new long[WORDS << SLOT_BITS];
  private final IntList drawn = new IntList();
  private final int[] fired = new int[MOST_DETECTORS];

  private long wrongLow;
  private long wrongHigh;

  private SmallModelSampler(
      long[] effects, int[] detectorOfBit, ErrorSource faults, ShotDecoder decoder) {
    this.effects = effects;
    this.detectorOfBit = detectorOfBit;
    this.faults = faults;
    this.decoder = decoder;
  }

  /** Returns a way to make a sampler for each thread, given the detectors that matter. */
  static Supplier<Sampler> of(
      ErrorModel model, BitSet matter, ErrorSource faults, CompiledModel decoders) {
    int[] detectorOfBit = matter.stream().toArray();
    SparseMatrix detectors = model.errorDetectors();
    Signatures signatures = Signatures.of(model.errorObservables());
    long[] effects = new long[WORDS * model.errors()];
    for (int error = 0; error < model.errors(); error++) {
      for (int one = detectors.start(error); one < detectors.end(error); one++) {
        int bit = Arrays.binarySearch(detectorOfBit, detectors.column(one));
        if (bit >= 0) {
          effects[WORDS * error + bit / Long.SIZE] ^= 1L << bit;
        }
      }
      effects[WORDS * error + 2] = signatures.low(error);
      effects[WORDS * error + 3] = signatures.high(error);
    }
    return () -> new SmallModelSampler(effects, detectorOfBit, faults, decoders.newDecoder());
  }

  @Override
  public void shoot(ShotRandom random, int[] outcomes) {
    faults.draw(random, drawn);
    long first = 0;
    long second = Long.MIN_VALUE;
    long low = 0;
    long high = 0;
    for (int i = 0; i < drawn.size(); i++) {
      int at = WORDS * drawn.get(i);
      first ^= effects[at];
      second ^= effects[at + 1];
      low ^= effects[at + 2];
      high ^= effects[at + 3];
    }
    long hash = ShotRandom.scramble(first + ShotRandom.scramble(second));
    int slot = WORDS * (int) (hash >>> (Long.SIZE - SLOT_BITS));
    if (slots[slot] != first || slots[slot + 1] != second) {
      decoder.decode(fired, list(second & Long.MAX_VALUE, Long.SIZE, list(first, 0, 0)));
      slots[slot] = first;
      slots[slot + 1] = second;
      slots[slot + 2] = decoder.low();
      slots[slot + 3] = decoder.high();
    }
    wrongLow = slots[slot + 2] ^ low;
    wrongHigh = slots[slot + 3] ^ high;
    outcomes[0] = (wrongLow | wrongHigh) != 0 ? FAILED : 0;
  }

  @Override
  public long[] wrongSignature() {
    return new long[] {wrongLow, wrongHigh};
  }

  /** Adds a word's detectors to the {@code count} that have fired, and returns the new count. */
  private int list(long word, int firstBit, int count) {
    int end = count;
    for (long rest = word; rest != 0; rest &= rest - 1) {
      fired[end++] = detectorOfBit[firstBit + Long.numberOfTrailingZeros(rest)];
    }
    return end;
  }
}
