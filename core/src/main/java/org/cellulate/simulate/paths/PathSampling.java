package org.cellulate.simulate.paths;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongConsumer;
import org.cellulate.simulate.paths.RootSampler.Outcome;
import org.cellulate.simulate.paths.RootSampler.Plan;
import org.cellulate.simulate.paths.RootSampler.Sample;
import org.cellulate.simulate.sampling.GraphFailures;
import org.jspecify.annotations.Nullable;

/**
 * Estimates a rate in batches of independent jobs. The first batches only tune the sampler. Each
 * later job gives one unbiased estimate.
 */
public final class PathSampling {

  private static final double HIGHEST_PROBABILITY = 0.25;
  private static final int TUNING_JOBS = 64;
  private static final int TUNING_DRAWS = 48;
  private static final int FITS = 3;
  private static final int MOST_TUNING_BATCHES = 20;

  /** With fewer failures in a batch, paths get more faults instead of a fit. */
  private static final int FEWEST_FAILURES = 40;

  private static final double LOG_FLIP_STEP = 0.7;

  /** Many paths differ only in their gaps, and so give the same shots. */
  private static final double STEP_PENALTY = 0.5;

  /** Every root's search reaches the spans that have this share of the rate. */
  private static final double WITHIN_SPAN = 0.9;

  /** The share of the jobs whose searches may have lost paths that matter. */
  private static final double MOST_DOUBTFUL = 0.02;

  /** The share of the trial shots' rate that lies below the first level. */
  private static final double BELOW_FIRST_LEVEL = 0.6;

  /** A root's draws should cost this many times the search for its paths. */
  private static final double DRAWS_OVER_SEARCH = 2;

  private static final int MOST_DRAWS = 1024;

  /** How the jobs of one batch sample. Any sampler of the same failures can follow it. */
  public static final class Tuning implements Serializable {
    private static final long serialVersionUID = 1;

    private final Plan plan;

    /** The plan's weights, for the one sampler that follows it on this machine. */
    private transient @Nullable StepWeights weights;

    private Tuning(Plan plan) {
      this.plan = plan;
      weights = plan.weights();
    }

    private synchronized StepWeights weightsOf(Steps steps) {
      if (weights == null || weights.steps != steps) {
        weights = new StepWeights(steps, plan.weights().coefficients);
      }
      return weights;
    }
  }

  /** What a job found. It must be given to {@link #add}. */
  public static final class Result implements Serializable {
    private static final long serialVersionUID = 1;

    private final Outcome outcome;
    private final BitSet wrong;

    private Result(Outcome outcome, BitSet wrong) {
      this.outcome = outcome;
      this.wrong = wrong;
    }

    /** Returns its estimate of the rate at which one observable is wrong. */
    public double rateOf(int observable) {
      return wrong.get(observable) ? rate() : 0;
    }

    /** Returns its estimate of the rate. */
    public double rate() {
      return outcome.rate();
    }
  }

  private final GraphFailures failures;
  private final StepGraph graph;
  private final Background background;
  private final Queue<RootSampler> idle = new ConcurrentLinkedQueue<>();

  /** For each detector, how much the likeliest logicals and the paths so far have taken it. */
  private final List<double[]> surveys;

  private final double[] taken;
  private Plan plan;
  private int batches;
  private int fits;
  private int jobs;
  private int doubtful;

  private PathSampling(GraphFailures failures, Steps steps, double[] likely) {
    this.failures = failures;
    graph = steps.graph;
    surveys = List.of(likely, RootSurvey.of(steps, new CoverSearch(graph)));
    background = new Background(graph);
    taken = new double[graph.boundary + 1];
    plan =
        new Plan(StepWeights.bhattacharyya(steps, STEP_PENALTY), chances(), 0, TUNING_DRAWS, 0, 0);
  }

  /**
   * Returns a sampler, if its paths can describe the failures.
   *
   * @param likely for each detector, about how much of the rate passes it, on any scale
   */
  public static Optional<PathSampling> of(GraphFailures failures, double[] likely) {
    if (Arrays.stream(failures.parts().model().probabilities())
        .anyMatch(p -> p > HIGHEST_PROBABILITY)) {
      return Optional.empty();
    }
    StepGraph graph = new StepGraph(failures.parts(), failures.matter());
    Shortcuts shortcuts = new Shortcuts(graph);
    boolean suits =
        graph.roots.length > 0
            && graph.onLogicals.stream().allMatch(edge -> graph.nearEnd(edge) != graph.boundary)
            && shortcuts.areOrdinary();
    return suits
        ? Optional.of(new PathSampling(failures, new Steps(graph, shortcuts), likely))
        : Optional.empty();
  }

