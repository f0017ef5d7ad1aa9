package org.cellulate.draw.picture;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.design.Design;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.Texts;
import org.cellulate.surface.Surface;

/**
 * Numbers each qubit in its circle and each face or check at its centre. An edge gets a label of
 * its own where it is open, has a name, or has another number than its qubit.
 */
final class NumberLabels {
  private static final int LONGEST_NAME = 16;
  private static final double FONT = 0.19;

  private final Canvas canvas;
  private final Design<?> design;
  private final Legend legend;
  private final Supplier<FreeSpace> space;

  NumberLabels(Canvas canvas, Design<?> design, Legend legend, Supplier<FreeSpace> space) {
    this.space = space;
    this.canvas = canvas;
    this.design = design;
    this.legend = legend;
  }

  /** Draws the labels, in white on dark marks. */
  void draw(Highlight highlight) {
    number(
        Layer.QUBITS,
        "qubit-labels",
        qubit -> highlight.covers(qubit) ? Palette.WHITE : Palette.INK,
        0.28);
    if (canvas.layout.kind() == Layout.Kind.SURFACE) {
      number(Layer.Z_CHECKS, "face-labels", face -> PictureStyle.Z, 1);
      legend.addLetters("face number", PictureStyle.Z, "normal");
      drawEdges(design.surface().orElseThrow());
      return;
    }
    boolean graph = canvas.layout.kind() == Layout.Kind.GRAPH;
    for (Layer checks : List.of(Layer.X_CHECKS, Layer.Z_CHECKS, Layer.MIXED_CHECKS)) {
      boolean dark = graph && (highlight.isEmpty() || checks == Layer.MIXED_CHECKS);
      number(checks, "check-labels", check -> dark ? Palette.WHITE : Palette.INK, graph ? 0.28 : 1);
    }
  }

  /** Numbers the vertices of a surface, as its X checks are numbered. */
  void drawVertices() {
    number(Layer.X_CHECKS, "vertex-labels", vertex -> Palette.INK, 0.28);
    legend.addLetters("vertex number", Palette.INK, "normal");
  }

  /** Numbers a layer's points, in text no wider than {@code width} edge lengths. */
  private void number(Layer layer, String name, IntFunction<String> colour, double width) {
    Shapes shapes = canvas.layout.shapes(layer);
    canvas.svg.group("class", name, "text-anchor", "middle");
    for (int shape = 0; shape < shapes.count(); shape++) {
      if (shapes.light(shape) > 0) {
        String text = Integer.toString(shapes.owner(shape));
        Point at = canvas.at(shapes, shape);
        double font = canvas.size(shapes, shape) * Math.min(FONT, width / Texts.width(text, 1));
        canvas.svg.text(at.x(), at.y(), font, text, "fill", colour.apply(shapes.owner(shape)));
      }
    }
    canvas.svg.end();
  }

  private void drawEdges(Surface surface) {
    // Qubits skip the open edges, so the two numbers agree only before the first of those.
    int firstOpen =
        IntStream.range(0, surface.edges())
            .filter(surface::isOpen)
            .findFirst()
            .orElse(surface.edges());
    List<String> names = design.edgeNames();
    Shapes shapes = canvas.layout.shapes(Layer.EDGE_LABELS);
    canvas.svg.group("class", "edge-labels", "text-anchor", "middle", "font-style", "italic");
    for (int shape = 0; shape < shapes.count(); shape++) {
      int edge = shapes.owner(shape);
      if (shapes.light(shape) > 0 && (edge >= firstOpen || !names.isEmpty())) {
        String text =
            names.isEmpty() ? Integer.toString(edge) : Texts.shorten(names.get(edge), LONGEST_NAME);
        double font = 0.15 * canvas.size(shapes, shape) * (names.isEmpty() ? 1 : 1.3);
        Point middle = canvas.at(shapes, 2 * shape);
        Point inward = canvas.at(shapes, 2 * shape + 1).minus(middle).withLength(1);
        double clear = (surface.isOpen(edge) ? 0.06 : 0.19) * canvas.size(shapes, shape);
        Point at = space.get().place(text, font, middle, inward, clear);
        canvas.svg.text(at.x(), at.y(), font, text);
        legend.addLetters(
            names.isEmpty() ? "edge number, where not its qubit's" : "edge name",
            Palette.INK,
            "italic");
      }
    }
    canvas.svg.end();
  }
}
