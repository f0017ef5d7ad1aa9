package org.cellulate.simulate.experiment;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import org.cellulate.Progress;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.Postselection;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FaultSpaceRecipe;
import org.cellulate.simulate.sampling.ModelSamplerRecipe;
import org.cellulate.simulate.sampling.ModelSpaceRecipe;
import org.cellulate.simulate.sampling.SamplerRecipe;
import org.cellulate.simulate.sampling.SentModel;
import org.jspecify.annotations.Nullable;

/**
 * A function from the noise strength p to error models, with a name and the metadata of its
 * results. A shot draws from each of the models, and fails if any of those does.
 */
public abstract class ModelSource {
  /**
   * The models at this strength stand for those at all others, in ids and in choosing a decoder.
   */
  static final double REFERENCE_P = 0.001;

  private final Lazy<String> fingerprint = new Lazy<>(() -> digest().hex());
  private SoftReference<List<ErrorModel>> referenceModels = new SoftReference<>(null);

  public abstract String name();

  abstract List<ErrorModel> buildModels(double p);

  /** Returns the {@code json_metadata} of the results at {@code p}. */
  abstract Map<String, Object> metadata(double p);

  /** Returns the text that stands for the metadata in an id. It must not depend on the machine. */
  abstract String label();

  /** Returns about how many things can go wrong in one shot. */
  public abstract double faults();

  /** Returns about how many of the {@link #faults} are in memory at once. */
  public double faultsHeld() {
    return faults();
  }

  /**
   * Refuses an experiment that cannot run, or that the {@code chosen} decoder cannot take. It is
   * called before any model is asked for, and does the slow work that the metadata needs.
   */
  abstract void prepare(@Nullable DecoderKind chosen, Progress progress);

  /** Says whether the models depend on p. If not, there is one point, at p = 0. */
  public boolean needsStrength() {
    return true;
  }

  /** Refuses a probability that the noise cannot take. */
  public void requireStrength(double p) {}

  /** Returns what a user should know before trusting the rates. */
  public List<String> warnings() {
    return List.of();
  }

  /** Says whether this is a bare code's erasure, which has no decoder and one shot for every p. */
  public boolean isErasure() {
    return false;
  }

  /** Says whether the failures of each observable are counted. */
  boolean countsObservables() {
    return false;
  }

  /** Returns about how long a shot takes, as a number of errors to decode. */
  public double workPerShot(double p) {
    return faults() * p;
  }

  /** Says whether matching loses nothing by splitting the errors. */
  boolean splitsWithoutLoss() {
    return models(REFERENCE_P).stream()
        .map(Decoders::defaultFor)
        .allMatch(Decoders.correlated()::equals);
  }

  /** Returns what draws and decodes the shots. Only erasure takes more than one strength. */
  SamplerRecipe samplers(double[] strengths, DecoderKind decoder) {
    return new ModelSamplerRecipe(models(strengths[0]), decoder, /* inOrder= */ false);
  }

  /** Returns the faults of each model, for estimating a rate that is too small to sample. */
  List<FaultSpaceRecipe> faultSpaces(double p, DecoderKind decoder, Postselection rule) {
    return models(p).stream()
        .<FaultSpaceRecipe>map(
            model ->
                new ModelSpaceRecipe(
                    new SentModel(model),
                    decoder,
                    rule,
                    countsObservables() ? model.observables() : 0))
        .toList();
  }

  /** Returns a digest of all that decides the shots but p. The name is no part of it. */
  Digest digest() {
    Digest digest = new Digest();
    models(REFERENCE_P).forEach(digest::add);
    return digest;
  }

  final String fingerprint() {
    return fingerprint.get();
  }

  final List<ErrorModel> models(double p) {
    return p == REFERENCE_P ? referenceModels() : buildModels(p);
  }

  private synchronized List<ErrorModel> referenceModels() {
    List<ErrorModel> models = referenceModels.get();
    if (models == null) {
      models = buildModels(REFERENCE_P);
      referenceModels = new SoftReference<>(models);
    }
    return models;
  }
}
