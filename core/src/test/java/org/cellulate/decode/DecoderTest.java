package org.cellulate.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.family.Families;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every decoder. */
class DecoderTest {
  private static final double[] ODD_CHANCES = {0, 1, 0.5, 0.9, 0.01, 0.1, 0.2, 0.3};

  static List<DecoderKind> kinds() {
    return Decoders.all();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyCorrectionExplainsItsShotWhateverCameBefore(DecoderKind kind) {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      boolean odd = trial % 2 == 0;
      DoubleSupplier p = () -> odd ? ODD_CHANCES[random.nextInt(8)] : 0.1 * random.nextDouble();
      ErrorModel model = RandomModels.twoSided(random, 2 + random.nextInt(30), 1 + 2 * trial, p);
      Decoder decoder = kind.compile(model);
      for (int shot = 0; shot < 5; shot++) {
        int[] fired = RandomModels.shot(random, model);
        int[] predicted = decoder.copy().predict(fired);
        Correction correction = decoder.correct(fired);
        assertThat(correction.observables()).isEqualTo(predicted);
        assertExplains(model, correction, fired);
        assertThat(odd || correction.errors().isPresent()).isTrue();
        assertSame(correction, decoder.copy().correct(fired));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aShotsOwnProbabilitiesLeaveNoTrace(DecoderKind kind) {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      ErrorModel model = RandomModels.twoSided(random, 12, 2, () -> 0.1 * random.nextDouble());
      Decoder decoder = kind.compile(model);
      for (int shot = 0; shot < 6; shot++) {
        int[] errors = random.ints(0, model.errors()).distinct().limit(1 + shot).toArray();
        double[] own = random.ints(errors.length, 0, 8).mapToDouble(i -> ODD_CHANCES[i]).toArray();
        double[] all = model.probabilities();
        IntStream.range(0, errors.length).forEach(i -> all[errors[i]] = own[i]);
        int[] fired = RandomModels.shot(random, model.withProbabilities(all));
        Correction correction = decoder.correct(fired, errors, own);
        assertExplains(model, correction, fired);
        assertSame(correction, decoder.copy().correct(fired, errors, own));
        int[] usual = RandomModels.shot(random, model);
        assertSame(decoder.correct(usual), decoder.copy().correct(usual));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void anErasureBelowTheDistanceIsAlwaysCorrected(DecoderKind kind) {
    Random random = new Random(3);
    ErrorModel model = RandomModels.depolarizing(Families.open("rotated:5").asCss().code(), 0.001);
    Decoder decoder = kind.compile(model);
    double[] halves = new double[3 * 4];
    Arrays.fill(halves, 0.5);
    for (int shot = 0; shot < 300; shot++) {
      int[] erased =
          random
              .ints(0, 25)
              .distinct()
              .limit(4)
              .flatMap(qubit -> IntStream.range(3 * qubit, 3 * qubit + 3))
              .toArray();
      int[] happened = Arrays.stream(erased).filter(error -> random.nextBoolean()).toArray();
      int[] fired = RandomModels.sum(model.errorDetectors(), happened);
      assertThat(decoder.predict(fired, erased, halves))
          .isEqualTo(RandomModels.sum(model.errorObservables(), happened));
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aSimulationNeedsOnlyTheDetectorsThatMatter(DecoderKind kind) {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      ErrorModel model = RandomModels.twoSided(random, 10, 2, () -> 0.05 * random.nextDouble());
      CompiledModel compiled = DecoderRegistry.compile(kind.name(), model);
      ShotDecoder decoder = compiled.newDecoder();
      int[] fired = RandomModels.shot(random, model);
      decoder.decode(fired, fired.length);
      long predicted = decoder.low();
      int[] fewer = Arrays.stream(fired).filter(compiled.detectorsThatMatter()::get).toArray();
      decoder.decode(fewer, fewer.length);
      assertThat(decoder.low()).isEqualTo(predicted);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void anUnexplainedShotIsRefusedByItsNumberAndSpoilsNoLaterOne(DecoderKind kind) {
    Decoder decoder =
        kind.compile(
            ErrorModel.parse(
                "error(.1) D0 D1 L0\nerror(.2) D1 D2\nerror(.1) D3\nerror(0) D4\nerror(.1) D5 D6"));
    for (byte bad : new byte[] {0b1, 0b111, 0b1100, 0b10000, 0b100000}) {
      ByteBuffer shots = ByteBuffer.wrap(new byte[] {0b11, 0, bad});
      assertThatThrownBy(() -> decoder.predictPacked(shots, 3, ByteBuffer.allocate(3)))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("shot 3: no error explains");
      assertThat(decoder.correct(2, 3, 0).errors().orElseThrow()).containsExactly(0, 1, 2);
    }
    assertThat(decoder.correct(new int[] {4}, new int[] {3}, new double[] {0.1}).weight())
        .isCloseTo(Math.log(9), within(1e-5));
    assertThatThrownBy(() -> decoder.correct(new int[] {3}, new int[] {2}, new double[] {0}))
        .hasMessageStartingWith("no error explains");
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void eachOfManyObservablesIsPredictedExactly(DecoderKind kind) {
    for (int count : new int[] {1, 64, 65, 128, 129, 3000}) {
      ErrorModel.Builder model = ErrorModel.builder();
      IntStream.range(0, count).forEach(i -> model.detector(i).observable(i).endError(0.1));
      BitSet bits = new BitSet();
      new Random(count).ints(count, 0, count).forEach(bits::flip);
      byte[] shot = Arrays.copyOf(bits.toByteArray(), (count + 7) / 8);
      ByteBuffer prediction = ByteBuffer.allocate(shot.length);
      kind.compile(model.build()).predictPacked(ByteBuffer.wrap(shot), 1, prediction);
      assertThat(prediction.array()).isEqualTo(shot);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aModelWithNothingInItPredictsNothing(DecoderKind kind) {
    assertThat(kind.compile(ErrorModel.builder().build()).correct().weight()).isZero();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void shotsAllocateNothingOnceThePoolsFit(DecoderKind kind) {
    ErrorModel model = RandomModels.depolarizing(Families.open("rotated:7").asCss().code(), 0.03);
    Random random = new Random(3);
    int[][] shots =
        Stream.generate(() -> RandomModels.shot(random, model)).limit(500).toArray(int[][]::new);
    Allocations.assertNone(kind, model, shots);
  }

  @Test
  void badArgumentsAreRefusedByName() {
    Decoder decoder = Decoders.matching().compile(ErrorModel.parse("error(.1) D0 D1 L0"));
    int[] none = {};
    assertThatThrownBy(() -> decoder.predict(2)).hasMessageContaining("no detector 2");
    assertThatThrownBy(() -> decoder.predict(1, 1)).hasMessage("detector 1 is listed twice.");
    assertThatThrownBy(() -> decoder.predict(none, new int[] {-1}, new double[] {0.1}))
        .hasMessageContaining("no error -1");
    assertThatThrownBy(() -> decoder.predict(none, new int[] {0}, new double[] {Double.NaN}))
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> decoder.predict(none, new int[] {0}, new double[0]))
        .hasMessageContaining("one probability for each");
    assertThatThrownBy(
            () -> decoder.predictPacked(ByteBuffer.allocate(3), 2, ByteBuffer.allocate(2)))
        .hasMessageContaining("would fill 2 bytes, not 3");
    assertThatThrownBy(() -> Decoders.named("best")).hasMessageContaining("correlated");
  }

  private static void assertExplains(ErrorModel model, Correction correction, int[] fired) {
    assertThat(correction.errors().isPresent() || correction.edges().isPresent()).isTrue();
    correction
        .errors()
        .ifPresent(
            errors -> {
              assertThat(RandomModels.sum(model.errorDetectors(), errors)).isEqualTo(fired);
              assertThat(RandomModels.sum(model.errorObservables(), errors))
                  .isEqualTo(correction.observables());
            });
    correction
        .edges()
        .ifPresent(
            ends -> {
              BitSet odd = new BitSet();
              Arrays.stream(ends).filter(end -> end >= 0).forEach(odd::flip);
              assertThat(odd.stream().toArray()).isEqualTo(fired);
            });
  }

  private static void assertSame(Correction found, Correction expected) {
    assertThat(found.observables()).isEqualTo(expected.observables());
    assertThat(found.weight()).isEqualTo(expected.weight());
    assertThat(found.errors().orElse(null)).isEqualTo(expected.errors().orElse(null));
    assertThat(found.edges().orElse(null)).isEqualTo(expected.edges().orElse(null));
  }
}
