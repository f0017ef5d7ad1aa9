package org.cellulate.draw.picture;

import java.util.Set;
import org.cellulate.design.Design;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.svg.Palette;
import org.cellulate.internal.support.Lazy;
import org.cellulate.surface.Topology;

/** Draws one copy of a design from the back to the front, and tells the legend what it used. */
final class PanelPainter {
  /** Boundaries stay bold, and dashes distinct, where edges are shorter than this. */
  private static final double LEAST_BOUNDARY_SIZE = 34;

  private static final PictureStyle.Stroke RIM = new PictureStyle.Stroke(Palette.WHITE, 1.5);

  private final Canvas canvas;
  private final Layout layout;
  private final Design<?> design;
  private final boolean dual;
  private final boolean labelled;
  private final Legend legend;
  private final boolean numbersVertices;
  private final Lazy<FreeSpace> space = new Lazy<>(this::findSpace);

  PanelPainter(Canvas canvas, Design<?> design, Set<PictureOption> options, Legend legend) {
    this.canvas = canvas;
    this.design = design;
    this.legend = legend;
    layout = canvas.layout;
    dual = options.contains(PictureOption.DUAL) && layout.kind() != Layout.Kind.GRAPH;
    labelled = options.contains(PictureOption.LABELS);
    // Where each vertex is in many places, only its number shows which corners are one.
    numbersVertices =
        layout.kind() == Layout.Kind.SURFACE
            && layout.shapes(Layer.X_CHECKS).count() == design.surface().orElseThrow().sides()
            && design.surface().orElseThrow().faces() > 1
            && has(Layer.SEAMS);
  }

  private FreeSpace findSpace() {
    FreeSpace free = new FreeSpace(canvas.width(), canvas.height());
    free.addLines(canvas, Layer.QUBIT_LINES);
    free.addLines(canvas, Layer.OPEN_EDGES);
    if (dual) {
      free.addLines(canvas, Layer.Z_LINKS);
    }
    free.addMarks(canvas, Layer.QUBITS, qubitRadius());
    free.addMarks(canvas, Layer.X_CHECKS, numbersVertices || labelled ? 0.17 : 0.1);
    if (labelled) {
      free.addMarks(canvas, Layer.Z_CHECKS, 0.19);
    }
    return free;
  }

  private double qubitRadius() {
    return labelled ? 0.17 : 0.09;
  }

  void draw(Highlight highlight) {
    legend.addDot("qubit", Palette.WHITE);
    switch (layout.kind()) {
      case SURFACE -> drawSurface(!highlight.isEmpty());
      case TILES -> drawTiles();
      case GRAPH -> {
        if (has(Layer.FACES)) {
          drawFaces();
        } else if (has(Layer.WALLS)) {
          drawBlock();
        } else {
          drawLinks(highlight.isEmpty());
        }
      }
    }
    if (dual) {
      canvas.stroke(Layer.Z_LINKS, PanelPainter::all, PictureStyle.DUAL);
      legend.addLine("dual lattice", PictureStyle.DUAL);
    }
    highlight.drawLines();
    if (labelled || !has(Layer.FACES)) {
      drawChecks(highlight.isEmpty());
    }
    double radius = qubitRadius();
    canvas.mark(
        Layer.QUBITS,
        PanelPainter::all,
        (path, at, size) -> path.circle(at.x(), at.y(), radius * size),
        Palette.WHITE,
        new PictureStyle.Stroke(Palette.INK, labelled ? 1.6 : 2.4));
    highlight.drawQubits(radius);
    SeamMarks.drawArrows(canvas, legend, space::get, labelled);
    highlight.drawSyndrome();
    if (has(Layer.LONG_X_LINKS)) {
      legend.addNote("Every check has long links like the two that show them.");
    }
    NumberLabels numbers = new NumberLabels(canvas, design, legend, space::get);
    if (labelled) {
      numbers.draw(highlight);
    }
    if (numbersVertices && !labelled) {
      numbers.drawVertices();
    }
    highlight.drawBadges(labelled);
  }

  private void drawSurface(boolean wideSeams) {
    canvas.stroke(Layer.HORIZON, PanelPainter::all, PictureStyle.HORIZON);
    canvas.fill(Layer.Z_CELLS, PictureStyle.FACE, false);
    SeamMarks.drawBands(canvas, wideSeams);
    canvas.stroke(Layer.QUBIT_LINES, PanelPainter::all, PictureStyle.EDGE);
    if (has(Layer.X_CHECKS)) {
      legend.addSquare("X check", labelled ? PictureStyle.X_TILE : PictureStyle.VERTEX);
    }
    legend.addTile("Z check (face)", PictureStyle.FACE);
    Topology topology = Topology.of(design.surface().orElseThrow());
    if (topology.holes() > (has(Layer.SEAMS) ? 0 : topology.components())) {
      legend.addTile("hole", Palette.WHITE);
    }
    drawLayer(Layer.CLOSED_EDGES, "closed boundary", PictureStyle.CLOSED, LEAST_BOUNDARY_SIZE);
    drawLayer(Layer.OPEN_EDGES, "open boundary", PictureStyle.OPEN, LEAST_BOUNDARY_SIZE);
  }

