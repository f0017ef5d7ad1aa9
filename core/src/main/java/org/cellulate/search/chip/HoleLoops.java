package org.cellulate.search.chip;

/**
 * The part of {@link LogicalSums} that never meets the boundary: loops round holes of one type. A
 * loop belongs to its first cell, and is counted if that is the lightest's first or next to it.
 */
final class HoleLoops {
  private final CheckLattice lattice;
  private final double[] weights;
  private final int reach;
  private WalkEnds shorter;
  private WalkEnds longer;

  HoleLoops(CheckLattice lattice, double[] weights) {
    this.lattice = lattice;
    this.weights = weights;
    reach = weights.length / 2;
    shorter = new WalkEnds(Long.SIZE * lattice.rows());
    longer = new WalkEnds(Long.SIZE * lattice.rows());
  }

  /** Returns the cells of a row that lie on top of a small hole, or one step higher. */
  long starts(int row) {
    long lower = tops(row + 2);
    return tops(row + 1) | lower << 1 | lower >>> 1;
  }

  /** Returns a row's missing cells that have checks above, on both sides, and not far below. */
  private long tops(int row) {
    long here = lattice.row(row);
    long tops = ~here & here << 1 & here >>> 1 & lattice.row(row - 1);
    long below = 0;
    for (int down = 1; down < reach && tops != 0; down += 2) {
      below |= lattice.row(row + down);
    }
    return tops & below;
  }

  /** Returns the sum of the loops whose first cell this is. They leave by both lower corners. */
  double from(int first) {
    shorter.clear();
    for (int way = 2; way < 4; way++) {
      int next = first + CheckLattice.NEIGHBOUR[way];
      if ((lattice.ways(first) >> way & 1) == 0 || !lattice.isOn(next)) {
        return 0;
      }
      shorter.add(next, lattice.signature(first, way), 1);
    }
    double sum = 0;
    for (int length = 2; length <= reach; length++) {
      lengthen(first);
      for (int end = 0; end < shorter.size(); end++) {
        double unlike = shorter.sumUnlike(shorter.cell(end), shorter.signature(end));
        sum += weights[2 * length] * shorter.sum(end) * unlike / 2;
      }
    }
    return sum;
  }

  private void lengthen(int first) {
    longer.clear();
    for (int end = 0; end < shorter.size(); end++) {
      int cell = shorter.cell(end);
      for (int left = lattice.ways(cell); left != 0; left &= left - 1) {
        int way = Integer.numberOfTrailingZeros(left);
        int next = cell + CheckLattice.NEIGHBOUR[way];
        if (next > first && lattice.isOn(next)) {
          longer.add(next, shorter.signature(end) ^ lattice.signature(cell, way), shorter.sum(end));
        }
      }
    }
    WalkEnds spare = shorter;
    shorter = longer;
    longer = spare;
  }
}
