package org.cellulate.simulate.sampling;

import java.util.List;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Postselection;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.noise.ErrorModel;

/**
 * The failures of a model under a decoder. The second space holds the shots that are discarded if a
 * gap alone decides that, and otherwise those that are kept.
 *
 * @param observables how many of them get a rate of their own
 */
public record ModelSpaceRecipe(
    SentModel sent, DecoderKind decoder, Postselection postselection, int observables)
    implements FaultSpaceRecipe {
  public CompiledModel compile() {
    return DecoderRegistry.compile(decoder.name(), sent.model());
  }

  public ShotFilter filter() {
    return ShotFilter.of(postselection, sent.model());
  }

  public boolean discardsByGapAlone() {
    return filter().detectors().isEmpty() && postselection.minGap() > 0;
  }

  @Override
  public List<FaultSpace> build() {
    return build(compile());
  }

  /** Takes what {@link #compile} gave. */
  public List<FaultSpace> build(CompiledModel decoders) {
    ErrorModel model = sent.model();
    ShotFilter filter = filter();
    FaultSpace failures =
        FaultSpace.of(model, decoders, filter, new double[0]).withObservables(observables);
    if (postselection.isNone()) {
      return List.of(failures);
    }
    return List.of(
        failures,
        discardsByGapAlone()
            ? FaultSpace.ofSmallGaps(model, decoders, filter)
            : FaultSpace.ofKept(model, decoders, filter, new double[0]));
  }
}
