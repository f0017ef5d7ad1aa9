package org.cellulate.studio;

import com.fasterxml.jackson.databind.util.RawValue;
import java.time.Duration;
import java.util.List;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Json;
import org.cellulate.memory.Memory;
import org.cellulate.memory.MemoryReport;
import org.cellulate.simulate.FootprintStudy;

/** What a design costs as a circuit. The page names this noise beside the figures. */
final class Costs {
  static final String NOISE = "si1000";
  static final double STRENGTH = 0.001;
  private static final double PRECISION = 0.05;
  private static final Duration PROOF_TIME = Duration.ofSeconds(1);

  private Costs() {}

  static NoiseModel noise() {
    return NoiseModel.named(NOISE, STRENGTH);
  }

  /** Returns the qubits in use, and bounds on the lower of the two bases' circuit distances. */
  static Object circuit(DesignCache cache, Recipe recipe) {
    Memory memory =
        cache.memory(recipe, Effort.standard().withThreads(1).withTimeLimit(PROOF_TIME));
    MemoryReport first = memory.report(noise());
    MemoryReport second = first.in(memory.basis().other());
    int lower = Math.min(first.lower(), second.lower());
    int upper = Math.min(first.faults().size(), second.faults().size());
    return Json.object(
        "qubits", memory.qubits(), "distance", upper == 0 ? null : List.of(lower, upper));
  }

  static BackgroundJobs.Work saving(DesignCache cache, Recipe recipe) {
    FootprintStudy study =
        FootprintStudy.of(List.of(cache.experiment(recipe, recipe.title(), NOISE)), STRENGTH)
            .precision(PRECISION)
            .timeLimit(StudioLimits.JOB_TIME)
            .threads(StudioLimits.JOB_THREADS);
    return report ->
        study.onReport(soFar -> report.accept(() -> new RawValue(soFar.toJson()))).run();
  }
}
