package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.surface.Surface;

/**
 * Lays a connected surface flat with no face over another. Its cut disc is triangulated, the rim is
 * pinned to a convex polygon, and Tutte's embedding places the rest. That is then relaxed towards
 * regular faces, by steps that never turn a triangle over.
 */
final class Flattening {
  /** The triangle updates that a whole surface may spend on relaxing. */
  private static final double WORK = 8e6;

  static final int MOST_FINELY_BENT = 400;

  /** The ratio of a face's width to its sides below which it is hard to make out. */
  private static final double SLIVER = 0.4;

  private final Surface surface;
  private final CutDisc cut;
  private final Surface disc;
  private final int steps;
  private final TriangleMesh mesh;

  private Flattening(Surface surface, CutDisc cut, int steps) {
    this.surface = surface;
    this.cut = cut;
    this.steps = steps;
    disc = cut.disc;
    mesh = new TriangleMesh(centre(disc.faces()) + (steps > 1 ? disc.sides() * steps : 0));
    for (int face = 0; face < disc.faces(); face++) {
      if (face != cut.outerFace) {
        triangulate(face);
      }
    }
    pinRim();
    TutteEmbedding.solve(mesh);
  }

  /**
   * Flattens a piece that is {@code share} of the whole surface. Gives nothing if rounding crushes
   * some part, as at the end of a long tube.
   */
  static Optional<Embedding> of(Surface surface, CutDisc cut, double share) {
    Flattening flat = new Flattening(surface, cut, 1);
    boolean straight = flat.mesh.isEmbedded();
    if (straight) {
      flat.relax(WORK * share);
    }
    // Loops, parallel edges and faces that meet themselves need edges that bend. So do slivers.
    int edges = surface.edges();
    if (!straight || (edges <= MOST_FINELY_BENT && flat.hasSliver())) {
      int steps =
          edges <= 12
              ? 2 * Embedding.CURVE_STEPS
              : edges <= MOST_FINELY_BENT ? Embedding.CURVE_STEPS : 4;
      flat = new Flattening(surface, cut, steps);
      flat.relax(WORK * share);
    }
    return flat.mesh.isEmbedded() ? Optional.of(flat.embedding()) : Optional.empty();
  }

  private boolean hasSliver() {
    Embedding flat = embedding();
    return IntStream.range(0, surface.faces())
        .anyMatch(face -> flat.width(face) < SLIVER * flat.meanSide(face));
  }

  /** Nodes are the vertices, the bends of each edge, the centres, then a ring inside each face. */
  private int node(int walk, int step) {
    int edge = CutDisc.edge(walk);
    int along = walk < 0 ? steps - step : step;
    if (along % steps == 0) {
      return along == 0 ? disc.tail(edge) : disc.head(edge);
    }
    return disc.vertices() + edge * (steps - 1) + along - 1;
  }

  private int centre(int face) {
    return disc.vertices() + disc.edges() * (steps - 1) + face;
  }

  /** Returns the node at which a piece begins, with pieces numbered side by side. */
  private int pieceNode(int piece) {
    int side = piece / steps;
    return node(disc.isBackward(side) ? ~disc.edge(side) : disc.edge(side), piece % steps);
  }

  private void triangulate(int face) {
    int sides = disc.end(face) - disc.start(face);
    int first = disc.start(face) * steps;
    int pieces = sides * steps;
    int ring = centre(disc.faces()) + first;
    // A cap keeps its hole open. The longer the hole, the freer it is to take its own shape.
    mesh.beginFace(
        face < surface.faces() ? 1 : Math.min(1, 8.0 / sides / sides), cut.mirrored.get(face));
    Point origin = new Point(0, 0);
    for (int i = 0; i < pieces; i++) {
      int j = (i + 1) % pieces;
      int from = pieceNode(first + i);
      int to = pieceNode(first + j);
      Point a = ideal(sides, i);
      Point b = ideal(sides, i + 1);
      if (steps == 1) {
        mesh.add(from, to, centre(face), a, b, origin);
      } else {
        // The ring keeps two triangles from sharing all their nodes where a face meets itself.
        Point inner = a.towards(b, 0.5).times(0.6);
        Point nextInner = b.towards(ideal(sides, i + 2), 0.5).times(0.6);
        mesh.add(from, to, ring + i, a, b, inner);
        mesh.add(to, ring + j, ring + i, b, nextInner, inner);
        mesh.add(ring + i, ring + j, centre(face), inner, nextInner, origin);
      }
    }
  }

  /** Returns where a piece begins on a regular polygon of side 1, or a circle below three sides. */
  private Point ideal(int sides, int piece) {
    double turn = 2 * Math.PI / sides;
    if (sides < 3) {
      return Point.polar(0.35, turn * piece / steps);
    }
    double radius = 0.5 / Math.sin(turn / 2);
    int side = piece / steps;
    return Point.polar(radius, turn * side)
        .towards(Point.polar(radius, turn * (side + 1)), (double) (piece % steps) / steps);
  }

  private int[] rimNodes() {
    return IntStream.range(0, cut.rim.length * steps)
        .map(i -> node(cut.rim[i / steps], i % steps))
        .toArray();
  }

  private void pinRim() {
    int[] corners = cut.corners;
    if (corners.length < 3 && cut.rim.length >= 3 && (cut.isPlanar || cut.outerFace >= 0)) {
      corners = IntStream.range(0, cut.rim.length).toArray();
    }
    int[] nodes = rimNodes();
    Point[] places =
        RimPolygon.of(nodes.length, Arrays.stream(corners).map(i -> i * steps).toArray());
    double scale = Math.sqrt(mesh.idealArea() / Polygons.area(Arrays.asList(places)));
    for (int i = 0; i < nodes.length; i++) {
      mesh.place(nodes[i], places[i].times(Double.isFinite(scale) ? scale : 1));
      mesh.pinned.set(nodes[i]);
    }
  }

  /** A planar surface may find its own outline, if that does not cross itself. */
  private void relax(double work) {
    int sweeps = (int) (work / mesh.triangles());
    Relaxation relaxation = new Relaxation(mesh);
    if (cut.isPlanar && steps == 1) {
      Point[] pinned = mesh.places();
      int[] rim = rimNodes();
      mesh.pinned.clear();
      relaxation.run(sweeps);
      Point[] outline = Arrays.stream(rim).mapToObj(mesh::place).toArray(Point[]::new);
      if (RimPolygon.isSimple(outline)) {
        mesh.rotate(-RimPolygon.slant(outline));
        return;
      }
      IntStream.range(0, pinned.length).forEach(node -> mesh.place(node, pinned[node]));
      Arrays.stream(rim).forEach(mesh.pinned::set);
    }
    relaxation.run(sweeps);
  }

  private Embedding embedding() {
    Embedding flat = new Embedding(surface, steps);
    Arrays.setAll(flat.points, piece -> mesh.place(pieceNode(piece)));
    Arrays.setAll(flat.centres, face -> mesh.place(centre(face)));
    if (cut.outerFace >= 0) {
      flat.outerFaces.put(cut.outerFace, 1.2 * flat.outline(cut.outerFace).get(0).length());
    }
    return flat;
  }
}
