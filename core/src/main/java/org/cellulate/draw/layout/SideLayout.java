package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.design.Design;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * The layout of a surface with every edge closed, and the shapes that show each side in it. There
 * qubits are numbered as edges and X checks as vertices, so it serves for any surface that punching
 * faces and opening edges make of this one.
 */
public final class SideLayout {
  private final Surface surface;
  private final Layout layout;
  private final int[] lines;
  private final int[] spokes;
  private final int[] corners;

  /** Lays out a design's surface. A solid is laid {@code flat} if asked. */
  public SideLayout(Design<?> design, boolean flat, Viewpoint from) {
    Surface given = design.surface().orElseThrow();
    surface = given.close(IntStream.range(0, given.edges()).filter(given::isOpen).toArray());
    Design<?> closed = Design.of(design.name(), surface);
    layout =
        design
            .geometry()
            .filter(geometry -> !flat || geometry.space() != Geometry.Space.SOLID)
            .map(
                geometry ->
                    Layout.of(closed.withGeometry(() -> ShutHoles.opened(given, geometry)), from))
            .orElseGet(() -> Layout.automatic(closed));
    lines = shapeOfEachSide(layout.shapes(Layer.QUBIT_LINES));
    spokes = shapeOfEachSide(layout.shapes(Layer.Z_LINKS));
    corners = cornerOfEachSide();
  }

  /** Returns the surface, with every edge closed. */
  public Surface surface() {
    return surface;
  }

  public Layout layout() {
    return layout;
  }

  /** Returns a side's shape among the qubits and their lines. Only the sides of a seam differ. */
  public int line(int side) {
    return lines[side];
  }

  /** Returns a side's shape among the Z links. */
  public int spoke(int side) {
    return spokes[side];
  }

  /** Returns the shape, among the X checks, of the corner at which a side begins. */
  public int corner(int side) {
    return corners[side];
  }

  /** A layer has a shape for each edge's first side, and then perhaps one for its twin. */
  private int[] shapeOfEachSide(Shapes layer) {
    int[] shapes = new int[surface.sides()];
    for (int shape = 0; shape < layer.count(); shape++) {
      int side = surface.side(layer.owner(shape));
      if (shape == 0 || layer.owner(shape - 1) != layer.owner(shape)) {
        shapes[side] = shape;
      }
      if (surface.twin(side) >= 0) {
        shapes[surface.twin(side)] = shape;
      }
    }
    return shapes;
  }

  /** A vertex on a seam is drawn in several places, and a side begins at the nearest. */
  private int[] cornerOfEachSide() {
    Shapes places = layout.shapes(Layer.X_CHECKS);
    Shapes edges = layout.shapes(Layer.QUBIT_LINES);
    int[] last = new int[surface.vertices()];
    int[] earlier = new int[places.count()];
    Arrays.fill(last, -1);
    for (int place = 0; place < places.count(); place++) {
      earlier[place] = last[places.owner(place)];
      last[places.owner(place)] = place;
    }
    int[] nearest = new int[surface.sides()];
    for (int side = 0; side < nearest.length; side++) {
      int start = surface.isBackward(side) ? edges.end(lines[side]) - 1 : edges.start(lines[side]);
      double least = Double.POSITIVE_INFINITY;
      for (int place = last[surface.vertex(side)]; place >= 0; place = earlier[place]) {
        double gap =
            Math.abs(places.x(place) - edges.x(start)) + Math.abs(places.y(place) - edges.y(start));
        if (gap < least) {
          least = gap;
          nearest[side] = place;
        }
      }
    }
    return nearest;
  }
}
