package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Limits;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.lowering.LoweredSteps;
import org.cellulate.operate.lowering.SlotStep;

/**
 * Lattice surgery on a row of rotated patches. The die is three rows of square <em>tiles</em>, each
 * as large as a patch. The patches have every other tile of the first row, and an unloaded one has
 * the tile two below its own. Z runs across a patch, so a product of Zs is measured by a corridor
 * in the middle row, and a product of Xs by one that also reaches the tiles beside the patches.
 */
final class PatchSurgery {
  private record Tile(int row, int column) {}

  private static final int CORRIDOR_ROW = 1;

  private final int distance;
  private final int count;

  private PatchSurgery(int distance, int count) {
    this.distance = distance;
    this.count = count;
  }

  /** Returns the planner, if a design's cells are such a row of patches. */
  static Optional<PatchSurgery> of(Design<CssCode> design) {
    return design.chip().flatMap(PatchSurgery::of);
  }

  private static Optional<PatchSurgery> of(Chip chip) {
    int distance = chip.rows() - 1;
    if (distance < 2 || chip.basis(0, 0) != Basis.X) {
      return Optional.empty();
    }
    PatchSurgery row = new PatchSurgery(distance, (chip.columns() - 1) / (2 * distance + 4) + 1);
    CellGrid cells =
        row.patches(IntStream.range(0, row.count).mapToObj(i -> new Tile(0, 2 * i)).toList());
    int margin = CellGrid.MARGIN;
    return Optional.of(row)
        .filter(
            it ->
                IntStream.range(0, cells.size())
                    .allMatch(
                        cell ->
                            cells.on[cell]
                                == chip.isOn(
                                    cell / cells.width - margin, cell % cells.width - margin)));
  }

  CodeSequence plan(Design<CssCode> design, LoweredSteps lowered, int rounds) {
    String name = design.name();
    List<SlotStep> steps = lowered.steps();
    Limits.requireMemory("the stages of " + name, 40.0 * steps.size() * patches(List.of()).size());
    Map<Integer, Tile> tiles = tilesOfLogicalQubits(design);
    List<CornerPair> inputs = pairs(IntStream.range(0, count).boxed().toList(), tiles);
    CellStages stages = new CellStages(patches(tiles.values()), rounds);
    boolean isCnot = false;
    for (int i = 0; i < steps.size(); i++) {
      if (!(steps.get(i) instanceof SlotStep.Product product)) {
        stages.extend(((SlotStep.Idle) steps.get(i)).rounds());
        continue;
      }
      Basis letter = product.basis();
      Basis read = isCnot ? letter : letter.other();
      isCnot = lowered.beginsCnot(i);
      for (int slot : product.prepared()) {
        int column = Objects.requireNonNull(tiles.get(product.slots().get(0))).column();
        tiles.put(slot, new Tile(isCnot ? CORRIDOR_ROW : 2, column));
      }
      CellGrid merged = patches(tiles.values());
      addCorridor(merged, letter, product.slots().stream().map(tiles::get).toList());
      stages.add("merge", merged, rounds, read, letter.other());
      product.read().forEach(tiles::remove);
      // The two corridors of a CNOT share no qubit. Others may, so one round lies between them.
      if (!isCnot) {
        stages.add("memory", patches(tiles.values()), 1, letter.other());
        if (steps.stream().skip(i + 1L).allMatch(SlotStep.Idle.class::isInstance)) {
          stages.extend(rounds - 1);
        }
      }
    }
    return stages.sequence(name, inputs, pairs(lowered.outputs(), tiles));
  }

  private Map<Integer, Tile> tilesOfLogicalQubits(Design<CssCode> design) {
    LogicalBasis basis = LogicalBasis.of(design.code());
    double[] coordinates = design.qubitCoordinates().orElseThrow();
    Map<Integer, Tile> tiles = new HashMap<>();
    for (int i = 0; i < count; i++) {
      tiles.put(i, new Tile(0, (int) coordinates[2 * basis.z(i).qubits()[0]] / pitch()));
    }
    return tiles;
  }

  private List<CornerPair> pairs(List<Integer> slots, Map<Integer, Tile> tiles) {
    CellGrid grid = patches(List.of());
    return slots.stream()
        .map(slot -> first(grid, Objects.requireNonNull(tiles.get(slot))))
        .map(first -> CornerPair.ofPatch(grid, first, distance, Basis.X))
        .toList();
  }

  /** A tile has d + 1 cells each way, and one empty cell keeps its checks from the next tile's. */
  private int pitch() {
    return distance + 2;
  }

  /** Returns the first of a tile's inner cells. */
  private int first(CellGrid grid, Tile tile) {
    int inset = CellGrid.MARGIN + 1;
    return (inset + tile.row() * pitch()) * grid.width + inset + tile.column() * pitch();
  }

  private CellGrid patches(Collection<Tile> tiles) {
    int margins = 2 * CellGrid.MARGIN;
    CellGrid grid = new CellGrid(2 * count * pitch() + margins, 3 * pitch() + margins);
    tiles.forEach(tile -> grid.addPatch(first(grid, tile), distance, Basis.X));
    return grid;
  }

  private void addCorridor(CellGrid grid, Basis letter, List<Tile> patches) {
    IntSummaryStatistics columns = patches.stream().mapToInt(Tile::column).summaryStatistics();
    List<Tile> entrances = new ArrayList<>();
    for (Tile patch : patches) {
      int side = patch.column() == columns.getMax() && patch.column() > columns.getMin() ? -1 : 1;
      Tile entrance =
          letter == Basis.Z
              ? new Tile(CORRIDOR_ROW, patch.column())
              : new Tile(patch.row(), patch.column() + side);
      if (!entrance.equals(patch)) {
        join(grid, letter, patch, entrance, patches);
      }
      entrances.add(entrance);
    }
    if (entrances.stream().distinct().count() > 1) {
      IntSummaryStatistics ends = entrances.stream().mapToInt(Tile::column).summaryStatistics();
      Tile left = new Tile(CORRIDOR_ROW, ends.getMin());
      join(grid, letter, left, new Tile(CORRIDOR_ROW, ends.getMax()), patches);
      for (Tile entrance : entrances) {
        join(grid, letter, entrance, new Tile(CORRIDOR_ROW, entrance.column()), patches);
      }
    }
  }

  /**
   * Fills the rectangle that spans two tiles of one row or column, and borders it with checks of a
   * letter. Where an end is a patch, that keeps its own border.
   */
  private void join(CellGrid grid, Basis letter, Tile one, Tile other, List<Tile> patches) {
    boolean isOrdered = first(grid, one) <= first(grid, other);
    Tile from = isOrdered ? one : other;
    Tile to = isOrdered ? other : one;
    int columns = (to.column() - from.column()) * pitch() + distance - 1;
    int rows = (to.row() - from.row()) * pitch() + distance - 1;
    int first = first(grid, from);
    grid.fill(first, columns, rows);
    int before = patches.contains(from) ? 0 : 1;
    int beyond = before + (patches.contains(to) ? 0 : 1);
    if (from.row() == to.row()) {
      grid.fill(first - grid.width - before, columns + beyond, rows + 2, letter);
    } else {
      grid.fill(first - 1 - before * grid.width, columns + 2, rows + beyond, letter);
    }
  }
}
