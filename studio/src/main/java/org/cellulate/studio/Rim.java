package org.cellulate.studio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.draw.layout.Layer;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.layout.Point;
import org.cellulate.draw.layout.Shapes;
import org.cellulate.internal.support.IntList;
import org.cellulate.surface.Surface;

/** A boundary circle that is drawn as a hole, so that a click inside it can fill it. */
record Rim(int[] sides, List<Point> outline) {
  /** Finds the circles that are drawn in one piece, with their faces outside them. */
  static List<Rim> holes(Surface surface, Layout layout, int[] lineOfSide) {
    // A boundary vertex is on two ends of boundary edges, so their exclusive or gives the other.
    int[] ends = new int[surface.vertices()];
    BitSet left = new BitSet();
    IntStream.range(0, surface.edges()).filter(surface::isBoundary).forEach(left::set);
    left.stream()
        .forEach(
            edge -> {
              ends[surface.tail(edge)] ^= 2 * edge;
              ends[surface.head(edge)] ^= 2 * edge + 1;
            });
    Shapes lines = layout.shapes(Layer.QUBIT_LINES);
    List<Rim> holes = new ArrayList<>();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      IntList sides = new IntList();
      List<Point> outline = new ArrayList<>();
      boolean whole = true;
      int end = 2 * first + (surface.isBackward(surface.side(first)) ? 1 : 0);
      while (left.get(end / 2)) {
        int edge = end / 2;
        left.clear(edge);
        sides.add(surface.side(edge));
        whole &= extend(outline, lines, lineOfSide[surface.side(edge)], end % 2 == 1);
        end = ends[end % 2 == 0 ? surface.head(edge) : surface.tail(edge)] ^ end ^ 1;
      }
      List<Point> face = new ArrayList<>();
      int beside = surface.face(sides.get(0));
      for (int side = surface.start(beside); side < surface.end(beside); side++) {
        extend(face, lines, lineOfSide[side], surface.isBackward(side));
      }
      // Walked as its face walks it, a hole's rim turns the other way from that face.
      if (whole && area(outline) * area(face) < 0) {
        holes.add(new Rim(sides.toArray(), outline));
      }
    }
    return holes;
  }

  /** Adds a line to an outline, and says whether it is in view and joins on. */
  private static boolean extend(List<Point> outline, Shapes lines, int line, boolean backward) {
    int joint = outline.size();
    for (int i = 0; i < lines.end(line) - lines.start(line); i++) {
      outline.add(lines.point(backward ? lines.end(line) - 1 - i : lines.start(line) + i));
    }
    Point from = outline.get(Math.max(0, joint - 1));
    Point to = outline.get(joint);
    double gap = Math.hypot(to.x() - from.x(), to.y() - from.y());
    return lines.light(line) > 0 && gap <= lines.room(line) / 100;
  }

  private static double area(List<Point> outline) {
    double twice = 0;
    Point last = outline.get(outline.size() - 1);
    for (Point point : outline) {
      twice += (last.x() - point.x()) * (last.y() + point.y());
      last = point;
    }
    return twice / 2;
  }

  /** Adds this hole, numbered as one of the edges that are still on its rim. */
  void addTo(SceneLayer faces, PunchedSurface punchedSurface) {
    Arrays.stream(sides)
        .map(punchedSurface::side)
        .filter(side -> side >= 0)
        .findFirst()
        .ifPresent(
            side -> {
              outline.forEach(point -> faces.point(point.x(), point.y()));
              faces.finish(punchedSurface.surface().edge(side), Scene.HOLE, 1, 1);
            });
  }
}
