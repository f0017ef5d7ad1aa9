package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cellulate.code.Basis;

/**
 * Seeks the schedule that keeps most distance, and then fails least, in three stages. Each runs a
 * fixed number of turns, so a die always gets the same schedule.
 *
 * <ol>
 *   <li>Each {@link FoldPattern} gives a schedule, and the best two go on.
 *   <li>The hooks on their lightest logicals grow dearer, until the search finds folds without
 *       them.
 *   <li>The winner measures more often where many short logicals pass, and less often elsewhere.
 * </ol>
 *
 * <p>On distance-11 patches with 3% dead, the second stage adds 0.3 to the mean distance, and the
 * third takes 8% off the failure score.
 */
final class FoldTuning {
  private static final int FINALISTS = 2;
  private static final int DISTANCE_TURNS = 5;
  private static final int FAILURE_TURNS = 3;

  private static final Comparator<FoldTuning> BEST_FIRST =
      Comparator.comparing(tuning -> tuning.best, RatedFoldSchedule.BEST_FIRST);

  private final FoldChoices choices;
  private final FoldSearch search;
  private RatedFoldSchedule best;

  private FoldTuning(FoldChoices choices, int seed) {
    this.choices = choices;
    search = FoldSearch.run(choices, seed);
    best = new RatedFoldSchedule(search.schedule());
  }

  /** Takes the choices of a code that has a logical qubit. */
  static FoldSchedule best(FoldChoices choices) {
    List<FoldTuning> finalists = new ArrayList<>();
    for (int seed = 0; seed < FoldPattern.ALL.size(); seed++) {
      finalists.add(new FoldTuning(choices, seed));
      finalists.sort(BEST_FIRST);
      finalists.subList(Math.min(FINALISTS, finalists.size()), finalists.size()).clear();
    }
    for (FoldTuning finalist : finalists) {
      if (finalist.raiseDistance()) {
        break;
      }
    }
    return Collections.min(finalists, BEST_FIRST).lowerFailures();
  }

  /** Says whether the schedule then has all the code's distance. */
  private boolean raiseDistance() {
    FoldCosts costs = new FoldCosts(choices);
    RatedFoldSchedule latest = best;
    int[] kept = search.folds();
    for (int turn = 0; turn < DISTANCE_TURNS && best.merit() < choices.code.merit(); turn++) {
      for (Basis basis : Basis.values()) {
        if (latest.losesDistance(basis)) {
          costs.priceHooks(latest.schedule(), basis);
        }
      }
      search.tune(costs);
      latest = new RatedFoldSchedule(search.schedule());
      if (latest.merit() > best.merit()) {
        best = latest;
        kept = search.folds();
      }
    }
    search.restore(kept);
    return best.merit() == choices.code.merit();
  }

  private FoldSchedule lowerFailures() {
    for (int turn = 0; turn < FAILURE_TURNS; turn++) {
      int[] kept = search.folds();
      search.tune(new FoldCosts(choices).weighPieces(best).forbidShorteningHooks(best.schedule()));
      if (Arrays.equals(kept, search.folds())) {
        break;
      }
      RatedFoldSchedule next = new RatedFoldSchedule(search.schedule());
      if (RatedFoldSchedule.BEST_FIRST.compare(next, best) < 0) {
        best = next;
      } else {
        search.restore(kept);
      }
    }
    return best.schedule();
  }
}
