package org.cellulate.search.chip;

import java.util.Comparator;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.search.annealing.MeasuredDesign;

/** One connected chip that the ordinary distance computation has found to meet the goal. */
final class ChipCandidate {
  /** Better is greater: denser or of more saving, then with fewer lightest logicals. */
  static final Comparator<ChipCandidate> ORDER =
      Comparator.<ChipCandidate>comparingDouble(candidate -> candidate.score)
          .thenComparingDouble(candidate -> -candidate.lightest);

  final long[] cells;
  final MeasuredDesign measured;
  final int logicals;
  final int qubits;

  /** What lines of descent compete on: see {@link ChipGoal#merit}. */
  final double merit;

  /** The merit under noise, and else kd²/n, with d as a multiple of the distances asked for. */
  final double score;

  final double lightest;

  ChipCandidate(ChipGoal goal, long[] cells, MeasuredDesign measured) {
    this.cells = cells;
    this.measured = measured;
    // Both distances on one scale, so that equal fractions give equal quotients.
    double x = measured.distance(Basis.X) * goal.distanceZ();
    double z = measured.distance(Basis.Z) * goal.distanceX();
    double least = Math.min(x, z);
    qubits = measured.parameters().n();
    logicals = measured.parameters().k();
    merit =
        goal.merit(CellSets.all(cells.length))
            .applyAsDouble(new ChipSnapshot(cells, qubits, logicals, 0));
    score =
        goal.saving() != null ? merit : logicals * least * least / ((double) goal.patch() * qubits);
    lightest =
        (x == least ? measured.lightest(Basis.X) : 0)
            + (z == least ? measured.lightest(Basis.Z) : 0);
  }

  /** Measures the largest connected piece of some cells, and returns it if it meets the goal. */
  static Optional<ChipCandidate> of(ChipGoal goal, Die die, long[] cells) {
    long[] piece = CellSets.largestPiece(cells);
    if (CellSets.count(piece) == 0) {
      return Optional.empty();
    }
    MeasuredDesign measured = MeasuredDesign.of(Design.of("chip", die.chip(piece)));
    boolean isFarEnough =
        measured.distance(Basis.X) >= goal.distanceX()
            && measured.distance(Basis.Z) >= goal.distanceZ();
    return isFarEnough
        ? Optional.of(new ChipCandidate(goal, piece, measured)).filter(chip -> chip.fits(goal))
        : Optional.empty();
  }

  /** Says whether the chip is within a goal's limits on qubits. */
  boolean fits(ChipGoal goal) {
    return qubits <= goal.maxQubits() && qubits + CellSets.count(cells) <= goal.maxPhysical();
  }

  /** Says whether two chips are likely the same, but for where and which way round they lie. */
  boolean resembles(ChipCandidate other) {
    return logicals == other.logicals && qubits == other.qubits && lightest == other.lightest;
  }
}
