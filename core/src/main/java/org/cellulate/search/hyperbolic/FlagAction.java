package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.EDGE;
import static org.cellulate.search.hyperbolic.TriangleGroup.FACE;
import static org.cellulate.search.hyperbolic.TriangleGroup.MIRRORS;
import static org.cellulate.search.hyperbolic.TriangleGroup.VERTEX;

import java.util.Optional;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Numbering;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.internal.support.WordTable;
import org.cellulate.surface.Surface;

/**
 * A permutation representation of a {@link TriangleGroup}: where each mirror takes each flag. It is
 * a closed tiling, with four flags to an edge, if no reflection or rotation fixes a flag. Otherwise
 * it is an orbifold, which has tilings among its covers. Immutable.
 */
final class FlagAction {
  /** Words whose cycles tell actions apart: the rotations, the Petrie walk and some longer ones. */
  private static final int[][] FINGERPRINT_WORDS = {
    {0, 1}, {1, 2}, {0, 1, 2}, {0, 1, 2, 1}, {0, 1, 0, 1, 2}, {0, 1, 2, 0, 1, 2, 0, 1, 2, 1}
  };

  /** An action on numbers of any kind. */
  interface Rule {
    long across(long point, int mirror);
  }

  private final int[] images;

  /** Takes the image of each flag under each mirror, at {@code 3 * flag + mirror}. */
  FlagAction(int[] images) {
    this.images = images;
  }

  /** Returns the orbit of {@code start}, breadth first, unless it has more flags than the limit. */
  static Optional<FlagAction> orbit(long start, Rule rule, int limit) {
    WordTable points = new WordTable();
    points.number(start, 0);
    IntList images = new IntList();
    for (int flag = 0; flag < points.count(); flag++) {
      for (int mirror = 0; mirror < MIRRORS; mirror++) {
        images.add(points.number(rule.across(points.low(flag), mirror), 0));
      }
      if (points.count() > limit) {
        return Optional.empty();
      }
    }
    return Optional.of(new FlagAction(images.toArray()));
  }

  int flags() {
    return images.length / MIRRORS;
  }

  int across(int flag, int mirror) {
    return images[MIRRORS * flag + mirror];
  }

  int along(int flag, int[] word) {
    int at = flag;
    for (int mirror : word) {
      at = across(at, mirror);
    }
    return at;
  }

  /** Returns the least common cover in which flag 0 lies over flag 0 here and a flag there. */
  Optional<FlagAction> product(FlagAction other, int otherFlag, int limit) {
    return orbit(
        otherFlag,
        (pair, mirror) ->
            (long) across((int) (pair >> 32), mirror) << 32 | other.across((int) pair, mirror),
        limit);
  }

  /** Returns the largest quotient in which two flags are one. */
  FlagAction identifying(int first, int second) {
    UnionFind classes = new UnionFind(flags());
    IntList pairs = new IntList();
    pairs.add(first);
    pairs.add(second);
    while (!pairs.isEmpty()) {
      int a = pairs.removeLast();
      int b = pairs.removeLast();
      if (classes.union(a, b)) {
        for (int mirror = 0; mirror < MIRRORS; mirror++) {
          pairs.add(across(a, mirror));
          pairs.add(across(b, mirror));
        }
      }
    }
    return orbit(classes.find(0), (flag, m) -> classes.find(across((int) flag, m)), flags())
        .orElseThrow();
  }

  /** Says whether symmetries rotate the first face and the first vertex, and so every other. */
  boolean isRegular() {
    return hasSymmetryTo(across(across(0, VERTEX), EDGE))
        && hasSymmetryTo(across(across(0, EDGE), FACE));
  }

  /** Needs each flag but 0 to be the image of a lower one, as it is in an orbit. */
  private boolean hasSymmetryTo(int target) {
    int[] movedPlusOne = new int[flags()];
    movedPlusOne[0] = target + 1;
    for (int step = 0; step < images.length; step++) {
      int moved = across(movedPlusOne[step / MIRRORS] - 1, step % MIRRORS) + 1;
      if (movedPlusOne[images[step]] != 0 && movedPlusOne[images[step]] != moved) {
        return false;
      }
      movedPlusOne[images[step]] = moved;
    }
    return true;
  }

  /** Returns the flags that the powers of a word take one flag to. */
  IntList cycle(int start, int[] word) {
    IntList cycle = new IntList();
    for (int at = start; cycle.isEmpty() || at != start; at = along(at, word)) {
      cycle.add(at);
    }
    return cycle;
  }

  /** Returns one flag of each vertex, of each edge or of each face. */
  int[] cells(int kind) {
    IntList firsts = new IntList();
    boolean[] met = new boolean[flags()];
    for (int first = 0; first < met.length; first++) {
      if (!met[first]) {
        firsts.add(first);
        int flag = first;
        do {
          int beside = across(flag, (kind + 1) % MIRRORS);
          met[flag] = true;
          met[beside] = true;
          flag = across(beside, (kind + 2) % MIRRORS);
        } while (flag != first);
      }
    }
    return firsts.toArray();
  }

  /**
   * Returns a number that does not depend on the numbering, and that other actions seldom share.
   */
  long fingerprint() {
    long hash = 0;
    for (int[] word : FINGERPRINT_WORDS) {
      boolean[] met = new boolean[flags()];
      for (int first = 0; first < met.length; first++) {
        int length = 0;
        for (int flag = first; !met[flag]; flag = along(flag, word)) {
          met[flag] = true;
          length++;
        }
        hash += length == 0 ? 0 : WordTable.scramble(length);
      }
      hash = WordTable.scramble(hash);
    }
    return hash;
  }

  /** Returns the surface of an action that is a closed tiling. */
  Surface surface() {
    Surface.Builder surface = Surface.builder();
    Numbering edges = new Numbering(flags());
    boolean[] walked = new boolean[flags()];
    // Each face is entered from a neighbour, so all turn the same way where that can be.
    IntList entries = new IntList();
    entries.add(0);
    for (int i = 0; i < entries.size(); i++) {
      if (walked[entries.get(i)]) {
        continue;
      }
      for (int tail = entries.get(i); !walked[tail]; ) {
        int head = across(tail, VERTEX);
        walked[tail] = true;
        walked[head] = true;
        int atTail = Math.min(tail, across(tail, FACE));
        int atHead = Math.min(head, across(head, FACE));
        surface.addSide(edges.of(Math.min(atTail, atHead)), atHead < atTail);
        entries.add(across(head, FACE));
        tail = across(head, EDGE);
      }
      surface.endFace();
    }
    return surface.build();
  }
}
