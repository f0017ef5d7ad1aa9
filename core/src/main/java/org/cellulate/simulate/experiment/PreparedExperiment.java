package org.cellulate.simulate.experiment;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.Postselection;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.results.SeedStream;
import org.cellulate.simulate.results.Task;
import org.cellulate.simulate.sampling.FaultSpaceRecipe;
import org.cellulate.simulate.sampling.ModelSamplerRecipe;
import org.cellulate.simulate.sampling.SamplerRecipe;

/**
 * An experiment that has passed its checks, with the decoder that it got.
 *
 * @param countsGaps whether a sweep keeps the histogram of gaps
 * @param shotMetadata what those two add to the metadata
 */
public record PreparedExperiment(
    ModelSource source,
    DecoderKind decoder,
    Postselection postselection,
    boolean countsGaps,
    Map<String, Object> shotMetadata) {
  /** Keeps every shot, and counts no gaps. */
  public PreparedExperiment(ModelSource source, DecoderKind decoder) {
    this(source, decoder, Postselection.none(), false, Map.of());
  }

  /**
   * Prepares the experiments of one run, or refuses one. Those that have {@code chosen} no decoder
   * all get the same, so that their rates compare.
   */
  public static List<PreparedExperiment> of(
      List<? extends ModelSource> sources, List<Optional<DecoderKind>> chosen, Progress progress) {
    boolean split = true;
    for (int i = 0; i < sources.size(); i++) {
      sources.get(i).prepare(chosen.get(i).orElse(null), progress);
      split = split && (chosen.get(i).isPresent() || sources.get(i).splitsWithoutLoss());
    }
    DecoderKind usual = split ? Decoders.correlated() : Decoders.bpOsd();
    return IntStream.range(0, sources.size())
        .mapToObj(i -> new PreparedExperiment(sources.get(i), chosen.get(i).orElse(usual)))
        .toList();
  }

  /** Returns the experiment with some shots discarded or their gaps counted, or refuses that. */
  public PreparedExperiment with(Postselection rule, boolean histogram) {
    if (rule.isNone() && !histogram) {
      return this;
    }
    if (source.isErasure()) {
      throw new BadInputException(
          "a bare code's erasure has no detectors to postselect, and no gaps.");
    }
    List<ErrorModel> models = source.models(ModelSource.REFERENCE_P);
    if (rule.listsDetectors() && models.size() > 1) {
      throw new BadInputException(
          "the two bases of %s number their detectors apart. Choose basis X or Z to list them."
              .formatted(source.name()));
    }
    requireUnrollable();
    models.forEach(rule::detectorsOf);
    Map<String, Object> fields = new TreeMap<>(rule.metadata());
    if (histogram || rule.minGap() > 0) {
      List<GapKind> kinds =
          models.stream().flatMap(model -> decoder.compile(model).gapKinds().stream()).toList();
      GapKind kind =
          kinds.contains(GapKind.LOWER_BOUND)
              ? GapKind.LOWER_BOUND
              : kinds.contains(GapKind.CALIBRATED) ? GapKind.CALIBRATED : GapKind.EXACT;
      fields.put("gapKind", kind.toString());
    }
    if (histogram) {
      fields.put("histogram", "gap");
    }
    return new PreparedExperiment(source, decoder, rule, histogram, fields);
  }

  /** Refuses at once a model that is too long for work that takes each shot whole. */
  public void requireUnrollable() {
    if (!source.isErasure()) {
      source.models(ModelSource.REFERENCE_P).forEach(ErrorModel::requireUnrollable);
    }
  }

  /** Returns the p of each point: those asked for, or a single 0 if the noise is its own. */
  public double[] points(double[] strengths) {
    return source.needsStrength() ? strengths : new double[] {0};
  }

  /**
   * Returns the id, the decoder and the metadata of the point at {@code p}. The id covers the name
   * too, since sinter allows an id only one metadata.
   */
  public Task task(double p) {
    String name = source.isErasure() ? "maximum-likelihood" : decoder.name();
    String revision = source.isErasure() ? "" : DecoderRegistry.revision(name);
    Digest id = new Digest().add(source.fingerprint()).add(p).add(name).add(revision);
    id.add(source.label());
    shotMetadata.forEach((key, value) -> id.add(key + "=" + value));
    Map<String, Object> metadata = new TreeMap<>(source.metadata(p));
    metadata.putAll(shotMetadata);
    return Task.of(id.hex(), name, metadata);
  }

  /**
   * Returns the two keys of the random numbers at {@code p}. They leave out the decoder, so that
   * two decoders meet the same errors, and for erasure they leave out p.
   */
  public long[] randomKeys(double p, SeedStream stream) {
    Digest digest = new Digest().add(source.fingerprint()).add(source.isErasure() ? 0 : p);
    String hex = digest.add(stream.seed() + " " + stream.after()).hex();
    return new long[] {
      HexFormat.fromHexDigitsToLong(hex, 0, 16), HexFormat.fromHexDigitsToLong(hex, 16, 32)
    };
  }

  /** Takes one strength, or for erasure any number of them, rising. */
  public SamplerRecipe samplers(double[] strengths) {
    SamplerRecipe all = source.samplers(strengths, decoder);
    return all instanceof ModelSamplerRecipe plain
        ? new ModelSamplerRecipe(
            plain.models(),
            decoder,
            plain.inOrder(),
            postselection,
            countsGaps,
            source.countsObservables())
        : all;
  }

  public List<FaultSpaceRecipe> faultSpaces(double p) {
    return source.faultSpaces(p, decoder, postselection);
  }
}
