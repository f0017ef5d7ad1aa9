package org.cellulate.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.surface.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the cellulation of a closed surface with the fewest edges at a given distance. It
 * starts from a connected sum, and each job tries to mend one of the smallest so far with an edge
 * fewer. What it finds is an upper bound on µ, or on µc.
 */
public final class SurfaceSearch {
  private static final int PARENTS = 8;
  private static final double MOST_STEPS = 2e6;

  private final SurfaceGoal goal;
  private final SplittableRandom random;
  private final Consumer<Found> listener;
  private final FlagMap start;

  /** The latest sound maps with the fewest edges. */
  private final List<FlagMap> parents = new ArrayList<>();

  private int jobs;
  private @Nullable Found best;

  private SurfaceSearch(SurfaceGoal goal, long seed, Consumer<Found> listener) {
    this.goal = goal;
    this.listener = listener;
    random = new SplittableRandom(seed);
    start = FlagMap.of(goal.connectedSum().surface().orElseThrow());
  }

  /**
   * Returns the smallest surface that is found within the budget, or before this thread is
   * interrupted. An interrupt stays set. The {@code listener} hears of each new best, on this
   * thread.
   */
  public static Optional<Found> run(
      SurfaceGoal goal, Budget budget, Progress progress, Consumer<Found> listener) {
    if (!goal.isPossible()) {
      return Optional.empty();
    }
    SurfaceSearch search = new SurfaceSearch(goal, budget.seed(), listener);
    Pipeline.run(budget, progress, search::begin, search::plan);
    return Optional.ofNullable(search.best);
  }

  private void begin() {
    offer(start);
    if (!goal.orientable() && goal.genus() == 2) {
      // A square grid, whose checks have four qubits. Those of a connected sum have more.
      offer(FlagMap.of(Families.klein(goal.distance()).surface().orElseThrow()));
    }
  }

  private Job plan(long stepsLeft) {
    jobs++;
    FlagMap parent = parents.isEmpty() ? start : parents.get(random.nextInt(parents.size()));
    // A limit on weights can need more edges than the sum has, and can rule a size out but allow
    // the next. Jobs at the best size itself bring in new parents.
    int edges =
        parents.isEmpty()
            ? start.edges() + random.nextInt(1 + start.edges() * Math.min(jobs, 40) / 20)
            : parent.edges() - random.nextInt(1, 9) / 4;
    // Jobs start short, so that easy gains show at once. A step is dearer at a larger distance.
    double longest = MOST_STEPS / StrictMath.pow(2.5, Math.max(0, goal.distance() - 5));
    long steps = Math.min(stepsLeft, (long) Math.min(longest, 4000.0 * jobs));
    double temperature = random.nextDouble(0.15, 0.28);
    Shrinker shrinker = new Shrinker(goal, steps, temperature, random.split());
    return Job.of(steps, () -> shrinker.run(parent, edges), this::offer);
  }

  private void offer(FlagMap map) {
    if (best != null && map.edges() > best.parameters().n()) {
      return;
    }
    Found found = Found.of(Design.of("surface", map.surface()));
    if (!meetsGoal(found)) {
      return;
    }
    parents.removeIf(parent -> parent.edges() > map.edges());
    parents.add(map);
    if (parents.size() > PARENTS) {
      parents.remove(0);
    }
    if (best == null || map.edges() < best.parameters().n() || lightest(found) < lightest(best)) {
      best = found;
      listener.accept(found);
    }
  }

  private boolean meetsGoal(Found found) {
    Topology topology = Topology.of(found.design().surface().orElseThrow());
    return topology.components() == 1
        && topology.isOrientable() == goal.orientable()
        && topology.genus() == goal.genus()
        && found.design().code().maxCheckWeight() <= goal.maxWeight()
        && Math.min(found.distance(Basis.X), found.distance(Basis.Z)) >= goal.distance();
  }

  private double lightest(Found found) {
    return Arrays.stream(Basis.values())
        .filter(basis -> found.distance(basis) == goal.distance())
        .mapToDouble(found::lightest)
        .sum();
  }
}
