package org.cellulate.simulate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.cellulate.internal.support.Json;
import org.cellulate.simulate.footprint.FootprintScheduler;
import org.jspecify.annotations.Nullable;

/** Designs beside the rotated patches, under one noise. Immutable. */
public final class FootprintReport {
  private final FootprintScheduler.SharedSettings conditions;
  private final List<Footprint> designs;
  private final SortedMap<Integer, Rate> patches;
  private final double target;
  private final boolean patchesAboveThreshold;
  private final @Nullable SmallestPatch smallestPatch;

  FootprintReport(FootprintScheduler scheduler, double target) {
    conditions = scheduler.settings();
    designs = scheduler.footprints();
    patches = Collections.unmodifiableSortedMap(scheduler.patches());
    smallestPatch = scheduler.smallestPatch().orElse(null);
    patchesAboveThreshold = scheduler.arePatchesAboveThreshold();
    this.target = target;
  }

  /** Returns the designs in the order given. */
  public List<Footprint> designs() {
    return designs;
  }

  /** Returns the rates of the patches that were measured, by distance. */
  public SortedMap<Integer, Rate> patches() {
    return patches;
  }

  /**
   * Returns the smallest patch that reaches the target, if larger patches were seen to fail less.
   */
  public Optional<SmallestPatch> smallestPatch() {
    return Optional.ofNullable(smallestPatch);
  }

  /**
   * Says whether no patch reaches the target because larger patches fail more, or their shots are
   * nearly guesses. Otherwise a missing {@link #smallestPatch} means that time ran out.
   */
  public boolean arePatchesAboveThreshold() {
    return patchesAboveThreshold;
  }

  /** Says in words which noise, strength, rounds and decoder all the rates are for. */
  public String conditions() {
    return conditions.toString();
  }

  /** Returns the rate that the designs were to reach, if one was set. */
  public OptionalDouble target() {
    return Double.isNaN(target) ? OptionalDouble.empty() : OptionalDouble.of(target);
  }

  /** Returns the JSON list that {@code docs/estimates.md} describes. */
  public String toJson() {
    return Json.toText(designs.stream().map(this::toJson).toList());
  }

  private Map<String, @Nullable Object> toJson(Footprint design) {
    Map<String, @Nullable Object> json = Json.object("code", design.name(), "k", design.k());
    json.put("physicalQubits", design.physicalQubits());
    json.put("qubitsPerLogical", design.qubitsPerLogical());
    OptionalInt distance = design.circuitDistance();
    json.put("circuitDistance", distance.isPresent() ? distance.getAsInt() : null);
    putRate(json, Optional.of(design.rate()));
    json.put("saving", design.saving().map(Saving::value).orElse(null));
    json.put(
        "savingInterval",
        design.saving().map(each -> List.of(each.low(), each.high())).orElse(null));
    json.put("converged", design.converged());
    json.put("aboveThreshold", design.isAboveThreshold());
    json.put("noise", conditions.noise());
    json.put("p", conditions.p());
    json.put("rounds", conditions.rounds());
    conditions.gates().ifPresent(gates -> json.put("gates", gates.toString()));
    json.put("decoder", conditions.decoder());
    if (!Double.isNaN(target)) {
      json.put("target", target);
      json.put("reachesTarget", design.reachesTarget().orElse(null));
      json.put("smallestPatch", smallestPatch().map(FootprintReport::toJson).orElse(null));
      json.put("patchesAboveThreshold", patchesAboveThreshold);
    }
    return json;
  }

  private static Map<String, @Nullable Object> toJson(SmallestPatch patch) {
    Map<String, @Nullable Object> json =
        Json.object("d", patch.distance(), "physicalQubits", patch.physicalQubits());
    putRate(json, patch.rate());
    json.put("settled", patch.settled());
    return json;
  }

  private static void putRate(Map<String, @Nullable Object> json, Optional<Rate> rate) {
    json.put("rate", rate.map(Rate::value).filter(known -> !known.isNaN()).orElse(null));
    json.put("interval", rate.map(each -> List.of(each.low(), each.high())).orElse(null));
  }
}
