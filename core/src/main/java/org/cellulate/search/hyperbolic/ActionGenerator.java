package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.MIRRORS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.cellulate.internal.support.IntList;

/**
 * Makes new actions in one step of the search. Each method is one construction, which chooses its
 * details at random and may make none or several.
 */
final class ActionGenerator {
  private static final int MAX_FIELD = 256;
  private static final int MOST_PRODUCTS_WITHOUT_GROWTH = 4;
  private static final int SAMPLED_CYCLES = 24;
  private static final int SMALL_TILING_FLAGS = 100;
  private static final int QUOTIENTS = 2;
  private static final int[] FEW_SHEETS = {2, 2, 2, 3, 3, 4, 5, 7};

  private final HyperbolicGoal goal;
  private final TriangleGroup group;
  private final int usefulFlags;
  private final int mostFlags;
  private final SplittableRandom random;
  private final List<FlagAction> made = new ArrayList<>();

  /**
   * Prepares a step.
   *
   * @param usefulFlags the most flags of a tiling that would be an improvement
   * @param mostFlags the most flags of any action, since a larger one may have good quotients
   */
  ActionGenerator(HyperbolicGoal goal, int usefulFlags, int mostFlags, SplittableRandom random) {
    this.goal = goal;
    this.usefulFlags = usefulFlags;
    this.mostFlags = mostFlags;
    this.random = random;
    group = goal.group();
  }

  /** Returns what was made and has a use: as a result, for its covers, or for its quotients. */
  List<ActionsBySize.RatedAction> rated() {
    List<ActionsBySize.RatedAction> useful = new ArrayList<>();
    for (FlagAction action : made) {
      boolean regular = action.isRegular();
      boolean fits = !regular && action.flags() <= usefulFlags + 1 && goal.isMetBy(action);
      if (regular || fits || action.flags() <= usefulFlags / 2) {
        int overlaps = fits ? 0 : goal.sampleOverlaps(action, random);
        // A regular action looks the same from every centre.
        boolean meetsGoal = fits || (regular && overlaps == 0);
        useful.add(
            new ActionsBySize.RatedAction(
                action, action.fingerprint(), overlaps, regular, meetsGoal));
      }
    }
    return useful;
  }

  /** Makes an action of low degree, and its covers up to the regular action. */
  void lowIndex() {
    boolean oriented = random.nextBoolean();
    int degree = Math.max(group.r(), group.s()) * (oriented ? 2 : 1);
    degree += random.nextInt(degree << random.nextInt(4));
    new LowIndexActions(group, degree, oriented).find(random).ifPresent(this::withCore);
  }

  /** Makes a small closed tiling, with no regard to its distance. */
  void smallTiling() {
    int multiple = random.nextInt(1, 2 + SMALL_TILING_FLAGS / group.flagUnit());
    new PolygonGluing(group, multiple).find(random).ifPresent(made::add);
  }

  /** Makes an action on a projective line, and its covers up to the regular action. */
  void projective() {
    int[] sizes =
        IntStream.rangeClosed(2, MAX_FIELD)
            .filter(q -> q * q <= mostFlags && ProjectiveActions.mayExist(group, q))
            .toArray();
    if (sizes.length > 0) {
      int q = sizes[random.nextInt(1 + random.nextInt(sizes.length))];
      new ProjectiveActions(new FiniteField(q)).find(group, random).ifPresent(this::withCore);
    }
  }

  private void withCore(FlagAction action) {
    made.add(action);
    core(action);
  }

  /**
   * Makes the actions on pairs of flags, on triples and so on. They end in the regular action,
   * whose stabilizer is the normal core of this one's.
   */
  void core(FlagAction action) {
    if (hasHugeGroup(action)) {
      return;
    }
    // Flags of one orientation give the regular action of the rotations, which may be chiral.
    boolean rotations = random.nextBoolean();
    FlagAction tuples = action;
    for (int withoutGrowth = 0;
        withoutGrowth < MOST_PRODUCTS_WITHOUT_GROWTH && !tuples.isRegular(); ) {
      int length = 2 * random.nextInt(10, 40) + (rotations ? 0 : random.nextInt(2));
      Optional<FlagAction> longer =
          tuples.product(action, action.along(0, word(length)), mostFlags);
      if (longer.isEmpty()) {
        return;
      } else if (longer.get().flags() == tuples.flags()) {
        withoutGrowth++;
      } else {
        tuples = longer.get();
        made.add(tuples);
      }
    }
  }

  /** The length of every cycle divides the order of the group. */
  private boolean hasHugeGroup(FlagAction action) {
    long divisor = action.flags();
    for (int i = 0; i < SAMPLED_CYCLES && divisor <= 2L * mostFlags; i++) {
      IntList cycle = action.cycle(random.nextInt(action.flags()), word(random.nextInt(8, 24)));
      divisor = ArithmeticUtils.lcm(divisor, cycle.size());
    }
    return divisor > 2L * mostFlags;
  }

  /** Makes a least common cover of two actions. */
  void product(FlagAction first, FlagAction second) {
    first.product(second, random.nextInt(second.flags()), mostFlags).ifPresent(made::add);
  }

  /** Identifies flags that a power of a word joins. On a regular action that is a symmetry. */
  void quotients(FlagAction action) {
    for (int i = 0; i < QUOTIENTS; i++) {
      IntList cycle = action.cycle(0, word(random.nextInt(2, 40)));
      int[] strides =
          IntStream.range(1, cycle.size()).filter(step -> cycle.size() % step == 0).toArray();
      if (strides.length > 0) {
        made.add(action.identifying(0, cycle.get(strides[random.nextInt(strides.length)])));
      }
    }
  }

  /** Makes a cover of a few sheets, as a base for more, or as a way to a regular cover. */
  void smallCover(FlagAction base) {
    int sheets = FEW_SHEETS[random.nextInt(FEW_SHEETS.length)];
    if (base.flags() * sheets <= mostFlags) {
      AbelianCover cover = new AbelianCover(goal, base, sheets, random);
      if (base.isRegular() && random.nextInt(4) > 0) {
        cover.atRandom().ifPresent(this::withCore);
      } else {
        cover.withFewerShortLoops().ifPresent(made::add);
      }
    }
  }

  /** Makes a cover that is just small enough to be an improvement, if it opens every short loop. */
  void searchedCover(FlagAction base) {
    int most = Math.min(AbelianCover.MAX_SHEETS, usefulFlags / base.flags());
    // The sheets must undo each cone point, and that takes a multiple of its order.
    int unit = group.flagUnit() / ArithmeticUtils.gcd(group.flagUnit(), base.flags());
    int sheets = unit * (most / unit - random.nextInt(1 + most / unit / 3));
    if (sheets >= 2) {
      int moves = 50 << Math.min(8, Integer.numberOfTrailingZeros(random.nextInt()));
      new AbelianCover(goal, base, sheets, random).withoutShortLoops(moves).ifPresent(made::add);
    }
  }

  /** Returns a random word in which no mirror follows itself. */
  private int[] word(int length) {
    int[] word = new int[length];
    for (int i = 0; i < length; i++) {
      word[i] = i == 0 ? random.nextInt(MIRRORS) : (word[i - 1] + random.nextInt(1, 3)) % MIRRORS;
    }
    return word;
  }
}
