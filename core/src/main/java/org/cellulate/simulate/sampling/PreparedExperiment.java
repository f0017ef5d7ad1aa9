package org.cellulate.simulate.sampling;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cellulate.Progress;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.ErrorSource;
import org.cellulate.noise.sample.StrikeSampler;

/**
 * An experiment at no p yet: what its results are called, and how to sample them. A shot draws from
 * each of its error models, and fails if any of those does.
 */
public abstract sealed class PreparedExperiment permits CodeExperiment, GivenExperiment {
  /**
   * The models at this strength stand for those at all others, in ids and in choosing a decoder.
   */
  static final double REFERENCE_P = 0.001;

  private ExperimentSpec spec;
  private final Lazy<String> fingerprint = new Lazy<>(() -> digest().hex());
  private SoftReference<List<ErrorModel>> referenceModels = new SoftReference<>(null);

  PreparedExperiment(ExperimentSpec spec) {
    this.spec = spec;
  }

  /** Prepares a run of one experiment. */
  public static PreparedExperiment of(ExperimentSpec spec, Progress progress) {
    return of(List.of(spec), progress).get(0);
  }

  /**
   * Finds what the results' names need, such as a distance, or refuses an experiment. Those that
   * name no decoder all get the same, so that their rates compare.
   */
  public static List<PreparedExperiment> of(List<ExperimentSpec> specs, Progress progress) {
    List<PreparedExperiment> all = specs.stream().map(spec -> open(spec, progress)).toList();
    List<PreparedExperiment> unnamed =
        all.stream().filter(each -> each.spec.decoder() == null && !each.isErasure()).toList();
    boolean split = unnamed.stream().allMatch(PreparedExperiment::splitsWithoutLoss);
    String decoder = (split ? Decoders.correlated() : Decoders.bpOsd()).name();
    for (PreparedExperiment each : unnamed) {
      each.spec =
          each.spec.with(each.spec.rounds(), each.spec.bases(), each.spec.layers(), decoder);
    }
    return all;
  }

  private static PreparedExperiment open(ExperimentSpec spec, Progress progress) {
    return spec.design() == null
        ? new GivenExperiment(spec)
        : new CodeExperiment(spec, spec.design(), Objects.requireNonNull(spec.noise()), progress);
  }

  /** Returns the experiment as it was asked for, with the decoder that it got. */
  public final ExperimentSpec spec() {
    return spec;
  }

  public final boolean isErasure() {
    return spec.noise() != null && spec.noise().kind() == NoiseKind.Kind.ERASURE;
  }

  /** Returns the name in the CSV. Erasure is judged at maximum likelihood, whatever was chosen. */
  public final String decoderName() {
    return isErasure() ? "maximum-likelihood" : Objects.requireNonNull(spec.decoder());
  }

  /** Returns the id at {@code p}. It covers the name too: sinter allows an id only one metadata. */
  public final String strongId(double p) {
    String revision = isErasure() ? "" : DecoderRegistry.revision(decoderName());
    return new Digest()
        .add(fingerprint())
        .add(p)
        .add(decoderName())
        .add(revision)
        .add(label())
        .hex();
  }

  /** Returns the {@code json_metadata} of the results at {@code p}. */
  public abstract Map<String, Object> metadata(double p);

  /** Returns what a user should know before trusting the rates. */
  public List<String> warnings() {
    return List.of();
  }

  /** Returns the faults of each model at {@code p}, with the decoder compiled for them. */
  public List<FaultSpace> faultSpaces(double p) {
    return errorModels(p).stream()
        .map(
            model ->
                model.hasExclusiveCases()
                    ? ChannelFaults.of(model, compile(model))
                    : FaultSpace.independent(model, compile(model)))
        .toList();
  }

  /** Returns a memory experiment, if this is a code under the noise of a circuit. */
  public Optional<Memory> memory() {
    return Optional.empty();
  }

  /** Returns the same memory, with more effort for the proof of its circuit distance. */
  public Optional<Memory> memory(Effort effort) {
    return Optional.empty();
  }

  /** Builds the models at {@code p}. Erasure has none. */
  abstract List<ErrorModel> buildModels(double p);

  final List<ErrorModel> errorModels(double p) {
    return p == REFERENCE_P ? referenceModels() : buildModels(p);
  }

  final synchronized List<ErrorModel> referenceModels() {
    List<ErrorModel> models = referenceModels.get();
    if (models == null) {
      models = buildModels(REFERENCE_P);
      referenceModels = new SoftReference<>(models);
    }
    return models;
  }

  /** Says whether matching loses nothing by splitting the errors. */
  boolean splitsWithoutLoss() {
    return referenceModels().stream()
        .map(Decoders::defaultFor)
        .allMatch(Decoders.correlated()::equals);
  }

  /** Returns a digest of all that decides the shots but p. The name is no part of it. */
  final String fingerprint() {
    return fingerprint.get();
  }

  Digest digest() {
    Digest digest = new Digest();
    referenceModels().forEach(digest::add);
    return digest;
  }

  /** Returns the name, with whatever else the metadata says. */
  abstract String label();

  /** Returns about how many things can go wrong in one shot. */
  abstract double faults();

  /** Returns about how many do, at {@code p}. */
  double faultsInAShot(double p) {
    return faults() * p;
  }

  /** Builds what the threads share. Only erasure takes more than one p. */
  Supplier<Sampler> samplers(double[] strengths) {
    List<Supplier<Sampler>> parts =
        errorModels(strengths[0]).stream()
            .map(model -> ModelSampler.of(model, errorSource(model), compile(model)))
            .toList();
    return () -> parts.stream().map(Supplier::get).reduce(Sampler::or).orElseThrow();
  }

  ErrorSource errorSource(ErrorModel model) {
    return StrikeSampler.whereItPays(model);
  }

  final CompiledModel compile(ErrorModel model) {
    return DecoderRegistry.compile(decoderName(), model);
  }
}
