package org.cellulate.simulate.sampling;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/** A circuit or an error model that came whole, with its own noise or a circuit's replaced. */
final class GivenExperiment extends PreparedExperiment {
  private static final Pattern KEY_AND_VALUE = Pattern.compile("([^=]+)=([^=]*)");

  /** The file's name alone, so that a sweep can be topped up from any folder. */
  private final String fileName;

  private final int observables;
  private final int errors;
  private final double meanErrors;

  /** The model of an experiment that keeps its own noise, and so has no other. */
  private final @Nullable ErrorModel ownModel;

  GivenExperiment(ExperimentSpec spec) {
    super(spec);
    fileName =
        spec.name()
            .substring(Math.max(spec.name().lastIndexOf('/'), spec.name().lastIndexOf('\\')) + 1);
    Circuit circuit = spec.circuit();
    ownModel = spec.noise() != null ? null : circuit == null ? spec.model() : circuit.errorModel();
    ErrorModel model = referenceModels().get(0);
    requireFallible(model);
    if (spec.decoder() != null && !model.isGraphlike()) {
      // A decoder that cannot take the model says so now, before any shot is saved.
      CompiledModel unused = compile(model);
    }
    observables = model.observables();
    errors = model.errors();
    meanErrors = IntStream.range(0, errors).mapToDouble(model::probability).sum();
  }

  private void requireFallible(ErrorModel model) {
    if (model.observables() == 0) {
      throw new BadInputException(spec().name() + " has no observable, so nothing can fail.");
    }
    Circuit circuit = spec().circuit();
    if (circuit != null && spec().noise() == null && !circuit.isNoisy()) {
      throw new BadInputException(
          spec().name()
              + " has no noise, so nothing can fail. Give it one, such as si1000, and a p.");
    }
  }

  @Override
  List<ErrorModel> buildModels(double p) {
    if (ownModel != null) {
      return List.of(ownModel);
    }
    NoiseModel noise = Objects.requireNonNull(spec().noise()).model(p);
    return List.of(noise.apply(Objects.requireNonNull(spec().circuit())).errorModel());
  }

  /** A name such as {@code d=5,p=0.001.stim} is its own metadata, as it is to sinter. */
  @Override
  public Map<String, Object> metadata(double p) {
    Map<String, Object> fields = new TreeMap<>();
    for (String term : fileName.replaceFirst("(?i)\\.(stim|dem)$", "").split(",", -1)) {
      Matcher parts = KEY_AND_VALUE.matcher(term);
      if (!parts.matches()) {
        fields = new TreeMap<>(Map.of("code", fileName));
        break;
      }
      fields.put(parts.group(1), value(parts.group(2)));
    }
    NoiseKind noise = spec().noise();
    if (noise != null) {
      fields.putAll(Map.of("noise", noise.toString(), "p", p));
    }
    // Readers take a shot to have one observable, or k, unless they are told.
    if (observables > 1 || fields.containsKey("k")) {
      fields.put("observables", observables);
    }
    return fields;
  }

  private static Object value(String text) {
    if (text.matches("[+-]?\\d{1,18}")) {
      return Long.valueOf(text);
    }
    try {
      double number = new BigDecimal(text).doubleValue();
      return Double.isFinite(number) ? number : text;
    } catch (NumberFormatException notANumber) {
      return text;
    }
  }

  @Override
  String label() {
    return fileName + (spec().noise() == null ? "" : "\n" + spec().noise());
  }

  @Override
  double faults() {
    return errors;
  }

  @Override
  double faultsInAShot(double p) {
    return spec().noise() == null ? meanErrors : meanErrors * p / REFERENCE_P;
  }
}
