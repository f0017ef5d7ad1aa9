package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellulate.code.CellNumbering;
import org.cellulate.design.Design;
import org.cellulate.draw.Scene.Group;
import org.cellulate.draw.Scene.Kind;
import org.cellulate.draw.Scene.Pen;
import org.cellulate.draw.Viewpoint;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * The layout of a surface with every edge closed. There qubits are numbered as edges and X checks
 * as vertices, so it serves for any surface that punching faces and opening edges make of this one.
 */
public final class EditableSurface {
  /** A boundary circle that is drawn in one piece, with its faces outside it. */
  private record Hole(int[] sides, List<Point> outline) {}

  private final Surface surface;
  private final Layout layout;
  private final List<Hole> holes = new ArrayList<>();

  /** Lays out a design's surface. A solid is laid {@code flat} if asked. */
  public EditableSurface(Design<?> design, boolean flat, Viewpoint from) {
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
    surface.boundaryCircles().forEach(this::addIfHole);
  }

  public Layout layout() {
    return layout;
  }

  private void addIfHole(int[] circle) {
    int[] sides = Arrays.stream(circle).map(walk -> surface.side(CutDisc.edge(walk))).toArray();
    List<Point> outline = new ArrayList<>();
    boolean whole = true;
    for (int i = 0; i < circle.length; i++) {
      whole &= extend(outline, sides[i], circle[i] < 0);
    }
    List<Point> face = new ArrayList<>();
    int beside = surface.face(sides[0]);
    for (int side = surface.start(beside); side < surface.end(beside); side++) {
      extend(face, side, surface.isBackward(side));
    }
    // Walked as its face walks it, a hole's rim turns the other way from that face.
    if (whole && Polygons.area(outline) * Polygons.area(face) < 0) {
      holes.add(new Hole(sides, outline));
    }
  }

  /** Adds a side to an outline, and says whether it is in view and joins on. */
  private boolean extend(List<Point> outline, int side, boolean backward) {
    Shapes lines = layout.shapes(Layer.QUBIT_LINES);
    int line = layout.lineOfSide[side];
    int joint = outline.size();
    for (int i = 0; i < lines.end(line) - lines.start(line); i++) {
      outline.add(lines.point(backward ? lines.end(line) - 1 - i : lines.start(line) + i));
    }
    double gap = outline.get(Math.max(0, joint - 1)).distance(outline.get(joint));
    return lines.light(line) > 0 && gap <= lines.room(line) / 100;
  }

  /** Does {@link Scene#paint(Surface, int[], Function)}. */
  public void paint(Surface edited, int[] sides, Function<Group, Pen> pens) {
    CellNumbering numbers = CellNumbering.of(edited);
    Pen faces = pens.apply(Group.FACES);
    Pen checks = pens.apply(Group.CHECKS);
    for (Hole hole : holes) {
      int side =
          Arrays.stream(hole.sides)
              .map(old -> sides[old])
              .filter(now -> now >= 0)
              .findFirst()
              .orElse(-1);
      if (side >= 0) {
        hole.outline.forEach(point -> faces.point(point.x(), point.y()));
        faces.finish(edited.edge(side), Kind.HOLE, 1, 1);
      }
    }
    Shapes outlines = layout.shapes(Layer.Z_CELLS);
    for (int shape = 0; shape < outlines.count(); shape++) {
      int now = sides[surface.start(outlines.owner(shape))];
      if (now < 0) {
        paintIfSeen(Layer.Z_CELLS, shape, outlines.owner(shape), Kind.VACANT, faces);
      } else {
        paintIfSeen(Layer.Z_CELLS, shape, edited.face(now), Kind.PLAIN, faces);
        paintIfSeen(Layer.Z_CHECKS, shape, numbers.faceCheck(edited.face(now)), Kind.Z, checks);
      }
    }
    BitSet shownCorners = new BitSet();
    for (int side = 0; side < sides.length; side++) {
      int now = sides[side];
      if (now >= 0) {
        paintSide(side, edited, now, numbers.qubit(edited.edge(now)), pens);
        int check = numbers.vertexCheck(edited.vertex(now));
        int corner = layout.cornerOfSide[side];
        if (check >= 0 && !shownCorners.get(corner)) {
          shownCorners.set(corner);
          paintIfSeen(Layer.X_CHECKS, corner, check, Kind.X, checks);
        }
      }
    }
  }

  /** Paints a side, which is {@code now} in the edited surface. */
  private void paintSide(int side, Surface edited, int now, int qubit, Function<Group, Pen> pens) {
    int edge = edited.edge(now);
    int line = layout.lineOfSide[side];
    if (edited.isBoundary(edge)) {
      Kind kind = edited.isOpen(edge) ? Kind.OPEN : Kind.PLAIN;
      paintIfSeen(Layer.QUBIT_LINES, line, edge, kind, pens.apply(Group.BOUNDARY));
    }
    if (edited.isOpen(edge)) {
      return;
    }
    paintIfSeen(Layer.Z_LINKS, layout.spokeOfSide[side], qubit, Kind.PLAIN, pens.apply(Group.DUAL));
    boolean seam = !edited.isBoundary(edge) && layout.lineOfSide[surface.twin(side)] != line;
    if (seam || edited.side(edge) == now) {
      Kind kind = seam ? Kind.SEAM : Kind.PLAIN;
      paintIfSeen(Layer.QUBIT_LINES, line, qubit, kind, pens.apply(Group.LATTICE));
      Shapes dots = layout.shapes(Layer.QUBITS);
      Group group = dots.light(line) > 0 ? Group.QUBITS : Group.BEHIND;
      dots.paint(line, qubit, Kind.PLAIN, pens.apply(group));
    }
  }

  private void paintIfSeen(Layer layer, int shape, int number, Kind kind, Pen pen) {
    Shapes shapes = layout.shapes(layer);
    if (shapes.light(shape) > 0) {
      shapes.paint(shape, number, kind, pen);
    }
  }
}
