package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.draw.Viewpoint;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * A solid as seen from far away, a little from above and to one side. A mesh that lies in a plane
 * is seen face on. A depth buffer tells what is hidden.
 */
final class SolidView extends Embedding {
  private static final double TURN = 0.42;
  private static final double TILT = 0.38;

  /** The depth of each corner: larger is nearer. */
  private final double[] depths;

  private final double[] centreDepths;
  private final DepthGrid grid;

  SolidView(Surface surface, Geometry geometry, Viewpoint from) {
    super(surface, 1);
    depths = new double[surface.sides()];
    int thinnest = thinnestAxis(geometry);
    double thickness = extent(geometry, thinnest) / extent(geometry, (thinnest + 1) % 3);
    double turn = from.turn() + (thickness > 1e-6 ? TURN : 0);
    // A flattish solid such as a torus is seen from well above, so that its holes show.
    double tilt = from.tilt() + (thickness > 1e-6 ? (thickness < 0.6 ? 1 : TILT) : Math.PI / 2);
    double[] middle =
        IntStream.range(0, 3).mapToDouble(axis -> range(geometry, axis).getAverage()).toArray();
    for (int side = 0; side < surface.sides(); side++) {
      double east = geometry.coordinate(side, (thinnest + 1) % 3) - middle[(thinnest + 1) % 3];
      double north = geometry.coordinate(side, (thinnest + 2) % 3) - middle[(thinnest + 2) % 3];
      double up = geometry.coordinate(side, thinnest) - middle[thinnest];
      double near = east * Math.sin(turn) - north * Math.cos(turn);
      double right = east * Math.cos(turn) + north * Math.sin(turn);
      points[side] = new Point(right, near * Math.sin(tilt) - up * Math.cos(tilt));
      depths[side] = near * Math.cos(tilt) + up * Math.sin(tilt);
    }
    centreDepths = new double[surface.faces()];
    for (int face = 0; face < surface.faces(); face++) {
      centres[face] = Polygons.mean(outline(face));
      centreDepths[face] =
          Arrays.stream(depths, surface.start(face), surface.end(face)).average().orElseThrow();
    }
    grid = new DepthGrid(this, depths, centreDepths);
  }

  private static int thinnestAxis(Geometry geometry) {
    return Collections.min(
        List.of(2, 1, 0), Comparator.comparingDouble(axis -> extent(geometry, axis)));
  }

  private static double extent(Geometry geometry, int axis) {
    DoubleSummaryStatistics range = range(geometry, axis);
    return range.getMax() - range.getMin();
  }

  private static DoubleSummaryStatistics range(Geometry geometry, int axis) {
    return IntStream.range(0, geometry.corners())
        .mapToDouble(side -> geometry.coordinate(side, axis))
        .summaryStatistics();
  }

  @Override
  int[] paintingOrder() {
    return IntStream.range(0, surface.faces())
        .boxed()
        .sorted(Comparator.comparingDouble(face -> centreDepths[face]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The light is behind the viewer: a face is as bright as the share of its area that shows. */
  @Override
  double lighting(int face) {
    double seen = 0;
    Point slant = new Point(0, 0);
    for (int side = surface.start(face); side < surface.end(face); side++) {
      int next = surface.next(side);
      seen += points[side].cross(points[next]);
      slant = slant.plus(points[side].times(depths[next]).minus(points[next].times(depths[side])));
    }
    return seen == 0 ? 0 : Math.abs(seen) / Math.hypot(seen, slant.length());
  }

  @Override
  boolean showsCentre(int face) {
    return !grid.hides(centres[face], centreDepths[face]);
  }

  @Override
  boolean shows(int side, double fraction) {
    int next = surface.next(side);
    return !grid.hides(
        points[side].towards(points[next], fraction),
        depths[side] + fraction * (depths[next] - depths[side]));
  }
}
