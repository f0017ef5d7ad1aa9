package org.cellulate.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.Shared;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodesTest {
  private static void assertSize(Design<?> design, int n, int k) {
    assertThat(List.of(design.code().n(), design.code().k()))
        .as(design.name())
        .containsExactly(n, k);
  }

  @Test
  void adviceNamesTheOptionThatSettlesIt(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("c.txt"), "4 by 4\n111100\n").toString();
    List<String> warnings = new ArrayList<>();
    OpenOptions options = OpenOptions.defaults().withHeaderLines(1).withWarnings(warnings::add);
    assertThatThrownBy(() -> Codes.open(file, options))
        .hasMessageContaining("OpenOptions.withInterleavedColumns(true)")
        .hasMessageNotContaining("--");
    assertThat(Codes.open(file, options.withInterleavedColumns(false)).code().checks())
        .containsExactly(Pauli.parse("YXX"));
    assertThat(Codes.open(file, options.withInterleavedColumns(true)).code().checks())
        .containsExactly(Pauli.parse("YYI"));
    assertThat(warnings).singleElement().asString().contains("qubit 2 is in no check");
  }

  @Test
  void weldingJoinsTwoTriangles(@TempDir Path folder) throws IOException {
    String mesh = "v 0 0\nv 1 0\nv 0 1\nv 1 0\nv 0 1\nv 1 1\nf 1 2 3\nf 4 5 6";
    String file = Files.writeString(folder.resolve("m.obj"), mesh).toString();
    OpenOptions options = OpenOptions.defaults();
    assertSize(Codes.open(file, options.withWelding(false)), 6, 0);
    assertSize(Codes.open(file, options.withWelding(true)), 5, 0);
    assertThatThrownBy(() -> Codes.open(file))
        .hasMessageContainingAll("OpenOptions.withWelding(true)", "OpenOptions.withWelding(false)");
  }

  @Test
  void everyChallengeCodeHasTheSizeInItsName() throws IOException {
    try (Stream<Path> files = Files.list(Shared.file("data/qldpc-challenge"))) {
      List<Path> codes = files.filter(file -> file.toString().endsWith(".json")).toList();
      assertThat(codes).hasSizeGreaterThanOrEqualTo(14);
      for (Path file : codes) {
        String[] size = file.getFileName().toString().split("-", -1);
        assertSize(Codes.read(file), Integer.parseInt(size[0]), Integer.parseInt(size[1]));
      }
    }
    assertThat(
            Codes.read(Shared.file("data/qldpc-challenge/7-1-3.json"))
                .qubitCoordinates()
                .orElseThrow())
        .hasSize(14)
        .startsWith(1.5);
  }

  @ParameterizedTest
  @CsvSource({"hole_capsule.off, 166, 2", "chamfer-cube.off, 48, 0"})
  void realMeshesHaveTheirListedSize(String name, int n, int k) {
    assertSize(Codes.read(Shared.file("data/pmp/" + name)), n, k);
  }

  @ParameterizedTest
  @CsvSource({
    "lcs/lts_2_3_hx.alist, lcs/lts_2_3_hz.alist, 39, 3",
    "tanner/HX_36_8_4.mtx, tanner/HZ_36_8_4.mtx, 36, 8"
  })
  void realMatricesHaveTheirListedSize(String x, String z, int n, int k) {
    assertSize(
        Codes.open("css:" + Shared.file("data/" + x) + "," + Shared.file("data/" + z)), n, k);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "torric:3> toric",
        "torric> toric",
        "toric:2.5> toric",
        "absent.faces> no such file",
        "some/where> no such file",
        "css:one.mtx> two matrix files",
        "squab:absent> absent_edges.txt",
        "stabilizers:> needs a list",
        "stabilizers> stabilizers:",
        "stabiliser:XX,ZZ> stabilizers:"
      })
  void aMistypedCodeSaysWhatWasMeant(String code, String cause) {
    assertThatThrownBy(() -> Codes.open(code))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void whatIsWrittenWithOptionsOpensAgainAsTheWriterSays(@TempDir Path where) {
    Design<CssCode> design = Families.toric(2);
    for (CodeFormat format : CodeFormat.all()) {
      WriteOptions options = WriteOptions.defaults().withFormat(format).withFlips(Basis.X, 0.1);
      if (!format.name().equals("chip")) {
        Path file = where.resolve(format + format.extension());
        WrittenFiles written = Codes.write(design, file, options);
        assertThat(written.files()).hasSize(format.takesTwoFiles() ? 2 : 1).allMatch(Files::exists);
        assertThat(written.code().isEmpty()).isEqualTo(format.name().matches("dem|hamiltonian"));
        OpenOptions order = OpenOptions.defaults().withAlistRowsFirst(false);
        written
            .code()
            .ifPresent(
                code ->
                    assertThat(Codes.open(code, order).code().checks())
                        .isEqualTo(design.code().checks()));
      }
    }
  }

  @Test
  void adviceNamesAnOptionAsTheCallerSpellsIt() {
    byte[] titled = "one little square\nleft top right bottom\n".getBytes(StandardCharsets.UTF_8);
    OpenOptions options =
        OpenOptions.defaults().withSpelling((option, value) -> "<" + option + value + ">");
    assertThatThrownBy(() -> Codes.read("f.faces", titled, options))
        .hasMessageContaining("<header-lines1>");
    assertThat(Codes.read("f.faces", titled, options.withHeaderLines(1)).code().n()).isEqualTo(4);
  }
}
