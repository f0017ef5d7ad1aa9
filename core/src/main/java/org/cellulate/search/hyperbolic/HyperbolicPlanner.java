package org.cellulate.search.hyperbolic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellulate.design.Design;
import org.cellulate.family.catalogue.PoincareDisc;
import org.cellulate.search.annealing.JobPipeline;
import org.cellulate.search.annealing.MeasuredDesign;
import org.cellulate.search.annealing.SearchJob;
import org.cellulate.surface.Surface;
import org.jspecify.annotations.Nullable;

/**
 * Plans the search for the smallest closed tiling with a given distance. A step is one of the
 * {@link Constructions}, from nothing or from the pools, which what it makes then joins. The sizes
 * allowed grow until a tiling is found, and from then on follow the best.
 */
public final class HyperbolicPlanner {
  private static final int STEPS_PER_DOUBLING = 500;
  private static final int STEPS_TO_FULL_STEERING = 10_000;
  private static final int MOST_STEPS_PER_JOB = 4;
  private static final int FLAGS_PER_JOB = 100_000;

  private final HyperbolicGoal goal;
  private final SplittableRandom random;
  private final Consumer<MeasuredDesign> listener;

  /** Regular actions are few and fruitful, so the others must not crowd them out. */
  private final ActionPool regular;

  private final ActionPool irregular;

  /** The fingerprints of the tilings that have been measured. */
  private final Set<Long> measured = new HashSet<>();

  private long planned;
  private @Nullable MeasuredDesign best;

  private HyperbolicPlanner(HyperbolicGoal goal, long seed, Consumer<MeasuredDesign> listener) {
    this.goal = goal;
    this.listener = listener;
    random = new SplittableRandom(seed);
    regular = new ActionPool(random.split());
    irregular = new ActionPool(random.split());
  }

  /** Returns the smallest tiling that is found before the pipeline ends, announcing each best. */
  public static Optional<MeasuredDesign> run(
      HyperbolicGoal goal, long seed, JobPipeline pipeline, Consumer<MeasuredDesign> listener) {
    HyperbolicPlanner planner = new HyperbolicPlanner(goal, seed, listener);
    pipeline.run(() -> {}, planner::plan);
    return Optional.ofNullable(planner.best);
  }

  /** Returns the most flags of a tiling that is worth seeking. */
  private int wanted() {
    if (best != null) {
      return 4 * best.parameters().n() - 1;
    }
    long doublings = Math.min(20, 1 + planned / STEPS_PER_DOUBLING);
    return (int) Math.min(HyperbolicGoal.MAX_FLAGS, (long) goal.leastLikelyFlags() << doublings);
  }

  private SearchJob plan(long stepsLeft) {
    int wanted = wanted();
    long count = Math.min(stepsLeft, Math.min(MOST_STEPS_PER_JOB, 1 + FLAGS_PER_JOB / wanted));
    planned += count;
    List<Supplier<List<ActionPool.Graded>>> steps = new ArrayList<>();
    while (steps.size() < count) {
      int doublings = Math.min(4, Integer.numberOfTrailingZeros(random.nextInt()));
      int room = Math.min(HyperbolicGoal.MAX_FLAGS, (wanted + 1) << doublings);
      Constructions step = new Constructions(goal, wanted, room, random.split());
      Consumer<Constructions> construction = choose(wanted, room);
      steps.add(
          () -> {
            construction.accept(step);
            return step.graded();
          });
    }
    return SearchJob.of(
        count,
        () -> Optional.of(steps.stream().flatMap(step -> step.get().stream()).toList()),
        made -> made.forEach(this::offer));
  }

  private Consumer<Constructions> choose(int wanted, int room) {
    FlagAction small = eitherPool().pick(1, wanted / 2);
    FlagAction other = regular.pick(1, room / small.flags() * 4);
    FlagAction base = eitherPool().pick(wanted >> random.nextInt(2, 8), wanted / 2);
    FlagAction large = regular.pick(wanted / 16, 4 * room);
    // Steering costs far more than the rest, so it is rare until they have brought the size down.
    boolean steers = random.nextInt(STEPS_TO_FULL_STEERING) < planned;
    return switch (random.nextInt(steers ? 20 : 17)) {
      case 0, 1, 2, 3 -> Constructions::lowIndex;
      case 4 ->
          random.nextInt(best == null ? 4 : 16) == 0
              ? Constructions::smallTiling
              : Constructions::projective;
      case 5, 6 -> step -> step.core(small);
      case 7, 8, 9, 10 -> step -> step.product(small, other);
      case 11, 12 -> step -> step.quotients(large);
      case 13, 14, 15, 16 -> step -> step.smallCover(small);
      default -> step -> step.steeredCover(base);
    };
  }

  private ActionPool eitherPool() {
    return random.nextBoolean() ? regular : irregular;
  }

  private void offer(ActionPool.Graded graded) {
    (graded.regular() ? regular : irregular).add(graded);
    FlagAction action = graded.action();
    if (!graded.sound()
        || (best != null && action.flags() > 4 * best.parameters().n())
        || !measured.add(graded.fingerprint())) {
      return;
    }
    TriangleGroup group = goal.group();
    Surface surface = action.surface();
    MeasuredDesign found =
        MeasuredDesign.of(
            Design.of(group + " tiling", surface)
                .withGeometry(() -> PoincareDisc.layOut(surface, group.r(), group.s())));
    if (found.distance() >= goal.distance()
        && (best == null || goal.rank(found).beats(goal.rank(best)))) {
      best = found;
      listener.accept(found);
    }
  }
}
