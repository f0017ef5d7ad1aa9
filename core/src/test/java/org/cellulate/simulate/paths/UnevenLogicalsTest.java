package org.cellulate.simulate.paths;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FaultSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rings of equal errors, each with its own observable, which fail if most of their errors do. */
class UnevenLogicalsTest {
  private final StringBuilder text = new StringBuilder();
  private int detectors;
  private int observables;

  private void addRings(int copies, int length, double p) {
    for (int copy = 0; copy < copies; copy++) {
      addRingThrough(detectors++, length, p, p);
    }
  }

  private void addRingThrough(int detector, int length, double p, double last) {
    int from = detector;
    for (int i = 1; i < length; i++) {
      text.append("error(%s) D%d D%d\n".formatted(p, from, detectors));
      from = detectors++;
    }
    text.append("error(%s) D%d D%d L%d\n".formatted(last, from, detector, observables++));
  }

  private static double atLeast(int errors, int length, double p) {
    return BinomialDistribution.of(length, p).survivalProbability(errors - 1);
  }

  private static double rateOfRing(int length, double p) {
    return atLeast(length / 2 + 1, length, p);
  }

  private static void assertUnbiased(FaultSpace space, double exact) {
    PathSamplingTest.assertUnbiased(space, exact, 200, 0.2);
  }

  private FaultSpace space(String decoder) {
    ErrorModel model = ErrorModel.parse(text.toString());
    return FaultSpace.of(
        model, DecoderRegistry.compile(decoder, model), ShotFilter.NONE, new double[0]);
  }

  @Test
  void longLogicalsOfLikelyErrorsCountBesideShortOnes() {
    addRings(20, 7, 1e-3);
    addRings(5, 31, 0.08);
    assertUnbiased(space("matching"), 20 * rateOfRing(7, 1e-3) + 5 * rateOfRing(31, 0.08));
  }

  @Test
  void oneWeakLogicalIsFoundAmongHundreds() {
    addRings(300, 7, 1e-4);
    addRings(1, 15, 0.02);
    addRings(5, 35, 0.03);
    assertUnbiased(
        space("matching"),
        300 * rateOfRing(7, 1e-4) + rateOfRing(15, 0.02) + 5 * rateOfRing(35, 0.03));
  }

  @Test
  void aShortLogicalDoesNotHideALongOneThatTouchesIt() {
    addRings(1, 41, 0.12);
    IntStream.of(0, 14).forEach(detector -> addRingThrough(detector, 7, 1e-3, 1e-3));
    assertUnbiased(space("matching"), rateOfRing(41, 0.12) + 2 * rateOfRing(7, 1e-3));
  }

  @Test
  void logicalsThatNeedOneVeryRareErrorAreGivenUp() {
    addRings(1, 21, 0.01);
    addRingThrough(0, 7, 0.05, 1e-20);
    PathSampling sampling = PathSamplingTest.sampling(space("matching")).orElseThrow();
    PathSamplingTest.tune(sampling, new SplittableRandom(1));
    assertThat(sampling.isStuck()).isTrue();
  }

  @Test
  void aRareErrorOfTwoEdgesIsDrawn() {
    addRings(30, 7, 4e-9);
    addRings(1, 11, 1e-6);
    text.append("error(2e-9) D210 D211 ^ D213 D214\n");
    // The decoder's lengths of those two edges are all but the same as before.
    double withIt = atLeast(4, 9, 1e-6);
    assertUnbiased(
        space("matching"), 30 * rateOfRing(7, 4e-9) + rateOfRing(11, 1e-6) + 2e-9 * withIt);
  }

  @ParameterizedTest
  @CsvSource({
    "error(1e-9) D0 D1 ^ D2 D3 ^ D4 D5",
    "error(1e-7) D0 D1 ^ D2 D3",
    "error(1e-9) D0 D15 ^ D15 D6",
    "error(1e-7) D0 D1 ^ D15|error(1e-7) D2 D3 ^ D15|error(1e-7) D4 D5 ^ D15"
  })
  void otherErrorsThatDoTheWorkOfSeveralAreLeftToSplitting(String errors) {
    addRings(1, 15, 1e-3);
    assertThat(PathSamplingTest.sampling(space("correlated"))).isPresent();
    text.append(errors.replace('|', '\n'));
    assertThat(PathSamplingTest.sampling(space("correlated"))).isEmpty();
  }

  /** A ring with k errors of n has the gap |n - 2k| times the length of an edge. */
  @Test
  void bothTailsOfTheGapsCountBothKindsOfLogical() {
    double minGap = 30;
    int[] lengths = {9, 25};
    double[] noise = {1e-4, 0.02};
    double discards = 0;
    double failures = 0;
    for (int i = 0; i < lengths.length; i++) {
      addRings(2, lengths[i], noise[i]);
      double margin = minGap / StepGraph.lengthOf(noise[i]);
      double failing = atLeast((int) Math.ceil((lengths[i] + margin) / 2), lengths[i], noise[i]);
      failures += 2 * failing;
      discards +=
          2 * (atLeast((int) Math.ceil((lengths[i] - margin) / 2), lengths[i], noise[i]) - failing);
    }
    ErrorModel model = ErrorModel.parse(text.toString());
    CompiledModel decoders = DecoderRegistry.compile("matching", model);
    ShotFilter filter = new ShotFilter(new BitSet(), minGap);
    assertUnbiased(FaultSpace.ofSmallGaps(model, decoders, filter), discards);
    assertUnbiased(
        FaultSpace.of(model, decoders, filter, new double[0]), failures * (1 - discards));
  }
}
