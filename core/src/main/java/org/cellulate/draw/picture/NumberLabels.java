package org.cellulate.draw.picture;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.Texts;
import org.cellulate.surface.Surface;

/**
 * Numbers each qubit in its circle and each check at its centre, as a syndrome does: the X checks
 * come first. Beneath a Z check is the number of its face. An edge gets a label of its own where it
 * is open, has a name, or has another number than its qubit.
 */
final class NumberLabels {
  private static final int LONGEST_NAME = 16;
  private static final double FONT = 0.19;
  private static final double FACE_FONT = 0.15;

  /** How far a check's number and its face's lie from their centre, in edge lengths. */
  private static final double CHECK_ABOVE = 0.08;

  private static final double FACE_BELOW = 0.11;

  /** A check that fires has a ring, which leaves no room inside for the face's number. */
  private static final double FACE_BELOW_RING = 0.36;

  private final Canvas canvas;
  private final Design<?> design;
  private final Legend legend;
  private final Supplier<FreeSpace> space;

  /** Whether a face's number and its check's share its centre. */
  private boolean isStacked;

  NumberLabels(Canvas canvas, Design<?> design, Legend legend, Supplier<FreeSpace> space) {
    this.space = space;
    this.canvas = canvas;
    this.design = design;
    this.legend = legend;
  }

  /** Draws the labels, in white on dark marks. */
  void draw(Highlight highlight) {
    isStacked = hasFaceNumbers() && highlight.isEmpty();
    number(
        Layer.QUBITS,
        "qubit-labels",
        qubit -> highlight.covers(qubit) ? Palette.WHITE : Palette.INK,
        0.28);
    Layout.Kind kind = canvas.layout.kind();
    boolean graph = kind == Layout.Kind.GRAPH;
    for (Layer checks : List.of(Layer.X_CHECKS, Layer.Z_CHECKS, Layer.MIXED_CHECKS)) {
      boolean dark = graph && (highlight.isEmpty() || checks == Layer.MIXED_CHECKS);
      boolean inMark = graph || (kind == Layout.Kind.SURFACE && checks == Layer.X_CHECKS);
      number(
          checks, "check-labels", check -> dark ? Palette.WHITE : Palette.INK, inMark ? 0.28 : 1);
    }
    if (hasFaceNumbers()) {
      drawFaces(isStacked ? FACE_BELOW : FACE_BELOW_RING);
    }
    if (kind == Layout.Kind.SURFACE) {
      drawEdges(design.surface().orElseThrow());
    }
  }

  /** Numbers the vertices of a surface, as its X checks are numbered. */
  void drawVertices() {
    number(Layer.X_CHECKS, "vertex-labels", vertex -> Palette.INK, 0.28);
    legend.addLetters("vertex number", Palette.INK, "normal");
  }

  private boolean hasFaceNumbers() {
    return canvas.layout.kind() != Layout.Kind.GRAPH
        && (design.surface().isPresent() || design.chip().isPresent());
  }

  private void drawFaces(double below) {
    Shapes shapes = canvas.layout.shapes(Layer.Z_CHECKS);
    canvas.svg.group("class", "face-labels", "text-anchor", "middle", "font-style", "italic");
    for (int shape = 0; shape < shapes.count(); shape++) {
      if (shapes.light(shape) > 0) {
        Point at = canvas.at(shapes, shape);
        double size = canvas.size(shapes, shape);
        String text = Integer.toString(shapes.owner(shape));
        canvas.svg.text(
            at.x(), at.y() + below * size, FACE_FONT * size, text, "fill", PictureStyle.Z);
      }
    }
    canvas.svg.end();
    legend.addLetters("face number", PictureStyle.Z, "italic");
  }

  /** Numbers a layer's points, in text no wider than {@code width} edge lengths. */
  private void number(Layer layer, String name, IntFunction<String> colour, double width) {
    Shapes shapes = canvas.layout.shapes(layer);
    boolean onFaces = layer == Layer.Z_CHECKS && isStacked;
    int first =
        layer == Layer.Z_CHECKS && design.code() instanceof CssCode css
            ? css.checks(Basis.X).rows()
            : 0;
    canvas.svg.group("class", name, "text-anchor", "middle");
    for (int shape = 0; shape < shapes.count(); shape++) {
      if (shapes.light(shape) > 0) {
        String text = Integer.toString(first + shapes.owner(shape));
        Point at = canvas.at(shapes, shape);
        double font = canvas.size(shapes, shape) * Math.min(FONT, width / Texts.width(text, 1));
        double y = at.y() - (onFaces ? CHECK_ABOVE * canvas.size(shapes, shape) : 0);
        canvas.svg.text(at.x(), y, font, text, "fill", colour.apply(shapes.owner(shape)));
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