  /** Says whether the jobs' results are estimates yet. */
  public boolean isTuned() {
    return plan.level() > 0;
  }

  /** Says whether tuning has found too few failures, or the searches cannot be trusted. */
  public boolean isStuck() {
    return (!isTuned() && batches >= MOST_TUNING_BATCHES) || doubtful > MOST_DOUBTFUL * jobs;
  }

  /** Returns how many jobs a batch needs at the least. */
  public int fewestJobs() {
    return TUNING_JOBS;
  }

  /** Returns how the next batch should sample. */
  public Tuning tuning() {
    return new Tuning(plan);
  }

  /**
   * Runs one job of a batch, on any thread. It tells {@code work} what it does, in faults decoded.
   */
  public Result run(Tuning tuning, SplittableRandom random, LongConsumer work) {
    StepWeights weights = tuning.weightsOf(plan.weights().steps);
    RootSampler sampler = idle.poll();
    sampler =
        sampler == null
            ? new RootSampler(
                weights,
                background,
                new CoverSearch(graph),
                new RootShares(graph, failures.oracles().get()))
            : sampler.with(weights);
    Result result =
        new Result(sampler.sample(tuning.plan, random, work), sampler.wrongObservables());
    idle.add(sampler);
    return result;
  }

  /** Learns from a whole batch, while no job runs. */
  public void add(List<Result> batch) {
    List<Outcome> outcomes = batch.stream().map(result -> result.outcome).toList();
    double total = outcomes.stream().mapToDouble(Outcome::total).average().orElse(0);
    double rate = outcomes.stream().mapToDouble(Outcome::rate).average().orElse(0);
    for (Outcome outcome : outcomes) {
      jobs++;
      doubtful += outcome.isDoubtful() ? 1 : 0;
      // The weights may be far too low where the failures are.
      double share = outcome.total() / total + (rate > 0 ? outcome.rate() / rate : 0);
      for (int i = 0; i < outcome.edges().length; i++) {
        double weight = outcome.usage()[i] * share;
        taken[graph.nearEnd(outcome.edges()[i])] += weight;
        taken[graph.farEnd(outcome.edges()[i])] += weight;
      }
    }
    batches++;
    plan =
        isTuned()
            ? plan(plan.weights(), plan.total(), plan.draws(), plan.level(), plan.span())
            : tune(outcomes, total);
  }

  private Plan tune(List<Outcome> outcomes, double total) {
    WeightFit fit =
        new WeightFit(outcomes.stream().flatMap(each -> each.samples().stream()).toList());
    if (fit.samples().size() < TUNING_JOBS * TUNING_DRAWS / 4) {
      return plan(plan.weights(), total, TUNING_DRAWS, 0, plan.span());
    }
    boolean hasFailures = fit.failures() >= FEWEST_FAILURES;
    double span =
        hasFailures
            ? StepWeights.SPAN_UNIT
                * fit.quantile(sample -> sample.features()[StepWeights.SPAN], WITHIN_SPAN)
            : plan.span();
    if (hasFailures && fits++ == FITS) {
      double search = outcomes.stream().mapToDouble(Outcome::searchWork).average().orElseThrow();
      double draw = outcomes.stream().mapToDouble(Outcome::drawWork).sum() / fit.samples().size();
      double draws =
          Math.min(MOST_DRAWS, Math.max(TUNING_DRAWS, DRAWS_OVER_SEARCH * search / draw));
      double level = fit.clipped().quantile(Sample::importance, BELOW_FIRST_LEVEL);
      return plan(plan.weights(), total, (int) draws, level, span);
    }
    double[] change = hasFailures ? fit.change() : StepWeights.towardsFlips(LOG_FLIP_STEP);
    double[] coefficients = plan.weights().coefficients.clone();
    Arrays.setAll(coefficients, k -> coefficients[k] + change[k]);
    return plan(
        new StepWeights(plan.weights().steps, coefficients),
        total * fit.growth(change),
        TUNING_DRAWS,
        0,
        span);
  }

  private Plan plan(StepWeights weights, double total, int draws, double level, double span) {
    return new Plan(weights, chances(), total, draws, level, span);
  }

  private RootChances chances() {
    return new RootChances(graph.roots, taken, surveys);
  }
}
