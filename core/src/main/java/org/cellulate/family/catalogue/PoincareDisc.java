package org.cellulate.family.catalogue;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.apache.commons.numbers.complex.Complex;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Lays a hyperbolic tiling out in the Poincaré disc, each face as central as it can be. */
public final class PoincareDisc {

  /** The isometry z -> (az + b) / (conj(b) z + conj(a)), where |a|² - |b|² = 1. */
  private record Motion(Complex a, Complex b) {
    static Motion turn(double angle) {
      return new Motion(Complex.ofCis(angle / 2), Complex.ZERO);
    }

    static Motion slide(double distance) {
      return new Motion(
          Complex.ofCartesian(Math.cosh(distance / 2), 0),
          Complex.ofCartesian(Math.sinh(distance / 2), 0));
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
        points[2 * side] = point.real();
        points[2 * side + 1] = point.imag();
        Motion beyond = motion.after(acrossSide);
        // Rounding makes equally distant faces tie, whatever the last digits say.
        long remoteness = Math.round(1e6 * Math.log(beyond.a.abs()));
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
