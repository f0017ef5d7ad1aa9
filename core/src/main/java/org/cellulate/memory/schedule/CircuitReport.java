package org.cellulate.memory.schedule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellulate.Progress;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;

/** What the {@code circuit} command says of an experiment, as JSON and in sentences. */
public final class CircuitReport {
  private final MemoryExperiment experiment;
  private final Parameters parameters;
  private final List<Fault> faults;

  /** Finds the graphlike circuit distance, to set beside the code's own parameters. */
  public CircuitReport(MemoryExperiment experiment, Parameters parameters, Progress progress) {
    this.experiment = experiment;
    this.parameters = parameters;
    faults = experiment.shortestLogical(progress);
  }

  /** Returns d rounds, or the upper bound where d is not proved, or one round if k = 0. */
  public static int defaultRounds(Parameters parameters) {
    return parameters.distance().map(Distance::upper).orElse(1);
  }

  /** Returns the faults of a shortest logical, if they are fewer than the code's distance. */
  public List<Fault> shortcut() {
    return faults.size() < codeDistance().map(Distance::lower).orElse(0) ? faults : List.of();
  }

  /** Returns dX for a memory in the Z basis, and dZ for one in the X basis. */
  private Optional<Distance> codeDistance() {
    return parameters.distance(experiment.basis().other());
  }

  /** Says what the circuit distance is and how it compares, or why there is none. */
  public String verdict() {
    if (codeDistance().isEmpty()) {
      return "none, since the code has no logical qubit";
    }
    if (!experiment.design().code().isGraphlike()) {
      return "not computed, since the code is not graphlike";
    }
    if (faults.isEmpty()) {
      return "none, since there is no noise";
    }
    String side = "d" + experiment.basis().other() + " = " + codeDistance().orElseThrow();
    return faults.size()
        + (shortcut().isEmpty() ? ", the code's full " : ", below the code's ")
        + side;
  }

  /** Returns the object, ready for {@link Json}. */
  public Map<String, @Nullable Object> toJson() {
    CircuitNoise noise = experiment.noise();
    Map<String, @Nullable Object> knobs = Json.object("gate", noise.gate(), "data", noise.data());
    knobs.put("reset", noise.reset());
    knobs.put("measure", noise.measure());
    Map<String, @Nullable Object> report = Json.object("code", experiment.design().name());
    report.put("n", parameters.n());
    report.put("k", parameters.k());
    report.put("d", proved(parameters.distance()));
    report.put("basis", experiment.basis().name());
    report.put("rounds", experiment.rounds());
    report.put("noise", knobs);
    report.put("qubits", experiment.qubits());
    report.put("depth", experiment.layers());
    report.put("detectors", experiment.detectors());
    report.put("codeDistance", proved(codeDistance()));
    report.put("circuitDistance", faults.isEmpty() ? null : faults.size());
    report.put("faults", faults.stream().map(CircuitReport::toJson).toList());
    return report;
  }

  private static @Nullable Integer proved(Optional<Distance> distance) {
    return distance.filter(d -> d.exact().isPresent()).map(Distance::lower).orElse(null);
  }

  private static Map<String, @Nullable Object> toJson(Fault fault) {
    Map<String, @Nullable Object> json = Json.object("round", fault.round());
    json.put("noise", fault.noise());
    json.put("gate", fault.gate().isEmpty() ? null : fault.gate());
    json.put("error", fault.error().toString());
    json.put("data", fault.data());
    return json;
  }
}
