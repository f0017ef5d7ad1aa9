package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.EDGE;
import static org.cellulate.search.hyperbolic.TriangleGroup.VERTEX;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Glues the sides of a few r-gons in pairs, so that s corners meet at each vertex. It backtracks,
 * always at the vertex that is nearest to closing. This gives covers a base where r and s are too
 * large for any small group.
 */
final class PolygonGluing {
  private static final int LOOSE = -1;
  private static final int TRIES_PER_SIDE = 100;

  private final TriangleGroup group;
  private final int[] partners;

  /**
   * A side to glue, the other loose sides, and the places among them that are still to be tried.
   */
  private record Seam(int side, int[] others, PrimitiveIterator.OfInt untried) {}

  /** Prepares a multiple of the fewest polygons that an orientable surface allows. */
  PolygonGluing(TriangleGroup group, int multiple) {
    this.group = group;
    int unit = group.flagUnit();
    partners = new int[unit / 2 * multiple * (group.euler(unit) % 2 == 0 ? 1 : 2)];
    Arrays.fill(partners, LOOSE);
  }

  Optional<FlagAction> find(SplittableRandom random) {
    Deque<Seam> seams = new ArrayDeque<>();
    seams.push(seam(IntStream.range(0, partners.length).toArray(), random));
    for (int left = TRIES_PER_SIDE * partners.length; left > 0 && !seams.isEmpty(); left--) {
      Seam seam = seams.getFirst();
      if (partners[seam.side] != LOOSE) {
        partners[partners[seam.side]] = LOOSE;
        partners[seam.side] = LOOSE;
      }
      if (!seam.untried.hasNext()) {
        seams.pop();
        continue;
      }
      int other = seam.others[seam.untried.nextInt() % seam.others.length];
      partners[seam.side] = other;
      partners[other] = seam.side;
      if (fits(seam.side) && fits(other)) {
        if (seam.others.length == 1) {
          return FlagAction.orbit(0, this::across, 2 * partners.length);
        }
        seams.push(seam(without(seam.others, other), random));
      }
    }
    return Optional.empty();
  }

  private Seam seam(int[] loose, SplittableRandom random) {
    int fullest = loose[0];
    int most = 0;
    for (int side : loose) {
      int corners = cornersUpTo(side);
      if (corners > most) {
        fullest = side;
        most = corners;
      }
    }
    int[] others = without(loose, fullest);
    int first = random.nextInt(others.length);
    return new Seam(fullest, others, IntStream.range(first, first + others.length).iterator());
  }

  private static int[] without(int[] sides, int unwanted) {
    return Arrays.stream(sides).filter(side -> side != unwanted).toArray();
  }

  /** Says whether the vertex at the start of a side has s corners, or may yet have. */
  private boolean fits(int side) {
    int at = side;
    for (int corners = 1; partners[at] != LOOSE; corners++) {
      at = turn(partners[at], 1);
      if (at == side) {
        return corners == group.s();
      }
    }
    return cornersUpTo(at) <= group.s();
  }

  /** Counts the corners that are joined so far at the start of a loose side. */
  private int cornersUpTo(int side) {
    int corners = 0;
    for (int at = side; at != LOOSE; at = partners[turn(at, group.r() - 1)]) {
      corners++;
    }
    return corners;
  }

  private int turn(int side, int steps) {
    int place = side % group.r();
    return side - place + (place + steps) % group.r();
  }

  /** Side x has the flag 2x at its start, and 2x + 1 at its end. */
  private long across(long flag, int mirror) {
    int side = (int) flag / 2;
    int image =
        switch (mirror) {
          case VERTEX -> side;
          case EDGE -> turn(side, flag % 2 == 0 ? group.r() - 1 : 1);
          default -> partners[side];
        };
    return 2L * image + 1 - flag % 2;
  }
}
