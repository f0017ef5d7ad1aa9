package org.cellulate.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.design.Edit;
import org.cellulate.draw.Scene;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.family.Families;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest {
  @AutoClose private final Page page = new Page();

  @Test
  void aFaceIsPutBackWithoutDisturbingLaterEdits() throws Exception {
    page.open("toric:8");
    page.edit("punch", 9);
    page.edit("punch", 35);
    assertThat(page.steps()).containsExactly("punch=9,36");
    page.edit("open", page.ids("boundary", Scene.Kind.PLAIN));
    page.edit("restore", 9);
    // A torus with one open hole: its four edges hold no qubit, and k is still 2.
    assertThat(page.label()).startsWith("[[124,2,");
    assertThat(page.ids("boundary", Scene.Kind.OPEN)).hasSize(4);
    page.edit("restore", 36);
    assertThat(page.steps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar:6", "klein:5", "mixed-holes:1,1,2", "hyperbolic:4,5,(a^2*b^2)^3"})
  void afterAnyClicksEachQubitAndCheckIsDrawnWhereAFreshLayoutHasIt(String code) throws Exception {
    page.open(code);
    SplittableRandom random = new SplittableRandom(1);
    Set<String> done = new HashSet<>();
    int[] order = {0, 0, 2, 2, 3, 1};
    for (int click = 0; click < 30; click++) {
      int choice = order[click % order.length];
      String kind = List.of("punch", "restore", "open", "close").get(choice);
      Scene.Kind[] kinds = {Scene.Kind.PLAIN, Scene.Kind.VACANT, Scene.Kind.PLAIN, Scene.Kind.OPEN};
      int[] targets = page.ids(choice < 2 ? "faces" : "boundary", kinds[choice]);
      if (targets.length > 0 && click(kind, targets[random.nextInt(targets.length)])) {
        done.add(kind);
        assertThat(page.steps()).hasSizeLessThanOrEqualTo(3);
        compareWithFreshLayout(code);
      }
    }
    assertThat(done).hasSize(4);
  }

  private boolean click(String kind, int target) throws Exception {
    try {
      page.edit(kind, target);
      return true;
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining("pinch");
      return false;
    }
  }

  private void compareWithFreshLayout(String code) throws IOException {
    Design<CssCode> design = Families.open(code).asCss();
    for (String step : page.steps()) {
      design = Edit.parse(step, Families::open).applyTo(design);
    }
    Layout fresh = Layout.of(design);
    int xChecks = design.code().checks(Basis.X).rows();
    List<String> checks = places(fresh.shapes(Layer.X_CHECKS), 0);
    checks.addAll(places(fresh.shapes(Layer.Z_CHECKS), xChecks));
    assertThat(places("qubits")).hasSameElementsAs(places(fresh.shapes(Layer.QUBITS), 0));
    assertThat(places("dual")).hasSameElementsAs(places(fresh.shapes(Layer.Z_LINKS), 0));
    assertThat(places("checks")).hasSameElementsAs(checks);
  }

  /** Lists each shape's number and last point. */
  private List<String> places(String layer) throws IOException {
    List<String> places = new ArrayList<>();
    for (Page.Shape shape : page.shapes(layer)) {
      int end = shape.points().size();
      places.add(place(shape.id(), shape.points().get(end - 2), shape.points().get(end - 1)));
    }
    return places;
  }

  private static List<String> places(Shapes shapes, int offset) {
    List<String> places = new ArrayList<>();
    for (int shape = 0; shape < shapes.count(); shape++) {
      int last = shapes.end(shape) - 1;
      places.add(place(offset + shapes.owner(shape), shapes.x(last), shapes.y(last)));
    }
    return places;
  }

  private static String place(int id, double x, double y) {
    return id + " at " + Math.round(1000 * x) + "," + Math.round(1000 * y);
  }

  @Test
  void theHolesOfASourceCanBeFilledButItsOutsideIsNoHole() throws Exception {
    page.open("square-holes:2,2,1");
    assertThat(page.ids("faces", Scene.Kind.HOLE)).hasSize(4);
    page.edit("punch", 0);
    page.edit("fill", page.ids("faces", Scene.Kind.HOLE)[2]);
    assertThat(page.design.at("/findings/params/k").asInt()).isEqualTo(3);
    assertThat(page.ids("faces", Scene.Kind.HOLE)).hasSize(3);
  }

  @Test
  void edgesThatAreNamedWithDigitsAreNotMistakenForEachOther() throws Exception {
    page.upload(Map.of("square.faces", "3 2 1 0\n".getBytes(StandardCharsets.UTF_8)));
    page.edit("open", 0);
    assertThat(page.ids("boundary", Scene.Kind.OPEN)).containsExactly(0);
  }

  @Test
  void aChipGrowsAtItsCornerWithoutMoving() throws Exception {
    page.open("rotated:3");
    List<Page.Shape> qubits = page.shapes("qubits");
    page.edit("on", 0);
    assertThat(page.design.at("/recipe/chip/cells").asText()).matches("(?s)[XZ]\\.{4}\n.*");
    assertThat(page.shapes("qubits")).isEqualTo(qubits);
    assertThat(page.label()).isEqualTo("[[9,1,3]]");
  }

  @Test
  void designsBeyondTheLimitsAreRefused() {
    assertThatThrownBy(() -> page.open("toric:317")).hasMessageContaining("limit is 200,000");
    assertThatThrownBy(() -> page.open("toric:7000")).hasMessageContaining("limit is 200,000");
    String[] steps = Collections.nCopies(201, "dual").toArray(String[]::new);
    assertThatThrownBy(() -> page.open("toric:2", steps)).hasMessageContaining("200 steps");
  }
}
