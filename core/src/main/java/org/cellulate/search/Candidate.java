package org.cellulate.search;

import java.util.Comparator;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;

/** One connected chip that the ordinary distance computation has found to meet the goal. */
final class Candidate {
  /** Better is greater: denser, then with fewer lightest logicals. */
  static final Comparator<Candidate> ORDER =
      Comparator.<Candidate>comparingDouble(candidate -> candidate.packing)
          .thenComparingDouble(candidate -> -candidate.lightest);

  final long[] cells;
  final Found found;

  /** kd²/n, with d measured as a multiple of the distances that were asked for. */
  final double packing;

  private final double lightest;

  private Candidate(ChipGoal goal, long[] cells, Found found) {
    this.cells = cells;
    this.found = found;
    // Both distances on one scale, so that equal fractions give equal quotients.
    double x = found.distance(Basis.X) * goal.distanceZ();
    double z = found.distance(Basis.Z) * goal.distanceX();
    double least = Math.min(x, z);
    packing =
        found.parameters().k() * least * least / ((double) goal.patch() * found.parameters().n());
    lightest =
        (x == least ? found.lightest(Basis.X) : 0) + (z == least ? found.lightest(Basis.Z) : 0);
  }

  /** Measures the largest connected piece of some cells, and returns it if it meets the goal. */
  static Optional<Candidate> of(ChipGoal goal, Die die, long[] cells) {
    long[] piece = Cells.largestPiece(cells);
    if (Cells.count(piece) == 0) {
      return Optional.empty();
    }
    Found found = Found.of(Design.of("chip", die.chip(piece)));
    boolean meets =
        found.parameters().n() <= goal.maxQubits()
            && found.distance(Basis.X) >= goal.distanceX()
            && found.distance(Basis.Z) >= goal.distanceZ();
    return meets ? Optional.of(new Candidate(goal, piece, found)) : Optional.empty();
  }

  double rate() {
    return (double) found.parameters().k() / found.parameters().n();
  }
}
