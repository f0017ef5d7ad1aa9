package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.CellNumbering;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.surface.Surface;

/** Puts the qubits, checks, boundaries and seams of a surface's code on its embedding. */
final class SurfaceLayout {
  private static final int CIRCLE_STEPS = 180;

  private final Embedding embedding;
  private final Surface surface;
  private final CellNumbering numbers;
  private final Layout layout = new Layout(Layout.Kind.SURFACE);
  private final BitSet seams = new BitSet();

  /** The room in each face: its mean side, or less if the face is thin. */
  private final double[] rooms;

  private SurfaceLayout(Embedding embedding) {
    this.embedding = embedding;
    surface = embedding.surface;
    numbers = CellNumbering.of(surface);
    layout.lineOfSide = new int[surface.sides()];
    layout.spokeOfSide = new int[surface.sides()];
    layout.cornerOfSide = new int[surface.sides()];
    IntStream.range(0, surface.edges()).filter(embedding::isSeam).forEach(seams::set);
    rooms = IntStream.range(0, surface.faces()).mapToDouble(this::measureFace).toArray();
    if (embedding instanceof SolidView) {
      // Marks must not shrink where the solid turns away.
      double typical = Layout.median(rooms);
      Arrays.setAll(
          rooms,
          face -> Math.min(typical, 2.5 * rooms[face] / Math.max(embedding.lighting(face), 0.01)));
    }
  }

  static Layout of(Embedding embedding) {
    SurfaceLayout builder = new SurfaceLayout(embedding);
    builder.addFaces();
    builder.addEdges();
    builder.addVertices();
    new Seams(embedding, builder.seams, builder.layout).addAll();
    if (embedding instanceof DiscEmbedding) {
      Shapes horizon = builder.layout.shapes(Layer.HORIZON);
      addCircle(horizon, new Point(0, 0), new Point(1, 0), 1);
      horizon.finish(0, 1);
    }
    return builder.layout;
  }

  private double measureFace(int face) {
    double width = embedding.width(face);
    return width > 0 ? Math.min(embedding.meanSide(face), 1.5 * width) : embedding.meanSide(face);
  }

  private void addFaces() {
    Shapes cells = layout.shapes(Layer.Z_CELLS);
    for (int face : embedding.paintingOrder()) {
      List<Point> outline = embedding.outline(face);
      outline.forEach(cells::add);
      Point centre = embedding.centres[face];
      Double radius = embedding.outerFaces.get(face);
      if (radius != null) {
        // A ring: out from the first corner, once round the other way, and back.
        Point out = outline.get(0).minus(centre).withLength(radius);
        addCircle(cells.add(outline.get(0)), centre, out, -Math.signum(Polygons.area(outline)));
        Point middle = embedding.middle(surface.start(face));
        centre = middle.towards(centre.plus(middle.minus(centre).withLength(radius)), 0.6);
      }
      cells.finish(face, rooms[face], embedding.lighting(face));
      layout
          .shapes(Layer.Z_CHECKS)
          .add(centre)
          .finish(face, rooms[face], light(embedding.showsCentre(face)));
    }
  }

  private static void addCircle(Shapes shapes, Point centre, Point radius, double direction) {
    for (int step = 0; step <= CIRCLE_STEPS; step++) {
      Point turn = Point.polar(1, direction * 2 * Math.PI * step / CIRCLE_STEPS);
      shapes.add(centre.plus(radius.times(turn.x())).plus(radius.turned().times(turn.y())));
    }
  }

  private void addEdges() {
    for (int edge = 0; edge < surface.edges(); edge++) {
      int qubit = numbers.qubit(edge);
      int side = surface.side(edge);
      int twin = surface.twin(side);
      addSide(side, qubit);
      if (seams.get(edge)) {
        addSide(twin, qubit);
      } else if (twin >= 0) {
        layout.lineOfSide[twin] = layout.lineOfSide[side];
      }
      if (!surface.isOpen(edge)) {
        addSpoke(side, qubit);
        if (twin >= 0) {
          addSpoke(twin, qubit);
        }
      }
    }
  }

  private double room(int side) {
    int twin = surface.twin(side);
    double room = rooms[surface.face(side)];
    if (twin >= 0 && !seams.get(surface.edge(side))) {
      room = (room + rooms[surface.face(twin)]) / 2;
    }
    return embedding instanceof SolidView ? room : Math.min(room, 1.5 * embedding.length(side));
  }

  private void addSide(int side, int qubit) {
    int edge = surface.edge(side);
    double room = room(side);
    double light = light(embedding.shows(side, 0.5));
    Point middle = embedding.middle(side);
    if (surface.isBoundary(edge)) {
      line(surface.isOpen(edge) ? Layer.OPEN_EDGES : Layer.CLOSED_EDGES, side)
          .finish(edge, room, light);
    }
    if (!surface.isOpen(edge)) {
      layout.lineOfSide[side] = layout.shapes(Layer.QUBITS).count();
      line(Layer.QUBIT_LINES, side).finish(qubit, room, light);
      layout.shapes(Layer.QUBITS).add(middle).finish(qubit, room, light);
    }
    Point centre = embedding.centres[surface.face(side)];
    layout.shapes(Layer.EDGE_LABELS).add(middle).add(centre).finish(edge, room, light);
  }

  private Shapes line(Layer layer, int side) {
    Shapes shapes = layout.shapes(layer);
    for (int step = 0; step <= embedding.steps; step++) {
      shapes.add(embedding.along(side, step));
    }
    return shapes;
  }

  private void addSpoke(int side, int qubit) {
    Shapes links = layout.shapes(Layer.Z_LINKS);
    layout.spokeOfSide[side] = links.count();
    embedding.addSpoke(side, links);
    links.finish(qubit, room(side), light(embedding.showsCentre(surface.face(side))));
  }

  /** Corners are in one place if they meet across edges that are no seams. */
  private void addVertices() {
    UnionFind places = new UnionFind(surface.sides());
    for (int side = 0; side < surface.sides(); side++) {
      int twin = surface.twin(side);
      if (twin >= 0 && !seams.get(surface.edge(side))) {
        boolean parallel = surface.isBackward(side) == surface.isBackward(twin);
        places.union(side, parallel ? twin : surface.next(twin));
        places.union(surface.next(side), parallel ? surface.next(twin) : twin);
      }
    }
    double[] least = new double[surface.sides()];
    Arrays.fill(least, Double.MAX_VALUE);
    for (int side = 0; side < surface.sides(); side++) {
      least[places.find(side)] = Math.min(least[places.find(side)], room(side));
    }
    for (int side = 0; side < surface.sides(); side++) {
      if (places.find(side) == side && !surface.isOpenVertex(surface.vertex(side))) {
        layout.cornerOfSide[side] = layout.shapes(Layer.X_CHECKS).count();
        layout
            .shapes(Layer.X_CHECKS)
            .add(embedding.points[side * embedding.steps])
            .finish(
                numbers.vertexCheck(surface.vertex(side)),
                least[side],
                light(embedding.shows(side, 0)));
      }
    }
    Arrays.setAll(layout.cornerOfSide, side -> layout.cornerOfSide[places.find(side)]);
  }

  private static double light(boolean shown) {
    return shown ? 1 : 0;
  }
}
