package org.cellulate.studio;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.draw.Scene;

/** A chip with a ring of spare cells round it, so that it can grow. Cells are numbered by rows. */
record ChipGrid(Chip chip) {
  int columns() {
    return chip.columns() + 2;
  }

  int cells() {
    return (chip.rows() + 2) * columns();
  }

  /** Returns a cell's row in the chip, from -1. */
  int row(int cell) {
    return cell / columns() - 1;
  }

  int column(int cell) {
    return cell % columns() - 1;
  }

  void paint(Scene.Pen pen) {
    for (int cell = 0; cell < cells(); cell++) {
      int y = row(cell);
      int x = column(cell);
      pen.point(x, y);
      pen.point(x + 1, y);
      pen.point(x + 1, y + 1);
      pen.point(x, y + 1);
      Scene.Kind kind = chip.basis(y, x) == Basis.X ? Scene.Kind.X : Scene.Kind.Z;
      pen.finish(cell, chip.isOn(y, x) ? kind : Scene.Kind.VACANT, 1, 1);
    }
  }

  /**
   * Returns the recipe of the chip with some cells switched. Every cell is drawn where it was, and
   * what was dead stays dead.
   */
  Recipe with(int[] switched, boolean on, Recipe before) {
    BitSet lit = new BitSet();
    IntStream.range(0, cells())
        .filter(cell -> chip.isOn(row(cell), column(cell)))
        .forEach(lit::set);
    Arrays.stream(switched).forEach(cell -> lit.set(cell, on));
    if (lit.isEmpty()) {
      throw new BadInputException("switching every cell off would leave nothing.");
    }
    var rows = lit.stream().map(this::row).summaryStatistics();
    var columns = lit.stream().map(this::column).summaryStatistics();
    int top = Math.min(0, rows.getMin());
    int left = Math.min(0, columns.getMin());
    int width = Math.max(chip.columns(), columns.getMax() + 1) - left;
    Chip next =
        Chip.of(
            Math.max(chip.rows(), rows.getMax() + 1) - top,
            width,
            chip.basis(top, left),
            cell -> lit.get((cell / width + top + 1) * columns() + cell % width + left + 1));
    Recipe.Cells cells = before.chip();
    Recipe.SearchGrid die = cells == null ? null : cells.die();
    DeadList dead = before.deadList().moved(-left, -top);
    return Recipe.of(next, before.left() + left, before.top() + top, die)
        .withDead(dead.size() == 0 ? null : dead.toString());
  }
}
