package org.cellulate.decode.window;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cellulate.decode.window.WindowPlan.Twin;
import org.cellulate.decode.window.WindowedDecoder.OpenWindow;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * A shot that is decoded as its detectors arrive, and forgotten behind the window.
 *
 * <pre>{@code
 * shot.start();
 * for (int detector : risingDetectors) {
 *   shot.add(detector);
 * }
 * boolean explained = shot.finish();
 * }</pre>
 *
 * <p>Detectors that do not come in order go to {@link #flip} instead. A shot uses one or the other.
 */
public final class ShotStream {
  /** A word holds 2^6 bits. */
  private static final int WORD = 6;

  private final WindowedDecoder decoders;
  private final WindowPlan plan;
  private final IntList prediction = new IntList();
  private final IntList flipped = new IntList();

  /** The detectors that were added, rising, and that lie beyond the reach of any carry. */
  private final IntList listed = new IntList();

  /** The rest of the shot, with its carries, from the word whose number is {@link #firstWord}. */
  private long[] bits = new long[1];

  private int firstWord;
  private final IntPredicate staysListed = this::staysListed;

  /** The next window, its start, and its end, which is beyond every detector if none is left. */
  private Twin twin;

  private int start;
  private int end;
  private boolean isExplained;

  ShotStream(WindowedDecoder decoders) {
    this.decoders = decoders;
    plan = decoders.model.plan;
    twin = plan.at(0);
  }

  /** Begins a shot. */
  public void start() {
    Arrays.fill(bits, 0);
    listed.clear();
    prediction.clear();
    isExplained = true;
    firstWord = -plan.lookback >> WORD;
    moveTo(0);
  }

  /** Adds a detector that fired, which is above all before it, and decodes what is complete. */
  public void add(int detector) {
    advanceTo(detector);
    listed.add(detector);
  }

  /** Flips a detector that has not been advanced past. */
  public void flip(int detector) {
    int word = (detector >> WORD) - firstWord;
    if (word >= bits.length) {
      bits = Arrays.copyOf(bits, 2 * word);
    }
    bits[word] ^= 1L << detector;
  }

  /** Says that no detector below this one will be flipped, and decodes what is then complete. */
  public void advanceTo(int detector) {
    while (end <= detector) {
      decodeWindow();
    }
  }

  /** Decodes the rest, and says whether errors explain every window. */
  public boolean finish() {
    advanceTo(plan.model.detectors());
    return isExplained;
  }

  /** Returns the observables, rising, that a finished shot flipped. Nobody may change the list. */
  public IntList prediction() {
    return prediction;
  }

  private void decodeWindow() {
    Workers.checkInterrupt();
    OpenWindow open = decoders.open(twin);
    int origin = start - plan.lookback;
    isExplained = isExplained && open.decoder().tryDecode(open.fired(), listFired(open, origin));
    if (isExplained) {
      flipped.clear();
      open.decoder().addObservables(flipped);
      int observables = plan.model.observables();
      for (int i = 0; i < flipped.size(); i++) {
        if (flipped.get(i) < observables) {
          prediction.add(flipped.get(i));
        } else {
          flip(origin + open.window().carry()[flipped.get(i) - observables]);
        }
      }
      prediction.cancelPairs(0);
    }
    moveTo(start + twin.commit());
  }

  private int listFired(OpenWindow open, int origin) {
    BitSet reads = open.window().reads();
    int[] fired = open.fired();
    int count = 0;
    int words = Math.min(bits.length, (end >> WORD) - firstWord + 1);
    for (int word = 0; word < words; word++) {
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        int detector = ((firstWord + word) << WORD) + Long.numberOfTrailingZeros(rest) - origin;
        if (detector >= 0 && reads.get(detector)) {
          fired[count++] = detector;
        }
      }
    }
    for (int i = 0; i < listed.size(); i++) {
      fired[count++] = listed.get(i) - origin;
    }
    return count;
  }

  private void moveTo(int detector) {
    start = detector;
    if (start == plan.model.detectors()) {
      end = Integer.MAX_VALUE;
      return;
    }
    twin = plan.at(start);
    end = start + twin.length();
    int word = (start - plan.lookback) >> WORD;
    int dropped = Math.min(bits.length, word - firstWord);
    System.arraycopy(bits, dropped, bits, 0, bits.length - dropped);
    Arrays.fill(bits, bits.length - dropped, bits.length, 0);
    firstWord = word;
    listed.retain(0, staysListed);
  }

  /**
   * Moves a listed detector to {@link #bits} if a carry could flip it, or drops it if it is past.
   */
  private boolean staysListed(int detector) {
    if (Math.abs(detector - start) <= plan.lookback) {
      flip(detector);
    }
    return detector - start > plan.lookback;
  }
}
