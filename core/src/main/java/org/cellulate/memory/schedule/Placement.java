package org.cellulate.memory.schedule;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Where a circuit's qubits lie, if its design says: the data qubits, and then the ancillas. */
final class Placement {
  private final Gates gates;

  /** Each qubit's coordinates, or none. */
  private final double[][] points;

  Placement(Design<CssCode> design, Gates gates) {
    this.gates = gates;
    points = new double[gates.ancilla(gates.checks())][];
    Arrays.fill(points, new double[0]);
    Optional<double[]> placed = design.qubitCoordinates();
    Optional<Geometry> geometry = design.geometry();
    if (placed.isPresent()) {
      placeData(placed.get());
    } else if (geometry.isPresent()) {
      design.surface().ifPresent(surface -> placeSurface(surface, geometry.get()));
    }
    if (design.surface().isEmpty()) {
      design.chip().ifPresent(this::placeCells);
    }
  }

  double[] qubit(int qubit) {
    return points[qubit];
  }

  /** Returns a detector's coordinates: its ancilla's, or else its check's number, and the time. */
  double[] detector(int check, int time) {
    double[] point = points[gates.ancilla(check)];
    double[] place = point.length == 0 ? new double[] {check} : point;
    double[] coordinates = Arrays.copyOf(place, place.length + 1);
    coordinates[place.length] = time;
    return coordinates;
  }

  private void placeData(double[] coordinates) {
    for (int qubit = 0; qubit < gates.code().n(); qubit++) {
      points[qubit] = mean(List.of(Arrays.copyOfRange(coordinates, 2 * qubit, 2 * qubit + 2)));
    }
    for (int check = 0; check < gates.checks(); check++) {
      IntStream its = IntStream.range(gates.start(check), gates.end(check));
      points[gates.ancilla(check)] = mean(its.mapToObj(gate -> points[gates.qubit(gate)]).toList());
    }
  }

  private void placeCells(Chip chip) {
    int nextX = gates.firstCheck(Basis.X);
    int nextZ = gates.firstCheck(Basis.Z);
    for (int row = 0; row < chip.rows(); row++) {
      for (int column = 0; column < chip.columns(); column++) {
        if (chip.isOn(row, column)) {
          int check = chip.basis(row, column) == Basis.X ? nextX++ : nextZ++;
          points[gates.ancilla(check)] = new double[] {column + 0.5, row + 0.5};
        }
      }
    }
  }

  /** Follows the numbering of {@link CssCode#of(Surface)}: edges, then vertices, then faces. */
  private void placeSurface(Surface surface, Geometry geometry) {
    int qubit = 0;
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (!surface.isOpen(edge)) {
        int side = surface.side(edge);
        points[qubit++] = middle(geometry, IntStream.of(side, surface.next(side)));
      }
    }
    int[] cornerOfVertex = new int[surface.vertices()];
    for (int side = surface.sides() - 1; side >= 0; side--) {
      cornerOfVertex[surface.vertex(side)] = side;
    }
    for (int vertex = 0; vertex < cornerOfVertex.length; vertex++) {
      if (!surface.isOpenVertex(vertex)) {
        points[qubit++] = middle(geometry, IntStream.of(cornerOfVertex[vertex]));
      }
    }
    for (int face = 0; face < surface.faces(); face++) {
      points[qubit++] = middle(geometry, IntStream.range(surface.start(face), surface.end(face)));
    }
  }

  private static double[] middle(Geometry geometry, IntStream corners) {
    return mean(corners.mapToObj(corner -> point(geometry, corner)).toList());
  }

  private static double[] point(Geometry geometry, int corner) {
    double[] point = new double[geometry.space().dimensions()];
    Arrays.setAll(point, axis -> geometry.coordinate(corner, axis));
    return point;
  }

  private static double[] mean(List<double[]> points) {
    double[] mean = new double[points.isEmpty() ? 0 : points.get(0).length];
    for (int axis = 0; axis < mean.length; axis++) {
      for (double[] point : points) {
        mean[axis] += point[axis] / points.size();
      }
      mean[axis] = new BigDecimal(mean[axis]).round(MathContext.DECIMAL32).doubleValue();
    }
    return mean;
  }
}
