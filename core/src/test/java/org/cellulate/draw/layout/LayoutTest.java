package org.cellulate.draw.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.family.Family;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.io.Codes;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static Layout layout(String family) {
    return Layout.of(Families.open(family).asCss());
  }

  private static int[] owners(Shapes shapes) {
    return IntStream.range(0, shapes.count()).map(shapes::owner).distinct().sorted().toArray();
  }

  private static int[] below(int count) {
    return IntStream.range(0, count).toArray();
  }

  private static Point span(Shapes lines, int line) {
    return lines.point(lines.end(line) - 1).minus(lines.point(lines.start(line)));
  }

  static Stream<String> examples() {
    return Families.catalogue().stream()
        .map(Family::example)
        .filter(name -> Families.open(name).code() instanceof CssCode);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyQubitAndCheckOfEveryFamilyHasAPlace(String family) {
    CssCode code = Families.open(family).asCss().code();
    Layout layout = layout(family);
    assertThat(owners(layout.shapes(Layer.QUBITS))).isEqualTo(below(code.n()));
    assertThat(owners(layout.shapes(Layer.X_CHECKS))).isEqualTo(below(code.checks(Basis.X).rows()));
    assertThat(owners(layout.shapes(Layer.Z_CHECKS))).isEqualTo(below(code.checks(Basis.Z).rows()));
    assertThat(layout.bounds().width()).isPositive().isFinite();
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar:3,4", "mixed-holes:1,2,2", "klein:3", "genus:2,3"})
  void theLinesThatEndOnAnXCheckAreItsQubits(String family) {
    Layout layout = layout(family);
    Shapes lines = layout.shapes(Layer.QUBIT_LINES);
    Shapes checks = layout.shapes(Layer.X_CHECKS);
    SparseMatrix expected = Families.open(family).asCss().code().checks(Basis.X);
    Map<Integer, Set<Integer>> met = new HashMap<>();
    for (int place = 0; place < checks.count(); place++) {
      for (int line = 0; line < lines.count(); line++) {
        for (int end : new int[] {lines.start(line), lines.end(line) - 1}) {
          if (lines.point(end).distance(checks.point(place)) < 1e-9) {
            met.computeIfAbsent(checks.owner(place), check -> new TreeSet<>())
                .add(lines.owner(line));
          }
        }
      }
    }
    assertThat(met).hasSize(expected.rows());
    met.forEach(
        (check, qubits) ->
            assertThat(qubits)
                .containsExactlyElementsOf(Arrays.stream(expected.row(check)).boxed().toList()));
  }

  /** A torus glues both pairs by a shift, a Klein bottle one, and a projective plane neither. */
  @ParameterizedTest
  @CsvSource({"toric:4, 0", "toric:1, 0", "klein:4, 1", "projective:4, 2"})
  void aSquareHasTwoPairsOfGluedSidesWithTheRightArrows(String family, int reversed) {
    for (Layer layer : List.of(Layer.SEAMS, Layer.SEAM_ARROWS)) {
      Shapes seams = layout(family).shapes(layer);
      assertThat(seams.count()).isEqualTo(4);
      assertThat(IntStream.of(0, 2).filter(i -> span(seams, i).dot(span(seams, i + 1)) < 0))
          .hasSize(reversed);
    }
  }

  @Test
  void lettersLieOutsideTheSquare() {
    Layout layout = layout("klein:3");
    BoundingBox square = layout.bounds();
    Point middle =
        new Point(square.left() + square.width() / 2, square.top() + square.height() / 2);
    Shapes labels = layout.shapes(Layer.SEAM_LABELS);
    assertThat(IntStream.range(0, labels.count()))
        .hasSize(4)
        .allMatch(i -> span(labels, i).dot(labels.point(2 * i).minus(middle)) > 0);
  }

  @Test
  void boundaryEdgesCarryTheirEdgeNumbers() {
    Surface surface = Families.open("planar:3,4").surface().orElseThrow();
    Layout layout = layout("planar:3,4");
    assertThat(owners(layout.shapes(Layer.OPEN_EDGES)))
        .hasSize(4)
        .isEqualTo(IntStream.range(0, surface.edges()).filter(surface::isOpen).toArray());
    assertThat(Arrays.stream(owners(layout.shapes(Layer.CLOSED_EDGES))))
        .hasSize(8)
        .allMatch(edge -> surface.isBoundary(edge) && !surface.isOpen(edge));
  }

  @Test
  void theRotatedPatchHasSquaresInsideAndHalfDiscsOutside() {
    Layout layout = layout("rotated:5");
    Shapes cells = layout.shapes(Layer.X_CELLS);
    assertThat(
            IntStream.range(0, cells.count())
                .filter(cell -> cells.end(cell) - cells.start(cell) == 4))
        .hasSize(8);
    assertThat(cells.count()).isEqualTo(12);
    assertThat(layout.bounds().width()).isBetween(4.5, 5.0);
  }

  @Test
  void hyperbolicEdgesAreGeodesics() {
    Shapes lines = layout("hyperbolic:4,5,(a^2*b^2)^3").shapes(Layer.QUBIT_LINES);
    for (int line = 0; line < lines.count(); line++) {
      // In the Klein model of the plane, a geodesic is straight.
      List<Point> klein =
          IntStream.range(lines.start(line), lines.end(line))
              .mapToObj(lines::point)
              .map(p -> p.times(2 / (1 + p.dot(p))))
              .toList();
      assertThat(klein).hasSizeGreaterThan(2);
      assertThat(Polygons.area(klein)).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void aCubeHidesOneCornerAndThreeEdges() {
    int[][] faces = {
      {0, 1, 3, 2}, {4, 6, 7, 5}, {0, 4, 5, 1}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 5, 7, 3}
    };
    Surface.Builder cube = Surface.builder();
    Map<Integer, Integer> edges = new HashMap<>();
    for (int[] face : faces) {
      for (int i = 0; i < 4; i++) {
        int fresh = edges.size();
        cube.addSide(
            edges.computeIfAbsent(1 << face[i] | 1 << face[(i + 1) % 4], ends -> fresh),
            face[i] > face[(i + 1) % 4]);
      }
      cube.endFace();
    }
    double[] corners =
        Arrays.stream(faces)
            .flatMapToInt(Arrays::stream)
            .flatMap(v -> IntStream.of(v & 1, v >> 1 & 1, v >> 2))
            .asDoubleStream()
            .toArray();
    Layout layout =
        Layout.of(
            Design.of("cube", cube.build())
                .withGeometry(() -> Geometry.of(Geometry.Space.SOLID, corners)));
    Map.of(Layer.X_CHECKS, 1, Layer.QUBITS, 3, Layer.Z_CHECKS, 3)
        .forEach(
            (layer, hidden) ->
                assertThat(
                        IntStream.range(0, layout.shapes(layer).count())
                            .filter(i -> layout.shapes(layer).light(i) == 0))
                    .hasSize(hidden));
  }

  @Test
  void qubitsThatShareAPointAreSetApart() {
    CssCode code = Families.open("toric:4").asCss().code();
    double[] twoPiles = IntStream.range(0, 2 * code.n()).mapToDouble(i -> i / 2 % 2).toArray();
    Shapes qubits =
        Layout.of(Design.of("pile", code).withQubitCoordinates(twoPiles)).shapes(Layer.QUBITS);
    assertThat(IntStream.range(0, code.n()).mapToObj(qubits::point)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e300})
  void uselessCoordinatesGiveWayToTheAutomaticLayout(double side) {
    Design<CssCode> square = Design.of("square", Surface.builder().addFace(0, 1, 2, 3).build());
    Geometry given = Geometry.of(Geometry.Space.PLANE, 0, 0, side, 0, side, side, 0, side);
    assertThat(Layout.of(square.withGeometry(() -> given)).bounds())
        .isEqualTo(Layout.automatic(square).bounds());
  }

  @Test
  void aChipGivenAsChecksAndCoordinatesIsTiles() {
    Design<CssCode> chip = Families.open("rotated:5").asCss();
    Design<CssCode> bare = Design.of("bare", chip.code());
    assertThat(Layout.of(bare).kind()).isEqualTo(Layout.Kind.GRAPH);
    Layout placed = Layout.of(bare.withQubitCoordinates(chip.qubitCoordinates().orElseThrow()));
    assertThat(placed.kind()).isEqualTo(Layout.Kind.TILES);
    assertThat(placed.bounds()).isEqualTo(Layout.of(chip).bounds());
  }

  @Test
  void theFiveQubitCodeLinksEachCheckTwiceByXAndTwiceByZ() {
    Layout layout = Layout.of(Codes.open("stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ"));
    assertThat(
            Stream.of(Layer.MIXED_CHECKS, Layer.X_LINKS, Layer.Y_LINKS, Layer.Z_LINKS)
                .map(layer -> layout.shapes(layer).count()))
        .containsExactly(4, 8, 0, 8);
  }

  @Test
  void aLargeCodeWithoutCoordinatesIsRefused() {
    assertThatThrownBy(() -> Layout.automatic(Families.open("toric:101").asCss()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("20,402 qubits")
        .hasMessageContaining("20,000");
  }
}
