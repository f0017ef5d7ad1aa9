package org.cellulate.family.catalogue;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Lays a hyperbolic tiling out in the Poincaré disc, each face as central as it can be. */
public final class PoincareDisc {
  private record Complex(double x, double y) {
    Complex add(Complex other) {
      return new Complex(x + other.x, y + other.y);
    }

    Complex conj() {
      return new Complex(x, -y);
    }

    Complex multiply(Complex other) {
      return new Complex(x * other.x - y * other.y, x * other.y + y * other.x);
    }

    Complex divide(Complex other) {
      double scale = other.x * other.x + other.y * other.y;
      return new Complex((x * other.x + y * other.y) / scale, (y * other.x - x * other.y) / scale);
    }
  }

  /** The isometry z -> (az + b) / (conj(b) z + conj(a)), where |a|² - |b|² = 1. */
  private record Motion(Complex a, Complex b) {
    static Motion turn(double angle) {
      return new Motion(new Complex(Math.cos(angle / 2), Math.sin(angle / 2)), new Complex(0, 0));
    }

    static Motion slide(double distance) {
      return new Motion(
          new Complex(Math.cosh(distance / 2), 0), new Complex(Math.sinh(distance / 2), 0));
    }

    /** Returns the motion that does {@code first} and then this. */
    Motion after(Motion first) {
      return new Motion(
          a.multiply(first.a).add(b.multiply(first.b.conj())),
          a.multiply(first.b).add(b.multiply(first.a.conj())));
    }

    Complex ofCentre() {
      return b.divide(a.conj());
    }
  }

  /**
   * A place for a face: the motion takes the central face's first side to {@code side}. The sides
   * of a mirrored face run clockwise.
   */
  private record Placement(int side, boolean mirrored, Motion motion, long remoteness, int order) {}

  private PoincareDisc() {}

  /** Lays out a closed surface of r-gons, s at a vertex, which need not be orientable. */
  public static Geometry layOut(Surface surface, int r, int s) {
    double toSide = acosh(Math.cos(Math.PI / s) / Math.sin(Math.PI / r));
    double toCorner = acosh(1 / (Math.tan(Math.PI / r) * Math.tan(Math.PI / s)));
    Motion nextSide = Motion.turn(2 * Math.PI / r);
    Motion acrossSide = Motion.slide(2 * toSide).after(Motion.turn(Math.PI));
    Motion corner = Motion.turn(-Math.PI / r).after(Motion.slide(toCorner));
    double[] points = new double[2 * surface.sides()];
    BitSet placed = new BitSet();
    PriorityQueue<Placement> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Placement::remoteness).thenComparingInt(Placement::order));
    queue.add(new Placement(0, false, Motion.turn(0), 0, 0));
    int offered = 0;
    while (!queue.isEmpty()) {
      Placement next = queue.remove();
      Motion motion = next.motion;
      for (int side = next.side; !placed.get(side); ) {
        placed.set(side);
        Complex point = (next.mirrored ? motion.after(nextSide) : motion).after(corner).ofCentre();
        points[2 * side] = point.x;
        points[2 * side + 1] = point.y;
        Motion beyond = motion.after(acrossSide);
        // Rounding makes equally distant faces tie, whatever the last digits say.
        long remoteness = Math.round(1e6 * Math.log(Math.hypot(beyond.a.x, beyond.a.y)));
        int twin = surface.twin(side);
        boolean flips = surface.isBackward(side) == surface.isBackward(twin);
        queue.add(new Placement(twin, next.mirrored != flips, beyond, remoteness, ++offered));
        side = next.mirrored ? surface.previous(side) : surface.next(side);
        motion = motion.after(nextSide);
      }
    }
    return Geometry.of(Geometry.Space.DISC, points);
  }

  private static double acosh(double x) {
    return Math.log(x + Math.sqrt(x * x - 1));
  }
}
