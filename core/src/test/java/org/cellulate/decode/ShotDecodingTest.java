package org.cellulate.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShotDecodingTest {
  /** A repetition code of three bits, where only the first bit's flip is logical. */
  private static final Decoder DECODER =
      Decoders.matching()
          .compile(ErrorModel.parse("error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D1"));

  @TempDir Path folder;

  private static ShotFile text(String shots) {
    return ShotFile.of(
        "the shots", new ByteArrayInputStream(shots.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void errorsAreCountedAgainstEitherKindOfTruth() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DecodedShots appended =
        ShotDecoding.of(DECODER, text("101\n110\n011\n"))
            .withAppendedObservables(true)
            .write(out, "01");
    DecodedShots apart =
        ShotDecoding.of(DECODER, text("10\n11\n01\n"))
            .withObservables(text("0\n\n0\n").withFormat("hits"))
            .write(out, "json");
    assertThat(appended.errors()).hasValue(1);
    assertThat(apart).hasToString("1 error in 3 shots");
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("1\n0\n0\n{\"predictions\":[\"1\",\"0\",\"0\"],\"shots\":3,\"errors\":1}\n");
  }

  @Test
  void aFilesExtensionNamesItsFormat() throws IOException {
    Path events = Files.write(folder.resolve("events.b8"), new byte[] {1, 3});
    Path weights = folder.resolve("weights.txt");
    DecodedShots decoded =
        ShotDecoding.of(DECODER, ShotFile.of(events))
            .withWeights(weights)
            .write(folder.resolve("out.dets"));
    assertThat(decoded.errors()).isEmpty();
    assertThat(folder.resolve("out.dets")).hasContent("shot L0\nshot\n");
    assertThat(Double.parseDouble(Files.readAllLines(weights).get(1)))
        .isCloseTo(Math.log(9), within(1e-6));
  }

  @Test
  void noOutputReplacesTheShots() throws IOException {
    Path events = Files.writeString(folder.resolve("events.01"), "10\n");
    ShotDecoding decoding = ShotDecoding.of(DECODER, ShotFile.of(events));
    assertThatThrownBy(() -> decoding.write(events)).hasMessageContaining("would overwrite");
    assertThatThrownBy(() -> decoding.withWeights(events).write(folder.resolve("out.01")))
        .hasMessageContaining("would overwrite");
    assertThat(events).hasContent("10\n");
  }
}
