package org.cellulate.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models and shots are drawn here, so that nothing but a decoder can change its digest. */
class DecoderRevisionTest {
  private static final int SHOTS = 300;
  private static final int SHOTS_WITH_GAPS = 3;

  @ParameterizedTest
  @MethodSource("org.cellulate.decode.Decoders#all")
  void aRevisionIsTheDigestOfTheDecodersAnswers(DecoderKind kind) {
    List<Integer> answers = new ArrayList<>();
    for (int variant = 0; variant < 20; variant++) {
      Random random = new Random(variant);
      ErrorModel model =
          twoLattices(variant % 8 < 4 ? 2 : 6, variant % 2 == 0, variant % 4 < 2, random);
      // The last few have whole errors, so that a change to the split changes the digest.
      model = variant < 16 ? model : ErrorModel.parse(model.toString().replace(" ^", ""));
      double scale = variant < 8 ? 1 : 0.01;
      double[] believed = Arrays.stream(model.probabilities()).map(p -> p * scale).toArray();
      Decoder decoder = kind.compile(model.withProbabilities(believed));
      for (int shot = 0; shot < SHOTS; shot++) {
        answers.add(Arrays.hashCode(decoder.predict(syndrome(model, random))));
      }
      // Sweeps discard shots by their gaps, so those are answers too.
      for (int shot = 0; shot < SHOTS_WITH_GAPS && !kind.equals(Decoders.unionFind()); shot++) {
        for (Gap gap : decoder.correctWithGaps(syndrome(model, random)).gaps().orElseThrow()) {
          answers.add((int) (gap.value() * 10));
        }
      }
    }
    assertThat(DecoderRegistry.revision(kind.name()))
        .as("the answers of %s have changed, so give it this revision in DecoderRegistry", kind)
        .isEqualTo("%08x".formatted(answers.hashCode()));
  }

  /** Returns two tori with X, Z and Y errors on their edges, near their threshold. */
  private static ErrorModel twoLattices(int side, boolean ties, boolean heralded, Random random) {
    ErrorModel.Builder model = ErrorModel.builder();
    int nodes = side * side;
    for (int edge = 0; edge < 2 * nodes; edge++) {
      for (int pauli = 1; pauli < 4; pauli++) {
        addPauli(model, side, edge, pauli).endError(0.04 * (ties ? 1 : 2 * random.nextDouble()));
      }
      for (int pauli = 0; pauli < 4 && heralded && edge % 3 == 0; pauli++) {
        (pauli == 0 ? model : model.excludingPrevious()).detector(2 * nodes + edge).separator();
        addPauli(model, side, edge, pauli).endError(0.05);
      }
    }
    return model.build();
  }

  private static ErrorModel.Builder addPauli(
      ErrorModel.Builder model, int side, int edge, int pauli) {
    int row = edge / 2 / side;
    int column = edge / 2 % side;
    int far = edge % 2 == 0 ? row * side + (column + 1) % side : (row + 1) % side * side + column;
    for (int lattice = 0; lattice < 2; lattice++) {
      if ((pauli >> lattice & 1) != 0) {
        model.detector(lattice * side * side + edge / 2).detector(lattice * side * side + far);
        if ((edge % 2 == 0 ? column : row) == 0) {
          model.observable(2 * lattice + edge % 2);
        }
        if (pauli == 3 && lattice == 0) {
          model.separator();
        }
      }
    }
    return model;
  }

  private static int[] syndrome(ErrorModel model, Random random) {
    boolean[] fired = new boolean[model.detectors()];
    double point = 0;
    for (int error = 0; error < model.errors(); error++) {
      point = model.channelStart(error) == error ? random.nextDouble() : point;
      if (point >= 0 && point < model.probability(error)) {
        Arrays.stream(model.errorDetectors().row(error))
            .forEach(detector -> fired[detector] ^= true);
      }
      point -= model.probability(error);
    }
    return IntStream.range(0, fired.length).filter(detector -> fired[detector]).toArray();
  }
}
