package org.cellulate.simulate.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.decode.Decoders;
import org.cellulate.io.Codes;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.ShotRandom;
import org.junit.jupiter.api.Test;

class WindowedSamplerTest {
  private static int[] outcomes(SamplerRecipe recipe, int shots) {
    Sampler sampler = recipe.build().get();
    assertThat(sampler).isInstanceOf(WindowedSampler.class);
    ShotRandom random = new ShotRandom(1, 2);
    return IntStream.range(0, shots)
        .map(
            shot -> {
              int[] outcome = new int[1];
              random.startShot(shot);
              sampler.shoot(random, outcome);
              return outcome[0];
            })
        .toArray();
  }

  private static SamplerRecipe recipe(ErrorModel model) {
    return new ModelSamplerRecipe(List.of(model), Decoders.correlated(), /* inOrder= */ false);
  }

  @Test
  void nestedLoopsFailAtTheExactRate() {
    // Each pass is a code of its own, which fails just when its rarer error happens.
    ErrorModel model =
        ErrorModel.parse(
            """
            repeat 7 {
              error(0.01) L0
              repeat 5003 {
                error(0.00001) D0 L0
                error(0.01) D0
                shift_detectors 1
              }
            }
            """);
    double exact = (1 - Math.pow(1 - 2e-5, 7 * 5003) * Math.pow(0.98, 7)) / 2;
    assertThat(IntStream.of(outcomes(recipe(model), 10_000)).average().orElseThrow())
        .isCloseTo(exact, within(0.016));
  }

  @Test
  void aRecipeThatIsSentToAnotherMachineDrawsTheSameShots()
      throws IOException, ClassNotFoundException {
    SamplerRecipe here =
        recipe(Memory.of(Codes.open("rotated:3")).rounds(5000).errorModel(NoiseModel.si1000(3e-4)));
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(sent)) {
      out.writeObject(here);
    }
    assertThat(sent.size()).isLessThan(100_000);
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(sent.toByteArray()))) {
      assertThat(outcomes((SamplerRecipe) in.readObject(), 300))
          .contains(0, Sampler.FAILED)
          .isEqualTo(outcomes(here, 300));
    }
  }
}
