package org.cellulate.search.surface;

import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.internal.support.Workers;
import org.cellulate.search.common.Metropolis;

/**
 * One job of the surface search. It slides edges at a fixed temperature until the cellulation is
 * valid, then takes one edge out and goes on.
 */
final class SurfaceAnnealer {
  /** How many random edges are tried, to find one whose removal adds little to the penalty. */
  private static final int REMOVALS_TRIED = 6;

  private static final int STEPS_BETWEEN_CHECKS = 1 << 8;

  private final SurfaceGoal goal;
  private final double temperature;
  private final SplittableRandom random;
  private long stepsLeft;

  SurfaceAnnealer(SurfaceGoal goal, long steps, double temperature, SplittableRandom random) {
    this.goal = goal;
    this.temperature = temperature;
    this.random = random;
    stepsLeft = steps;
  }

  /**
   * Resizes {@code start} to so many edges, and returns the smallest valid map that is then met.
   */
  Optional<FlagMap> run(FlagMap start, int edges) {
    FlagMap map = start.copy();
    // Slides keep the numbers of vertices and faces, so one more edge lets their balance shift.
    for (int more = Math.max(0, edges - map.edges()) + random.nextInt(3); more > 0; more--) {
      map = withEdgeMore(map);
    }
    Optional<FlagMap> next = Optional.of(map);
    for (int fewer = map.edges() - edges; fewer > 0; fewer--) {
      next = next.flatMap(this::withEdgeFewer);
    }
    Optional<FlagMap> best = Optional.empty();
    while (next.isPresent() && slideUntilValid(next.get())) {
      best = next;
      next = withEdgeFewer(best.get());
    }
    return best;
  }

  private int randomGraph() {
    return random.nextBoolean() ? FlagMap.PRIMAL : FlagMap.DUAL;
  }

  /** Splits a vertex or a face, whichever of the two at a random corner has the higher degree. */
  private FlagMap withEdgeMore(FlagMap map) {
    int flag = random.nextInt(map.corner.length);
    int graph = randomGraph();
    int other = FlagMap.other(graph);
    boolean lighter = map.degree[map.node(flag, graph)] < map.degree[map.node(flag, other)];
    return map.split(flag, lighter ? other : graph);
  }

  private Optional<FlagMap> withEdgeFewer(FlagMap map) {
    FlagMap best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < REMOVALS_TRIED && least > 0; i++) {
      Workers.checkInterrupt();
      stepsLeft -= map.edges();
      FlagMap tried = map.contracted(random.nextInt(map.edges()), randomGraph()).orElse(null);
      int cost = tried == null ? least : new CellulationPenalty(tried, goal).total();
      if (cost < least) {
        least = cost;
        best = tried;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Walks by the Metropolis rule, and says whether the penalty fell to 0 within the steps left. */
  private boolean slideUntilValid(FlagMap map) {
    CellulationPenalty penalty = new CellulationPenalty(map, goal);
    int cost = penalty.total();
    while (cost > 0 && stepsLeft > 0) {
      if (--stepsLeft % STEPS_BETWEEN_CHECKS == 0) {
        Workers.checkInterrupt();
      }
      long bits = random.nextLong();
      int flag = (int) (((bits >>> 32) * map.corner.length) >>> 32);
      if (map.canSlide(flag)) {
        int removed = penalty.affectedBySlide(flag, cost);
        int threshold = removed + (int) (temperature * Metropolis.allowedRise((int) bits));
        map.slide(flag);
        int added = penalty.affectedBySlide(flag ^ FlagMap.DUAL, threshold);
        if (added <= threshold) {
          cost += added - removed;
        } else {
          map.slide(flag ^ FlagMap.DUAL);
        }
      }
    }
    return cost == 0;
  }
}
