package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.MIRRORS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.numbers.primes.Primes;

/**
 * A cover whose sheets are a product of cyclic groups of prime order, each shifted by a cohomology
 * class. A loop that any class shifts is opened. The short loops are too many to list, so each
 * round collects some that stay closed, and a {@link CocycleLocalSearch} changes the classes to
 * open them too.
 */
final class AbelianCover {
  /** The square of a prime must fit an {@code int}. */
  static final int MAX_SHEETS = 1 << 15;

  private static final int ROUNDS = 60;
  private static final int FIRST_LOOPS = 24;
  private static final int OVERLAPS_PER_CENTRE = 12;

  private final HyperbolicGoal goal;
  private final FlagAction base;
  private final SplittableRandom random;
  private final List<CohomologySpace> spaces = new ArrayList<>();
  private int sheets = 1;

  /** Whether a short loop has been met that no cover of this kind can open. */
  private boolean hasUnopenableLoop;

  /** Prepares a cover with so many sheets, less any prime factors that the homology lacks. */
  AbelianCover(HyperbolicGoal goal, FlagAction base, int wanted, SplittableRandom random) {
    this.goal = goal;
    this.base = base;
    this.random = random;
    CohomologySpace space = null;
    int used = 0;
    for (int prime : Primes.primeFactors(wanted)) {
      if (space == null || space.prime() != prime) {
        space = new CohomologySpace(goal.group(), base, prime);
        used = 0;
      }
      if (used++ < space.dimension()) {
        spaces.add(space);
        sheets *= prime;
      }
    }
  }

  /** Returns the cover of random classes. */
  Optional<FlagAction> atRandom() {
    return component(lift(new CocycleLocalSearch(spaces, random)));
  }

  /** Returns a cover after one short round of local search. */
  Optional<FlagAction> withFewerShortLoops() {
    CocycleLocalSearch search = new CocycleLocalSearch(spaces, random);
    collectLoops(lift(search), search);
    search.openLoops(FIRST_LOOPS);
    return component(lift(search));
  }

  /** Returns a cover with no short loop, if so many moves a round lead to one. */
  Optional<FlagAction> withoutShortLoops(int moves) {
    CocycleLocalSearch search = new CocycleLocalSearch(spaces, random);
    for (int round = 0; round < ROUNDS; round++) {
      FlagAction cover = lift(search);
      boolean more = collectLoops(cover, search);
      if (hasUnopenableLoop || !search.openLoops(moves)) {
        break;
      } else if (!more) {
        return component(cover);
      }
    }
    return Optional.empty();
  }

  /** Classes that depend on one another give a cover in several pieces, all alike. */
  private Optional<FlagAction> component(FlagAction cover) {
    return sheets == 1
        ? Optional.empty()
        : FlagAction.orbit(0, (flag, mirror) -> cover.across((int) flag, mirror), cover.flags());
  }

  /** Flag f of the base has the flags from {@code f * sheets} on above it. */
  private FlagAction lift(CocycleLocalSearch search) {
    int[] images = new int[MIRRORS * base.flags() * sheets];
    int[] moved = new int[sheets];
    for (int flag = 0; flag < base.flags(); flag++) {
      for (int mirror = 0; mirror < MIRRORS; mirror++) {
        moved[0] = base.across(flag, mirror) * sheets;
        int listed = 1;
        for (int i = 0; i < spaces.size(); i++) {
          int prime = spaces.get(i).prime();
          int shift = spaces.get(i).shift(flag, mirror, search.cocycle(i));
          for (int digit = prime - 1; digit >= 0; digit--) {
            int offset = (digit + shift) % prime * listed;
            for (int lower = 0; lower < listed; lower++) {
              moved[digit * listed + lower] = moved[lower] + offset;
            }
          }
          listed *= prime;
        }
        for (int sheet = 0; sheet < sheets; sheet++) {
          images[MIRRORS * (flag * sheets + sheet) + mirror] = moved[sheet];
        }
      }
    }
    return new FlagAction(images);
  }

  /**
   * Gives the search some short loops of the cover, and says whether any was new. All sheets are
   * alike.
   */
  private boolean collectLoops(FlagAction cover, CocycleLocalSearch search) {
    int before = search.loops();
    for (TilingBall ball : goal.balls()) {
      int enough = search.loops() + FIRST_LOOPS + before / 2;
      TilingBall.Overlay overlay = ball.on(cover);
      int[] centres = base.cells(ball.kind());
      int first = random.nextInt(centres.length);
      for (int i = 0; i < centres.length && search.loops() < enough; i++) {
        if (Thread.currentThread().isInterrupted() || (hasUnopenableLoop && i > 0)) {
          break;
        }
        int centre = centres[(first + i) % centres.length];
        int[] left = {OVERLAPS_PER_CENTRE + enough / centres.length};
        overlay.placeAt(
            centre * sheets,
            (earlier, later) -> {
              hasUnopenableLoop |= !search.add(centre, ball.loop(earlier, later));
              return --left[0] > 0;
            });
      }
    }
    return search.loops() > before;
  }
}
