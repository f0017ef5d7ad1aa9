package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawCommandTest {
  @TempDir Path folder;

  @Test
  void aPngShowsTheWitnessInBlueOnWhite() throws IOException {
    Path file = folder.resolve("torus.PNG");
    assertThat(Run.of("draw", "toric:3", "--witness", "-o", file)).isEqualTo(new Run(0, "", ""));
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(pixels[0]).isEqualTo(0xffffffff);
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xff0072b2).count())
        .isGreaterThan(10_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pmp/hole_capsule.off",
        "qldpc-challenge/676-36-5.json",
        "qldpc-challenge/120-34-5.json"
      })
  void outsideFilesAreDrawn(String name) {
    Path file = folder.resolve("code.svg");
    assertThat(Run.of("draw", Run.shared("data/" + name), "--witness", "-o", file).status())
        .isZero();
    assertThat(file).content(StandardCharsets.UTF_8).contains("X witness, weight");
  }

  @Test
  void aRefusalLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("old.svg"), "old");
    Run.of("draw", "toric:317", "-o", file).assertRefused("200,978 qubits", "200,000");
    assertThat(file).hasContent("old");
  }

  @Test
  void onlySvgPngAndPdfAreWritten() {
    Run.of("draw", "toric:3", "-o", folder.resolve("torus.jpg"))
        .assertRefused(".svg, .png or .pdf");
    Run.of("compare", "toric:3", "-o", folder.resolve("rates.csv"))
        .assertRefused(".svg, .png or .pdf");
  }

  @Test
  void anOverlayThatCannotBeDrawnIsAWarning() {
    Path file = folder.resolve("code.svg");
    assertThat(Run.of("draw", "polyhedron:cube", "--witness", "-o", file).err())
        .contains("warning", "k = 0");
    assertThat(Run.of("draw", "stabilizers:XXXX,ZZZZ", "--dual", "-o", file).err())
        .contains("warning", "no dual");
    assertThat(file).content(StandardCharsets.UTF_8).contains("[[4,2,2]]");
  }
}
