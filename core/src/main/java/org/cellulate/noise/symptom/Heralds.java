package org.cellulate.noise.symptom;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;

/**
 * The detectors that tell of one channel alone, such as an erasure. A <em>herald</em> is fired by
 * several cases of one channel. Any other error that fires it is a <em>false alarm</em>: a channel
 * of its own, which flips nothing else.
 *
 * <p>An ordinary detector of a small circuit may look like that by chance. So some case must fire
 * the herald and do no harm, unless the channel is known to be heralded.
 */
public final class Heralds {
  private static final int NO_CHANNEL = -1;
  private static final int SEVERAL_CHANNELS = -2;

  private final ErrorModel model;
  private final BitSet detectors = new BitSet();

  /** For each detector, the first error of the one channel that fires it. */
  private final int[] channels;

  /** The heralds that every case of a channel that {@link ErrorModel#isHeralded} fires. */
  private final BitSet declared = new BitSet();

  /** Finds the heralds that a distance leaves out. Any other may be a check that looks like one. */
  public static Heralds declared(ErrorModel model) {
    Heralds heralds = new Heralds(model);
    heralds.detectors.and(heralds.declared);
    return heralds;
  }

  /** Finds every detector that acts as a herald, in linear time. */
  public Heralds(ErrorModel model) {
    this.model = model;
    channels = new int[model.hasExclusiveCases() ? model.detectors() : 0];
    if (channels.length > 0) {
      find();
    }
  }

  private void find() {
    Arrays.fill(channels, NO_CHANNEL);
    int[] cases = new int[channels.length];
    SparseMatrix rows = model.errorDetectors();
    for (int error = 0; error < model.errors(); error++) {
      if (model.probability(error) > 0 && !flipsOneDetectorAlone(error)) {
        int channel = model.channelStart(error);
        for (int one = rows.start(error); one < rows.end(error); one++) {
          int detector = rows.column(one);
          boolean isOwn = channels[detector] == NO_CHANNEL || channels[detector] == channel;
          channels[detector] = isOwn ? channel : SEVERAL_CHANNELS;
          cases[detector]++;
        }
      }
    }
    IntPredicate isOwn = detector -> cases[detector] > 1 && channels[detector] >= 0;
    for (int detector = 0; detector < channels.length; detector++) {
      if (isOwn.test(detector) && cases[detector] == possibleCases(channels[detector])) {
        declared.set(detector, model.isHeralded(channels[detector]));
      }
    }
    detectors.or(declared);
    for (int error = 0; error < model.errors(); error++) {
      if (model.probability(error) > 0
          && model.errorObservables().weight(error) == 0
          && rows.weight(error) > 0
          && isOwn.test(rows.column(rows.start(error)))
          && !flipsOneDetectorAlone(error)
          && Arrays.stream(rows.row(error)).allMatch(isOwn)) {
        Arrays.stream(rows.row(error)).forEach(detectors::set);
      }
    }
  }

  private boolean flipsOneDetectorAlone(int error) {
    return model.errorDetectors().weight(error) == 1
        && model.errorObservables().weight(error) == 0
        && model.channelEnd(error) - model.channelStart(error) == 1;
  }

  private int possibleCases(int first) {
    int possible = 0;
    for (int error = first, end = model.channelEnd(first); error < end; error++) {
      possible += model.probability(error) > 0 ? 1 : 0;
    }
    return possible;
  }

  public boolean isEmpty() {
    return detectors.isEmpty();
  }

  public boolean contains(int detector) {
    return detectors.get(detector);
  }

  /** Returns the heralds, in a new set. */
  public BitSet detectors() {
    return (BitSet) detectors.clone();
  }

  /** Returns the first error of the channel that a herald tells of. */
  public int channelOf(int herald) {
    return channels[herald];
  }

  /** Returns the model as it would be if nobody read the heralds. Nothing is renumbered. */
  public ErrorModel unread() {
    return isEmpty() ? model : model.withoutDetectors(detectors);
  }
}
