package org.cellulate.search.hyperbolic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellulate.design.Design;
import org.cellulate.family.catalogue.PoincareDisc;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchJob;
import org.cellulate.search.common.SearchScheduler;
import org.cellulate.surface.Surface;

/**
 * Schedules the search for the smallest closed tiling with a given distance. A step is one
 * construction of an {@link ActionGenerator}, whose results are kept for later steps to build on.
 * The sizes allowed double until a tiling is found, and from then on follow the best.
 */
final class HyperbolicScheduler extends SearchScheduler {
  private static final int STEPS_PER_DOUBLING = 500;
  private static final int STEPS_TO_FULL_COVER_SEARCH = 10_000;
  private static final int MOST_STEPS_PER_JOB = 4;
  private static final int FLAGS_PER_JOB = 100_000;

  private final HyperbolicGoal goal;

  /** Regular actions are few and good to build on, so they do not compete with the others. */
  private final ActionsBySize regular;

  private final ActionsBySize irregular;

  /** The fingerprints of the tilings that have been measured. */
  private final Set<Long> measured = new HashSet<>();

  private long stepsScheduled;

  HyperbolicScheduler(HyperbolicGoal goal, long seed, Consumer<MeasuredDesign> listener) {
    super(seed, listener);
    this.goal = goal;
    regular = new ActionsBySize(random.split());
    irregular = new ActionsBySize(random.split());
  }

  /** Returns the most flags of a tiling that is worth seeking. */
  private int usefulFlags() {
    if (best().isPresent()) {
      return 4 * best().get().parameters().n() - 1;
    }
    long doublings = Math.min(20, 1 + stepsScheduled / STEPS_PER_DOUBLING);
    return (int) Math.min(HyperbolicGoal.MAX_FLAGS, (long) goal.leastLikelyFlags() << doublings);
  }

  @Override
  public SearchJob nextJob(long stepsLeft) {
    int usefulFlags = usefulFlags();
    long count = Math.min(stepsLeft, Math.min(MOST_STEPS_PER_JOB, 1 + FLAGS_PER_JOB / usefulFlags));
    stepsScheduled += count;
    List<Supplier<List<ActionsBySize.RatedAction>>> steps = new ArrayList<>();
    while (steps.size() < count) {
      int doublings = Math.min(4, Integer.numberOfTrailingZeros(random.nextInt()));
      int mostFlags = Math.min(HyperbolicGoal.MAX_FLAGS, (usefulFlags + 1) << doublings);
      ActionGenerator generator = new ActionGenerator(goal, usefulFlags, mostFlags, random.split());
      Consumer<ActionGenerator> construction = choose(usefulFlags, mostFlags);
      steps.add(
          () -> {
            construction.accept(generator);
            return generator.rated();
          });
    }
    return SearchJob.of(
        count,
        () -> Optional.of(steps.stream().flatMap(step -> step.get().stream()).toList()),
        made -> made.forEach(this::offer));
  }

  private Consumer<ActionGenerator> choose(int usefulFlags, int mostFlags) {
    FlagAction small = eitherPool().pick(1, usefulFlags / 2);
    FlagAction other = regular.pick(1, mostFlags / small.flags() * 4);
    FlagAction base = eitherPool().pick(usefulFlags >> random.nextInt(2, 8), usefulFlags / 2);
    FlagAction large = regular.pick(usefulFlags / 16, 4 * mostFlags);
    // A searched cover costs far more than the rest, so it is rare until they have cut the size.
    boolean maySearchCovers = random.nextInt(STEPS_TO_FULL_COVER_SEARCH) < stepsScheduled;
    return switch (random.nextInt(maySearchCovers ? 20 : 17)) {
      case 0, 1, 2, 3 -> ActionGenerator::lowIndex;
      case 4 ->
          random.nextInt(best().isEmpty() ? 4 : 16) == 0
              ? ActionGenerator::smallTiling
              : ActionGenerator::projective;
      case 5, 6 -> generator -> generator.core(small);
      case 7, 8, 9, 10 -> generator -> generator.product(small, other);
      case 11, 12 -> generator -> generator.quotients(large);
      case 13, 14, 15, 16 -> generator -> generator.smallCover(small);
      default -> generator -> generator.searchedCover(base);
    };
  }

  private ActionsBySize eitherPool() {
    return random.nextBoolean() ? regular : irregular;
  }

  private void offer(ActionsBySize.RatedAction rated) {
    (rated.regular() ? regular : irregular).add(rated);
    FlagAction action = rated.action();
    if (!rated.meetsGoal()
        || (best().isPresent() && action.flags() > 4 * best().get().parameters().n())
        || !measured.add(rated.fingerprint())) {
      return;
    }
    TriangleGroup group = goal.group();
    Surface surface = action.surface();
    MeasuredDesign found =
        MeasuredDesign.of(
            Design.of(group + " tiling", surface)
                .withGeometry(() -> PoincareDisc.layOut(surface, group.r(), group.s())));
    if (found.distance() >= goal.distance()) {
      keepIfBest(found, goal.rank(found));
    }
  }
}
