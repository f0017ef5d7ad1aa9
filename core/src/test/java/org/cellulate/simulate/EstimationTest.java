package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cellulate.decode.Decoders;
import org.cellulate.family.Families;
import org.cellulate.io.Codes;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimationTest {
  private static Estimation estimation(Experiment experiment, double precision, double... p) {
    return Estimation.of(List.of(experiment), p).precision(precision).seed(1).threads(1);
  }

  private static Estimate estimate(Experiment experiment, double precision, double... p) {
    return estimation(experiment, precision, p).run().get(0);
  }

  private static void assertNear(Estimate estimate, double truth) {
    Rate rate = estimate.rate();
    assertThat(estimate.converged()).isTrue();
    assertThat(truth).isBetween(2 * rate.low() - rate.value(), 2 * rate.high() - rate.value());
  }

  private static int covered(Repetitions codes, int seeds) {
    int covered = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Rate rate = estimation(codes.experiment(), 0.3).seed(seed).run().get(0).rate();
      assertThat(rate.high() / rate.low()).isLessThan(2);
      covered += rate.low() <= codes.rate() && codes.rate() <= rate.high() ? 1 : 0;
    }
    return covered;
  }

  @Test
  void intervalsHoldTheExactRateOfARepetitionCode() {
    Repetitions code = new Repetitions().add(1, 7, 2e-5);
    assertThat(code.rate()).isLessThan(1e-15);
    assertThat(covered(code, 10)).isGreaterThanOrEqualTo(9);
  }

  @Test
  void intervalsHoldAmidManyFaultsThatDoNotMatter() {
    Repetitions codes = new Repetitions().add(3000, 5, 2e-5);
    assertThat(covered(codes, 4)).isGreaterThanOrEqualTo(3);
  }

  @Test
  void failuresThatAreRareAtHighNoiseAreCounted() {
    Repetitions common = new Repetitions().add(1, 11, 4e-4);
    for (Repetitions both :
        List.of(
            new Repetitions().add(1, 11, 4e-4).add(1, 1, 1e-15),
            new Repetitions().add(1, 11, 4e-4).add(1, 3, 2e-8))) {
      assertThat(both.rate()).isGreaterThan(10 * common.rate());
      assertNear(estimate(both.experiment(), 0.1), both.rate());
    }
  }

  @Test
  void moreRareLogicalsThanCanBeListedAreCountedAndMeanwhileGiveALowerLimit() {
    Repetitions both = new Repetitions().add(1, 7, 2e-5).add(1000, 3, 1e-9);
    List<Estimate> soFar = new ArrayList<>();
    assertNear(
        estimation(both.experiment(), 0.5).onEstimates(soFar::addAll).run().get(0), both.rate());

    List<Double> lowerLimits =
        soFar.stream()
            .filter(estimate -> !estimate.converged())
            .map(estimate -> estimate.rate().low())
            .dropWhile(low -> low == 0)
            .toList();
    assertThat(lowerLimits).isNotEmpty().allMatch(low -> low > 0 && low < both.rate());
  }

  @ParameterizedTest
  @CsvSource({"rotated:3, si1000, 0.0001, correlated", "toric:4, bit-flip, 0.001, union-find"})
  void splittingAgreesWithSampling(String code, String noise, double p, String decoder) {
    Experiment experiment = Experiment.of(Codes.open(code), noise).decoder(Decoders.named(decoder));
    Estimate estimate = estimate(experiment, 0.1, p);
    Rate sampled =
        Simulation.of(List.of(experiment), p).seed(1).maxShots(1L << 30).maxErrors(400).rate();
    assertThat(estimate.method()).isEqualTo(Estimate.Method.SPLITTING);
    assertThat(estimate.rate().low()).isLessThan(sampled.high());
    assertThat(estimate.rate().high()).isGreaterThan(sampled.low());
  }

  /**
   * Only the 2L straight loops of a torus have L edges, and one that is erased fails half the time.
   */
  @Test
  void rareErasuresFollowTheCountOfLightestLogicals() {
    Experiment torus = Experiment.of(Families.toric(3), "erasure");
    assertNear(estimate(torus, 0.1, 1e-5), 2 * 2 * 3 * 1e-15 / 2);
  }

  @Test
  void channelsWhoseCasesExcludeEachOtherAreExact() {
    // No independent errors give X and Y but never Z.
    Experiment experiment = Experiment.of(Codes.open("rotated:3"), "biased:0");
    Rate sampled = Simulation.of(List.of(experiment), 0.3).seed(1).maxErrors(50_000).rate();
    assertNear(estimate(experiment, 0.02, 0.3), sampled.value());
  }

  @Test
  void errorsThatUsuallyHappenFailByNotHappening() {
    String text = "error(0.999999) D0 L0\nerror(0.000001) D0 D1\nerror(0.000001) D1";
    assertNear(estimate(Experiment.of(ErrorModel.parse(text)), 0.1), 3e-12);
  }

  @Test
  void commonFailuresAreSampled() {
    Repetitions code = new Repetitions().add(2, 3, 0.05);
    Estimate estimate = estimate(code.experiment(), 0.05);
    assertThat(estimate.method()).isEqualTo(Estimate.Method.SAMPLING);
    assertNear(estimate, code.rate());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"error(0.1) D0 L0\nerror(0.1) D1", "error(0) L0", "logical_observable L0"})
  void aModelWithNoLogicalNeverFails(String text) {
    Estimate estimate = estimate(Experiment.of(ErrorModel.parse(text)), 0.05);
    assertThat(estimate.method()).isEqualTo(Estimate.Method.EXACT);
    assertThat(estimate.rate()).isEqualTo(new Rate(0, 0, 0));
  }

  @Test
  void threadsChangeNothing() {
    Experiment patch = Experiment.of(Codes.open("rotated:5"), "bit-flip");
    assertThat(estimation(patch, 0.2, 1e-4).threads(3).run().get(0).rate())
        .isEqualTo(estimate(patch, 0.2, 1e-4).rate());
  }

  @Test
  void withoutTimeNothingIsClaimed() {
    List<String> warnings = new ArrayList<>();
    Experiment patch = Experiment.of(Codes.open("rotated:5"), "bit-flip");
    Estimate estimate =
        estimation(patch, 0.2, 1e-4).timeLimit(Duration.ZERO).onWarning(warnings::add).run().get(0);
    assertThat(estimate.converged()).isFalse();
    assertThat(estimate.rate()).isEqualTo(new Rate(Double.NaN, 0, 1));
    assertThat(warnings).singleElement().asString().contains("has not converged");
  }

  @Test
  void noiseAboveThresholdIsNamed() {
    List<String> warnings = new ArrayList<>();
    Experiment torus = Experiment.of(Codes.open("toric:5"), "bit-flip");
    Estimate estimate = estimation(torus, 0.1, 0.4).onWarning(warnings::add).run().get(0);
    assertThat(estimate.rate().value()).isBetween(0.65, 0.85);
    assertThat(warnings).singleElement().asString().contains("above threshold");
  }

  @Test
  void anInterruptSavesAWideIntervalAndNoRate(@TempDir Path folder) {
    Repetitions code = new Repetitions().add(1, 5, 1e-4);
    Path file = folder.resolve("cut.json");
    Estimation estimation =
        estimation(code.experiment(), 0)
            .file(file)
            .onEstimates(
                soFar -> {
                  if (soFar.get(0).rate().high() < 1) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThatThrownBy(estimation::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    Estimate saved = Estimate.read(file).get(0);
    assertThat(saved.converged()).isFalse();
    assertThat(saved.rate().value()).isNaN();
    assertThat(saved.rate().low()).isLessThanOrEqualTo(code.rate());
    assertThat(saved.rate().high()).isGreaterThan(1000 * code.rate());
  }
}
