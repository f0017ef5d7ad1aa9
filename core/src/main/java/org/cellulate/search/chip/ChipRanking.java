package org.cellulate.search.chip;

import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.search.annealing.MeasuredDesign;
import org.cellulate.search.annealing.SearchRank;

/** Ranks any chip as a search ranks its own. */
public final class ChipRanking {
  private ChipRanking() {}

  /** Returns a chip's rank, or refuses one that does not meet the goal. */
  public static SearchRank of(ChipGoal goal, MeasuredDesign measured) {
    Chip chip = measured.design().chip().orElseThrow();
    int x = measured.distance(Basis.X);
    int z = measured.distance(Basis.Z);
    SearchRank.require(
        x >= goal.distanceX() && z >= goal.distanceZ(), "it has too little distance");
    Chip die = goal.die();
    SearchRank.require(die == null || fits(chip, die), "it does not fit the die");
    ChipGoal alone =
        new ChipGoal(
            goal.distanceX(),
            goal.distanceZ(),
            ChipGoal.MAX_QUBITS,
            ChipGoal.wholeDie(chip.rows(), chip.columns()),
            chip,
            Integer.MAX_VALUE,
            goal.saving());
    Die grid = new Die(alone);
    long[] piece = CellSets.largestPiece(grid.cells(chip));
    int connected = Design.of("piece", grid.chip(piece)).code().n();
    SearchRank.require(connected == measured.parameters().n(), "it is in several pieces");
    ChipCandidate candidate = new ChipCandidate(alone, piece, measured);
    SearchRank.require(candidate.fits(goal), "it has too many qubits");
    return new SearchRank(new int[] {x, z}, candidate.score, -candidate.lightest);
  }

  /** The top left cells coincide. */
  private static boolean fits(Chip chip, Chip die) {
    int columns = chip.columns();
    return IntStream.range(0, chip.rows() * columns)
        .filter(cell -> chip.isOn(cell / columns, cell % columns))
        .allMatch(cell -> die.isOn(cell / columns, cell % columns));
  }
}
