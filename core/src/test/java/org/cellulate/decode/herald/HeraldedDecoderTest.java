package org.cellulate.decode.herald;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.decode.Allocations;
import org.cellulate.decode.Correction;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.RandomModels;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A repetition code whose qubits may be erased. Detector {@code QUBITS - 1 + q} heralds qubit q.
 */
class HeraldedDecoderTest {
  private static final int QUBITS = 5;

  /** Where a herald mostly means a flip, that flip is presumed. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.9})
  void everyDecoderPredictsWhatIsLikeliestGivenTheHeralds(double flipIfErased) {
    ErrorModel model = model(flipIfErased);
    for (DecoderKind kind :
        List.of(
            Decoders.matching(), Decoders.correlated(), Decoders.ensemble(), Decoders.bpOsd())) {
      Decoder decoder = kind.compile(model);
      for (int erased = 0; erased < 1 << QUBITS; erased++) {
        for (int flips = 0; flips < 1 << QUBITS; flips++) {
          // The only other flips with this syndrome are the opposite ones.
          if (chance(flips, erased, flipIfErased) > 1.5 * chance(~flips, erased, flipIfErased)) {
            int[] fired = fired(flips, erased);
            Correction correction = decoder.correct(fired);
            assertThat(correction.observables()).hasSize(flips & 1);
            assertThat(RandomModels.sum(model.errorDetectors(), correction.errors().orElseThrow()))
                .isEqualTo(fired);
          }
        }
      }
    }
  }

  @Test
  void aCallersProbabilityOverridesAHeraldForOneShot() {
    Decoder decoder = Decoders.matching().compile(model(0.5));
    int[] fired = fired(0b00111, 0b00111);
    assertThat(decoder.predict(fired)).containsExactly(0);
    int[] flipsWhenErased = {2, 5, 8};
    assertThat(decoder.predict(fired, flipsWhenErased, new double[] {1e-9, 1e-9, 1e-9})).isEmpty();
    assertThat(decoder.predict(fired)).containsExactly(0);
  }

  @ParameterizedTest
  @MethodSource("org.cellulate.decode.Decoders#all")
  void heraldedShotsAllocateNothing(DecoderKind kind) {
    int[][] shots =
        IntStream.range(0, 1 << (2 * QUBITS))
            .mapToObj(shot -> fired(shot, shot >> QUBITS))
            .toArray(int[][]::new);
    Allocations.assertNone(kind, model(0.9), shots);
  }

  /** Qubit q has three errors: a plain flip, and then an erasure without a flip and with one. */
  private static ErrorModel model(double flipIfErased) {
    ErrorModel.Builder model = ErrorModel.builder();
    for (int qubit = 0; qubit < QUBITS; qubit++) {
      flip(model, qubit).endError(plainFlip(qubit));
      model.detector(QUBITS - 1 + qubit).endError(0.1 * (1 - flipIfErased));
      model.excludingPrevious().detector(QUBITS - 1 + qubit).separator();
      flip(model, qubit).endError(0.1 * flipIfErased);
    }
    return model.build();
  }

  private static ErrorModel.Builder flip(ErrorModel.Builder model, int qubit) {
    IntStream.of(qubit - 1, qubit)
        .filter(check -> check >= 0 && check < QUBITS - 1)
        .forEach(model::detector);
    return qubit == 0 ? model.observable(0) : model;
  }

  private static double plainFlip(int qubit) {
    return 0.002 * (1 + qubit);
  }

  private static double chance(int flips, int erased, double flipIfErased) {
    double chance = 1;
    for (int qubit = 0; qubit < QUBITS; qubit++) {
      double q = (erased >> qubit & 1) * flipIfErased;
      double p = plainFlip(qubit) * (1 - q) + q * (1 - plainFlip(qubit));
      chance *= (flips >> qubit & 1) == 1 ? p : 1 - p;
    }
    return chance;
  }

  private static int[] fired(int flips, int erased) {
    int checks = (flips ^ (flips >> 1)) & ((1 << (QUBITS - 1)) - 1);
    return BitSet.valueOf(new long[] {checks | (erased << (QUBITS - 1))}).stream().toArray();
  }
}
