package org.cellulate.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.family.Families;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
  private final List<String> notes = new ArrayList<>();

  private Design<?> edit(Design<?> start, String... steps) {
    Design<?> design = start;
    for (String step : steps) {
      design = Edit.parse(step, Families::open).applyTo(design, notes::add);
    }
    return design;
  }

  @Test
  void typedEditsGiveTheLogicalQubitsOfTheirTopology() {
    Design<CssCode> holed = Edit.punch(0, 21).applyTo(Families.toric(6));
    assertThat(holed.name()).isEqualTo("toric:6 punch=0,21");
    // A torus with b closed holes has k = 2 + (b - 1), and with one of two opened it has 2.
    assertThat(holed.code().k()).isEqualTo(3);
    int[] rim = holed.surface().orElseThrow().boundaryCircles().get(0);
    int[] edges = Arrays.stream(rim).map(walk -> Math.max(walk, ~walk)).toArray();
    Design<CssCode> opened = Edit.open(edges).applyTo(holed);
    assertThat(opened.code().k()).isEqualTo(2);
    assertThat(Edit.close(edges).applyTo(opened).surface()).isEqualTo(holed.surface());
    assertThat(Edit.fill(edges).applyTo(holed).code().k()).isEqualTo(2);
    assertThat(Edit.sum(Families.toric(3)).applyTo(holed).code().k()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "toric:4|dual|1",
        "square-holes:1,1,1|dual|1",
        "klein:2|refine=4|0.25",
        "planar:4|punch=5 fill=7|1",
        "toric:4|punch=1,2|1"
      })
  void closedEdgesKeepTheirLengthInTheGeometry(String name, String steps, double length) {
    var design = edit(Families.open(name).asCss(), steps.split(" "));
    var surface = design.surface().orElseThrow();
    var geometry = design.geometry().orElseThrow();
    for (int side = 0; side < surface.sides(); side++) {
      int next = surface.next(side);
      double drawn =
          Math.hypot(
              geometry.coordinate(side, 0) - geometry.coordinate(next, 0),
              geometry.coordinate(side, 1) - geometry.coordinate(next, 1));
      if (!surface.isOpen(surface.edge(side))) {
        assertThat(drawn).isCloseTo(length, within(1e-9));
      }
    }
  }

  @Test
  void edgesAreOpenedByNameOrNumber() {
    var square =
        Design.of("square", Surface.builder().addFace(0, 1, 2, 3).build())
            .withEdgeNames(List.of("left", "top", "right", "bottom"));
    assertThat(edit(square, "open=left,2").code().k()).isOne();
    assertThat(edit(square, "open=left,2", "close=right").code().k()).isZero();
    assertThatThrownBy(() -> edit(square, "open=middle"))
        .hasMessageContaining("no edge named \"middle\"");
  }

  @Test
  void aDualThatIsNoSurfaceIsTheSwappedCodeAlone() {
    var start = Families.planar(3, 1);
    var dual = edit(start, "dual");
    assertThat(dual.surface()).isEmpty();
    assertThat(dual.code().checks()).isEqualTo(start.code().dual().checks());
    assertThat(notes).singleElement().asString().contains("no surface");
  }

  @Test
  void theDualOfAChipKeepsItsQubits() {
    var start = Families.rotated(3, 5);
    assertThat(edit(start, "dual").code().checks())
        .containsExactlyInAnyOrderElementsOf(start.code().dual().checks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "duel|Did you mean dual",
        "punch|needs a value",
        "dual=1|takes no value",
        "refine=x|whole number",
        "open=99|0 to 17"
      })
  void badStepsAreRefused(String step, String cause) {
    assertThatThrownBy(() -> edit(Families.toric(3), step))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
