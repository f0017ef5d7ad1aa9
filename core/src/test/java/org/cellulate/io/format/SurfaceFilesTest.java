package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellulate.io.format.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceFilesTest {
  private static final String FIVE_POINTS = "v 0 0 0|v 1 0 0|v 0 1 0|v 1 1 0|v 2 2 1|";

  @ParameterizedTest
  @CsvSource({
    "klein.faces, 2, 2",
    "strip.faces, 5, 1",
    "rotated.chip, 9, 1",
    "ring.json, 10, 2",
    "doughnut.off, 24, 2",
    "tube.obj, 12, 1"
  })
  void examplesHaveTheLogicalQubitsOfTheirTopology(String name, int n, int k) throws IOException {
    StabilizerCode code = read(name, Samples.example(name)).code();
    assertThat(List.of(code.n(), code.k())).containsExactly(n, k);
  }

  @Test
  void qubitsAreNumberedByFirstAppearance() {
    Design<?> design = read("f.faces", "open: r l\nz l y m\nm^-1 b r a");
    assertThat(design.edgeNames()).containsExactly("z", "l", "y", "m", "b", "r", "a");
    assertThat(design.asCss().code().checks(Basis.Z))
        .isEqualTo(SparseMatrix.of(5, new int[] {0, 1, 2}, new int[] {2, 3, 4}));
  }

  @Test
  void headerLinesSettleWhetherALineIsATitleOrADisc() {
    byte[] file = Samples.bytes("one little square\nleft top right bottom");
    for (int lines = 0; lines < 2; lines++) {
      CodeReader reader =
          new CodeReader(new ReadSettings(lines, Map.of(), String::concat, warning -> {}));
      assertThat(reader.read("f.faces", file).code().n()).isEqualTo(lines == 0 ? 7 : 4);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "f.off> COFF 4 2 0|0 0 0 9 9 9 1|1 0 0 9 9 9 1|0 1 0 9 9 9 1|1 1 2.5 9 9 9 1|3 0 1 2 255 0 0|3 2 1 3 0.5 0.5 0.5",
        "f.off> NOFF|4 2 5|0 0 0 0 0 1|1 0 0 0 0 1|0 1 0 0 0 1|1 1 25e-1 0 0 1|3 0 1 2|3 2 1 3",
        "f.off> OFF4 2 0|0 0 0|1 0 0|0 1 0|1,0 1,0 2,5|3 0 1 2|3 2 1 3",
        "f.off> 4 2 0|0 0 0|1 0 0|0 1 0|1 1 2.5|3 0 1 2|3 2 1 3",
        "f.obj> mtllib a.mtl|v 0 0 0|v 1 0 0|v 7 7 7|v 0 1 0|vn 0 0 1|f 1/1/1 2//1 \\|-1/2|v 1 1 2.5 1|s off|f -2 2 -1",
        "f.json> {\"coordinates\": [[0,0],[1,0],[0,1],[1,1,2.5]], \"faces\": [[0,1,2],[2,1,3]], \"n\": \"two\"}"
      })
  void meshesInEveryDialectGiveTheSameTwoTriangles(String name, String text) {
    Design<?> design = read(name, text.replace('|', '\n'));
    assertThat(design.surface())
        .contains(Surface.builder().addFace(0, 1, 2).addFace(~1, 3, 4).build());
    assertThat(design.geometry().orElseThrow().coordinate(5, 2)).isEqualTo(2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '~',
      value = {
        "f.faces> a b|# c|b c|b d> f.faces:4: edge \"b\" is on 3 face sides (lines 1, 3 and 4)",
        "f.faces> a b a' c|open: a> f.faces:2: edge \"a\" is not on the boundary",
        "f.faces> a b|open: c> \"c\" is on no face",
        "f.faces> a b|closed: a> f.faces:2: \"closed:\" is no edge",
        "f.faces> one little square|left top right bottom> header-lines=1",
        "f.chip> XZ|XZ> f.chip:2: cell 1 of this row is X, which breaks the checkerboard",
        "f.chip> XZX|ZX> f.chip:2: this row has 2 cells",
        "f.chip> XZQ|ZXZ> f.chip:1: cell 3",
        "f.chip> X.> no qubits",
        "f.obj> "
            + FIVE_POINTS
            + "f 1 2 3|f 3 4 5> pinched at vertex 3: two fans of faces (lines 6 and 7)",
        "f.obj> "
            + FIVE_POINTS
            + "f 1 2 3|f 2 1 4|f 1 2 5> between vertices 1 and 2 is on 3 face sides (lines 6, 7 and 8)",
        "f.obj> " + FIVE_POINTS + "f 1 2 6> f.obj:6: face 1 has vertex 6",
        "f.obj> " + FIVE_POINTS + "f 0 1 2> has vertex 0",
        "f.obj> " + FIVE_POINTS + "ff 1 2 3> \"ff\" is no statement",
        "f.off> OFF|3 1 0|0 0 0|1 0 0|0 1 0> ends before face 0 of 1",
        "f.off> OFF|3 1 0|0 0 0|1 0 0|0 1 0|3 0 1 3> f.off:6: a vertex's number is \"3\"",
        "f.off> OFF|3 0 0|0 0 0|1 0 0|0 1 0|3 0 1 2> the file goes on",
        "f.off> OFF|3000000000 1 0> the limit is 100,000,000",
        "f.off> OFF BINARY> binary",
        "f.ply> ply|format ascii 1.0|element vertex 1|property float x|end_header|0> cloud of points",
        "f.ply> ply|format ascii 1.0|element face 1|property real x> is no type",
        "f.ply> ply|format ascii 1.0|element tristrips 1|end_header> triangle strips",
        "f.stl> solid|facet normal 0 0 1|outer loop|vertex 0 0 0|endloop|endfacet> fewer than 3",
        "f.stl> solid|vertex 0 0 0> f.stl:2: did not expect",
        "f.json> {\"faces\": [[0,1,2],[2,3,4]]}> pinched at vertex 2: two fans of faces (faces 0 and 1)",
        "f.json> {\"faces\": [[0,1,2],[2,1,3]], \"open\": [[1,2]]}> is not on the boundary",
        "f.json> {\"faces\": [[0,1,2]], \"open\": [[1,7]]}> no face has that edge",
        "f.json> {\"faces\": [[0,1,2,0]]}> vertex 0 twice in a row"
      })
  void faultsAreNamedInTheFilesOwnTerms(String name, String text, String cause) {
    Samples.assertRefused(name, text, cause);
  }

  @Test
  void squabKeepsItsEdgeNumbersAndOrdersItsFaces() {
    Design<?> design = Samples.READER.open("squab:" + Samples.EXAMPLES.resolve("domino"));
    assertThat(design.asCss().code().checks(Basis.Z))
        .isEqualTo(SparseMatrix.of(5, new int[] {0, 2, 4}, new int[] {1, 3, 4}));
    assertThat(design.code().k()).isEqualTo(1);
    assertThat(design.geometry()).isPresent();
  }

  @Test
  void squabHoldsATorusWithParallelEdges(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("t_edges.txt"), "4 8 0 1 1 0 2 3 3 2 0 2 1 3 2 0 3 1");
    Files.writeString(
        folder.resolve("t_FACES.TXT"), "4\n4 0 2 4 5\n4 1 3 4 5\n4 0 2 6 7\n4 1 3 6 7");
    assertThat(Samples.READER.open("squab:" + folder.resolve("t")).code().k()).isEqualTo(2);
    Files.writeString(folder.resolve("t_FACES.TXT"), "1\n3 0 2 4");
    assertThatThrownBy(() -> Samples.READER.open("squab:" + folder.resolve("t")))
        .hasMessageEndingWith("t_FACES.TXT:2: the edges of face 0 do not form a cycle.");
  }
}
