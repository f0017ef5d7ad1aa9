package org.cellulate.draw.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnfoldingTest {
  private static Layout automatic(String family) {
    return Layout.automatic(Families.open(family).asCss());
  }

  private static List<Point> outline(Shapes shapes, int shape) {
    return IntStream.range(shapes.start(shape), shapes.end(shape)).mapToObj(shapes::point).toList();
  }

  /** The faces are disjoint and simple exactly if their areas add up to that of their union. */
  private static void assertFacesDoNotOverlap(Layout layout) {
    Shapes faces = layout.shapes(Layer.Z_CELLS);
    Area union = new Area();
    double sum = 0;
    for (int face = 0; face < faces.count(); face++) {
      Path2D path = new Path2D.Double();
      path.moveTo(faces.x(faces.start(face)), faces.y(faces.start(face)));
      outline(faces, face).forEach(point -> path.lineTo(point.x(), point.y()));
      union.add(new Area(path));
      double area = Math.abs(Polygons.area(outline(faces, face)));
      assertThat(area).isGreaterThan(1e-3);
      sum += area;
    }
    assertThat(measure(union)).isCloseTo(sum, within(1e-6 * sum));
  }

  private static double measure(Area region) {
    double total = 0;
    List<Point> part = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator walk = region.getPathIterator(null); !walk.isDone(); walk.next()) {
      if (walk.currentSegment(at) == PathIterator.SEG_CLOSE) {
        total += Polygons.area(part);
        part.clear();
      } else {
        part.add(new Point(at[0], at[1]));
      }
    }
    return Math.abs(total);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"planar:4", "mixed-holes:1,2,2", "holed-disc:2,3", "polyhedron:icosahedron"})
  void aPlanarSurfaceIsUncutAndItsFacesDoNotOverlap(String family) {
    Layout layout = automatic(family);
    assertThat(layout.shapes(Layer.SEAMS).count()).isZero();
    assertFacesDoNotOverlap(layout);
  }

  @ParameterizedTest
  @ValueSource(strings = {"genus:3,3", "crosscaps:3,3", "complete-graph:9", "projective:3"})
  void facesDoNotOverlapOnceHandlesAreCut(String family) {
    assertFacesDoNotOverlap(automatic(family));
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar:4", "toric:5", "klein:4"})
  void aSquareLatticeComesOutSquare(String family) {
    Shapes lines = automatic(family).shapes(Layer.QUBIT_LINES);
    for (int line = 0; line < lines.count(); line++) {
      Point span = lines.point(lines.end(line) - 1).minus(lines.point(lines.start(line)));
      assertThat(Math.max(Math.abs(span.x()), Math.abs(span.y()))).isCloseTo(1, within(0.01));
      assertThat(span.x() * span.y()).isCloseTo(0, within(0.01));
    }
  }

  @Test
  void aLongTubeIsSlitOnceAndUnrolled() {
    int rings = 30;
    Surface.Builder tube = Surface.builder();
    for (int cell = 0; cell < 3 * rings; cell++) {
      int along = 3 * (rings + 1) + cell;
      tube.addFace(cell, along - cell % 3 + (cell + 1) % 3, ~(cell + 3), ~along);
    }
    Layout layout = Layout.automatic(Design.of("tube", tube.build()));
    assertThat(layout.shapes(Layer.SEAMS).count()).isEqualTo(2);
    assertFacesDoNotOverlap(layout);
  }

  /** Random gluings have loops, monogons, holes, crosscaps and several pieces. */
  @Property(tries = 40, seed = "7")
  void anyGluingLiesFlatWithItsSeamsInPairs(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int edges) {
    Random random = new Random(seed);
    List<Integer> sides = new ArrayList<>();
    IntStream.range(0, edges)
        .forEach(edge -> sides.addAll(Collections.nCopies(random.nextInt(5) == 0 ? 1 : 2, edge)));
    Collections.shuffle(sides, random);
    Surface.Builder builder = Surface.builder();
    for (int i = 0; i < sides.size(); i++) {
      builder.addSide(sides.get(i), random.nextBoolean());
      if (i == sides.size() - 1 || random.nextInt(3) == 0) {
        builder.endFace();
      }
    }
    Layout layout = Layout.automatic(Design.of("random", builder.build()));
    assertFacesDoNotOverlap(layout);
    Shapes seams = layout.shapes(Layer.SEAMS);
    for (int seam = 0; seam < seams.count(); seam += 2) {
      assertThat(qubitsAlong(layout, seam)).isNotEmpty().isEqualTo(qubitsAlong(layout, seam + 1));
    }
  }

  private static List<Integer> qubitsAlong(Layout layout, int seam) {
    Shapes qubits = layout.shapes(Layer.QUBITS);
    List<Point> line = outline(layout.shapes(Layer.SEAMS), seam);
    List<Integer> passed = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      for (Point point : List.of(line.get(i - 1).towards(line.get(i), 0.5), line.get(i))) {
        IntStream.range(0, qubits.count())
            .filter(q -> qubits.point(q).distance(point) < 1e-9)
            .forEach(q -> passed.add(qubits.owner(q)));
      }
    }
    return passed;
  }
}
