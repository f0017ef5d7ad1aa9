package org.cellulate.simulate.sampling;

import java.util.List;
import java.util.function.Supplier;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.decode.window.ShotStream;
import org.cellulate.decode.window.WindowedDecoder;
import org.cellulate.decode.window.WindowedModel;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.sample.ErrorSource;
import org.cellulate.noise.sample.PoissonSampler;
import org.cellulate.noise.sample.ShotRandom;

/** Draws a long model's errors a pass at a time, just ahead of the window that decodes them. */
final class WindowedSampler implements Sampler {
  /** Short passes are drawn together until they have about this many errors. */
  private static final int ERRORS_PER_DRAW = 8192;

  /** Draws the errors of a block into a sampler's shot. Threads share it. */
  private interface Draw {
    void into(WindowedSampler sampler, ShotRandom random);
  }

  private final Draw all;
  private final int detectors;
  private final WindowedDecoder decoder;
  private final ShotStream shot;
  private final IntList drawn = new IntList();

  /** How far the blocks so far have shifted the detectors, and the signature of their errors. */
  private long shift;

  private long low;
  private long high;

  private WindowedSampler(Draw all, int detectors, WindowedDecoder decoder) {
    this.all = all;
    this.detectors = detectors;
    this.decoder = decoder;
    shot = decoder.shot();
  }

  /** Returns a way to make a sampler for each thread. */
  static Supplier<Sampler> of(ErrorModel model, WindowedModel decoders) {
    Draw all = draw(model.blocks(), model.observables());
    return () -> new WindowedSampler(all, model.detectors(), decoders.newDecoder());
  }

  private static Draw draw(ModelBlock block, int observables) {
    if (!block.isLoop() || block.unrolledErrors() == 0) {
      return drawUnrolled(block, observables);
    }
    long together = ERRORS_PER_DRAW / (block.unrolledErrors() / block.repeats());
    if (together < 2) {
      return repeated(
          block.repeats(), block.body().stream().map(inner -> draw(inner, observables)).toList());
    }
    // The last draw takes the passes that are left, of which there is at least one.
    long draws = (block.repeats() - 1) / together;
    Draw last =
        drawUnrolled(
            ModelBlock.loop(block.repeats() - draws * together, block.body()), observables);
    if (draws == 0) {
      return last;
    }
    Draw each = drawUnrolled(ModelBlock.loop(together, block.body()), observables);
    return repeated(1, List.of(repeated(draws, List.of(each)), last));
  }

  private static Draw repeated(long times, List<Draw> body) {
    return (sampler, random) -> {
      for (long pass = 0; pass < times; pass++) {
        for (int i = 0; i < body.size(); i++) {
          body.get(i).into(sampler, random);
        }
      }
    };
  }

  private static Draw drawUnrolled(ModelBlock block, int observables) {
    long shift = block.repeats() * block.shiftOfPass().detectors();
    ErrorModel.Builder flat = ErrorModel.builder().declareObservables(observables);
    if (block.unrolledErrors() > 0) {
      block.unroll(
          0,
          Long.MAX_VALUE,
          (errors, at) -> flat.addErrors(errors, 0, errors.errors(), (int) at.detectors()));
    }
    ErrorModel model = flat.build();
    ErrorSource source = PoissonSampler.ifFaster(model);
    SparseMatrix fires = model.errorDetectors();
    Signatures signatures = Signatures.of(model.errorObservables());
    return (sampler, random) -> {
      source.draw(random, sampler.drawn);
      sampler.addDrawn(fires, signatures);
      sampler.shift += shift;
    };
  }

  private void addDrawn(SparseMatrix fires, Signatures signatures) {
    int first = (int) Math.min(shift, detectors);
    shot.advanceTo(first);
    for (int i = 0; i < drawn.size(); i++) {
      for (int one = fires.start(drawn.get(i)); one < fires.end(drawn.get(i)); one++) {
        shot.flip(first + fires.column(one));
      }
    }
    low ^= SumsModTwo.low(signatures, drawn);
    high ^= SumsModTwo.high(signatures, drawn);
  }

  /** A shot also fails if what one window commits leaves a later one with no explanation. */
  @Override
  public void shoot(ShotRandom random, int[] outcomes) {
    shift = 0;
    low = 0;
    high = 0;
    shot.start();
    all.into(this, random);
    outcomes[0] = shot.finish() && decoder.low() == low && decoder.high() == high ? 0 : FAILED;
  }

  @Override
  public long[] wrongSignature() {
    return new long[] {decoder.low() ^ low, decoder.high() ^ high};
  }
}
