package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.MIRRORS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A cover whose sheets are a product of cyclic groups of prime order, each shifted by a cohomology
 * class. A loop that any class shifts does not close in the cover. The short loops are too many to
 * list, so each round collects some that still close, and steers the classes to open them too.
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
  private final List<Cocycles> spaces = new ArrayList<>();
  private int sheets = 1;

  /** Whether a short loop has been met that no cover of this kind can open. */
  private boolean hopeless;

  /** Prepares a cover with so many sheets, less any prime factors that the homology lacks. */
  AbelianCover(HyperbolicGoal goal, FlagAction base, int wanted, SplittableRandom random) {
    this.goal = goal;
    this.base = base;
    this.random = random;
    Cocycles space = null;
    int used = 0;
    for (int prime : Primes.factors(wanted)) {
      if (space == null || space.prime() != prime) {
        space = new Cocycles(goal.group(), base, prime);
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
    return piece(lift(new CocycleSteering(spaces, random)));
  }

  /** Returns a cover after one round of steering, which leaves it fewer short loops. */
  Optional<FlagAction> improved() {
    CocycleSteering steering = new CocycleSteering(spaces, random);
    collectLoops(lift(steering), steering);
    steering.steer(FIRST_LOOPS);
    return piece(lift(steering));
  }

  /** Returns a cover with no short loop, if so many moves a round lead to one. */
  Optional<FlagAction> steered(int moves) {
    CocycleSteering steering = new CocycleSteering(spaces, random);
    for (int round = 0; round < ROUNDS; round++) {
      FlagAction cover = lift(steering);
      boolean more = collectLoops(cover, steering);
      if (hopeless || !steering.steer(moves)) {
        break;
      } else if (!more) {
        return piece(cover);
      }
    }
    return Optional.empty();
  }

  /** Classes that depend on one another give a cover in several pieces, all alike. */
  private Optional<FlagAction> piece(FlagAction cover) {
    return sheets == 1
        ? Optional.empty()
        : FlagAction.orbit(0, (flag, mirror) -> cover.across((int) flag, mirror), cover.flags());
  }

  /** Flag f of the base has the flags from {@code f * sheets} on above it. */
  private FlagAction lift(CocycleSteering steering) {
    int[] images = new int[MIRRORS * base.flags() * sheets];
    int[] moved = new int[sheets];
    for (int flag = 0; flag < base.flags(); flag++) {
      for (int mirror = 0; mirror < MIRRORS; mirror++) {
        moved[0] = base.across(flag, mirror) * sheets;
        int listed = 1;
        for (int i = 0; i < spaces.size(); i++) {
          int prime = spaces.get(i).prime();
          int shift = spaces.get(i).shift(flag, mirror, steering.cocycle(i));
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

  /** Hands over short loops of the cover, and says whether any was new. All sheets are alike. */
  private boolean collectLoops(FlagAction cover, CocycleSteering steering) {
    int before = steering.loops();
    for (TilingBall ball : goal.balls()) {
      int enough = steering.loops() + FIRST_LOOPS + before / 2;
      TilingBall.Overlay overlay = ball.on(cover);
      int[] centres = base.cells(ball.kind());
      int first = random.nextInt(centres.length);
      for (int i = 0; i < centres.length && steering.loops() < enough; i++) {
        if (Thread.currentThread().isInterrupted() || (hopeless && i > 0)) {
          break;
        }
        int centre = centres[(first + i) % centres.length];
        int[] left = {OVERLAPS_PER_CENTRE + enough / centres.length};
        overlay.lay(
            centre * sheets,
            (earlier, later) -> {
              hopeless |= !steering.add(centre, ball.loop(earlier, later));
              return --left[0] > 0;
            });
      }
    }
    return steering.loops() > before;
  }
}
