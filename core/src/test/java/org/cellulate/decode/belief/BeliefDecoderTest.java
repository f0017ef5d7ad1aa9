package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.RandomModels;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds of every correction, on models that no matrix describes. */
class BeliefDecoderTest {
  private static final double[] CHANCES = {0, 1, 0.5, 0.9, 1e-300, 1e-9, 0.001, 0.02, 0.1, 0.3};

  @Test
  void aSyndromeIsExplainedExactlyWhenSomeErrorsCanExplainIt() {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      ErrorModel model = hypergraph(random, 1 + trial / 2, trial % 10 == 0 ? 400 : 6);
      BeliefModel compiled = new BeliefModel(model);
      ShotDecoder reused = compiled.newDecoder();
      for (int shot = 0; shot < 8; shot++) {
        int[] errors =
            random.ints(shot % 2 == 0 ? 0 : shot, 0, model.errors()).distinct().toArray();
        double[] own = random.ints(errors.length, 0, 10).mapToDouble(i -> CHANCES[i]).toArray();
        double[] all = model.probabilities();
        IntStream.range(0, errors.length).forEach(i -> all[errors[i]] = own[i]);
        ErrorModel changed = model.withProbabilities(all);
        int[] fired =
            shot < 4
                ? RandomModels.shot(random, changed)
                : random.ints(shot - 3, 0, model.detectors()).distinct().sorted().toArray();
        ShotDecoder used = reused.withProbabilities(errors, own, own.length);
        boolean explained = used.tryDecode(fired, fired.length);
        assertThat(explained).isEqualTo(canHappen(changed, fired));
        if (explained) {
          assertExplains(changed, used, fired);
          ShotDecoder fresh = compiled.newDecoder().withProbabilities(errors, own, own.length);
          int[] reversed = IntStream.of(fired).map(d -> -d).sorted().map(d -> -d).toArray();
          fresh.tryDecode(reversed, reversed.length);
          assertThat(fresh.errors().orElseThrow()).isEqualTo(used.errors().orElseThrow());
        } else {
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(100, 700);
  }

  @Test
  void errorsThatFireHundredsOfDetectorsAreFound() {
    Random random = new Random(2);
    ErrorModel.Builder builder = ErrorModel.builder();
    for (int error = 0; error < 20; error++) {
      random.ints(4000, 0, 5000).forEach(builder::detector);
      builder.endError(0.1);
    }
    ErrorModel model = builder.build();
    Decoder decoder = Decoders.bpOsd().compile(model);
    for (int shot = 0; shot < 3; shot++) {
      int[] happened = RandomModels.sample(random, model);
      int[] fired = RandomModels.sum(model.errorDetectors(), happened);
      assertThat(decoder.correct(fired).errors().orElseThrow()).isEqualTo(happened);
    }
  }

  @Test
  void aModelOfManyBlocksIsDecodedAlmostAsLightlyAsByMatching() {
    ErrorModel model = CodeNoise.flips(Families.open("toric:60").asCss().code(), Basis.X, 0.06);
    assertThat(model.detectors()).isGreaterThan(OsdBlocks.MAX_ROWS);
    ShotDecoder decoder = new BeliefModel(model).newDecoder();
    Decoder matching = Decoders.matching().compile(model);
    Random random = new Random(3);
    for (int shot = 0; shot < 4; shot++) {
      int[] fired = RandomModels.shot(random, model);
      decoder.decode(fired, fired.length);
      assertExplains(model, decoder, fired);
      double least = matching.correct(fired).weight();
      assertThat(decoder.weight()).isBetween(least - 1e-3, 1.01 * least);
    }
    assertThat(decoder.tryDecode(new int[] {7}, 1)).isFalse();
  }

  @Test
  void aLoneEventFarFromTheBoundaryGetsAShortChain() {
    Random random = new Random(4);
    ErrorModel uniform = CodeNoise.flips(Families.open("planar:41").asCss().code(), Basis.X, 0.01);
    ErrorModel model =
        uniform.withProbabilities(random.doubles(uniform.errors(), 0.001, 0.02).toArray());
    Decoder decoder = Decoders.bpOsd().compile(model);
    Decoder matching = Decoders.matching().compile(model);
    for (int event : random.ints(10, 0, model.detectors()).toArray()) {
      assertThat(decoder.correct(event).weight())
          .isLessThan(1.2 * matching.correct(event).weight());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.001})
  void aHeavyErasureIsExplainedByErasedQubitsAlone(double p) {
    ErrorModel model = CodeNoise.pauli(Families.open("toric-3d:4").asCss().code(), p, p, p);
    Decoder decoder = Decoders.bpOsd().compile(model);
    Random random = new Random(5);
    for (int shot = 0; shot < 50; shot++) {
      int[] erased =
          IntStream.range(0, model.errors() / 3)
              .filter(qubit -> random.nextDouble() < 0.4)
              .flatMap(qubit -> IntStream.range(3 * qubit, 3 * qubit + 3))
              .toArray();
      int[] happened = Arrays.stream(erased).filter(error -> random.nextBoolean()).toArray();
      int[] fired = RandomModels.sum(model.errorDetectors(), happened);
      double[] halves = Arrays.stream(erased).mapToDouble(error -> 0.5).toArray();
      assertThat(decoder.correct(fired, erased, halves).weight()).isCloseTo(0, within(1e-9));
    }
  }

  /** Some errors repeat an earlier one's detectors, and some have none. */
  private static ErrorModel hypergraph(Random random, int detectors, int observables) {
    ErrorModel.Builder model = ErrorModel.builder();
    model.declareDetectors(detectors).declareObservables(observables);
    int[] flipped = {};
    for (int error = random.nextInt(4 * detectors); error >= 0; error--) {
      if (random.nextInt(5) > 0) {
        flipped = random.ints(random.nextInt(7), 0, detectors).toArray();
      }
      Arrays.stream(flipped).forEach(model::detector);
      random.ints(random.nextInt(3), 0, observables).forEach(model::observable);
      model.endError(CHANCES[random.nextInt(CHANCES.length)]);
    }
    return model.build();
  }

  /** Decides by elimination whether the uncertain errors span what the certain ones leave. */
  private static boolean canHappen(ErrorModel model, int[] fired) {
    List<BigInteger> basis = new ArrayList<>();
    BigInteger target = bits(fired);
    for (int error = 0; error < model.errors(); error++) {
      BigInteger flips = bits(model.errorDetectors().row(error));
      if (model.probability(error) == 1) {
        target = target.xor(flips);
      } else if (model.probability(error) > 0) {
        basis.add(reduce(flips, basis));
      }
    }
    return reduce(target, basis).signum() == 0;
  }

  private static BigInteger reduce(BigInteger vector, List<BigInteger> basis) {
    BigInteger left = vector;
    for (BigInteger member : basis) {
      left = left.min(left.xor(member));
    }
    return left;
  }

  private static BigInteger bits(int[] indices) {
    return IntStream.of(indices)
        .mapToObj(BigInteger.ONE::shiftLeft)
        .reduce(BigInteger.ZERO, BigInteger::xor);
  }

  private static void assertExplains(ErrorModel model, ShotDecoder decoder, int[] fired) {
    int[] errors = decoder.errors().orElseThrow();
    assertThat(RandomModels.sum(model.errorDetectors(), errors)).isEqualTo(fired);
    IntList predicted = new IntList();
    decoder.addObservables(predicted);
    predicted.cancelPairs(0);
    assertThat(predicted.toArray()).isEqualTo(RandomModels.sum(model.errorObservables(), errors));
    Signatures signatures =
        Signatures.of(SparseMatrix.of(model.observables(), predicted.toArray()));
    assertThat(List.of(decoder.low(), decoder.high()))
        .containsExactly(signatures.low(0), signatures.high(0));
    double[] chances = IntStream.of(errors).mapToDouble(model::probability).toArray();
    assertThat(DoubleStream.of(chances).filter(p -> p == 1).count())
        .isEqualTo(DoubleStream.of(model.probabilities()).filter(p -> p == 1).count());
    double weight = DoubleStream.of(chances).filter(p -> p < 1).map(p -> Math.log(1 / p - 1)).sum();
    assertThat(decoder.weight()).isFinite().isCloseTo(weight, within(1e-6));
  }
}
