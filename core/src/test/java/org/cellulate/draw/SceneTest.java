package org.cellulate.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.design.Design;
import org.cellulate.draw.Scene.Group;
import org.cellulate.draw.Scene.Kind;
import org.cellulate.family.Families;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneTest {
  private record Shape(Group group, int number, Kind kind) {}

  private final List<Shape> shapes = new ArrayList<>();

  private Scene.Pen pen(Group group) {
    return new Scene.Pen() {
      @Override
      public void point(double x, double y) {
        assertThat(x + y).isFinite();
      }

      @Override
      public void finish(int number, Kind kind, double spacing, double light) {
        shapes.add(new Shape(group, number, kind));
      }
    };
  }

  private List<Integer> numbers(Group group, Kind... kinds) {
    return shapes.stream()
        .filter(shape -> shape.group == group && List.of(kinds).contains(shape.kind))
        .map(Shape::number)
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Integer> below(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"klein:3", "mixed-holes:1,1,2", "rotated:3", "xzzx:3", "color:5"})
  void everyQubitAndCheckIsPaintedUnderItsNumber(String name) {
    Design<?> design = Families.open(name);
    Scene.of(design, false, Viewpoint.USUAL).paint(this::pen);
    assertThat(numbers(Group.QUBITS, Kind.PLAIN)).isEqualTo(below(design.code().n()));
    assertThat(numbers(Group.CHECKS, Kind.values()))
        .isEqualTo(below(design.code().checks().size()));
  }

  @Test
  void aPunchedFaceIsVacantAndHasFourBoundaryEdges() {
    Design<?> torus = Families.toric(4);
    Surface whole = torus.surface().orElseThrow();
    int[] sides = IntStream.range(0, whole.sides()).map(side -> Math.max(-1, side - 4)).toArray();
    Scene.of(torus, false, Viewpoint.USUAL).paint(whole.punch(0), sides, this::pen);
    assertThat(numbers(Group.FACES, Kind.VACANT)).containsExactly(0);
    assertThat(numbers(Group.FACES, Kind.PLAIN)).isEqualTo(below(15));
    assertThat(numbers(Group.BOUNDARY, Kind.PLAIN)).hasSize(4);
  }

  @Test
  void aDiesPartsAreNumberedAsInItsMap() {
    Scene.paint(DamagedChip.of(Families.rotated(5, 5), DeadParts.parse("3 3")).map(), this::pen);
    assertThat(numbers(Group.PARTS, Kind.DEAD_QUBIT)).containsExactly(12);
    assertThat(numbers(Group.PARTS, Kind.COUPLER)).hasSize(100);
    assertThat(shapes).filteredOn(shape -> shape.group == Group.MERGES).hasSize(4);
  }
}
