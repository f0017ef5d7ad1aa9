package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.surface.Surface;

/** A boundary circle that is drawn as a hole, with the sides that lie on it. */
public record HoleOutline(int[] sides, List<Point> outline) {
  /** Finds the circles that are drawn in one piece, with their faces outside them. */
  public static List<HoleOutline> all(SideLayout layout) {
    Surface surface = layout.surface();
    Shapes lines = layout.layout().shapes(Layer.QUBIT_LINES);
    List<HoleOutline> holes = new ArrayList<>();
    for (int[] circle : surface.boundaryCircles()) {
      int[] sides = Arrays.stream(circle).map(walk -> surface.side(CutDisc.edge(walk))).toArray();
      List<Point> outline = new ArrayList<>();
      boolean whole = true;
      for (int i = 0; i < circle.length; i++) {
        whole &= extend(outline, lines, layout.line(sides[i]), circle[i] < 0);
      }
      List<Point> face = new ArrayList<>();
      int beside = surface.face(sides[0]);
      for (int side = surface.start(beside); side < surface.end(beside); side++) {
        extend(face, lines, layout.line(side), surface.isBackward(side));
      }
      // Walked as its face walks it, a hole's rim turns the other way from that face.
      if (whole && Polygons.area(outline) * Polygons.area(face) < 0) {
        holes.add(new HoleOutline(sides, outline));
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
}
