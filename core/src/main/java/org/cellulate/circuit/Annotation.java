package org.cellulate.circuit;

import java.util.List;
import java.util.Map;
import org.cellulate.circuit.detectors.Annotator;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Lazy;
import org.jspecify.annotations.Nullable;

/** A circuit with the detectors that {@link Circuit#annotate} found for it. Immutable. */
public final class Annotation {
  /** Stands in for a noise where a circuit has none. It needs no layers. */
  private static final NoiseModel TRIAL_NOISE = NoiseModel.circuit(0.001, 0, 0.001, 0.001);

  private final Circuit given;
  private final Circuit circuit;
  private final int logicals;
  private final Lazy<Boolean> graphlike;

  Annotation(Circuit given) {
    this.given = given;
    Annotator.Annotated found =
        Annotator.annotate(given.name(), given.instructions(), given.sizes());
    circuit = given.with(found.instructions());
    logicals = found.logicals();
    graphlike = new Lazy<>(() -> splits(given.with(found.shortened().get())));
  }

  private static boolean splits(Circuit shortened) {
    return (shortened.isNoisy() ? shortened : TRIAL_NOISE.apply(shortened))
        .errorModel()
        .isGraphlike();
  }

  /** Returns the circuit, with all that it had and its new detectors and observables. */
  public Circuit circuit() {
    return circuit;
  }

  /** Returns how many detectors are new, with loops unrolled. */
  public long added() {
    return circuit.detectors() - given.detectors();
  }

  /** Returns how many observables are new. There are none unless the circuit declared none. */
  public int addedObservables() {
    return circuit.observables() - given.observables();
  }

  /**
   * Says whether the errors split into parts of at most two detectors, as matching needs. A circuit
   * without noise is judged under noise after each operation.
   */
  public boolean isGraphlike() {
    return graphlike.get();
  }

  /** Returns what a user should know about the observables. */
  public List<String> warnings() {
    String found = logicals + (logicals == 1 ? " logical parity" : " logical parities");
    if (given.observables() > 0) {
      return logicals == 0
          ? List.of()
          : List.of(
              "%s has %s beyond its observables. No detector was made of any, since a decoder would then be told the answer."
                  .formatted(given.name(), found));
    }
    return List.of(
        logicals == 0
            ? given.name() + " declares no observable, and none was found."
            : "%s declares no observable. It has %s, now observables numbered from 0. Check that they are what you meant."
                .formatted(given.name(), found));
  }

  /** Returns the JSON object that {@code docs/annotate.md} describes. */
  public String toJson() {
    Map<String, @Nullable Object> json =
        Json.object("code", given.name(), "detectors", circuit.detectors());
    json.put("added", added());
    json.put("observables", circuit.observables());
    json.put("addedObservables", addedObservables());
    json.put("graphlike", isGraphlike());
    return Json.toText(json);
  }
}
