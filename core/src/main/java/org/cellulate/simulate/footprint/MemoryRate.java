package org.cellulate.simulate.footprint;

import java.util.List;
import org.cellulate.decode.DecoderKind;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.experiment.MemorySource;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.rare.EstimationBudget;
import org.cellulate.simulate.rare.JointEstimator;
import org.cellulate.simulate.rare.RateEstimate;
import org.jspecify.annotations.Nullable;

/**
 * The chance that one round flips one logical qubit of a memory, in either basis. Each basis has k
 * observables, and is converted by {@link Rate#perRound} and {@link Rate#perQubit}.
 */
final class MemoryRate {
  /** A shot of one logical qubit that fails this often is nearly a guess, and hides the rate. */
  private static final double NEAR_GUESS = 0.45;

  final int k;
  final MemorySource source;
  private final DecoderKind decoder;
  private final double p;
  private final EstimationBudget budget;

  /** The rate of a whole shot above which it is nearly a guess. */
  private final double saturatedRate;

  /** How often a shot fails if all k observables are guessed. */
  private final double guessingRate;

  private @Nullable JointEstimator estimator;

  /** Takes a code under circuit noise, in both bases. No decoder is built until the first step. */
  MemoryRate(MemorySource source, DecoderKind decoder, double p, EstimationBudget budget) {
    this.source = source;
    this.decoder = decoder;
    this.p = p;
    this.budget = budget;
    k = source.logicalQubits();
    saturatedRate = Math.min(0.99, 1 - Math.pow(1 - NEAR_GUESS, k));
    guessingRate = 1 - Math.pow(0.5, k);
  }

  long work() {
    return estimator == null ? 0 : estimator.work();
  }

  /** Returns what is known of a whole shot in each basis. */
  private List<RateEstimate> estimates() {
    return estimator == null
        ? List.of(RateEstimate.NOTHING, RateEstimate.NOTHING)
        : estimator.estimates();
  }

  /** Says whether the sum can be trusted. A basis that seldom fails need only be bounded. */
  boolean converged() {
    // An interval that reaches the rate of guesses puts no upper limit on the rate of a round.

    return (isSaturated()
            || estimates().stream().allMatch(found -> found.rate().high() < guessingRate))
        && estimator != null
        && estimator.estimate().converged();
  }

  /** Says whether the shots of a basis are surely so near guesses that they hide its rate. */
  boolean isSaturated() {
    return estimates().stream().anyMatch(found -> found.rate().low() > saturatedRate);
  }

  /** Returns the rate, where the two bases' errors add as independent ones. */
  Rate rate() {
    return perRound().rate();
  }

  /** Returns the rate for a report: it has no value unless the shots have settled one. */
  Rate reportedRate() {
    Rate rate = rate();
    return converged() && !isSaturated() ? rate : new Rate(Double.NaN, rate.low(), rate.high());
  }

  private RateEstimate perRound() {
    return estimates().stream().map(this::perRound).reduce(JointEstimator::either).orElseThrow();
  }

  /** No memory fails more than guesses do, and near that a lucky shot would sway a round wildly. */
  private RateEstimate perRound(RateEstimate shot) {
    Rate found = shot.rate();
    Rate capped =
        new Rate(
            Math.min(guessingRate, found.value()),
            Math.min(saturatedRate, found.low()),
            found.high());
    Rate rate = capped.perRound(source.rounds(), k).perQubit(k);
    return new RateEstimate(rate, shot.method(), shot.converged() && found.high() < guessingRate);
  }

  void advance() {
    if (estimator == null) {
      estimator = budget.estimator(new PreparedExperiment(source, decoder), p, 1);
    } else {
      estimator.advance();
    }
  }
}
