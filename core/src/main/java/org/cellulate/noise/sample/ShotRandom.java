package org.cellulate.noise.sample;

/**
 * The random numbers of one shot, which depend only on a stream's key and the shot's number. Any
 * shot can therefore be drawn on any thread or machine, without drawing those before it.
 *
 * <p>A shot's numbers are a counter with a 64-bit offset, scrambled under a 64-bit salt. The
 * scrambler is the finaliser of SplitMix64, as in {@link java.util.SplittableRandom}, which cannot
 * be reseeded without allocating. Stored results name their streams, so this must never change.
 */
public final class ShotRandom {
  private static final long STEP = 0x9e3779b97f4a7c15L;

  private final long firstKey;
  private final long secondKey;
  private long counter;
  private long salt;

  public ShotRandom(long firstKey, long secondKey) {
    this.firstKey = firstKey;
    this.secondKey = secondKey;
  }

  /** Moves to the first number of a shot. */
  public void startShot(long shot) {
    counter = scramble(firstKey + shot * STEP);
    salt = scramble(secondKey + counter);
  }

  public long nextLong() {
    counter += STEP;
    return scramble(scramble(counter) + salt);
  }

  /** Returns a number from 0 up to, but never, 1. */
  public double nextUniform() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Returns a waiting time whose mean is 1. */
  double nextExponential() {
    return -Math.log(1 - nextUniform());
  }

  public static long scramble(long word) {
    long mixed = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
