package org.cellulate.studio;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.design.Design;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * The layout of a surface that is being carved. It is found once, so that nothing moves when a face
 * is punched, and a face that is gone can be clicked to put it back.
 *
 * <p>It is the layout of the surface with every edge closed, where qubits are numbered as edges and
 * X checks as vertices.
 */
final class EditableLayout {
  private final Surface surface;
  private final Layout layout;

  /** Each side's shape among the qubits and their lines. Only the sides of a seam differ. */
  private final int[] lines;

  /** Each side's shape among the Z links. */
  private final int[] spokes;

  /** The shape, among the X checks, of the corner at which each side begins. */
  private final int[] corners;

  private final List<Rim> holes;

  EditableLayout(Design<?> design, boolean flat) {
    Surface given = design.surface().orElseThrow();
    surface = given.close(IntStream.range(0, given.edges()).filter(given::isOpen).toArray());
    Design<?> closed = Design.of(design.name(), surface);
    layout =
        design
            .geometry()
            .filter(geometry -> !flat || geometry.space() != Geometry.Space.SOLID)
            .map(geometry -> Layout.of(closed.withGeometry(() -> geometry)))
            .orElseGet(() -> Layout.automatic(closed));
    lines = shapeOfEachSide(layout.shapes(Layer.QUBIT_LINES));
    spokes = shapeOfEachSide(layout.shapes(Layer.Z_LINKS));
    corners = cornerOfEachSide();
    holes = Rim.holes(surface, layout, lines);
  }

  Surface surface() {
    return surface;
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

  /** Shows what a carving leaves, numbered as the carved surface and its code are. */
  Scene show(PunchedSurface punchedSurface) {
    Scene scene = new Scene(layout, new Point(0, 0));
    Surface edited = punchedSurface.surface();
    int[] checks = countBefore(edited.vertices(), vertex -> !edited.isOpenVertex(vertex));
    holes.forEach(hole -> hole.addTo(scene.faces, punchedSurface));
    addFaces(scene, punchedSurface, checks[edited.vertices()]);
    addEdges(scene, punchedSurface);
    BitSet shown = new BitSet();
    for (int side = 0; side < surface.sides(); side++) {
      int now = punchedSurface.side(side);
      if (now >= 0 && !edited.isOpenVertex(edited.vertex(now)) && !shown.get(corners[side])) {
        shown.set(corners[side]);
        int check = checks[edited.vertex(now)];
        scene.checks.copy(layout.shapes(Layer.X_CHECKS), corners[side], check, Scene.X);
      }
    }
    return scene;
  }

  private void addFaces(Scene scene, PunchedSurface punchedSurface, int xChecks) {
    Shapes outlines = layout.shapes(Layer.Z_CELLS);
    for (int shape = 0; shape < outlines.count(); shape++) {
      int now = punchedSurface.side(surface.start(outlines.owner(shape)));
      if (now < 0) {
        scene.faces.copy(outlines, shape, outlines.owner(shape), Scene.VACANT);
      } else {
        int face = punchedSurface.surface().face(now);
        scene.faces.copy(outlines, shape, face, Scene.PLAIN);
        scene.checks.copy(layout.shapes(Layer.Z_CHECKS), shape, xChecks + face, Scene.Z);
      }
    }
  }

  private void addEdges(Scene scene, PunchedSurface punchedSurface) {
    Surface edited = punchedSurface.surface();
    int[] qubits = countBefore(edited.edges(), edge -> !edited.isOpen(edge));
    Shapes shapes = layout.shapes(Layer.QUBIT_LINES);
    for (int side = 0; side < surface.sides(); side++) {
      if (punchedSurface.side(side) < 0) {
        continue;
      }
      int edge = edited.edge(punchedSurface.side(side));
      int line = lines[side];
      if (edited.isBoundary(edge)) {
        scene.boundary.copy(shapes, line, edge, edited.isOpen(edge) ? Scene.OPEN : Scene.PLAIN);
      }
      if (!edited.isOpen(edge)) {
        scene.dual.copy(layout.shapes(Layer.Z_LINKS), spokes[side], qubits[edge], Scene.PLAIN);
        boolean seam = !edited.isBoundary(edge) && lines[surface.twin(side)] != line;
        if (seam || edited.side(edge) == punchedSurface.side(side)) {
          scene.lattice.copy(shapes, line, qubits[edge], seam ? Scene.SEAM : Scene.PLAIN);
          SceneLayer dots = shapes.light(line) > 0 ? scene.qubits : scene.behind;
          dots.add(layout.shapes(Layer.QUBITS), line, qubits[edge], Scene.PLAIN);
        }
      }
    }
  }

  /** Returns, for each number up to {@code count}, how many below it are counted. */
  private static int[] countBefore(int count, IntPredicate counted) {
    int[] before = new int[count + 1];
    for (int i = 0; i < count; i++) {
      before[i + 1] = before[i] + (counted.test(i) ? 1 : 0);
    }
    return before;
  }
}
