package org.cellulate.simulate;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.footprint.Contest;
import org.cellulate.simulate.rare.Allowance;
import org.cellulate.simulate.sampling.ExperimentSpec;
import org.cellulate.simulate.sampling.NoiseKind;

/**
 * Measures designs beside the rotated patches that fail as often. A builder: each setter changes it
 * and returns it.
 *
 * <pre>{@code
 * Experiment chip = Experiment.of(Codes.open("dense.chip"), "si1000");
 * FootprintReport report = FootprintStudy.of(List.of(chip), 0.001).target(1e-9).run();
 * }</pre>
 *
 * <p>Seeds, threads, interrupts and listeners are as for {@link Estimation}.
 */
public final class FootprintStudy {
  private final List<ExperimentSpec> specs;
  private final double p;
  private final Allowance allowance = new Allowance(0.03);
  private double target = Double.NaN;
  private Consumer<FootprintReport> listener = report -> {};
  private Consumer<String> warnings = warning -> {};

  private FootprintStudy(List<ExperimentSpec> specs, double p) {
    this.specs = specs;
    this.p = p;
  }

  /**
   * Starts with codes under one noise of circuits. Each runs in both bases. They must agree in
   * rounds and decoder, which the patches get too: by default 10 rounds, and the decoder that
   * {@link Experiment#decoder} describes.
   */
  public static FootprintStudy of(List<Experiment> designs, double p) {
    if (designs.isEmpty()) {
      throw new BadInputException("a footprint needs at least one design.");
    }
    for (Experiment design : designs) {
      NoiseKind noise = design.spec().noise();
      if (design.spec().design() == null || noise == null) {
        throw new BadInputException(
            design.name() + " is not a code, so it has no footprint. Estimate its rate instead.");
      }
      if (!noise.isOfCircuits()) {
        throw new BadInputException(
            "a footprint counts the qubits of a circuit, so its noise is %s, not %s."
                .formatted(Words.list(NoiseModel.names(), "or"), noise));
      }
    }
    if (Experiment.strengths(designs, new double[] {p})[0] == 0) {
      throw new BadInputException("at p = 0 nothing can fail, so no design saves anything.");
    }
    return new FootprintStudy(designs.stream().map(Experiment::spec).toList(), p);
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

  /** Limits the whole run. The default is 60 s. */
  public FootprintStudy timeLimit(Duration limit) {
    allowance.timeLimit(limit);
    return this;
  }

  /** Stops once each saving's interval is within this fraction of it. The default is 0.03. */
  public FootprintStudy precision(double fraction) {
    allowance.precision(fraction);
    return this;
  }

  /** Sets the seed. Without one, each run draws its own. */
  public FootprintStudy seed(long seed) {
    allowance.seed(seed);
    return this;
  }

  /** Sets the most threads to use. The default is every core. */
  public FootprintStudy threads(int threads) {
    allowance.threads(threads);
    return this;
  }

  /** Hears the report so far, each time that a rate improves. */
  public FootprintStudy onReport(Consumer<FootprintReport> listener) {
    this.listener = listener;
    return this;
  }

  /** Hears of whatever is odd, such as a circuit that loses distance. */
  public FootprintStudy onWarning(Consumer<String> warnings) {
    this.warnings = warnings;
    return this;
  }

  /** Sets who hears how far the work has come. */
  public FootprintStudy onProgress(Progress progress) {
    allowance.onProgress(progress);
    return this;
  }

  /** Measures until every answer is known well enough, or the time is spent. */
  public FootprintReport run() {
    allowance.start();
    Contest contest = new Contest(specs, p, target, allowance);
    contest.warnings().forEach(warnings);
    for (boolean needed = true; needed && !allowance.isSpent(); ) {
      try {
        needed = contest.advance();
      } finally {
        listener.accept(new FootprintReport(contest, target));
      }
    }
    FootprintReport report = new FootprintReport(contest, target);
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
