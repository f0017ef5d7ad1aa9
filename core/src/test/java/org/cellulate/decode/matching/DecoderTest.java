package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToLongFunction;
import org.cellulate.code.homology.FaultGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DecoderTest {
  @ParameterizedTest
  @EnumSource(DecoderKind.class)
  void theCorrectionExplainsTheShotAndHasThePredictedSignature(DecoderKind kind) {
    Random random = new Random(1);
    double[] chances = {0, 1, 0.5, 0.9, 0.01, 0.1, 0.2, 0.3};
    for (int trial = 0; trial < 300; trial++) {
      int detectors = 1 + random.nextInt(80);
      FaultGraph graph =
          RandomGraphs.graph(
              random, detectors, 3 * detectors, 1 + trial, f -> chances[random.nextInt(8)]);
      DecodingGraph prepared = DecodingGraph.of(graph);
      Decoder decoder = kind.create(prepared);
      for (int shot = 0; shot < 5; shot++) {
        int[] fired = RandomGraphs.syndrome(graph, RandomGraphs.sample(random, graph));
        decoder.decode(fired, fired.length);
        int[] correction = decoder.correction();
        assertThat(RandomGraphs.syndrome(graph, correction)).isEqualTo(fired);
        assertThat(decoder.low()).isEqualTo(sum(correction, graph.signatures()::low));
        assertThat(decoder.high()).isEqualTo(sum(correction, graph.signatures()::high));
        Decoder fresh = kind.create(prepared);
        fresh.decode(fired, fired.length);
        assertThat(fresh.correction()).isEqualTo(correction);
      }
    }
  }

  private static long sum(int[] faults, IntToLongFunction word) {
    return Arrays.stream(faults).mapToLong(word).reduce(0, (a, b) -> a ^ b);
  }
}
