package org.cellulate.decode.shots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.cellulate.decode.ShotMismatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShotFormatTest {
  private static final int BITS = 520;
  private static final int SHOTS = 128;

  /** The shots are sparse enough for runs of over 255 zeros, and are read in uneven batches. */
  @ParameterizedTest
  @EnumSource(ShotFormat.class)
  void shotsReadBackAsTheyWereWritten(ShotFormat format) throws IOException {
    ShotShape shape = new ShotShape(0, BITS, true);
    byte[] rows = new byte[SHOTS * shape.bytes()];
    new Random(1).ints(300, 0, SHOTS * BITS).forEach(bit -> ShotBits.flip(rows, 0, bit));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    PredictionWriter writer = new PredictionWriter(file, format, BITS);
    for (int shot = 0; shot < SHOTS; shot++) {
      writer.write(rows, shot * shape.bytes());
    }
    writer.finish("{}");
    ShotReader reader = reader(file.toByteArray(), format, shape);
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    byte[] batch = new byte[50 * shape.bytes()];
    for (int count = reader.read(batch); count > 0; count = reader.read(batch)) {
      read.write(batch, 0, count * shape.bytes());
    }
    assertThat(read.toByteArray()).isEqualTo(rows);
  }

  @Test
  void aRefusalNamesTheSettingThatWouldFit() {
    ShotShape shape = new ShotShape(3, 1, false);
    assertBlames("0101", shape, ShotMismatch.Setting.APPENDED_OBSERVABLES);
    assertBlames("01010", shape, ShotMismatch.Setting.EVENT_FORMAT);
    assertBlames("010", shape.observablesAlone(), ShotMismatch.Setting.OBSERVABLE_FORMAT);
  }

  private static void assertBlames(String line, ShotShape shape, ShotMismatch.Setting setting) {
    ShotReader reader =
        reader(line.getBytes(StandardCharsets.US_ASCII), ShotFormat.ZERO_ONE, shape);
    assertThatThrownBy(() -> reader.read(new byte[1]))
        .cause()
        .isInstanceOfSatisfying(
            ShotMismatch.class, cause -> assertThat(cause.setting()).isEqualTo(setting));
  }

  private static ShotReader reader(byte[] bytes, ShotFormat format, ShotShape shape) {
    return ShotReader.of("shots", new ByteArrayInputStream(bytes), bytes.length, format, shape);
  }
}
