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
  private static final int UNGLUED = -1;
  private static final int TRIES_PER_SIDE = 100;

  private final TriangleGroup group;
  private final int[] partners;

  /**
   * A side to glue, the other unglued sides, and the places among them that are still to be tried.
   */
  private record GluingChoice(int side, int[] others, PrimitiveIterator.OfInt untried) {}

  /** Prepares a multiple of the fewest polygons that an orientable surface allows. */
  PolygonGluing(TriangleGroup group, int multiple) {
    this.group = group;
    int unit = group.flagUnit();
    partners = new int[unit / 2 * multiple * (group.euler(unit) % 2 == 0 ? 1 : 2)];
    Arrays.fill(partners, UNGLUED);
  }

  Optional<FlagAction> find(SplittableRandom random) {
    Deque<GluingChoice> choices = new ArrayDeque<>();
    choices.push(choice(IntStream.range(0, partners.length).toArray(), random));
    for (int left = TRIES_PER_SIDE * partners.length; left > 0 && !choices.isEmpty(); left--) {
      GluingChoice choice = choices.getFirst();
      if (partners[choice.side] != UNGLUED) {
        partners[partners[choice.side]] = UNGLUED;
        partners[choice.side] = UNGLUED;
      }
      if (!choice.untried.hasNext()) {
        choices.pop();
        continue;
      }
      int other = choice.others[choice.untried.nextInt() % choice.others.length];
      partners[choice.side] = other;
      partners[other] = choice.side;
      if (fits(choice.side) && fits(other)) {
        if (choice.others.length == 1) {
          return FlagAction.orbit(0, this::across, 2 * partners.length);
        }
        choices.push(choice(without(choice.others, other), random));
      }
    }
    return Optional.empty();
  }

  private GluingChoice choice(int[] unglued, SplittableRandom random) {
    int fullest = unglued[0];
    int most = 0;
    for (int side : unglued) {
      int corners = cornersUpTo(side);
      if (corners > most) {
        fullest = side;
        most = corners;
      }
    }
    int[] others = without(unglued, fullest);
    int first = random.nextInt(others.length);
    return new GluingChoice(
        fullest, others, IntStream.range(first, first + others.length).iterator());
  }

  private static int[] without(int[] sides, int unwanted) {
    return Arrays.stream(sides).filter(side -> side != unwanted).toArray();
  }

  /** Says whether the vertex at the start of a side has s corners, or may yet have. */
  private boolean fits(int side) {
    int at = side;
    for (int corners = 1; partners[at] != UNGLUED; corners++) {
      at = turn(partners[at], 1);
      if (at == side) {
        return corners == group.s();
      }
    }
    return cornersUpTo(at) <= group.s();
  }

  /** Counts the corners that are joined so far at the start of an unglued side. */
  private int cornersUpTo(int side) {
    int corners = 0;
    for (int at = side; at != UNGLUED; at = partners[turn(at, group.r() - 1)]) {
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
