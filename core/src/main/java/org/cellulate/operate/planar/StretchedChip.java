package org.cellulate.operate.planar;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A chip with the seams that it has had, and the patches that lie beside it.
 *
 * @param patches the cells of each patch alone
 * @param joined for each patch, the cells of the chip and that patch with the neck between them
 * @param folding the map back to the layout that had no seams
 */
record StretchedChip(
    CellGrid chip, List<CellGrid> patches, List<CellGrid> joined, SeamFolding folding) {
  StretchedChip(CellGrid chip, List<CellGrid> patches, List<CellGrid> joined) {
    this(chip, patches, joined, SeamFolding.identity(chip));
  }

  /** Returns the layout after a seam, given that seam's folding. */
  StretchedChip stretched(Seam seam, SeamFolding step) {
    return new StretchedChip(
        seam.stretch(chip, step),
        patches.stream().map(cells -> seam.stretch(cells, step)).toList(),
        joined.stream().map(cells -> seam.stretch(cells, step)).toList(),
        folding.then(step));
  }

  /** Returns the chip with some patches beside it, and some joined to it. */
  CellGrid cells(Collection<Integer> beside, Collection<Integer> attached) {
    return Stream.concat(beside.stream().map(patches::get), attached.stream().map(joined::get))
        .reduce(chip, CellGrid::with);
  }

  CellGrid patchesAlone() {
    return patches.stream().reduce(new CellGrid(chip.width, chip.height()), CellGrid::with);
  }

  CellGrid everything() {
    return joined.stream().reduce(chip, CellGrid::with);
  }
}
