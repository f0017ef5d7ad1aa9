package org.cellulate.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.design.Edit;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.draw.svg.SvgText;
import org.cellulate.family.Families;
import org.cellulate.io.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures that could mislead. */
class PlainPicturesTest {
  private static SvgText draw(Picture picture) {
    return new SvgText(picture.toSvg());
  }

  private static Picture of(String code) {
    return Picture.of(Codes.open(code));
  }

  @Test
  void logicalsThatWouldMergeGetAPanelEach() {
    assertThat(draw(of("klein:4").withLogicals(true)).find("//g[@class='panel']")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"rotated:5, X12, 2", "rotated:5, Y12, 4", "xzzx:5, Z12, 2", "toric-3d:3, X0, 4"})
  void aUsersOperatorRingsTheChecksThatItFires(String code, String text, int fired) {
    Pauli operator = Pauli.parse(text);
    assertThat(draw(of(code).withHighlights(List.of(operator))).marks("//g[@class='syndrome']/g"))
        .isEqualTo(fired);
  }

  @Test
  void anOperatorBeyondTheCodeIsRefused() {
    assertThatThrownBy(() -> of("rotated:3").withHighlights(List.of(Pauli.parse("X9"))))
        .hasMessageContaining("0 to 8");
  }

  @Test
  void theDualOfAHoleIsStillAHole() {
    Design<?> dual = Edit.dual().applyTo(Edit.punch(12).applyTo(Families.toric(5)));
    Shapes rim = Layout.of(dual).shapes(Layer.OPEN_EDGES);
    assertThat(IntStream.range(0, rim.count()).map(rim::start))
        .hasSize(4)
        .allMatch(start -> rim.point(start).distance(rim.point(start + 1)) > 0.4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"genus:2,3", "genus:3,3", "genus:4,4", "crosscaps:3,3"})
  void aChainOfToriKeepsItsSquaresAndNoTwoQubitsCollide(String code) {
    Layout layout = Layout.of(Codes.open(code));
    Shapes edges = layout.shapes(Layer.QUBIT_LINES);
    assertThat(IntStream.range(0, edges.count()).map(edges::start))
        .allMatch(
            start -> Math.abs(edges.point(start).distance(edges.point(start + 1)) - 1) < 1e-9);
    Shapes qubits = layout.shapes(Layer.QUBITS);
    for (int i = 0; i < qubits.count(); i++) {
      Point one = qubits.point(i);
      assertThat(IntStream.range(0, i)).allMatch(other -> qubits.point(other).distance(one) > 0.5);
    }
  }

  @Test
  void facesThatAreDrawnApartNumberTheirCorners() {
    List<String> numbers = draw(of("complete-graph:9")).find("//g[@class='vertex-labels']/text");
    assertThat(numbers).hasSize(9 * 8);
    assertThat(Set.copyOf(numbers)).hasSize(9);
  }

  @Test
  void theFarQubitsOfABlockAreFainter() {
    assertThat(Set.copyOf(draw(of("toric-3d:3")).find("//g[@class='qubits']/@opacity"))).hasSize(6);
  }
}
