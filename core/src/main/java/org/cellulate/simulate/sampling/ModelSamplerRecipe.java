package org.cellulate.simulate.sampling;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Postselection;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.decode.window.WindowedModel;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.ChannelSampler;
import org.cellulate.noise.sample.ErrorSource;
import org.cellulate.noise.sample.PoissonSampler;

/**
 * Shots that draw from each of some models, and fail if any of those does.
 *
 * @param inOrder whether a shot's errors must come in the order of the model
 */
public record ModelSamplerRecipe(
    List<ErrorModel> models,
    DecoderKind decoder,
    boolean inOrder,
    Postselection postselection,
    boolean countsGaps,
    boolean countsObservables)
    implements SamplerRecipe {
  /** The recipe as it is sent, with each model as the text of its file. */
  private record Sent(
      List<String> models,
      DecoderKind decoder,
      boolean inOrder,
      Postselection postselection,
      boolean countsGaps,
      boolean countsObservables)
      implements Serializable {
    private Object readResolve() {
      return new ModelSamplerRecipe(
          models.stream().map(ErrorModel::parse).toList(),
          decoder,
          inOrder,
          postselection,
          countsGaps,
          countsObservables);
    }
  }

  /** Keeps every shot, and counts no gaps. */
  public ModelSamplerRecipe(List<ErrorModel> models, DecoderKind decoder, boolean inOrder) {
    this(models, decoder, inOrder, Postselection.none(), false, false);
  }

  @Override
  public Supplier<Sampler> build() {
    BinaryOperator<Sampler> join =
        postselection.isNone() && !countsGaps ? Sampler::or : Sampler::orPostselected;
    List<Supplier<Sampler>> parts = models.stream().map(this::build).toList();
    if (countsObservables) {
      int[] observables = models.stream().mapToInt(ErrorModel::observables).toArray();
      return () -> new ObservableSampler(parts.stream().map(Supplier::get).toList(), observables);
    }
    return () -> parts.stream().map(Supplier::get).reduce(join).orElseThrow();
  }

  private Supplier<Sampler> build(ErrorModel model) {
    Optional<WindowedModel> windows =
        postselection.isNone() && !countsGaps
            ? DecoderRegistry.compileInWindows(decoder.name(), model)
            : Optional.empty();
    if (windows.isPresent()) {
      return WindowedSampler.of(model, windows.get());
    }
    ErrorSource errors = inOrder ? ChannelSampler.of(model) : PoissonSampler.ifFaster(model);
    return ModelSampler.of(
        model,
        errors,
        DecoderRegistry.compile(decoder.name(), model),
        ShotFilter.of(postselection, model),
        countsGaps);
  }

  private Object writeReplace() {
    return new Sent(
        models.stream().map(ErrorModel::toString).toList(),
        decoder,
        inOrder,
        postselection,
        countsGaps,
        countsObservables);
  }
}
