package org.cellulate.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CellNumbering;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;

class CellsTest {
  private static Stream<Surface> surfaces() {
    return LongStream.range(0, 400).mapToObj(RandomSurfaces::small);
  }

  @Test
  void theBoundaryCirclesAreClosedWalksOverEachBoundaryEdgeOnce() {
    assertThat(surfaces()).anyMatch(surface -> surface.boundaryCircles().size() > 1);
    for (Surface surface : surfaces().toList()) {
      List<int[]> circles = surface.boundaryCircles();
      assertThat(circles).hasSize(Topology.of(surface).holes());
      assertThat(circles.stream().flatMapToInt(Arrays::stream).map(Gluing::edge).sorted().toArray())
          .isEqualTo(IntStream.range(0, surface.edges()).filter(surface::isBoundary).toArray());
      for (int[] circle : circles) {
        for (int i = 0; i < circle.length; i++) {
          assertThat(start(surface, ~circle[i]))
              .isEqualTo(start(surface, circle[(i + 1) % circle.length]));
        }
      }
    }
  }

  private static int start(Surface surface, int walk) {
    return walk < 0 ? surface.head(~walk) : surface.tail(walk);
  }

  @Test
  void eachCheckActsOnTheQubitsRoundItsCell() {
    for (Surface surface : surfaces().toList()) {
      CellNumbering numbers = CellNumbering.of(surface);
      List<Pauli> checks = CssCode.of(surface).checks();
      for (int face = 0; face < surface.faces(); face++) {
        IntStream edges =
            IntStream.range(surface.start(face), surface.end(face)).map(surface::edge);
        int[] qubits = edges.map(numbers::qubit).filter(qubit -> qubit >= 0).toArray();
        assertThat(checks.get(numbers.faceCheck(face))).isEqualTo(Pauli.of(Basis.Z, qubits));
      }
      for (int edge = 0; edge < surface.edges(); edge++) {
        assertThat(numbers.qubit(edge) < 0).isEqualTo(surface.isOpen(edge));
        int check = numbers.vertexCheck(surface.tail(edge));
        assertThat(check < 0).isEqualTo(surface.isOpenVertex(surface.tail(edge)));
        if (check >= 0 && surface.tail(edge) != surface.head(edge)) {
          assertThat(checks.get(check).letter(numbers.qubit(edge))).isEqualTo('X');
        }
      }
    }
  }

  @Test
  void theSidesOutsideSomeFacesAreThoseThatPunchingLeaves() {
    Surface whole = Families.klein(5).surface().orElseThrow();
    Surface holed = whole.punch(7, 0);
    int[] kept = whole.sidesOutside(7, 0);
    assertThat(kept).hasSize(holed.sides());
    for (int side = 0; side < kept.length; side++) {
      assertThat(kept[holed.next(side)]).isEqualTo(whole.next(kept[side]));
      if (holed.twin(side) >= 0) {
        assertThat(kept[holed.twin(side)]).isEqualTo(whole.twin(kept[side]));
      }
    }
  }
}
