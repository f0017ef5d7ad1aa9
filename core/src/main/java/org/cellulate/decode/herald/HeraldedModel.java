package org.cellulate.decode.herald;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Heralds;

/**
 * Lets any decoder use {@link Heralds}. That decoder never sees one. It is compiled for a shot in
 * which none fires, and is then told what each herald that does fire implies for its channel.
 */
public final class HeraldedModel implements CompiledModel {
  final ErrorModel model;
  final ErrorModel unread;
  final Signatures signatures;
  final Heralds heralds;
  final HeraldPosteriors posteriors;
  final CompiledModel unheralded;

  private HeraldedModel(
      ErrorModel model, Heralds heralds, Function<ErrorModel, CompiledModel> compiler) {
    this.model = model;
    this.heralds = heralds;
    posteriors = new HeraldPosteriors(model, heralds);
    unread = heralds.unread();
    signatures = Signatures.of(model.errorObservables());
    unheralded = compiler.apply(posteriors.differences.appendTo(unread, posteriors.withNoHerald()));
  }

  /** Compiles any model with a {@code compiler} that takes independent errors alone. */
  public static CompiledModel of(ErrorModel model, Function<ErrorModel, CompiledModel> compiler) {
    Heralds heralds = new Heralds(model);
    return heralds.isEmpty()
        ? compiler.apply(model.withIndependentErrors())
        : new HeraldedModel(model, heralds, compiler);
  }

  @Override
  public ShotDecoder newDecoder() {
    return new HeraldedDecoder(this);
  }

  /** Returns them all, since a herald can make an error certain in any part of the model. */
  @Override
  public BitSet detectorsThatMatter() {
    BitSet all = new BitSet();
    all.set(0, model.detectors());
    return all;
  }

  @Override
  public List<GapKind> gapKinds() {
    return unheralded.gapKinds();
  }
}
