package org.cellulate.simulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.rare.EstimationBudget;
import org.cellulate.simulate.rare.JointEstimator;
import org.cellulate.simulate.rare.RateEstimate;
import org.cellulate.simulate.results.EstimateFile;
import org.cellulate.simulate.results.EstimateRow;
import org.cellulate.simulate.results.EstimateSaver;
import org.cellulate.simulate.results.Task;
import org.jspecify.annotations.Nullable;

/**
 * Finds logical error rates, down to far below what sampling can reach.
 *
 * <pre>{@code
 * Experiment patch = Experiment.of(Codes.open("rotated:11"), "si1000");
 * Estimate estimate = Estimation.of(List.of(patch), 0.0005).run().get(0);
 * }</pre>
 *
 * <p>Each point may take an even share of the time that is left.
 */
public final class Estimation extends TimedRun<Estimation> {
  private final List<Experiment> experiments;
  private final double[] strengths;

  private @Nullable Path file;
  private boolean overwrite;
  private Consumer<String> replacements = message -> {};
  private Consumer<List<Estimate>> listener = estimates -> {};

  private Estimation(List<Experiment> experiments, double[] strengths) {
    super(/* precision= */ 0.05);
    this.experiments = experiments;
    this.strengths = strengths;
  }

  /** Starts with the points that {@link Simulation#of(List, double...)} would have. */
  public static Estimation of(List<Experiment> experiments, double... strengths) {
    return new Estimation(List.copyOf(experiments), Experiment.strengths(experiments, strengths));
  }

  /**
   * Saves each estimate in a {@code .json} file, which other runs may be adding to. Where the file
   * has the same point, the better estimate stays: one that has converged, and then the one whose
   * interval spans the smaller factor. If saving fails, {@link #run} throws only once the {@link
   * #onEstimates listener} has heard every estimate.
   */
  public Estimation file(Path file) {
    EstimateFile.requireSavable(file);
    this.file = file;
    return this;
  }

  /** Sets whether a new estimate replaces even a better one in the file. By default it does not. */
  public Estimation overwrite(boolean overwrite) {
    this.overwrite = overwrite;
    return this;
  }

  /** Hears of each estimate in the file that is replaced. One that stays is told as a warning. */
  public Estimation onReplaced(Consumer<String> replacements) {
    this.replacements = replacements;
    return this;
  }

  /**
   * Hears the estimates of all the points that have been begun, each time that one improves or
   * ends.
   */
  public Estimation onEstimates(Consumer<List<Estimate>> listener) {
    this.listener = listener;
    return this;
  }

  /** Returns an estimate for each point, by experiment and then by strength as given. */
  public List<Estimate> run() {
    try (Cluster cluster = openCluster()) {
      return run(cluster);
    }
  }

  List<Estimate> run(Cluster cluster) {
    EstimationBudget budget = startClock(cluster);
    List<PreparedExperiment> prepared =
        Experiment.prepare(experiments, /* countsGaps= */ false, progress);
    int points = 0;
    for (PreparedExperiment experiment : prepared) {
      experiment.requireUnrollable();
      experiment.source().warnings().forEach(warnings);
      points += experiment.points(strengths).length;
    }
    List<Estimate> estimates = new ArrayList<>();
    Optional<EstimateSaver> saver =
        Optional.ofNullable(file)
            .map(to -> new EstimateSaver(to, overwrite, replacements, warnings));
    try {
      for (PreparedExperiment experiment : prepared) {
        for (double p : experiment.points(strengths)) {
          estimate(experiment, p, budget, points - estimates.size(), estimates, saver);
        }
      }
    } finally {
      saver.ifPresent(EstimateSaver::finish);
    }
    return List.copyOf(estimates);
  }

  private void estimate(
      PreparedExperiment experiment,
      double p,
      EstimationBudget budget,
      int left,
      List<Estimate> estimates,
      Optional<EstimateSaver> saver) {
    long begun = System.nanoTime();
    String name = experiment.source().name();
    String point =
        name + (experiment.source().needsStrength() ? " at p = " + Words.decimal(p) : "");
    Task task = experiment.task(p);
    BiFunction<RateEstimate, Rate, Estimate> toEstimate =
        (found, discards) -> {
          double seconds = Math.round((System.nanoTime() - begun) / 1e6) / 1e3;
          return new Estimate(
              new EstimateRow(
                  name,
                  task,
                  found.rate(),
                  found.observables(),
                  experiment.postselection().isNone() ? null : discards,
                  found.method(),
                  found.converged(),
                  seconds,
                  EstimateRow.VERSION));
        };
    int index = estimates.size();
    estimates.add(toEstimate.apply(RateEstimate.NOTHING, new Rate(0, 0, 1)));
    try {
      JointEstimator estimator = budget.isSpent() ? null : budget.estimator(experiment, p, left);
      boolean needsWork = true;
      while (estimator != null && needsWork && !estimator.isOutOfTime()) {
        budget.report(point);
        saver.ifPresent(EstimateSaver::saveIfDue);
        try {
          needsWork = estimator.advanceTowards(precision);
        } finally {
          estimates.set(index, toEstimate.apply(estimator.estimate(), estimator.discards()));
          listener.accept(List.copyOf(estimates));
        }
      }
    } finally {
      saver.ifPresent(to -> to.add(estimates.get(index).row(), point));
      remark(point, estimates.get(index));
    }
    listener.accept(List.copyOf(estimates));
    saver.ifPresent(EstimateSaver::saveIfDue);
  }

  private void remark(String point, Estimate estimate) {
    if (!estimate.converged()
        && estimate.discards().filter(share -> share.value() == 1).isPresent()) {
      warnings.accept("every shot of " + point + " was discarded, so it has no rate.");
    } else if (!estimate.converged()) {
      warnings.accept(
          point + " has not converged, so its interval is all that is known. Allow more time.");
    } else if (estimate.rate().low() > 0.4) {
      warnings.accept(
          point
              + " fails in over 40% of shots: the noise is above threshold, or too strong for so"
              + " many logical qubits and rounds.");
    }
  }
}
