package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cellulate.code.Basis;

/**
 * Seeks the schedule that keeps most distance, and then fails least.
 *
 * <p>Each pattern gives a schedule. The best few are lengthened: the hooks on their lightest
 * logicals grow dearer, turn by turn, until the search finds folds without them. The winner then
 * measures more often where logicals crowd, at the expense of where they do not, and keeps clear of
 * new shortcuts. The turns are counted, so a die always gets the same schedule.
 */
final class FoldTuning {
  private static final int FINALISTS = 2;
  private static final int LENGTHENING_TURNS = 5;
  private static final int WEIGHING_TURNS = 3;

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
      if (finalist.lengthen()) {
        break;
      }
    }
    return Collections.min(finalists, BEST_FIRST).weigh();
  }

  /** Says whether the schedule then has all the code's distance. */
  private boolean lengthen() {
    FoldCosts costs = new FoldCosts(choices);
    RatedFoldSchedule latest = best;
    int[] kept = search.folds();
    for (int turn = 0; turn < LENGTHENING_TURNS && best.merit() < choices.code.merit(); turn++) {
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

  private FoldSchedule weigh() {
    for (int turn = 0; turn < WEIGHING_TURNS; turn++) {
      int[] kept = search.folds();
      search.tune(new FoldCosts(choices).weighPieces(best).barShortcuts(best.schedule()));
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
