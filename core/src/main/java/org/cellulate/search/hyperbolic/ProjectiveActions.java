package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.EDGE;
import static org.cellulate.search.hyperbolic.TriangleGroup.VERTEX;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.primes.Primes;

/**
 * Actions on the projective line over GF(q), where the rotations generate PSL(2,q), PGL(2,q) or a
 * subgroup. The points are the field's elements, and q for infinity.
 */
final class ProjectiveActions {
  private static final int DRAWS_PER_POINT = 20;

  private final FiniteField field;
  private final int infinity;

  /** The map x -> (ax + b) / (cx + d). */
  private record Mobius(int a, int b, int c, int d) {}

  ProjectiveActions(FiniteField field) {
    this.field = field;
    infinity = field.size();
  }

  /** Says whether PGL(2,q) has rotations of the orders of a face and of a vertex. */
  static boolean mayExist(TriangleGroup group, int q) {
    return FiniteField.exists(q)
        && IntStream.of(group.r(), group.s())
            .allMatch(
                m -> (q - 1) % m == 0 || (q + 1) % m == 0 || (q % m == 0 && Primes.isPrime(m)));
  }

  /** Draws elements of order r and 2, until their product has order s. */
  Optional<FlagAction> find(TriangleGroup group, SplittableRandom random) {
    Mobius face = null;
    for (int draw = 0; draw < DRAWS_PER_POINT * infinity; draw++) {
      int a = random.nextInt(infinity);
      int b = random.nextInt(infinity);
      int c = random.nextInt(infinity);
      // The half turns are the maps of trace zero.
      int d = face == null ? random.nextInt(infinity) : field.negate(a);
      Mobius map = new Mobius(a, b, c, d);
      if (field.multiply(a, d) == field.multiply(b, c)) {
        continue;
      }
      if (face == null) {
        face = hasOrder(x -> apply(map, x), group.r()) ? map : null;
      } else {
        Mobius turn = face;
        if (hasOrder(x -> apply(turn, apply(map, x)), group.s())) {
          return withMirrors(turn, map, random.nextInt(infinity + 1));
        }
      }
    }
    return Optional.empty();
  }

  private int apply(Mobius map, int x) {
    int above = x == infinity ? map.a : field.add(field.multiply(map.a, x), map.b);
    int below = x == infinity ? map.c : field.add(field.multiply(map.c, x), map.d);
    return below == 0 ? infinity : field.divide(above, below);
  }

  /** A map that fixes three points is the identity. */
  private boolean hasOrder(IntUnaryOperator map, int order) {
    int[] points = {0, 1, infinity};
    for (int power = 1; power <= order; power++) {
      Arrays.setAll(points, i -> map.applyAsInt(points[i]));
      if (points[0] == 0 && points[1] == 1 && points[2] == infinity) {
        return power == order;
      }
    }
    return false;
  }

  /** Gives each point two flags: 2x, and its image 2x + 1 in the mirror that changes the vertex. */
  private Optional<FlagAction> withMirrors(Mobius face, Mobius edge, int start) {
    Mobius back = new Mobius(face.d, field.negate(face.b), field.negate(face.c), face.a);
    return FlagAction.orbit(
        2L * start,
        (flag, mirror) -> {
          Mobius map = mirror != EDGE ? edge : flag % 2 == 0 ? back : face;
          return mirror == VERTEX ? flag ^ 1 : 2L * apply(map, (int) flag / 2) + 1 - flag % 2;
        },
        Integer.MAX_VALUE);
  }
}
