package org.cellulate.memory.rounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CellNumbering;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.memory.schedule.Gates;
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
    design.chip().ifPresent(this::placeCells);
  }

  double[] qubit(int qubit) {
    return points[qubit];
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

  /**
   * A chip that became a surface has its checks in another order, so each is known by its qubits.
   */
  private void placeCells(Chip chip) {
    int width = chip.columns() + 1;
    int[] qubitAt = new int[(chip.rows() + 1) * width];
    for (int corner = 0, next = 0; corner < qubitAt.length; corner++) {
      qubitAt[corner] = chip.hasQubit(corner / width, corner % width) ? next++ : -1;
    }
    Map<Pauli, Deque<Integer>> unplaced = new HashMap<>();
    for (int check = 0; check < gates.checks(); check++) {
      int[] qubits =
          IntStream.range(gates.start(check), gates.end(check)).map(gates::qubit).toArray();
      unplaced
          .computeIfAbsent(Pauli.of(gates.type(check), qubits), key -> new ArrayDeque<>())
          .add(check);
    }
    for (Basis type : Basis.values()) {
      for (int corner = 0; corner < qubitAt.length; corner++) {
        int row = corner / width;
        int column = corner % width;
        if (chip.isOn(row, column) && chip.basis(row, column) == type) {
          IntStream corners = IntStream.of(corner, corner + 1, corner + width, corner + width + 1);
          int[] qubits = corners.map(at -> qubitAt[at]).filter(qubit -> qubit >= 0).toArray();
          Deque<Integer> checks = unplaced.get(Pauli.of(type, qubits));
          if (checks != null && !checks.isEmpty()) {
            points[gates.ancilla(checks.remove())] = new double[] {column + 0.5, row + 0.5};
          }
        }
      }
    }
  }

  private void placeSurface(Surface surface, Geometry geometry) {
    CellNumbering numbers = CellNumbering.of(surface);
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (!surface.isOpen(edge)) {
        int side = surface.side(edge);
        points[numbers.qubit(edge)] = middle(geometry, IntStream.of(side, surface.next(side)));
      }
    }
    BitSet placed = new BitSet();
    for (int corner = 0; corner < surface.sides(); corner++) {
      int check = numbers.vertexCheck(surface.vertex(corner));
      if (check >= 0 && !placed.get(check)) {
        placed.set(check);
        points[gates.ancilla(check)] = middle(geometry, IntStream.of(corner));
      }
    }
    for (int face = 0; face < surface.faces(); face++) {
      points[gates.ancilla(numbers.faceCheck(face))] =
          middle(geometry, IntStream.range(surface.start(face), surface.end(face)));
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
