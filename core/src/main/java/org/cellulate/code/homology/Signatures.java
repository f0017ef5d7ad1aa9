package org.cellulate.code.homology;

import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;

/**
 * A 128-bit word for each fault, such that a set of faults flips no logical observable exactly when
 * its words sum to zero.
 *
 * <p>Up to 128 observables get a bit each. More get a random word each, and a flip then goes unseen
 * with a chance of 2^-128 a test. A sum that is not zero is always a true flip.
 */
public final class Signatures {
  public static final int BITS = 128;

  private final int observables;
  private final long[] low;

  /** Empty while one word is enough. */
  private final long[] high;

  Signatures(int faults, int observables) {
    this.observables = observables;
    low = new long[faults];
    high = new long[observables > Long.SIZE ? faults : 0];
  }

  /** Returns the signatures of faults, given a row for each that lists the observables it flips. */
  public static Signatures of(SparseMatrix flips) {
    Signatures signatures = new Signatures(flips.rows(), flips.columns());
    for (int fault = 0; fault < flips.rows(); fault++) {
      for (int one = flips.start(fault); one < flips.end(fault); one++) {
        signatures.addObservable(fault, flips.column(one));
      }
    }
    return signatures;
  }

  /** Returns signatures of one word, which is given for each fault. */
  public static Signatures of(long[] words) {
    Signatures signatures = new Signatures(words.length, Long.SIZE);
    System.arraycopy(words, 0, signatures.low, 0, words.length);
    return signatures;
  }

  /** Returns signatures in which fault i has that of {@code sources[i]} here, or zero for -1. */
  public Signatures select(int[] sources) {
    Signatures selected = new Signatures(sources.length, observables);
    for (int fault = 0; fault < sources.length; fault++) {
      if (sources[fault] >= 0) {
        selected.add(fault, low(sources[fault]), high(sources[fault]));
      }
    }
    return selected;
  }

  /** Returns signatures in which fault i has the sum of those that row i lists. */
  public Signatures sums(SparseMatrix terms) {
    Signatures sums = new Signatures(terms.rows(), observables);
    for (int fault = 0; fault < terms.rows(); fault++) {
      for (int one = terms.start(fault); one < terms.end(fault); one++) {
        sums.add(fault, low(terms.column(one)), high(terms.column(one)));
      }
    }
    return sums;
  }

  public int observables() {
    return observables;
  }

  /** Says whether bit i is observable i, rather than part of a random word. */
  public boolean isExact() {
    return observables <= BITS;
  }

  public long low(int fault) {
    return low[fault];
  }

  public long high(int fault) {
    return high.length == 0 ? 0 : high[fault];
  }

  public boolean isZero(int fault) {
    return (low(fault) | high(fault)) == 0;
  }

  Signature sum(int[] faults) {
    Signature sum = new Signature(0, 0);
    for (int fault : faults) {
      sum = sum.plus(new Signature(low(fault), high(fault)));
    }
    return sum;
  }

  void add(int fault, long lowWord, long highWord) {
    low[fault] ^= lowWord;
    if (highWord != 0) {
      high[fault] ^= highWord;
    }
  }

  void addObservable(int fault, int observable) {
    if (!isExact()) {
      SplittableRandom random = new SplittableRandom(observable);
      add(fault, random.nextLong(), random.nextLong());
    } else if (observable < Long.SIZE) {
      add(fault, 1L << observable, 0);
    } else {
      add(fault, 0, 1L << (observable - Long.SIZE));
    }
  }
}
