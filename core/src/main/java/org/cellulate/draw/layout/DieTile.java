package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.memory.DieMap;

/**
 * The shape of one operator that a die measures, in the die's coordinates.
 *
 * @param outline its corners, clockwise, so that tiles which overlap in one path leave no hole
 * @param link from the middle of its square to that of its merged check, or else empty
 */
public record DieTile(Basis type, List<Point> outline, List<Point> link) {
  private static final int DISC_CORNERS = 16;
  private static final double DISC_RADIUS = 0.175;

  public static List<DieTile> all(DieMap die) {
    List<DieTile> tiles = new ArrayList<>();
    for (List<DieMap.Operator> check : die.checks()) {
      Point middle = Polygons.mean(check.stream().map(DieTile::centre).toList());
      for (DieMap.Operator each : check) {
        List<Point> link = check.size() > 1 ? List.of(centre(each), middle) : List.of();
        tiles.add(new DieTile(each.type(), outline(die, each), link));
      }
    }
    return tiles;
  }

  private static Point centre(DieMap.Operator operator) {
    return new Point(operator.x(), operator.y());
  }

  /** One qubit gets a disc that leans into its square, and two a triangle with its middle. */
  private static List<Point> outline(DieMap die, DieMap.Operator operator) {
    List<Point> corners = new ArrayList<>();
    for (int qubit : operator.qubits()) {
      List<Double> place = die.parts().get(qubit).place();
      corners.add(new Point(place.get(0), place.get(1)));
    }
    if (corners.size() == 1) {
      Point middle = corners.get(0).towards(centre(operator), 1.0 / 3);
      return IntStream.range(0, DISC_CORNERS)
          .mapToObj(i -> middle.plus(Point.polar(DISC_RADIUS, 2 * Math.PI * i / DISC_CORNERS)))
          .toList();
    }
    if (corners.size() == 2) {
      corners.add(centre(operator));
    }
    if (Polygons.area(corners) < 0) {
      Collections.reverse(corners);
    }
    return corners;
  }

  /** Says whether the operator is a gauge operator, and so part of a merged check. */
  public boolean isMerged() {
    return !link.isEmpty();
  }
}
