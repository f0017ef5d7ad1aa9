package org.cellulate.draw.picture;

import java.util.Set;
import org.cellulate.design.Design;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.svg.Palette;
import org.cellulate.surface.Topology;

/** Draws one copy of a design from the back to the front, and tells the legend what it used. */
final class Scene {
  /** Boundaries stay bold, and dashes distinct, where edges are shorter than this. */
  private static final double LEAST_BOUNDARY_SIZE = 34;

  private static final Look.Stroke RIM = new Look.Stroke(Palette.WHITE, 1.5);

  private final Canvas canvas;
  private final Layout layout;
  private final Design<?> design;
  private final boolean dual;
  private final boolean labelled;
  private final Legend legend;

  Scene(Canvas canvas, Design<?> design, Set<Picture.Option> options, Legend legend) {
    this.canvas = canvas;
    this.design = design;
    this.legend = legend;
    layout = canvas.layout;
    dual = options.contains(Picture.Option.DUAL) && layout.kind() != Layout.Kind.GRAPH;
    labelled = options.contains(Picture.Option.LABELS);
  }

  void draw(Highlight highlight) {
    legend.addDot("qubit", Palette.WHITE);
    switch (layout.kind()) {
      case SURFACE -> drawSurface();
      case TILES -> drawTiles();
      case GRAPH -> drawLinks(highlight.isEmpty());
    }
    if (dual) {
      canvas.stroke(Layer.Z_LINKS, Scene::all, Look.DUAL);
      legend.addLine("dual lattice", Look.DUAL);
    }
    highlight.drawLines();
    drawChecks(highlight.isEmpty());
    double radius = labelled ? 0.17 : 0.09;
    canvas.mark(
        Layer.QUBITS,
        Scene::all,
        (path, at, size) -> path.circle(at.x(), at.y(), radius * size),
        Palette.WHITE,
        new Look.Stroke(Palette.INK, labelled ? 1.6 : 2.4));
    highlight.drawQubits(radius);
    SeamMarks.drawArrows(canvas, legend);
    if (labelled) {
      new Labels(canvas, design, legend).draw(highlight);
    }
    highlight.drawBadges(labelled);
  }

  private void drawSurface() {
    canvas.stroke(Layer.HORIZON, Scene::all, Look.HORIZON);
    canvas.fill(Layer.Z_CELLS, Look.FACE, false);
    SeamMarks.drawBands(canvas);
    canvas.stroke(Layer.QUBIT_LINES, Scene::all, Look.EDGE);
    if (has(Layer.X_CHECKS)) {
      legend.addSquare("X check", Look.VERTEX);
    }
    legend.addTile("Z check (face)", Look.FACE);
    Topology topology = Topology.of(design.surface().orElseThrow());
    if (topology.holes() > topology.components()) {
      legend.addTile("hole", Palette.WHITE);
    }
    drawLayer(Layer.CLOSED_EDGES, "closed boundary", Look.CLOSED, LEAST_BOUNDARY_SIZE);
    drawLayer(Layer.OPEN_EDGES, "open boundary", Look.OPEN, LEAST_BOUNDARY_SIZE);
  }

  private void drawTiles() {
    canvas.fill(Layer.X_CELLS, Look.X_TILE, true);
    canvas.fill(Layer.Z_CELLS, Look.Z_TILE, true);
    legend.addTile("X check", Look.X_TILE).addTile("Z check", Look.Z_TILE);
  }

  /** Links are paler where they are many, or where an operator must stand out from them. */
  private void drawLinks(boolean plain) {
    double strength = (design.code().n() > 40 ? 0.6 : 0.9) * (plain ? 1 : 0.55);
    if (has(Layer.MIXED_CHECKS)) {
      legend.addSquare("check", Palette.GREY);
    } else {
      legend.addSquare("X check", plain ? Look.X : Look.VERTEX);
      legend.addDiamond("Z check", plain ? Look.Z : Palette.SKY);
    }
    drawLayer(Layer.X_LINKS, "checked by X", Look.link('X', strength), 0);
    drawLayer(Layer.Y_LINKS, "checked by Y", Look.link('Y', strength), 0);
    drawLayer(Layer.Z_LINKS, "checked by Z", Look.link('Z', strength), 0);
  }

  private void drawLayer(Layer layer, String name, Look.Stroke stroke, double leastSize) {
    if (has(layer)) {
      canvas.stroke(layer, Scene::all, stroke, leastSize);
      legend.addLine(name, stroke);
    }
  }

  private void drawChecks(boolean plain) {
    boolean graph = layout.kind() == Layout.Kind.GRAPH;
    double radius = graph ? (labelled ? 0.24 : 0.12) : 0.115;
    Canvas.Marker square = (path, at, size) -> Look.square(path, at.x(), at.y(), radius * size);
    if (layout.kind() != Layout.Kind.TILES) {
      canvas.mark(Layer.X_CHECKS, Scene::all, square, graph && plain ? Look.X : Look.VERTEX, RIM);
      canvas.mark(Layer.MIXED_CHECKS, Scene::all, square, Palette.GREY, RIM);
    }
    if (labelled && !graph && (dual || !plain)) {
      // Lines through a face's centre stop short of its number.
      String fill = layout.kind() == Layout.Kind.TILES ? Look.Z_TILE : Look.FACE;
      canvas.mark(
          Layer.Z_CHECKS,
          Scene::all,
          (path, at, size) -> path.circle(at.x(), at.y(), 0.16 * size),
          fill,
          new Look.Stroke(fill, 0));
    } else if (graph || dual) {
      canvas.mark(
          Layer.Z_CHECKS,
          Scene::all,
          (path, at, size) -> Look.diamond(path, at.x(), at.y(), radius * size),
          graph && !plain ? Palette.SKY : Look.Z,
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
