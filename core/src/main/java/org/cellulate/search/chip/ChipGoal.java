package org.cellulate.search.chip;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchGoal;
import org.cellulate.search.common.SearchRank;
import org.cellulate.search.common.SearchScheduler;
import org.jspecify.annotations.Nullable;

/**
 * What a chip search is asked for.
 *
 * @param distanceX the least dX
 * @param distanceZ the least dZ
 * @param maxQubits the most qubits
 * @param die the cells that may be used: those that are on. Without a die the outline is free
 * @param start a chip to improve, which need not meet the goal. On a die, top left cells coincide
 * @param maxPhysical the most data qubits and ancillas together
 * @param saving ranks the chips, if not their density
 */
public record ChipGoal(
    int distanceX,
    int distanceZ,
    int maxQubits,
    @Nullable Chip die,
    @Nullable Chip start,
    int maxPhysical,
    @Nullable SavingPredictor saving)
    implements SearchGoal {
  private static final int MAX_DISTANCE = 30;
  public static final int MAX_QUBITS = 60_000;

  /** The most cells along the shorter side of a chip: a word, less two spare bits at each end. */
  static final int MAX_WIDTH = 60;

  private static final int MAX_LENGTH = 1000;

  public ChipGoal {
    for (int distance : new int[] {distanceX, distanceZ}) {
      if (distance < 2 || distance > MAX_DISTANCE) {
        throw new BadInputException(
            "a chip search takes a distance from 2 to " + MAX_DISTANCE + ", not " + distance + ".");
      }
    }
    if (maxQubits < 1 || maxQubits > MAX_QUBITS) {
      throw new BadInputException(
          "a chip search takes from 1 to %s qubits, not %s."
              .formatted(Words.number(MAX_QUBITS), Words.number(maxQubits)));
    }
    // Every check is an ancilla, and all but k of the data qubits have one.
    maxQubits = (int) Math.min(maxQubits, 1 + maxPhysical * (0.5 + 1.0 / (distanceX * distanceZ)));
    if (die != null) {
      requireSize(die.columns(), die.rows());
    }
    if (start != null) {
      requireSize(start.columns(), start.rows());
    }
    if (die != null
        && start != null
        && (start.rows() > die.rows() || start.columns() > die.columns())) {
      throw new BadInputException(
          "the chip to improve has %sx%s cells, but the die has only %sx%s. Choose a larger die."
              .formatted(start.columns(), start.rows(), die.columns(), die.rows()));
    }
  }

  /** Asks for the densest chip, however many ancillas it has. */
  public ChipGoal(
      int distanceX, int distanceZ, int maxQubits, @Nullable Chip die, @Nullable Chip start) {
    this(distanceX, distanceZ, maxQubits, die, start, Integer.MAX_VALUE, null);
  }

  /** Returns the most data qubits of a chip with so many logical ones. */
  int mostQubits(int logicals) {
    return (int) Math.min(maxQubits, ((long) maxPhysical + logicals) / 2);
  }

  /** Returns this goal with room for a share more of qubits. */
  ChipGoal withMoreQubits(double share) {
    int qubits = (int) Math.min(MAX_QUBITS, maxQubits * (1 + share));
    int physical = (int) Math.min(Integer.MAX_VALUE, maxPhysical * (1 + share));
    return new ChipGoal(distanceX, distanceZ, qubits, die, start, physical, saving);
  }

  /** Returns what the search maximises over chips with no short logical: k/n, or the saving. */
  double merit(ChipSnapshot chip, long[] counted) {
    return saving == null ? chip.rate() : saving.predict(chip, counted);
  }

  /** Returns a die on which every cell may be used. */
  public static Chip wholeDie(int rows, int columns) {
    requireSize(columns, rows);
    return Chip.of(rows, columns, Basis.X, cell -> true);
  }

  private static void requireSize(int columns, int rows) {
    if (Math.min(columns, rows) > MAX_WIDTH || Math.max(columns, rows) > MAX_LENGTH) {
      throw new BadInputException(
          "a chip search takes at most %sx%s cells, either way round, not %sx%s."
              .formatted(MAX_WIDTH, MAX_LENGTH, columns, rows));
    }
  }

  int distance(Basis basis) {
    return basis == Basis.X ? distanceX : distanceZ;
  }

  int largerDistance() {
    return Math.max(distanceX, distanceZ);
  }

  /** Returns the qubits of the rotated patch: the area that a logical qubit takes, roughly. */
  int patchQubits() {
    return distanceX * distanceZ;
  }

  @Override
  public String extension() {
    return ".chip";
  }

  @Override
  public void requireKind(Design<?> design) {
    SearchRank.require(design.chip().isPresent(), "it is no chip");
  }

  @Override
  public SearchRank rank(MeasuredDesign measured) {
    Chip chip = measured.design().chip().orElseThrow();
    SearchRank.require(isDistanceMetBy(measured), "it has too little distance");
    SearchRank.require(die == null || fits(chip, die), "it does not fit the die");
    Chip ownDie = wholeDie(chip.rows(), chip.columns());
    SearchGrid grid = new SearchGrid(new ChipGoal(distanceX, distanceZ, MAX_QUBITS, ownDie, chip));
    long[] piece = CellSets.largestPiece(grid.cells(chip));
    int connected = Design.of("piece", grid.chip(piece)).code().n();
    SearchRank.require(connected == measured.parameters().n(), "it is in several pieces");
    VerifiedChip verified = new VerifiedChip(this, piece, measured);
    SearchRank.require(verified.fits(this), "it has too many qubits");
    return verified.rank;
  }

  boolean isDistanceMetBy(MeasuredDesign measured) {
    return measured.distance(Basis.X) >= distanceX && measured.distance(Basis.Z) >= distanceZ;
  }

  /** The top left cells coincide. */
  private static boolean fits(Chip chip, Chip die) {
    int columns = chip.columns();
    return IntStream.range(0, chip.rows() * columns)
        .filter(cell -> chip.isOn(cell / columns, cell % columns))
        .allMatch(cell -> die.isOn(cell / columns, cell % columns));
  }

  @Override
  public SearchScheduler scheduler(long seed, Consumer<MeasuredDesign> listener) {
    return new ChipScheduler(this, seed, listener);
  }
}
