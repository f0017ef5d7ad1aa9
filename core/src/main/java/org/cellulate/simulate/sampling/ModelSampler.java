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

/** Draws the errors of a model, decodes what they fire, and says whether that undid them. */
public final class ModelSampler implements Sampler {
  private static final int FIRED = 1;
  private static final int LISTED = 2;

  /** Sorting more detectors slows an estimate by 7%, and no one such shot adds much to a rate. */
  private static final int MOST_SORTED = 16;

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
  private final IntList drawn = new IntList();
  private final byte[] states;
  private final int[] touched;

  private ModelSampler(Effects effects, ErrorSource faults, ShotDecoder decoder) {
    this.effects = effects;
    this.faults = faults;
    this.decoder = decoder;
    states = new byte[effects.size];
    touched = new int[effects.size + 1];
  }

  /** Returns a way to make a sampler for each thread. */
  public static Supplier<Sampler> of(ErrorModel model, ErrorSource faults, CompiledModel decoders) {
    BitSet matter = decoders.detectorsThatMatter();
    if (matter.cardinality() <= SmallModelSampler.MOST_DETECTORS) {
      return SmallModelSampler.of(model, matter, faults, decoders);
    }
    Effects effects = Effects.of(model, matter);
    return () -> new ModelSampler(effects, faults, decoders.newDecoder());
  }

  /** Returns a way to make samplers that are only asked whether given errors fail. */
  static Supplier<ModelSampler> judges(ErrorModel model, CompiledModel decoders) {
    Effects effects = Effects.of(model, decoders.detectorsThatMatter());
    return () ->
        new ModelSampler(effects, (random, errors) -> errors.clear(), decoders.newDecoder());
  }

  @Override
  public void shoot(ShotRandom random, int[] outcomes) {
    faults.draw(random, drawn);
    outcomes[0] = fails(drawn, /* sorted= */ false) ? FAILED : 0;
  }

  /**
   * Says whether the decoder leaves a logical error after just these errors. If they fire few
   * detectors, their order has no say, though a decoder may break ties by the order of the
   * detectors.
   */
  boolean fails(IntList errors) {
    return fails(errors, /* sorted= */ true);
  }

  private boolean fails(IntList errors, boolean sorted) {
    long low = 0;
    long high = 0;
    int listed = 0;
    for (int i = 0; i < errors.size(); i++) {
      int error = errors.get(i);
      low ^= effects.signatures.low(error);
      high ^= effects.signatures.high(error);
      for (int at = effects.starts[error]; at < effects.starts[error + 1]; at++) {
        int detector = effects.detectors[at];
        int state = states[detector];
        touched[listed] = detector;
        listed += 1 - state / LISTED;
        states[detector] = (byte) ((state ^ FIRED) | LISTED);
      }
    }
    int fired = 0;
    for (int i = 0; i < listed; i++) {
      int detector = touched[i];
      touched[fired] = detector;
      fired += states[detector] & FIRED;
      states[detector] = 0;
    }
    if (sorted && fired <= MOST_SORTED) {
      Arrays.sort(touched, 0, fired);
    }
    decoder.decode(touched, fired);
    return decoder.low() != low || decoder.high() != high;
  }
}
