package org.cellulate.decode.engine;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.cellulate.code.homology.Signatures;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Carries one thread's shots from rows of bits to a decoder, and its predictions back.
 *
 * <p>The layout is that of Stim's {@code b8} format and of sinter: each row starts on a byte, and
 * its bit i is bit {@code i % 8} of byte {@code i / 8}.
 */
public final class PackedRows {
  /** Room for more detection events is made when a shot needs it. */
  private static final int FIRST_ROOM = 1 << 16;

  private final ShotDecoder decoder;
  private final int observables;
  private final int detectors;
  private int[] fired;
  private final byte[] prediction;
  private final double[] gaps;
  private final IntList flipped = new IntList();
  private int firedCount;

  public PackedRows(ShotDecoder decoder, int detectors, int observables) {
    this.decoder = decoder;
    this.observables = observables;
    gaps = new double[observables];
    this.detectors = detectors;
    fired = new int[Math.min(detectors, FIRST_ROOM) + Long.SIZE];
    prediction = new byte[bytesFor(observables)];
  }

  public static int bytesFor(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  /**
   * Decodes the row at byte {@code from} of a little-endian buffer into the row at {@code to}, and
   * says whether any errors explain it.
   */
  public boolean decode(ByteBuffer shots, int from, ByteBuffer predictions, int to) {
    Workers.checkInterrupt();
    firedCount = listFired(shots, from);
    if (!decoder.tryDecode(fired, firedCount)) {
      return false;
    }
    if (observables <= Signatures.BITS) {
      for (int i = 0; i < prediction.length; i++) {
        long word = i < Long.BYTES ? decoder.low() : decoder.high();
        predictions.put(to + i, (byte) (word >>> (Byte.SIZE * (i % Long.BYTES))));
      }
    } else {
      sumObservables();
      predictions.put(to, prediction);
    }
    return true;
  }

  /** Returns the weight of the last shot's correction. */
  public double weight() {
    return decoder.weight();
  }

  /** Returns the last shot's gaps, in an array that the next call fills again. */
  public double[] gaps() {
    decoder.gaps(gaps);
    return gaps;
  }

  /** Says whether a postselection discards the last shot. */
  public boolean isDiscardedBy(ShotFilter filter) {
    return filter.discards(fired, firedCount)
        || (filter.minGap() > 0 && ShotFilter.leastGap(decoder, gaps) < filter.minGap());
  }

  private int listFired(ByteBuffer shots, int from) {
    int count = 0;
    for (int bit = 0; bit < detectors; bit += Long.SIZE) {
      int at = from + bit / Byte.SIZE;
      int left = detectors - bit;
      if (count + Long.SIZE > fired.length) {
        fired = Arrays.copyOf(fired, 2 * fired.length);
      }
      long word = left >= Long.SIZE ? shots.getLong(at) : lastWord(shots, at, left);
      for (; word != 0; word &= word - 1) {
        fired[count++] = bit + Long.numberOfTrailingZeros(word);
      }
    }
    return count;
  }

  private static long lastWord(ByteBuffer shots, int at, int bits) {
    long word = 0;
    for (int i = 0; i < bytesFor(bits); i++) {
      word |= (shots.get(at + i) & 0xFFL) << (Byte.SIZE * i);
    }
    return word & ((1L << bits) - 1);
  }

  private void sumObservables() {
    Arrays.fill(prediction, (byte) 0);
    flipped.clear();
    decoder.addObservables(flipped);
    for (int i = 0; i < flipped.size(); i++) {
      prediction[flipped.get(i) / Byte.SIZE] ^= (byte) (1 << (flipped.get(i) % Byte.SIZE));
    }
  }
}
