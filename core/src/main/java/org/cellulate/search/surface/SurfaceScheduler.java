package org.cellulate.search.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchJob;
import org.cellulate.search.common.SearchScheduler;

/**
 * Schedules the search for the cellulation with the fewest edges. It starts from a connected sum.
 * Each job takes one of the smallest valid maps so far, removes an edge or two, and tries to make
 * it valid again.
 */
final class SurfaceScheduler extends SearchScheduler {
  private static final int MAPS_KEPT = 8;
  private static final double MOST_STEPS = 2e6;

  private final SurfaceGoal goal;

  private final FlagMap connectedSum;

  /** The latest valid maps with the fewest edges. */
  private final List<FlagMap> smallest = new ArrayList<>();

  private int jobs;

  SurfaceScheduler(SurfaceGoal goal, long seed, Consumer<MeasuredDesign> listener) {
    super(seed, listener);
    this.goal = goal;
    connectedSum = FlagMap.of(goal.connectedSum().surface().orElseThrow());
  }

  @Override
  public void offerKnownDesigns() {
    offer(connectedSum);
    if (!goal.orientable() && goal.genus() == 2) {
      // A square grid, whose checks have four qubits. Those of a connected sum have more.
      offer(FlagMap.of(Families.klein(goal.distance()).surface().orElseThrow()));
    }
  }

  @Override
  public SearchJob nextJob(long stepsLeft) {
    jobs++;
    FlagMap source =
        smallest.isEmpty() ? connectedSum : smallest.get(random.nextInt(smallest.size()));
    // A limit on weights can need more edges than the sum has, and can rule a size out but allow
    // the next. Jobs at the best size itself find other maps to start from.
    int edges =
        smallest.isEmpty()
            ? connectedSum.edges()
                + random.nextInt(1 + connectedSum.edges() * Math.min(jobs, 40) / 20)
            : source.edges() - random.nextInt(1, 9) / 4;
    // Jobs start short, so that easy gains show at once. A step costs more at a larger distance.
    double longest = MOST_STEPS / StrictMath.pow(2.5, Math.max(0, goal.distance() - 5));
    long steps = Math.min(stepsLeft, (long) Math.min(longest, 4000.0 * jobs));
    double temperature = random.nextDouble(0.15, 0.28);
    SurfaceAnnealer annealer = new SurfaceAnnealer(goal, steps, temperature, random.split());
    return SearchJob.of(steps, () -> annealer.run(source, edges), this::offer);
  }

  private void offer(FlagMap map) {
    if (!smallest.isEmpty() && map.edges() > smallest.get(0).edges()) {
      return;
    }
    MeasuredDesign measured = MeasuredDesign.of(Design.of("surface", map.surface()));
    if (!meetsGoal(measured)) {
      return;
    }
    smallest.removeIf(source -> source.edges() > map.edges());
    smallest.add(map);
    if (smallest.size() > MAPS_KEPT) {
      smallest.remove(0);
    }
    keepIfBest(measured, goal.rank(measured));
  }

  private boolean meetsGoal(MeasuredDesign measured) {
    return goal.hasTopologyOf(measured.design().surface().orElseThrow())
        && measured.design().code().maxCheckWeight() <= goal.maxWeight()
        && measured.distance() >= goal.distance();
  }
}