  private void drawTiles() {
    canvas.fill(Layer.X_CELLS, PictureStyle.X_TILE, true);
    canvas.fill(Layer.Z_CELLS, PictureStyle.Z_TILE, true);
    legend.addTile("X check", PictureStyle.X_TILE).addTile("Z check", PictureStyle.Z_TILE);
  }

  private void drawBlock() {
    canvas.fill(Layer.WALLS, PictureStyle.FACE, false);
    canvas.stroke(Layer.X_LINKS, PanelPainter::all, new PictureStyle.Stroke(Palette.INK, 3));
    legend.addSquare("X check", PictureStyle.X);
    legend.addNote("Each square is a Z check. Opposite walls are glued.");
  }

  private void drawFaces() {
    fillLayer(Layer.X_CORNERS, "checked by X", PictureStyle.X_TILE);
    fillLayer(Layer.Y_CORNERS, "checked by Y", PictureStyle.Y_TILE);
    fillLayer(Layer.Z_CORNERS, "checked by Z", PictureStyle.Z_TILE);
    fillLayer(Layer.RED_FACES, "red face", Palette.tint(Palette.VERMILION, 0.4));
    fillLayer(Layer.GREEN_FACES, "green face", PictureStyle.Y_TILE);
    fillLayer(Layer.BLUE_FACES, "blue face", PictureStyle.Z_TILE);
    canvas.fill(Layer.FACES, "none", true);
    legend.addNote(
        has(Layer.RED_FACES)
            ? "Each face is an X check and a Z check."
            : "Each outlined face is one check.");
  }

  private void fillLayer(Layer layer, String name, String colour) {
    if (has(layer)) {
      canvas.fill(layer, colour, false);
      legend.addTile(name, colour);
    }
  }

  /** Links are paler where they are many, or where an operator must stand out from them. */
  private void drawLinks(boolean plain) {
    SeamMarks.drawBands(canvas, false);
    double strength = (design.code().n() > 40 ? 0.6 : 0.9) * (plain ? 1 : 0.55);
    if (has(Layer.MIXED_CHECKS)) {
      legend.addSquare("check", Palette.GREY);
    } else {
      legend.addSquare("X check", plain ? PictureStyle.X : PictureStyle.VERTEX);
      legend.addDiamond("Z check", plain ? PictureStyle.Z : PictureStyle.Z_PALE);
    }
    drawLayer(Layer.X_LINKS, "checked by X", PictureStyle.link('X', strength), 0);
    drawLayer(Layer.Y_LINKS, "checked by Y", PictureStyle.link('Y', strength), 0);
    drawLayer(Layer.Z_LINKS, "checked by Z", PictureStyle.link('Z', strength), 0);
    if (plain) {
      canvas.stroke(
          Layer.LONG_X_LINKS, PanelPainter::all, new PictureStyle.Stroke(PictureStyle.X, 5));
      canvas.stroke(
          Layer.LONG_Z_LINKS, PanelPainter::all, new PictureStyle.Stroke(PictureStyle.Z, 5));
    }
  }

  private void drawLayer(Layer layer, String name, PictureStyle.Stroke stroke, double leastSize) {
    if (has(layer)) {
      canvas.stroke(layer, PanelPainter::all, stroke, leastSize);
      legend.addLine(name, stroke);
    }
  }

  private void drawChecks(boolean plain) {
    boolean graph = layout.kind() == Layout.Kind.GRAPH;
    boolean numbered = numbersVertices || labelled;
    double radius = graph ? (labelled ? 0.24 : 0.12) : numbered ? 0.22 : 0.115;
    Canvas.Marker square =
        (path, at, size) -> PictureStyle.square(path, at.x(), at.y(), radius * size);
    if (layout.kind() != Layout.Kind.TILES) {
      canvas.mark(
          Layer.X_CHECKS,
          PanelPainter::all,
          square,
          graph && plain ? PictureStyle.X : numbered ? PictureStyle.X_TILE : PictureStyle.VERTEX,
          RIM);
      canvas.mark(Layer.MIXED_CHECKS, PanelPainter::all, square, Palette.GREY, RIM);
    }
    if (labelled && !graph && (dual || !plain)) {
      // Lines through a face's centre stop short of its number.
      String fill = layout.kind() == Layout.Kind.TILES ? PictureStyle.Z_TILE : PictureStyle.FACE;
      canvas.mark(
          Layer.Z_CHECKS,
          PanelPainter::all,
          (path, at, size) -> path.circle(at.x(), at.y(), 0.22 * size),
          fill,
          new PictureStyle.Stroke(fill, 0));
    } else if (dual || (graph && (labelled || !has(Layer.WALLS)))) {
      canvas.mark(
          Layer.Z_CHECKS,
          PanelPainter::all,
          (path, at, size) -> PictureStyle.diamond(path, at.x(), at.y(), radius * size),
          graph && !plain ? PictureStyle.Z_PALE : PictureStyle.Z,
          RIM);
    }
  }

  private static boolean all(int unusedOwner) {
    return true;
  }

  private boolean has(Layer layer) {
    return layout.shapes(layer).count() > 0;
  }
}
