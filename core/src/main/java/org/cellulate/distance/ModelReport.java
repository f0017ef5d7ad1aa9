package org.cellulate.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.cellulate.internal.support.Json;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.Origin;
import org.jspecify.annotations.Nullable;

/** What is said of an error model and its distance, in a few words and as JSON. Immutable. */
public final class ModelReport {
  private final ErrorModel model;
  private final @Nullable ModelDistance distance;
  private final OptionalLong missingDetectors;

  private ModelReport(
      ErrorModel model, @Nullable ModelDistance distance, OptionalLong missingDetectors) {
    this.model = model;
    this.missingDetectors = missingDetectors;
    this.distance = distance;
  }

  /** Returns the report of a model whose distance was not sought. */
  public static ModelReport of(ErrorModel model) {
    return new ModelReport(model, null, OptionalLong.empty());
  }

  /** Returns the report of a model with its own distance. */
  public static ModelReport of(ErrorModel model, ModelDistance distance) {
    return new ModelReport(model, distance, OptionalLong.empty());
  }

  /** Adds how many more detectors the model's circuit could have, if that is known. */
  public ModelReport withMissingDetectors(OptionalLong missing) {
    return new ModelReport(model, distance, missing);
  }

  /** Returns the distance, if it was sought. */
  public Optional<ModelDistance> distance() {
    return Optional.ofNullable(distance);
  }

  /**
   * Returns the certificate of the distance's lower bound.
   *
   * @throws org.cellulate.BadInputException as {@link DistanceCertificate#of} does
   */
  public DistanceCertificate certificate() {
    return DistanceCertificate.of(model, distance == null ? 0 : distance.lower());
  }

  /** Returns what a user should know: that the model cannot fail. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (model.observables() == 0) {
      warnings.add(model.name() + " has no observable, so nothing can fail.");
    }
    if (!model.isNoisy()) {
      warnings.add(model.name() + " has no noise that flips a detector or an observable.");
    }
    return List.copyOf(warnings);
  }

  /** Returns the JSON object that {@code docs/analysis.md} describes. */
  public String toJson() {
    return toJson(this::describe);
  }

  /** As {@link #toJson()}, with each error of the witness as its symptom alone. */
  public String toJsonWithSymptoms() {
    return toJson(model::symptom);
  }

  private String toJson(IntFunction<Object> witnessError) {
    Map<String, @Nullable Object> report = Json.object("code", model.name());
    report.put("detectors", model.detectors());
    report.put("observables", model.observables());
    report.put("errors", model.unrolledErrors());
    report.put(
        "missingDetectors", missingDetectors.isPresent() ? missingDetectors.getAsLong() : null);
    report.put("approximate", model.hasExclusiveCases());
    report.put("d", null);
    report.put("graphlikeDistance", null);
    if (distance != null && distance.exists()) {
      distance.exact().ifPresent(d -> report.put("d", d));
      distance.graphlike().ifPresent(d -> report.put("graphlikeDistance", d));
      report.put("bounds", Json.object("d", new int[] {distance.lower(), distance.upper()}));
      report.put("witness", Arrays.stream(distance.witness()).mapToObj(witnessError).toList());
      distance.count().ifPresent(count -> report.put("count", count));
    }
    return Json.toText(report);
  }

  private Map<String, @Nullable Object> describe(int error) {
    Map<String, @Nullable Object> json = Json.object("symptom", model.symptom(error));
    Origin origin = model.origin(error).orElse(null);
    if (origin != null) {
      json.put("line", origin.line());
    }
    if (origin != null && origin.error().isPresent()) {
      json.put("tick", origin.tick().orElseThrow());
      json.put("error", origin.error().orElseThrow().toString());
      json.put("operation", origin.operation());
      json.put("flipsResult", origin.flipsResult());
    }
    return json;
  }

  /** Says what the distance is, or why there is none. */
  @Override
  public String toString() {
    if (distance == null) {
      return "distance not sought";
    }
    if (distance.exists()) {
      return distance.exact().isPresent()
          ? "d = " + distance
          : "d is at least " + distance.lower() + ", at most " + distance.upper();
    }
    String reason =
        model.observables() == 0
            ? "there is no observable"
            : model.isNoisy() ? "no errors flip an observable unseen" : "there is no noise";
    return "no distance, since " + reason;
  }
}
