package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.surface.Surface;

/**
 * Lays a surface's faces out as regular polygons, side to side, like the net of a polyhedron. Faces
 * are added breadth first, each where it touches only those that it is glued to.
 */
final class Net {
  /** How far, in sides, a face keeps from any that it is not glued to. */
  private static final double CLEARANCE = 0.3;

  private static final double SAME_PLACE = 1e-6;

  private final Surface surface;
  private final Embedding flat;

  private Net(Surface surface) {
    this.surface = surface;
    flat = new Embedding(surface, 1);
  }

  /**
   * Returns the net, if every face finds room and at most {@code mostOpen} sides are left unjoined.
   * The time is quadratic in the faces, which must all have three sides or more.
   */
  static Optional<Embedding> of(Surface surface, double mostOpen) {
    Net net = new Net(surface);
    boolean fits =
        net.placeAll()
            && IntStream.range(0, surface.sides())
                    .filter(side -> surface.twin(side) < 0 || !net.isJoined(side))
                    .count()
                <= mostOpen;
    return fits ? Optional.of(net.flat) : Optional.empty();
  }

  private boolean placeAll() {
    List<Integer> placed = new ArrayList<>(List.of(0));
    place(0, new Point(0, 0), new Point(1, 0), 1);
    for (int i = 0; i < placed.size(); i++) {
      int face = placed.get(i);
      for (int side = surface.start(face); side < surface.end(face); side++) {
        int twin = surface.twin(side);
        if (twin >= 0 && !placed.contains(surface.face(twin))) {
          placeAcross(side);
          int next = surface.face(twin);
          if (placed.stream().allMatch(other -> isClear(next, other) && isClear(other, next))) {
            placed.add(next);
          }
        }
      }
    }
    return placed.size() == surface.faces();
  }

  private void placeAcross(int side) {
    int twin = surface.twin(side);
    Point from = flat.along(side, surface.isBackward(twin) ? 1 : 0);
    Point to = flat.along(side, surface.isBackward(twin) ? 0 : 1);
    place(
        twin,
        from,
        to,
        -Math.signum(to.minus(from).cross(flat.centres[surface.face(side)].minus(from))));
  }

  /** Walks round a face from one of its sides, turning to the right if {@code hand} is 1. */
  private void place(int first, Point from, Point to, double hand) {
    int face = surface.face(first);
    int sides = surface.end(face) - surface.start(face);
    double turn = hand * 2 * Math.PI / sides;
    Point at = from;
    Point step = to.minus(from);
    for (int i = 0, side = first; i < sides; i++, side = surface.next(side)) {
      flat.points[side] = at;
      at = at.plus(step);
      step = step.turned(turn);
    }
    flat.centres[face] = Polygons.mean(flat.outline(face));
  }

  private boolean isClear(int face, int other) {
    if (depthIn(other, flat.centres[face]) > 0) {
      return false;
    }
    for (int side = surface.start(face); side < surface.end(face); side++) {
      int twin = surface.twin(side);
      boolean joined = twin >= 0 && surface.face(twin) == other && isJoined(side);
      if ((!joined && depthIn(other, flat.middle(side)) > -CLEARANCE)
          || (depthIn(other, flat.points[side]) > -CLEARANCE && !sharesCorner(side, other))) {
        return false;
      }
    }
    return true;
  }

  private boolean sharesCorner(int side, int other) {
    return IntStream.range(surface.start(other), surface.end(other))
        .anyMatch(
            its ->
                surface.vertex(its) == surface.vertex(side)
                    && flat.points[its].distance(flat.points[side]) < SAME_PLACE);
  }

  private boolean isJoined(int side) {
    return !flat.isSeam(surface.edge(side));
  }

  /**
   * Returns how far a point is inside the nearest side's line, which is negative outside the face.
   */
  private double depthIn(int face, Point point) {
    return IntStream.range(surface.start(face), surface.end(face))
        .mapToDouble(
            side ->
                point
                    .minus(flat.middle(side))
                    .dot(flat.centres[face].minus(flat.middle(side)).withLength(1)))
        .min()
        .orElseThrow();
  }
}
