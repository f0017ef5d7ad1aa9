package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;

/**
 * A straight stretch of a chip's lower boundary, below which rotated patches lie in a row. A patch
 * takes part in a product when a <em>neck</em> joins it to the dock. The neck is two cells wider
 * than the patch, which leaves room for a slit. It covers only the middle of one boundary, so
 * adding it measures nothing.
 */
final class Dock {
  /** Some cells in a row, where checks of one letter lie along the boundary. */
  private record Stretch(int first, int length, Basis letter) {}

  private final int distance;
  private final Stretch stretch;
  private final StretchedChip layout;
  private final List<CornerPair> slots;

  private Dock(CellGrid chip, List<CornerPair> qubits, int distance, int count) {
    this.distance = distance;
    Stretch longest = longest(chip);
    int spare = longest.length - neededLength(distance, count);
    stretch = new Stretch(longest.first + spare / 2, longest.length - spare, longest.letter);
    int rows = count == 0 ? 0 : 2 * distance + 2;
    CellGrid taller =
        new CellGrid(chip.width, Arrays.copyOf(chip.on, chip.size() + rows * chip.width));
    slots = new ArrayList<>(qubits);
    List<CellGrid> patches = new ArrayList<>();
    List<CellGrid> joined = new ArrayList<>();
    for (int patch = 0; patch < count; patch++) {
      int first = neck(patch) + neckRows() * chip.width + 1;
      CellGrid alone = new CellGrid(chip.width, taller.height());
      alone.addPatch(first, distance, letter());
      CellGrid both = taller.with(alone);
      both.fill(neck(patch), distance + 1, neckRows() - 1);
      both.fill(first - chip.width, distance - 1, 1);
      both.fill(neck(patch) + chip.width - 1, distance + 3, neckRows() - 1, letter().other());
      patches.add(alone);
      joined.add(both);
      slots.add(CornerPair.ofPatch(alone, first, distance, letter()));
    }
    layout = new StretchedChip(taller, patches, joined);
  }

  /** Returns a dock for so many patches. Straight seams widen the chip until one fits. */
  static Dock of(CellGrid chip, List<CornerPair> qubits, int distance, int count) {
    StretchedChip wide = new StretchedChip(chip, List.of(), List.of());
    while (count > 0 && longest(wide.chip()).length < neededLength(distance, count)) {
      wide = widened(wide);
    }
    StretchedChip last = wide;
    return new Dock(
        last.chip(),
        qubits.stream().map(pair -> pair.pulledBack(last.folding(), last.chip())).toList(),
        distance,
        count);
  }

  private static StretchedChip widened(StretchedChip layout) {
    CellGrid chip = layout.chip();
    int row = lastRow(chip) * chip.width;
    return IntStream.range(1, chip.width)
        .filter(column -> chip.on[row + column - 1] || chip.on[row + column])
        .mapToObj(column -> Seam.straight(chip, false, column))
        .map(seam -> layout.stretched(seam, seam.folding(chip)))
        .min(
            Comparator.<StretchedChip>comparingInt(it -> -longest(it.chip()).length)
                .thenComparingInt(it -> it.chip().physicalQubits()))
        .orElseThrow();
  }

  private static int neededLength(int distance, int count) {
    return (count - 1) * pitch(distance) + distance + 5;
  }

  /** Leaves the distance between the sides of two necks. */
  private static int pitch(int distance) {
    return 2 * distance + 4;
  }

  private static int lastRow(CellGrid chip) {
    int cell = chip.size() - 1;
    while (!chip.on[cell]) {
      cell--;
    }
    return cell / chip.width;
  }

  private static Stretch longest(CellGrid chip) {
    int row = lastRow(chip) * chip.width;
    Stretch longest = new Stretch(row, 0, Basis.X);
    for (Basis letter : Basis.values()) {
      for (int cell = row, length = 0; cell < row + chip.width; cell++) {
        boolean fits =
            chip.on[cell - chip.width] && chip.on[cell] == (CellGrid.type(cell) == letter);
        length = fits ? length + 1 : 0;
        if (length > longest.length) {
          longest = new Stretch(cell + 1 - length, length, letter);
        }
      }
    }
    return longest;
  }

  /** Returns the first inner cell of a patch's neck. */
  private int neck(int patch) {
    return stretch.first + 2 + patch * pitch(distance);
  }

  private int neckRows() {
    return distance + 1;
  }

  /** Returns the letter of the dock's checks, in which the qubits of a neck are reset and read. */
  Basis letter() {
    return stretch.letter;
  }

  StretchedChip layout() {
    return layout;
  }

  /** Returns the logical qubit in each slot, while no patch is joined. */
  List<CornerPair> slots() {
    return slots;
  }

  /** Returns the patches among some slots. */
  List<Integer> patchesOf(List<Integer> some) {
    int first = slots.size() - layout.patches().size();
    return some.stream().filter(slot -> slot >= first).map(slot -> slot - first).toList();
  }

  /**
   * Returns a product while its patches are joined. Strings that ended on the dock, or on the top
   * of a patch, go on to the dock's boundary on the left of the neck.
   */
  int[] product(Basis letter, List<Integer> factors) {
    BitSet corners = new BitSet();
    factors.forEach(slot -> IntStream.of(slots.get(slot).of(letter)).forEach(corners::flip));
    CellGrid grid = layout.chip();
    for (int patch : letter == letter() ? patchesOf(factors) : List.<Integer>of()) {
      int first = neck(patch);
      IntStream.of(CellGrid.line(first + grid.width + 1, grid.width, neckRows() - 1))
          .forEach(corners::flip);
      for (int cell = first + distance; cell >= first; cell--) {
        int at = cell;
        long overlap = IntStream.range(0, 4).filter(i -> corners.get(grid.corner(at, i))).count();
        if (CellGrid.type(cell) != letter && overlap % 2 == 1) {
          corners.flip(cell - 1, cell + 1);
        }
      }
    }
    return corners.stream().toArray();
  }
}
