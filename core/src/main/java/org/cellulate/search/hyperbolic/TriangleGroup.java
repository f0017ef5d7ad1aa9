package org.cellulate.search.hyperbolic;

import java.util.Arrays;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.cellulate.BadInputException;

/**
 * The symmetries of the tiling of the hyperbolic plane by r-gons, s at a vertex. A flag is a
 * vertex, an edge at it and a face at that edge. Three reflections, the mirrors, generate the
 * group, and each changes one of the three.
 */
public record TriangleGroup(int r, int s) {
  static final int VERTEX = 0;
  static final int EDGE = 1;
  static final int FACE = 2;
  static final int MIRRORS = 3;

  private static final int MAX_ORDER = 30;

  public TriangleGroup {
    if (Math.min(r, s) < 3 || (r - 2L) * (s - 2L) <= 4) {
      String kind =
          Math.min(r, s) < 2
              ? "is no tiling"
              : (r - 2L) * (s - 2L) == 4 ? "tiles the flat plane" : "tiles the sphere";
      throw new BadInputException(
          "{%s,%s} %s, and is not hyperbolic. That needs 1/r + 1/s < 1/2, as in {4,5}, {5,5} or {3,7}."
              .formatted(r, s, kind));
    }
    if (Math.max(r, s) > MAX_ORDER) {
      throw new BadInputException(
          "a hyperbolic search takes r and s of at most %s, not {%s,%s}."
              .formatted(MAX_ORDER, r, s));
    }
  }

  /** Returns how many reflections in two mirrors by turns lead back to the first flag. */
  int relatorLength(int mirror, int other) {
    return switch (MIRRORS - mirror - other) {
      case VERTEX -> 2 * s;
      case FACE -> 2 * r;
      default -> 4;
    };
  }

  /** Returns two mirrors by turns, as often as leads back to the first flag. */
  int[] relator(int mirror, int other) {
    int[] word = new int[relatorLength(mirror, other)];
    Arrays.setAll(word, i -> i % 2 == 0 ? mirror : other);
    return word;
  }

  /** Returns the number that divides the flags of every closed tiling. */
  int flagUnit() {
    return ArithmeticUtils.lcm(4, 2 * ArithmeticUtils.lcm(r, s));
  }

  /** Returns the Euler characteristic of a tiling with so many flags, rounded towards zero. */
  int euler(int flags) {
    return (int) (flags * (2L * r + 2L * s - (long) r * s) / (4L * r * s));
  }

  @Override
  public String toString() {
    return "{" + r + "," + s + "}";
  }
}
