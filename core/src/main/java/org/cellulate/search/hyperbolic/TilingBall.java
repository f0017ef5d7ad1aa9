package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.EDGE;
import static org.cellulate.search.hyperbolic.TriangleGroup.FACE;
import static org.cellulate.search.hyperbolic.TriangleGroup.VERTEX;

import java.util.Optional;
import org.cellulate.internal.support.IntList;

/**
 * The vertices of the infinite tiling within half a distance of one of them, or likewise its faces.
 * Map the ball into an action, its centre to any flag: where it overlaps itself, there is a loop
 * shorter than the distance that cannot be shrunk, or a fixed point. So an action on which neither
 * ball overlaps, at any centre, is a closed tiling with at least that distance.
 *
 * <p>Cell c of the ball has the flags from {@code c * flagsPerCell} on, in their order round it.
 */
final class TilingBall {
  /** Hears of two flags of the ball that fall on one flag of an action. */
  interface OverlapListener {
    /** Returns whether to go on. */
    boolean overlap(int earlier, int later);
  }

  /** {@link TriangleGroup#VERTEX} or {@link TriangleGroup#FACE}: what the ball's cells are. */
  private final int kind;

  private final int flagsPerCell;

  /** For each cell but the first, the flag of an earlier cell from which it is entered. */
  private final int[] entries;

  /** The cells from here on are half an even distance out, so they may meet one another. */
  private final int firstOuterCell;

  private TilingBall(int kind, int flagsPerCell, int[] entries, int firstOuterCell) {
    this.kind = kind;
    this.flagsPerCell = flagsPerCell;
    this.entries = entries;
    this.firstOuterCell = firstOuterCell;
  }

  /** Returns the ball of vertices or of faces, unless it has more flags than the limit. */
  static Optional<TilingBall> of(TriangleGroup group, int kind, int distance, int limit) {
    int flagsPerCell = group.relatorLength(EDGE, FACE - kind);
    PlaneFlags plane = new PlaneFlags(group);
    IntList entries = new IntList();
    entries.add(-1);
    visitCell(plane, kind, flagsPerCell);
    int layer = 0;
    for (int radius = 0; radius < distance / 2; radius++) {
      int end = plane.flags();
      for (int flag = layer; flag < end; flag++) {
        if (plane.visit(flag, kind)) {
          entries.add(flag);
          visitCell(plane, kind, flagsPerCell);
        }
        if (plane.flags() > limit) {
          return Optional.empty();
        }
      }
      layer = end;
    }
    int firstOuterCell = distance % 2 == 0 ? layer / flagsPerCell : entries.size();
    return Optional.of(new TilingBall(kind, flagsPerCell, entries.toArray(), firstOuterCell));
  }

  private static void visitCell(PlaneFlags plane, int kind, int flagsPerCell) {
    for (int place = 1; place < flagsPerCell; place++) {
      plane.visit(plane.flags() - 1, turn(kind, place));
    }
  }

  /** Returns the mirror that leads to a place round a cell from the place before. */
  private static int turn(int kind, int place) {
    return place % 2 == 1 ? EDGE : kind == VERTEX ? FACE : VERTEX;
  }

  int kind() {
    return kind;
  }

  int flags() {
    return flagsPerCell * entries.length;
  }

  /** Returns the mirrors that lead from the centre to one flag, and back from another. */
  int[] loop(int out, int back) {
    IntList outward = wordToCentre(out);
    IntList word = new IntList();
    while (!outward.isEmpty()) {
      word.add(outward.removeLast());
    }
    word.addAll(wordToCentre(back));
    return word.toArray();
  }

  private IntList wordToCentre(int from) {
    IntList word = new IntList();
    for (int flag = from; flag > 0; ) {
      int place = flag % flagsPerCell;
      word.add(place == 0 ? kind : turn(kind, place));
      flag = place == 0 ? entries[flag / flagsPerCell] : flag - 1;
    }
    return word;
  }

  /** Returns the means to map this ball into an action, for one thread. */
  Overlay on(FlagAction action) {
    return new Overlay(action);
  }

  /** The ball on one action, at one centre after another. */
  final class Overlay {
    private final FlagAction action;

    /** Where each flag of the ball lies. */
    private final int[] places = new int[flagsPerCell * firstOuterCell];

    /** The first flag of the ball on each flag of the action, if {@code places} bears it out. */
    private final int[] firstFlagAt;

    private Overlay(FlagAction action) {
      this.action = action;
      firstFlagAt = new int[action.flags()];
    }

    /** Reports each cell that falls on an earlier one, and says whether it came to the end. */
    boolean placeAt(int centre, OverlapListener listener) {
      for (int cell = 0; cell < entries.length; cell++) {
        int at = cell == 0 ? centre : action.across(places[entries[cell]], kind);
        for (int place = 0; place < (cell < firstOuterCell ? flagsPerCell : 1); place++) {
          int flag = cell * flagsPerCell + place;
          at = place == 0 ? at : action.across(at, turn(kind, place));
          int earlier = firstFlagAt[at];
          if (earlier >= flag || places[earlier] != at) {
            firstFlagAt[at] = cell < firstOuterCell ? flag : 0;
          } else if ((place == 0 || cell == 0) && !listener.overlap(earlier, flag)) {
            return false;
          }
          if (cell < firstOuterCell) {
            places[flag] = at;
          }
        }
      }
      return true;
    }
  }
}
