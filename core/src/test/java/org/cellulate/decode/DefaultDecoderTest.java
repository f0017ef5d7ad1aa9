package org.cellulate.decode;

import static org.assertj.core.api.Assertions.assertThat;

import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class DefaultDecoderTest {
  private static final String EDGES =
      "error(0.01) D0 L0\nerror(0.01) D0 D1\nerror(0.01) D1\nerror(0.01) D2\nerror(0.01) D2 D3\nerror(0.01) D3\n";

  @Test
  void partsInSeparateGraphsGetCorrelatedMatching() {
    assertThat(defaultFor(EDGES + "error(0.01) D0 L0 ^ D2")).isEqualTo(Decoders.correlated());
  }

  @Test
  void anErrorFarLikelierThanItsPartsGetsBpOsd() {
    assertThat(defaultFor(EDGES + "error(0.1) D0 L0 ^ D2")).isEqualTo(Decoders.bpOsd());
  }

  @Test
  void anErrorThatDoesNotSplitGetsBpOsd() {
    assertThat(defaultFor(EDGES + "error(0.01) D4 D5 D6")).isEqualTo(Decoders.bpOsd());
  }

  private static DecoderKind defaultFor(String model) {
    return Decoders.defaultFor(ErrorModel.parse(model));
  }
}
