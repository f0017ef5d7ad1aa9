package org.cellulate.search;

import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.search.chip.ChipGoal;
import org.cellulate.search.chip.SavingPredictor;
import org.cellulate.search.common.SearchGoal;
import org.jspecify.annotations.Nullable;

/**
 * The search, by simulated annealing, for the connected planar chip with the highest kd²/n, or
 * under {@link #withNoise noise} the greatest saving. Immutable: each {@code with} method returns a
 * copy.
 *
 * <pre>{@code
 * ChipSearch search = ChipSearch.of(5).withMaxQubits(700);
 * Optional<SearchResult> best = search.run(SearchBudget.ofTime(Duration.ofMinutes(1)));
 * }</pre>
 *
 * <p>A search needs a limit on size: a number of qubits, a die (a fixed grid of cells), or a chip
 * to start from. A die or a start has at most 60 by 1,000 cells, either way round. Anything out of
 * range is refused with a {@link BadInputException}.
 */
public final class ChipSearch extends Search {
  private final ChipGoal goal;
  private final boolean limitsQubits;
  private final int maxPhysical;
  private final @Nullable SavingPredictor saving;

  private ChipSearch(
      ChipGoal goal, boolean limitsQubits, int maxPhysical, @Nullable SavingPredictor saving) {
    this.maxPhysical = maxPhysical;
    this.saving = saving;
    this.goal = goal;
    this.limitsQubits = limitsQubits;
  }

  /** Asks for at least this distance, which is from 2 to 30. */
  public static ChipSearch of(int distance) {
    return of(distance, distance);
  }

  /** Asks for at least this dX and this dZ, each from 2 to 30. */
  public static ChipSearch of(int distanceX, int distanceZ) {
    return new ChipSearch(
        new ChipGoal(distanceX, distanceZ, ChipGoal.MAX_QUBITS, null, null),
        false,
        Integer.MAX_VALUE,
        null);
  }

  /** Sets the most data qubits, up to 60,000. */
  public ChipSearch withMaxQubits(int maxQubits) {
    return new ChipSearch(
        new ChipGoal(goal.distanceX(), goal.distanceZ(), maxQubits, goal.die(), goal.start()),
        true,
        maxPhysical,
        saving);
  }

  /** Sets the most data qubits and ancillas together. Each check has one ancilla. */
  public ChipSearch withMaxPhysicalQubits(int maxPhysical) {
    if (maxPhysical < 1) {
      throw new BadInputException(
          "the most physical qubits must be at least 1, not " + maxPhysical + ".");
    }
    return new ChipSearch(goal, true, maxPhysical, saving);
  }

  /**
   * Seeks the greatest saving under a noise, in place of kd²/n: the physical qubits of the rotated
   * patch that fails as often, over the chip's for each logical qubit. Chips are ranked by a sum
   * over their light logicals, so the result's true saving is still to be measured.
   *
   * @throws BadInputException if there is no noise, or so much that larger patches do not help
   */
  public ChipSearch withNoise(NoiseModel noise) {
    return new ChipSearch(
        goal,
        limitsQubits,
        maxPhysical,
        new SavingPredictor(noise, goal.distanceX(), goal.distanceZ()));
  }

  /** Fixes the die as a grid on which every cell may be used. The result has that grid. */
  public ChipSearch withDie(int rows, int columns) {
    return withMask(ChipGoal.wholeDie(rows, columns));
  }

  /** Fixes the die as the grid of {@code mask}, on which the cells that are off must stay off. */
  public ChipSearch withMask(Chip mask) {
    return with(mask, goal.start());
  }

  /**
   * Keeps one more cell of the die off, counting from 0. Give the die first; without one, the grid
   * of the start becomes the die.
   */
  public ChipSearch withCellOff(int row, int column) {
    Chip die =
        Optional.ofNullable(goal.die())
            .or(this::gridOfStart)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "only a fixed die has cells to keep off. Give one first."));
    int columns = die.columns();
    if (row < 0 || row >= die.rows() || column < 0 || column >= columns) {
      throw new BadInputException(
          "the cell %s,%s is outside the die, whose rows are 0 to %s and columns 0 to %s."
              .formatted(row, column, die.rows() - 1, columns - 1));
    }
    int off = row * columns + column;
    return withMask(
        Chip.of(
            die.rows(),
            columns,
            die.basis(0, 0),
            cell -> cell != off && die.isOn(cell / columns, cell % columns)));
  }

  /**
   * Keeps off the cells of the die that would use a dead part, as {@link DamagedChip#usableCells}
   * does. Give the die first, and cells to keep off after: those take qubits away from it.
   */
  public ChipSearch withDead(DeadParts dead) {
    Chip die =
        die()
            .orElseThrow(
                () -> new BadInputException("only a fixed die has dead parts. Give one first."));
    return withMask(DamagedChip.of(Design.of("this search", die), dead).usableCells());
  }

  /**
   * Sets a chip to improve. It need not meet the request, but if it does the result is no worse.
   * Its grid is the die, unless another limit is given. On a die, the top left cells coincide.
   */
  public ChipSearch withStart(Chip start) {
    return with(goal.die(), start);
  }

  private ChipSearch with(@Nullable Chip die, @Nullable Chip start) {
    return new ChipSearch(
        new ChipGoal(goal.distanceX(), goal.distanceZ(), goal.maxQubits(), die, start),
        limitsQubits,
        maxPhysical,
        saving);
  }

  /** Returns the die, whose cells that are on may be used, or nothing if the outline is free. */
  public Optional<Chip> die() {
    return Optional.ofNullable(goal.die())
        .or(() -> limitsQubits ? Optional.empty() : gridOfStart());
  }

  private Optional<Chip> gridOfStart() {
    return Optional.ofNullable(goal.start())
        .map(start -> ChipGoal.wholeDie(start.rows(), start.columns()));
  }

  @Override
  SearchGoal goal() {
    if (die().isEmpty() && !limitsQubits) {
      throw new BadInputException(
          "a chip search needs a limit on size: a number of qubits, a die or a chip to improve.");
    }

    return new ChipGoal(
        goal.distanceX(),
        goal.distanceZ(),
        goal.maxQubits(),
        die().orElse(null),
        goal.start(),
        maxPhysical,
        saving);
  }
}
