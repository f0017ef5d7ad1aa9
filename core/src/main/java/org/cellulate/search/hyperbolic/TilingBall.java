package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.EDGE;
import static org.cellulate.search.hyperbolic.TriangleGroup.FACE;
import static org.cellulate.search.hyperbolic.TriangleGroup.VERTEX;

import java.util.Optional;
import org.cellulate.internal.support.IntList;

/**
 * The vertices of the infinite tiling within half a distance of one of them, or likewise its faces.
 * Lay the ball on an action: where it overlaps itself, there is a loop shorter than the distance
 * that cannot be shrunk, or a fixed point. So an action on which neither ball overlaps, wherever it
 * is laid, is a closed tiling with at least that distance.
 *
 * <p>Cell c of the ball has the flags from {@code c * around} on, in their order round it.
 */
final class TilingBall {
  /** Hears of two flags of the ball that fall on one flag of an action. */
  interface OverlapListener {
    /** Returns whether to go on. */
    boolean overlap(int earlier, int later);
  }

  private final int kind;
  private final int around;

  /** For each cell but the first, the flag of an earlier cell from which it is entered. */
  private final int[] entries;

  /** The cells from here on are half an even distance out, so they may meet one another. */
  private final int rim;

  private TilingBall(int kind, int around, int[] entries, int rim) {
    this.kind = kind;
    this.around = around;
    this.entries = entries;
    this.rim = rim;
  }

  /** Returns the ball of vertices or of faces, unless it has more flags than the limit. */
  static Optional<TilingBall> of(TriangleGroup group, int kind, int distance, int limit) {
    int around = group.relatorLength(EDGE, FACE - kind);
    ReflectionOrbit plane = new ReflectionOrbit(group);
    IntList entries = new IntList();
    entries.add(-1);
    goRound(plane, kind, around);
    int layer = 0;
    for (int radius = 0; radius < distance / 2; radius++) {
      int end = plane.flags();
      for (int flag = layer; flag < end; flag++) {
        if (plane.visit(flag, kind)) {
          entries.add(flag);
          goRound(plane, kind, around);
        }
        if (plane.flags() > limit) {
          return Optional.empty();
        }
      }
      layer = end;
    }
    int rim = distance % 2 == 0 ? layer / around : entries.size();
    return Optional.of(new TilingBall(kind, around, entries.toArray(), rim));
  }

  private static void goRound(ReflectionOrbit plane, int kind, int around) {
    for (int place = 1; place < around; place++) {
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
    return around * entries.length;
  }

  /** Returns the mirrors that lead from the centre to one flag, and back from another. */
  int[] loop(int out, int back) {
    IntList outward = wayHome(out);
    IntList word = new IntList();
    while (!outward.isEmpty()) {
      word.add(outward.removeLast());
    }
    word.addAll(wayHome(back));
    return word.toArray();
  }

  private IntList wayHome(int from) {
    IntList word = new IntList();
    for (int flag = from; flag > 0; ) {
      int place = flag % around;
      word.add(place == 0 ? kind : turn(kind, place));
      flag = place == 0 ? entries[flag / around] : flag - 1;
    }
    return word;
  }

  /** Returns the means to lay this ball on an action, for one thread. */
  Overlay on(FlagAction action) {
    return new Overlay(action);
  }

  /** The ball on one action, at one centre after another. */
  final class Overlay {
    private final FlagAction action;

    /** Where each flag of the ball lies. */
    private final int[] places = new int[around * rim];

    /** The first flag of the ball on each flag of the action, if {@code places} bears it out. */
    private final int[] owners;

    private Overlay(FlagAction action) {
      this.action = action;
      owners = new int[action.flags()];
    }

    /** Reports each cell that falls on an earlier one, and says whether it came to the end. */
    boolean lay(int centre, OverlapListener listener) {
      for (int cell = 0; cell < entries.length; cell++) {
        int at = cell == 0 ? centre : action.across(places[entries[cell]], kind);
        for (int place = 0; place < (cell < rim ? around : 1); place++) {
          int flag = cell * around + place;
          at = place == 0 ? at : action.across(at, turn(kind, place));
          int owner = owners[at];
          if (owner >= flag || places[owner] != at) {
            owners[at] = cell < rim ? flag : 0;
          } else if ((place == 0 || cell == 0) && !listener.overlap(owner, flag)) {
            return false;
          }
          if (cell < rim) {
            places[flag] = at;
          }
        }
      }
      return true;
    }
  }
}
