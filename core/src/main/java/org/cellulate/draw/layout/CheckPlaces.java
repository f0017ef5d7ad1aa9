package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where checks go among placed qubits: each in the middle of its own. On a periodic lattice, a
 * check that wraps round goes where the shape of a whole check fits the most of its qubits.
 */
final class CheckPlaces {
  /** Fitting takes a time that grows with the weight to the fourth, and with the shapes. */
  private static final int HEAVIEST = 12;

  private static final int MOST_SHAPES = 8;

  /** The length beyond which a link wraps round, or infinity if the lattice is not periodic. */
  private final double reach;

  /** The different shapes of whole checks: each qubit's offset from the middle. */
  private final List<List<Point>> shapes = new ArrayList<>();

  CheckPlaces(List<List<Point>> checks, BoundingBox box) {
    double[] radii =
        checks.stream().mapToDouble(CheckPlaces::radius).filter(r -> r > 0).sorted().toArray();
    double usual = radii.length == 0 ? 0 : radii[radii.length / 4];
    double extent = Math.min(box.width(), box.height());
    long spanning = Arrays.stream(radii).filter(radius -> radius > 0.35 * extent).count();
    // A periodic lattice has small checks, and about a row of others that span it.
    boolean periodic = usual < extent / 5 && spanning >= Math.sqrt(radii.length);
    reach = periodic ? 1.1 * usual : Double.POSITIVE_INFINITY;
    for (int i = 0; periodic && i < checks.size() && shapes.size() < MOST_SHAPES; i++) {
      List<Point> check = checks.get(i);
      Point middle = Polygons.mean(check);
      if (check.size() <= HEAVIEST
          && radius(check) <= reach
          && shapes.stream().noneMatch(shape -> fit(shape, middle, check) == check.size())) {
        shapes.add(check.stream().map(qubit -> qubit.minus(middle)).toList());
      }
    }
  }

  private static double radius(List<Point> qubits) {
    Point middle = Polygons.mean(qubits);
    return qubits.stream().mapToDouble(middle::distance).max().orElse(0);
  }

  /** Counts the qubits that lie on a shape with its middle at {@code middle}. */
  private long fit(List<Point> shape, Point middle, List<Point> qubits) {
    if (shape.size() != qubits.size()) {
      return 0;
    }
    return qubits.stream()
        .filter(
            qubit ->
                shape.stream()
                    .anyMatch(offset -> middle.plus(offset).distance(qubit) < reach / 100))
        .count();
  }

  double reach() {
    return reach;
  }

  Point place(List<Point> qubits) {
    Point best = Polygons.mean(qubits);
    if (radius(qubits) <= reach) {
      return best;
    }
    long most = 1;
    for (List<Point> shape : shapes) {
      for (int pair = 0; pair < shape.size() * qubits.size(); pair++) {
        Point middle = qubits.get(pair / shape.size()).minus(shape.get(pair % shape.size()));
        long fit = fit(shape, middle, qubits);
        if (fit > most) {
          most = fit;
          best = middle;
        }
      }
    }
    return best;
  }
}
