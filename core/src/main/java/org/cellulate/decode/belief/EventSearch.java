package org.cellulate.decode.belief;

import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Explains a shot's events one at a time, each by an {@link AugmentingSearch}, for one thread.
 *
 * <p>Were each search exact, the explanations would stay the lightest for the events so far, since
 * a lighter choice differs from them only in a connected set that holds the new event. A search
 * that is not conclusive makes the events that it met <em>doubtful</em>, and {@link BpOsd} decodes
 * just those. So the time for an event does not depend on the model's size.
 */
final class EventSearch {
  /** If a greater share of the events is doubtful, the rest may be wrong too, and all go to BP. */
  private static final double MOST_DOUBTFUL = 0.25;

  private final SparseMatrix detectorsOf;
  private final BpOsd bpOsd;
  private final Prices prices;
  private final Explanations explanations;
  private final AugmentingSearch search;
  private final boolean[] isDoubtful;
  private final IntList found = new IntList();

  /** The events that go to BP, and the columns that the searches chose for them. */
  private final IntList remainder = new IntList();

  private final IntList doubtfulColumns = new IntList();

  EventSearch(Priors priors, BpOsd bpOsd) {
    this.bpOsd = bpOsd;
    detectorsOf = priors.matrix.detectorsOf;
    prices = new Prices(priors);
    explanations = new Explanations(detectorsOf, prices);
    search = new AugmentingSearch(priors.matrix, prices, explanations);
    isDoubtful = new boolean[priors.matrix.detectors()];
  }

  /** Adds the columns of a correction to {@code solution}, and says whether there is one. */
  boolean solve(IntList syndrome, IntList solution) {
    prices.start(syndrome);
    explanations.start(syndrome);
    boolean complete = true;
    try {
      for (int i = 0; i < syndrome.size(); i++) {
        int event = syndrome.get(i);
        if (!explanations.isExplained(event) && (complete || !isDoubtful[event])) {
          complete &= explain(event);
        }
      }
    } finally {
      // An interrupted shot must leave nothing behind for the next.
      removeDoubtful(syndrome);
      remainder.clear();
      explanations.finish(syndrome, solution, remainder);
      prices.finish(syndrome);
    }
    return remainder.isEmpty()
        || bpOsd.solve(remainder, complete ? doubtfulColumns : null, solution);
  }

  private void removeDoubtful(IntList syndrome) {
    int doubtful = 0;
    for (int i = 0; i < syndrome.size(); i++) {
      doubtful += isDoubtful[syndrome.get(i)] ? 1 : 0;
    }
    doubtfulColumns.clear();
    for (int i = 0; i < syndrome.size() && doubtful > 0; i++) {
      if (isDoubtful[syndrome.get(i)] || doubtful > MOST_DOUBTFUL * syndrome.size()) {
        isDoubtful[syndrome.get(i)] = false;
        explanations.remove(syndrome.get(i), doubtfulColumns);
      }
    }
  }

  private boolean explain(int event) {
    boolean explained = search.find(event, found);
    explanations.add(found);
    if (!search.wasConclusive()) {
      search.listExpanded(found);
      for (int i = 0; i < found.size(); i++) {
        int column = found.get(i);
        for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
          isDoubtful[detectorsOf.column(one)] = explanations.fired(detectorsOf.column(one));
        }
      }
    }
    return explained;
  }
}
