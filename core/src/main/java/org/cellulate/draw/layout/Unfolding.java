package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.surface.Surface;

/**
 * The automatic layout of a surface: each piece is cut open and flattened, and set in rows. A piece
 * that will not lie flat legibly is taken apart into its faces.
 */
final class Unfolding {
  private static final double GAP = 1.6;

  /** A polygon of so few glued sides is plainer than any net. */
  private static final int MOST_PLAIN_CORNERS = 6;

  private static final double MORE_SIDES = 1.5;

  /** Some of the faces, laid flat. */
  private record Part(List<Integer> faces, Embedding flat) {}

  private Unfolding() {}

  static Embedding of(Surface surface) {
    List<Part> parts = new ArrayList<>();
    for (int[] faces : pieces(surface)) {
      Surface piece = extract(surface, faces);
      CutDisc cut = new CutDisc(piece, false);
      double share = (double) piece.sides() / surface.sides();
      Optional<Embedding> flat =
          cut.isAllRim()
              ? Optional.empty()
              : Flattening.of(piece, cut, share)
                  .or(() -> Flattening.of(piece, new CutDisc(piece, true), share));
      if (flat.isEmpty()) {
        Arrays.stream(faces)
            .forEach(
                face ->
                    parts.add(
                        new Part(List.of(face), polygon(surface.end(face) - surface.start(face)))));
      } else {
        parts.add(
            new Part(
                Arrays.stream(faces).boxed().toList(),
                betterNet(flat.get(), cut).orElse(flat.get())));
      }
    }
    return arrange(surface, parts);
  }

  /**
   * Where most vertices lie on the cut, a convex rim stretches the faces across the picture. A net
   * keeps their shapes, and is better unless it has far more sides to glue.
   */
  private static Optional<Embedding> betterNet(Embedding disc, CutDisc cut) {
    Surface piece = disc.surface;
    boolean isStretched =
        cut.corners.length > MOST_PLAIN_CORNERS
            && !cut.isPlanar
            && disc.steps > 1
            && piece.edges() <= Flattening.MOST_FINELY_BENT;
    if (!isStretched
        || IntStream.range(0, piece.faces())
            .anyMatch(face -> piece.end(face) - piece.start(face) < 3)) {
      return Optional.empty();
    }
    return Net.of(piece, MORE_SIDES * cut.rim.length);
  }

  /** Returns a regular polygon of side 1, or a circle below three sides. */
  private static Embedding polygon(int sides) {
    Surface face = Surface.builder().addFace(IntStream.range(0, sides).toArray()).build();
    Embedding flat = new Embedding(face, sides < 3 ? Embedding.CURVE_STEPS : 1);
    int count = flat.points.length;
    double radius = Math.max(0.5, 0.5 / Math.sin(Math.PI / Math.max(sides, 2)));
    Arrays.setAll(flat.points, i -> Point.polar(radius, Math.PI * ((2.0 * i - 1) / count - 0.5)));
    flat.centres[0] = new Point(0, 0);
    return flat;
  }

  private static Embedding arrange(Surface surface, List<Part> parts) {
    List<Embedding> flats = parts.stream().map(Part::flat).toList();
    Embedding whole =
        new Embedding(surface, flats.stream().mapToInt(flat -> flat.steps).max().orElseThrow());
    List<BoundingBox> boxes = flats.stream().map(Unfolding::bounds).toList();
    double area =
        boxes.stream().mapToDouble(box -> (box.width() + GAP) * (box.height() + GAP)).sum();
    Point cursor = new Point(0, 0);
    double bottom = 0;
    for (int i = 0; i < parts.size(); i++) {
      if (cursor.x() > 0.99 * Math.sqrt(area) && parts.size() > 3) {
        cursor = new Point(0, bottom + GAP);
      }
      BoundingBox box = boxes.get(i);
      copy(
          flats.get(i),
          parts.get(i).faces(),
          cursor.minus(new Point(box.left(), box.top())),
          whole);
      bottom = Math.max(bottom, cursor.y() + box.height());
      cursor = cursor.plus(new Point(box.width() + GAP, 0));
    }
    return whole;
  }

  private static List<int[]> pieces(Surface surface) {
    UnionFind joined = new UnionFind(surface.faces());
    for (int side = 0; side < surface.sides(); side++) {
      joined.union(surface.face(side), surface.face(surface.side(surface.edge(side))));
    }
    Map<Integer, IntList> pieces = new LinkedHashMap<>();
    for (int face = 0; face < surface.faces(); face++) {
      pieces.computeIfAbsent(joined.find(face), root -> new IntList()).add(face);
    }
    return pieces.values().stream().map(IntList::toArray).toList();
  }

  private static Surface extract(Surface surface, int[] faces) {
    Surface.Builder piece = Surface.builder();
    Map<Integer, Integer> edges = new HashMap<>();
    for (int face : faces) {
      for (int side = surface.start(face); side < surface.end(face); side++) {
        int fresh = edges.size();
        int edge = edges.computeIfAbsent(surface.edge(side), old -> fresh);
        piece.addSide(edge, surface.isBackward(side));
      }
      piece.endFace();
    }
    return piece.build();
  }

  private static BoundingBox bounds(Embedding flat) {
    BoundingBox box = BoundingBox.around(flat.points);
    for (Map.Entry<Integer, Double> outer : flat.outerFaces.entrySet()) {
      Point reach = new Point(outer.getValue(), outer.getValue());
      Point centre = flat.centres[outer.getKey()];
      box = box.with(centre.plus(reach)).with(centre.minus(reach));
    }
    return box;
  }

  private static void copy(Embedding flat, List<Integer> faces, Point shift, Embedding whole) {
    int split = whole.steps / flat.steps;
    for (int i = 0; i < faces.size(); i++) {
      List<Point> from = flat.outline(i);
      List<Point> to = whole.outline(faces.get(i));
      for (int point = 0; point < to.size(); point++) {
        int piece = point / split;
        Point next = from.get((piece + 1) % from.size());
        to.set(point, from.get(piece).towards(next, (double) (point % split) / split).plus(shift));
      }
      whole.centres[faces.get(i)] = flat.centres[i].plus(shift);
    }
    flat.outerFaces.forEach((face, radius) -> whole.outerFaces.put(faces.get(face), radius));
  }
}
