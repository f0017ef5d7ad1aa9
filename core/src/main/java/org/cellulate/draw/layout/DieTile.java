package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.memory.DieMap;

/**
 * The shape of one operator that a die measures, in the die's coordinates.
 *
 * @param outline the x and y of each corner
 * @param link x and y of the middle of its square, then of its merged check; or else empty
 */
public record DieTile(Basis type, double[] outline, double[] link) {
  private static final int DISC_CORNERS = 16;
  private static final double DISC_RADIUS = 0.175;

  public static List<DieTile> all(DieMap die) {
    List<DieTile> tiles = new ArrayList<>();
    for (List<DieMap.Operator> check : die.checks()) {
      double x = check.stream().mapToDouble(DieMap.Operator::x).average().orElseThrow();
      double y = check.stream().mapToDouble(DieMap.Operator::y).average().orElseThrow();
      for (DieMap.Operator each : check) {
        double[] link = check.size() > 1 ? new double[] {each.x(), each.y(), x, y} : new double[0];
        tiles.add(new DieTile(each.type(), outline(die, each), link));
      }
    }
    return tiles;
  }

  /** One qubit gets a disc that leans into its square, and two a triangle with its middle. */
  private static double[] outline(DieMap die, DieMap.Operator operator) {
    List<Double> corners = new ArrayList<>();
    operator.qubits().forEach(qubit -> corners.addAll(die.parts().get(qubit).place()));
    if (operator.qubits().size() == 1) {
      double x = (2 * corners.get(0) + operator.x()) / 3;
      double y = (2 * corners.get(1) + operator.y()) / 3;
      return IntStream.range(0, DISC_CORNERS)
          .mapToDouble(corner -> 2 * Math.PI * corner / DISC_CORNERS)
          .flatMap(
              a -> DoubleStream.of(x + DISC_RADIUS * Math.cos(a), y + DISC_RADIUS * Math.sin(a)))
          .toArray();
    }
    if (operator.qubits().size() == 2) {
      corners.addAll(List.of(operator.x(), operator.y()));
    }
    return corners.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Says whether the operator is a gauge operator, and so part of a merged check. */
  public boolean isMerged() {
    return link.length > 0;
  }
}
