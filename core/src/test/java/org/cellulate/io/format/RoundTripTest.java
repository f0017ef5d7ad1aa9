package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.io.CodeFormat;
import org.cellulate.io.Codes;
import org.cellulate.io.WriteOptions;
import org.cellulate.surface.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @TempDir Path folder;

  static byte[] stored(String name) throws IOException {
    try (InputStream in = RoundTripTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static Design<?> again(Design<?> design, String format) throws IOException {
    return Samples.READER.read(
        "f" + CodeFormat.named(format).extension(), Samples.export(design, format));
  }

  private static double[] corners(Geometry geometry) {
    int axes = geometry.space().dimensions();
    return IntStream.range(0, axes * geometry.corners())
        .mapToDouble(i -> geometry.coordinate(i / axes, i % axes))
        .toArray();
  }

  private static void assertHeldWhole(Design<?> design) throws IOException {
    Design<?> read = again(design, "json");
    assertThat(read.code().n()).isEqualTo(design.code().n());
    assertThat(read.code().checks()).isEqualTo(design.code().checks());
    assertThat(read.surface()).isEqualTo(design.surface());
    assertThat(read.edgeNames()).isEqualTo(design.edgeNames());
    assertThat(read.chip().map(Chip::toString)).isEqualTo(design.chip().map(Chip::toString));
    assertThat(read.qubitCoordinates().orElse(null))
        .isEqualTo(design.qubitCoordinates().orElse(null));
    assertThat(read.geometry().map(Geometry::space))
        .isEqualTo(design.geometry().map(Geometry::space));
    design
        .geometry()
        .ifPresent(
            given ->
                assertThat(corners(read.geometry().orElseThrow()))
                    .containsExactly(corners(given), within(0.0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "toric:1",
        "klein:3",
        "mixed-holes:1,2,2",
        "rotated:3,5",
        "polyhedron:cube",
        "rhombus:2,2",
        "toric-3d:2",
        "hyperbolic:4,5,(a^2*b^2)^3",
        "stabilizers:-XZZXI,IXZZX,-XYIYX",
        "stabilizers:-XXI,ZZI"
      })
  void ownJsonHoldsADesignWhole(String code) throws IOException {
    assertHeldWhole(Codes.open(code));
  }

  @Test
  void ownJsonHoldsEdgeNamesAndAChipsSurface() throws IOException {
    assertHeldWhole(Samples.read("f.faces", "é a\\b é' <c>\nopen: <c>"));
    assertHeldWhole(Codes.open("rotated:3").asSurface());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "stabilizers", "npz", "mtx", "alist"})
  void aFileReadsBackToTheSameChecks(String extension) {
    Path file = folder.resolve("é a,b." + extension);
    for (String code :
        List.of("rotated:3,5", "toric:11", "stabilizers:X0X1,Z0Z1,I299", "stabilizers:ZZI,IZZ")) {
      StabilizerCode written = Codes.open(code).code();
      Codes.write(Codes.open(code), file);
      StabilizerCode read = Codes.read(file).code();
      assertThat(read.n()).as(code).isEqualTo(written.n());
      assertThat(read.checks()).as(code).startsWith(written.checks().toArray(Pauli[]::new));
      assertThat(read.k()).as(code).isEqualTo(written.k());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar:3", "rotated:3", "klein:3", "toric:2"})
  void facesKeepTheQubitNumbersOrSaySo(String code) throws IOException {
    Design<?> design = Codes.open(code).asSurface();
    List<String> notes = new ArrayList<>();
    Path file = folder.resolve("f.faces");
    Codes.write(design, file, WriteOptions.defaults().withWarnings(notes::add));
    Design<?> read = Codes.read(file);
    int[] old =
        read.edgeNames().stream()
            .filter(name -> name.startsWith("q"))
            .mapToInt(name -> Integer.parseInt(name.substring(1)))
            .toArray();
    assertThat(notes.isEmpty())
        .isEqualTo(IntStream.range(0, old.length).allMatch(q -> old[q] == q));
    for (Basis basis : Basis.values()) {
      SparseMatrix checks = read.asCss().code().checks(basis);
      SparseMatrix.Builder renumbered = SparseMatrix.builder(old.length);
      for (int row = 0; row < checks.rows(); row++) {
        renumbered.addRow(Arrays.stream(checks.row(row)).map(q -> old[q]).toArray());
      }
      assertThat(renumbered.build()).isEqualTo(design.asCss().code().checks(basis));
    }
    assertThat(again(read, "faces").surface()).isEqualTo(read.surface());
  }

  @ParameterizedTest
  @CsvSource({
    "named-surface.json, 5, 1, X0*X1*X3",
    "placed-surface.json, 10, 2, X0*X1*X5",
    "chip.json, 9, 1, X1*X2",
    "checks.json, 7, 1, X0*X2*X4*X6",
    "stabilizers.json, 5, 1, -X0*Z1*Z2*X3",
    "stabilizers.npz, 5, 1, -X0*Z1*Z2*X3",
    "css.npz, 4, 2, -Z0*Z1*Z2*Z3"
  })
  void filesFromTheFirstVersionStillOpen(String name, int n, int k, String check)
      throws IOException {
    StabilizerCode code = Samples.READER.read(name, stored(name)).code();
    assertThat(List.of(code.n(), code.k())).containsExactly(n, k);
    assertThat(code.checks()).contains(Pauli.parse(check));
  }

  @Test
  void aPairThatFailsHalfWayLeavesBothOldFiles() throws IOException {
    Files.writeString(folder.resolve("c_X.mtx"), "old");
    Files.createDirectory(folder.resolve("c_Z.mtx"));
    assertThatThrownBy(() -> Codes.write(Codes.open("toric:2"), folder.resolve("c.mtx")))
        .hasMessageContaining("c_Z.mtx: it is a folder");
    assertThat(folder.resolve("c_X.mtx")).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(2);
  }
}
