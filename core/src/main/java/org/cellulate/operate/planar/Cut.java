package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * A string or a loop whose qubits are read in its letter. Its cells are then off, so a string joins
 * two boundaries, and a loop cuts off what it surrounds.
 *
 * @param corners its qubits, in order. A string has one more of them than of cells
 * @param cells the cell after each qubit, unless that is a terminal
 */
@SuppressWarnings("ArrayRecordComponent") // Cuts are never compared, and the arrays never written.
record Cut(int[] corners, int[] cells) {
  boolean isLoop() {
    return corners.length == cells.length;
  }

  static int[] corners(List<Cut> cuts) {
    return cuts.stream().flatMapToInt(cut -> IntStream.of(cut.corners)).toArray();
  }

  static int[] cells(List<Cut> cuts) {
    return cuts.stream().flatMapToInt(cut -> IntStream.of(cut.cells)).toArray();
  }

  /**
   * Splits a logical operator into cuts that do not cross, though they may touch. It leaves out
   * those that are products of checks, alone or in pairs.
   */
  static List<Cut> split(StringGraph graph, int[] operator) {
    CellGrid grid = graph.grid;
    BitSet left = new BitSet();
    Arrays.stream(operator).forEach(left::set);
    List<Cut> all = new ArrayList<>();
    for (boolean isLoop : new boolean[] {false, true}) {
      for (int corner : operator) {
        int cell = CellGrid.cellAt(corner, graph.letter.other());
        int start = grid.on[cell] ? grid.across(cell, corner) : cell;
        if (left.get(corner) && grid.on[start] == isLoop) {
          walk(grid, left, start, corner, all);
        }
      }
    }
    Map<Long, Cut> bySignature = new LinkedHashMap<>();
    for (Cut cut : all) {
      long signature = graph.signature(cut.corners);
      if (signature != 0 && bySignature.remove(signature) == null) {
        bySignature.put(signature, cut);
      }
    }
    return List.copyOf(bySignature.values());
  }

  /** Takes qubits until a terminal or a dead end, and splits off each loop on the way. */
  private static void walk(CellGrid grid, BitSet left, int start, int first, List<Cut> cuts) {
    IntList corners = new IntList();
    IntList cells = new IntList();
    int cell = start;
    for (int corner = first; corner >= 0; corner = nextCorner(grid, left, cell, corner)) {
      left.clear(corner);
      cell = grid.across(cell, corner);
      corners.add(corner);
      if (!grid.on[cell]) {
        cuts.add(new Cut(corners.toArray(), cells.toArray()));
        return;
      }
      int loopStart = cells.indexOf(cell) + 1;
      cells.add(cell);
      if (loopStart > 0 || cell == start) {
        cuts.add(new Cut(removeFrom(corners, loopStart), removeFrom(cells, loopStart)));
      }
    }
  }

  private static int[] removeFrom(IntList list, int from) {
    int[] removed = Arrays.copyOfRange(list.buffer, from, list.size());
    list.removeRange(from, list.size());
    return removed;
  }

  /** Turns where it can, since two cuts that both went straight through a cell would cross. */
  private static int nextCorner(CellGrid grid, BitSet left, int cell, int entry) {
    int opposite = 2 * cell + grid.width + 1 - entry;
    for (int which = 0; which < 4; which++) {
      int corner = grid.corner(cell, which);
      if (left.get(corner) && corner != opposite) {
        return corner;
      }
    }
    return left.get(opposite) ? opposite : -1;
  }
}
