package org.cellulate.simulate;

import java.util.List;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.experiment.CodeSource;
import org.cellulate.simulate.experiment.MemorySource;
import org.cellulate.simulate.footprint.FootprintScheduler;
import org.cellulate.simulate.rare.EstimationBudget;

/**
 * Measures designs beside the rotated patches that fail as often.
 *
 * <pre>{@code
 * Experiment chip = Experiment.of(Codes.open("dense.chip"), "si1000");
 * FootprintReport report = FootprintStudy.of(List.of(chip), 0.001).target(1e-9).run();
 * }</pre>
 */
public final class FootprintStudy extends TimedRun<FootprintStudy> {
  private final List<Experiment> designs;
  private final double p;

  private double target = Double.NaN;
  private Consumer<FootprintReport> listener = report -> {};

  private FootprintStudy(List<Experiment> designs, double p) {
    super(/* precision= */ 0.03);
    this.designs = designs;
    this.p = p;
  }

  /**
   * Starts with codes under one noise of circuits. Each runs in both bases. They must agree in
   * rounds, gates and decoder, which the patches get too: by default 10 rounds, and the decoder
   * that {@link Experiment#decoder} describes.
   */
  public static FootprintStudy of(List<Experiment> designs, double p) {
    if (designs.isEmpty()) {
      throw new BadInputException("a footprint needs at least one design.");
    }
    for (Experiment design : designs) {
      if (!(design.source() instanceof CodeSource code)) {
        throw new BadInputException(
            design.name() + " is not a code, so it has no footprint. Estimate its rate instead.");
      }
      if (!design.postselection().isNone()) {
        throw new BadInputException(
            "a memory that discards its shots stores nothing, so it has no footprint.");
      }
      if (!(code instanceof MemorySource)) {
        throw new BadInputException(
            "a footprint counts the qubits of a circuit, so its noise is %s, not %s."
                .formatted(Words.list(NoiseModel.names(), "or"), code.noise()));
      }
    }
    if (Experiment.strengths(designs, new double[] {p})[0] == 0) {
      throw new BadInputException("at p = 0 nothing can fail, so no design saves anything.");
    }
    return new FootprintStudy(List.copyOf(designs), p);
  }

  /** Asks which designs reach this rate, and for the smallest patch that does. */
  public FootprintStudy target(double rate) {
    if (!(rate > 0 && rate < 1)) {
      throw new BadInputException(
          "the target must be a rate between 0 and 1, such as 1e-9, not " + rate + ".");
    }
    target = rate;
    return this;
  }

  /** Hears the report so far, each time that a rate improves. */
  public FootprintStudy onReport(Consumer<FootprintReport> listener) {
    this.listener = listener;
    return this;
  }

  /** Measures until every answer is known well enough, or the time is spent. */
  public FootprintReport run() {
    try (Cluster cluster = openCluster()) {
      return run(cluster);
    }
  }

  FootprintReport run(Cluster cluster) {
    EstimationBudget budget = startClock(cluster);
    FootprintScheduler scheduler =
        new FootprintScheduler(
            designs.stream().map(design -> (MemorySource) design.source()).toList(),
            designs.stream().map(Experiment::chosenDecoder).toList(),
            p,
            target,
            budget);
    scheduler.warnings().forEach(warnings);
    for (boolean needed = true; needed && !budget.isSpent(); ) {
      try {
        needed = scheduler.advance(precision);
      } finally {
        listener.accept(new FootprintReport(scheduler, target));
      }
    }
    FootprintReport report = new FootprintReport(scheduler, target);
    for (Footprint design : report.designs()) {
      if (design.isAboveThreshold()) {
        warnings.accept(
            design.name()
                + " has no saving: the noise is above threshold, or too strong for so many rounds.");
      } else if (design.saving().isEmpty()) {
        warnings.accept("the saving of " + design.name() + " has not converged. Allow more time.");
      }
    }
    return report;
  }
}
