package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cellulate.decode.ExactRates.failure;
import static org.cellulate.decode.ExactRates.leastFailure;
import static org.cellulate.decode.ExactRates.outcomes;

import java.util.Arrays;
import java.util.Random;
import org.cellulate.code.Basis;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.RandomModels;
import org.cellulate.family.Families;
import org.cellulate.io.Codes;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often bp-osd fails, beside maximum likelihood and beside what a code's distance promises. */
class BeliefAccuracyTest {
  private static final String FIVE = "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ";
  private static final String STEANE =
      "stabilizers:IIIXXXX,IXXIIXX,XIXIXIX,IIIZZZZ,IZZIIZZ,ZIZIZIZ";

  @ParameterizedTest
  @ValueSource(strings = {FIVE, STEANE, "rotated:3"})
  void aSmallCodeIsDecodedByMaximumLikelihoodOrNearlyWithAShotsOwnProbabilities(String code) {
    for (double p : new double[] {0.001, 0.03, 0.15}) {
      ErrorModel model = CodeNoise.pauli(Codes.open(code).code(), p / 3, p / 3, p / 3);
      double[] chances = outcomes(model);
      double least = leastFailure(model, chances);
      assertThat(failure(Decoders.bpOsd().compile(model), chances))
          .isCloseTo(least, withinPercentage(1e-4));
      assertThat(failureWithoutTable(model, chances)).isCloseTo(least, withinPercentage(5));
    }
  }

  @Test
  void randomDenseModelsAreDecodedNearMaximumLikelihood() {
    Random random = new Random(1);
    double least = 0;
    double general = 0;
    for (int trial = 0; trial < 20; trial++) {
      ErrorModel.Builder builder = ErrorModel.builder().declareDetectors(8).declareObservables(2);
      for (int error = 0; error < 24; error++) {
        random.ints(2 + random.nextInt(4), 0, 8).forEach(builder::detector);
        random.ints(random.nextInt(3), 0, 2).forEach(builder::observable);
        double p = 0.04 * random.nextDouble();
        builder.endError(error < 3 ? 1 - p : p);
      }
      ErrorModel model = builder.build();
      double[] chances = outcomes(model);
      assertThat(failure(Decoders.bpOsd().compile(model), chances))
          .isCloseTo(leastFailure(model, chances), withinPercentage(1e-6));
      least += leastFailure(model, chances);
      general += failureWithoutTable(model, chances);
    }
    assertThat(general).isCloseTo(least, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-4, 0.03})
  void anyThreeQubitsOfADistanceSevenCodeAreCorrectedHoweverRareErrorsAre(double p) {
    ErrorModel model = CodeNoise.pauli(Families.open("rotated:7").asCss().code(), p, p, p);
    Decoder decoder = Decoders.bpOsd().compile(model);
    Random random = new Random(2);
    for (int shot = 0; shot < 1000; shot++) {
      int[] happened = random.ints(3, 0, model.errors()).toArray();
      assertThat(decoder.predict(RandomModels.sum(model.errorDetectors(), happened)))
          .isEqualTo(RandomModels.sum(model.errorObservables(), happened));
    }
  }

  /** The package ldpc fails 309 of 30,000 such shots: 6 of these, and over 15 once in 1,000. */
  @Test
  void theThreeDimensionalToricCodeSurvivesHeavyBitFlips() {
    ErrorModel model = CodeNoise.flips(Families.open("toric-3d:6").asCss().code(), Basis.X, 0.15);
    Decoder decoder = Decoders.bpOsd().compile(model);
    Random random = new Random(3);
    int failures = 0;
    for (int shot = 0; shot < 600; shot++) {
      int[] happened = RandomModels.sample(random, model);
      int[] predicted = decoder.predict(RandomModels.sum(model.errorDetectors(), happened));
      int[] flipped = RandomModels.sum(model.errorObservables(), happened);
      failures += Arrays.equals(predicted, flipped) ? 0 : 1;
    }
    assertThat(failures).isLessThanOrEqualTo(15);
  }

  /** A shot with a probability of its own, even the usual one, is not looked up. */
  private static double failureWithoutTable(ErrorModel model, double[] chances) {
    Decoder decoder = Decoders.bpOsd().compile(model);
    double[] usual = {model.probability(0)};
    return failure(
        fired -> decoder.predict(fired, new int[] {0}, usual), model.detectors(), chances);
  }
}
