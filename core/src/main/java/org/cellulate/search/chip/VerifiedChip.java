package org.cellulate.search.chip;

import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchRank;

/** One connected chip that the ordinary distance computation has found to meet the goal. */
final class VerifiedChip {

  final long[] cells;
  final MeasuredDesign measured;
  final int logicals;
  final int qubits;

  /** What chips compete on in the pools: see {@link ChipGoal#merit}. */
  final double merit;

  /** How many logicals have the least weight, relative to the distances asked for. */
  private final double lightest;

  /** By the saving under noise and else by kd²/n, and then by the fewest lightest logicals. */
  final SearchRank rank;

  VerifiedChip(ChipGoal goal, long[] cells, MeasuredDesign measured) {
    this.cells = cells;
    this.measured = measured;
    // Both distances on one scale, so that equal fractions give equal quotients.
    double x = measured.distance(Basis.X) * goal.distanceZ();
    double z = measured.distance(Basis.Z) * goal.distanceX();
    double least = Math.min(x, z);
    qubits = measured.parameters().n();
    logicals = measured.parameters().k();
    merit = goal.merit(new ChipSnapshot(cells, qubits, logicals, 0), CellSets.all(cells.length));
    double score =
        goal.saving() != null
            ? merit
            : logicals * least * least / ((double) goal.patchQubits() * qubits);
    lightest =
        (x == least ? measured.lightest(Basis.X) : 0)
            + (z == least ? measured.lightest(Basis.Z) : 0);
    int[] distances = {measured.distance(Basis.X), measured.distance(Basis.Z)};
    rank = new SearchRank(distances, score, -lightest);
  }

  /** Measures the largest connected piece of some cells, and returns it if it meets the goal. */
  static Optional<VerifiedChip> of(ChipGoal goal, SearchGrid grid, long[] cells) {
    long[] piece = CellSets.largestPiece(cells);
    if (CellSets.count(piece) == 0) {
      return Optional.empty();
    }
    MeasuredDesign measured = MeasuredDesign.of(Design.of("chip", grid.chip(piece)));
    return goal.isDistanceMetBy(measured)
        ? Optional.of(new VerifiedChip(goal, piece, measured)).filter(chip -> chip.fits(goal))
        : Optional.empty();
  }

  /** Says whether the chip is within a goal's limits on qubits. */
  boolean fits(ChipGoal goal) {
    return qubits <= goal.maxQubits() && qubits + CellSets.count(cells) <= goal.maxPhysical();
  }

  /** Says whether two chips are likely the same, but for where and which way round they lie. */
  boolean resembles(VerifiedChip other) {
    return logicals == other.logicals && qubits == other.qubits && lightest == other.lightest;
  }
}
