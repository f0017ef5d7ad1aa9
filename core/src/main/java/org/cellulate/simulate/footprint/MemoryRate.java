package org.cellulate.simulate.footprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.distance.Effort;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.Memory;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.rare.Allowance;
import org.cellulate.simulate.rare.Finding;
import org.cellulate.simulate.rare.JointEstimator;
import org.cellulate.simulate.sampling.ExperimentSpec;
import org.cellulate.simulate.sampling.PreparedExperiment;

/**
 * The chance that one round flips one logical qubit of a memory, in either basis. Each basis has k
 * observables, and is converted by {@link Rate#perRound} and {@link Rate#perQubit}.
 */
final class MemoryRate {
  /** A shot of one logical qubit that fails this often is nearly a guess, and hides the rate. */
  private static final double NEAR_GUESS = 0.45;

  final int k;
  private final List<PreparedExperiment> bases;
  private final double p;
  private final Allowance allowance;
  private final double hopeless;
  private final List<JointEstimator> estimators = new ArrayList<>();
  private final Finding[] findings = {Finding.NOTHING, Finding.NOTHING};

  /** The spec is of a code under circuit noise. No model is built until the first step. */
  MemoryRate(ExperimentSpec spec, double p, Allowance allowance) {
    this.p = p;
    this.allowance = allowance;
    bases =
        Stream.of(Basis.values())
            .map(basis -> spec.with(spec.rounds(), List.of(basis), spec.layers(), spec.decoder()))
            .map(each -> PreparedExperiment.of(each, allowance.progress()))
            .toList();
    // Dead parts may have taken some of the code's logical qubits.
    k = memory().damagedChip().map(DamagedChip::logicalQubits).orElse(memory().design().code().k());
    hopeless = Math.min(0.99, 1 - Math.pow(1 - NEAR_GUESS, k));
  }

  Memory memory() {
    return bases.get(0).memory().orElseThrow();
  }

  /** Returns the same memory, with an effort for the proof of its circuit distance. */
  Memory memory(Effort proof) {
    return bases.get(0).memory(proof).orElseThrow();
  }

  List<PreparedExperiment> bases() {
    return bases;
  }

  long work() {
    return estimators.stream().mapToLong(JointEstimator::work).sum();
  }

  /** Says whether the sum can be trusted. A basis that seldom fails need only be bounded. */
  boolean converged() {
    // An interval that reaches the rate of guesses puts no upper limit on the rate of a round.
    double guesses = 1 - Math.pow(0.5, k);
    if (!isSaturated()
        && Arrays.stream(findings).anyMatch(found -> found.rate().high() >= guesses)) {
      return false;
    }
    for (int i = 0; i < findings.length; i++) {
      Finding other = findings[1 - i];
      if (!findings[i].converged()
          && !(other.converged() && findings[i].rate().high() < other.rate().value() / 4)) {
        return false;
      }
    }
    return true;
  }

  /** Says whether the shots of a basis are surely so near guesses that they hide its rate. */
  boolean isSaturated() {
    return Arrays.stream(findings).anyMatch(found -> found.rate().low() > hopeless);
  }

  /** Returns the rate, where the two bases' errors add as independent ones. */
  Rate rate() {
    Rate a = perRound(findings[0]);
    Rate b = perRound(findings[1]);
    double value = either(a.value(), b.value());
    double down =
        Math.hypot(value - either(a.low(), b.value()), value - either(a.value(), b.low()));
    double up =
        Math.hypot(either(a.high(), b.value()) - value, either(a.value(), b.high()) - value);
    return new Rate(
        value,
        Math.max(either(a.low(), b.low()), value - down),
        Math.min(either(a.high(), b.high()), value + up));
  }

  /** Returns the rate for a report: it has no value unless the shots have settled one. */
  Rate reportedRate() {
    Rate rate = rate();
    return converged() && !isSaturated() ? rate : new Rate(Double.NaN, rate.low(), rate.high());
  }

  private static double either(double first, double second) {
    return first + second * (1 - first);
  }

  private Rate perRound(Finding found) {
    return found.rate().perRound(memory().rounds(), k).perQubit(k);
  }

  /** Works on the basis whose interval gains more from it. */
  void advance() {
    if (estimators.size() < bases.size()) {
      estimators.add(allowance.estimator(bases.get(estimators.size()), p, 1));
      return;
    }
    int basis = promise(0) >= promise(1) ? 0 : 1;
    try {
      estimators.get(basis).advance();
    } finally {
      findings[basis] = estimators.get(basis).finding();
    }
  }

  private double promise(int basis) {
    Rate rate = perRound(findings[basis]);
    return Math.pow(rate.high() - rate.low(), 2) / (1 + estimators.get(basis).work());
  }
}
