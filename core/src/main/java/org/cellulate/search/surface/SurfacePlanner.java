package org.cellulate.search.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.search.annealing.JobPipeline;
import org.cellulate.search.annealing.MeasuredDesign;
import org.cellulate.search.annealing.SearchJob;
import org.jspecify.annotations.Nullable;

/**
 * Plans the search for the cellulation of a closed surface with the fewest edges at a given
 * distance. It starts from a connected sum, and each job tries to mend one of the smallest so far
 * with an edge fewer. What it finds is an upper bound on µ, or on µc.
 */
public final class SurfacePlanner {
  private static final int PARENTS = 8;
  private static final double MOST_STEPS = 2e6;

  private final SurfaceGoal goal;
  private final SplittableRandom random;
  private final Consumer<MeasuredDesign> listener;
  private final FlagMap start;

  /** The latest sound maps with the fewest edges. */
  private final List<FlagMap> parents = new ArrayList<>();

  private int jobs;
  private @Nullable MeasuredDesign best;

  private SurfacePlanner(SurfaceGoal goal, long seed, Consumer<MeasuredDesign> listener) {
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
  public static Optional<MeasuredDesign> run(
      SurfaceGoal goal, long seed, JobPipeline pipeline, Consumer<MeasuredDesign> listener) {
    if (!goal.isPossible()) {
      return Optional.empty();
    }
    SurfacePlanner planner = new SurfacePlanner(goal, seed, listener);
    pipeline.run(planner::begin, planner::plan);
    return Optional.ofNullable(planner.best);
  }

  private void begin() {
    offer(start);
    if (!goal.orientable() && goal.genus() == 2) {
      // A square grid, whose checks have four qubits. Those of a connected sum have more.
      offer(FlagMap.of(Families.klein(goal.distance()).surface().orElseThrow()));
    }
  }

  private SearchJob plan(long stepsLeft) {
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
    SurfaceAnnealer annealer = new SurfaceAnnealer(goal, steps, temperature, random.split());
    return SearchJob.of(steps, () -> annealer.run(parent, edges), this::offer);
  }

  private void offer(FlagMap map) {
    if (best != null && map.edges() > best.parameters().n()) {
      return;
    }
    MeasuredDesign measured = MeasuredDesign.of(Design.of("surface", map.surface()));
    if (!meetsGoal(measured)) {
      return;
    }
    parents.removeIf(parent -> parent.edges() > map.edges());
    parents.add(map);
    if (parents.size() > PARENTS) {
      parents.remove(0);
    }
    if (best == null || goal.rank(measured).beats(goal.rank(best))) {
      best = measured;
      listener.accept(measured);
    }
  }

  private boolean meetsGoal(MeasuredDesign measured) {
    return goal.hasTopologyOf(measured.design().surface().orElseThrow())
        && measured.design().code().maxCheckWeight() <= goal.maxWeight()
        && measured.distance() >= goal.distance();
  }
}
