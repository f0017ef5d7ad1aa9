package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Workers;

/**
 * Stretches a layout until one product can be measured on it with the full distance. It is a beam
 * search: each step tries seams across the short strings of the best few layouts, and routes the
 * product again on each. It counts its work, so the result is the same on any machine.
 */
final class LayoutSearch {
  /** A layout, with the best plan that is known on it. */
  record Fit(StretchedChip layout, ProductPlan plan, double shortfall, int qubits) {
    Fit(StretchedChip layout, ProductPlan plan) {
      this(layout, plan, plan.shortfall(), plan.cells().physicalQubits());
    }
  }

  /** Few qubits count only once the distance is kept, since seams that do nothing add fewest. */
  private static final Comparator<Fit> BEST_FIRST =
      Comparator.comparingDouble(Fit::shortfall)
          .thenComparingInt(fit -> fit.plan.keepsDistance() ? fit.qubits : 0);

  /**
   * The cells of all the layouts that one step tries, which is about a tenth of a second's work.
   */
  private static final int CELLS_PER_STEP = 200_000;

  private static final int MOST_TRIALS = 128;
  private static final int FEWEST_TRIALS = 16;
  private static final int TRIALS_PER_LAYOUT = 16;

  /** The search starts again, for so many cells in all, while it has added more than this share. */
  private static final long CELLS_FOR_RESTARTS = 6_000_000;

  private static final int MOST_STARTS = 12;
  private static final double FAIR_SHARE = 0.36;

  private final Basis letter;
  private final List<Integer> patches;
  private final int distance;
  private final SplittableRandom random;
  private long cellsTried;

  /** Takes the product's letter, and the patches that it joins to the chip. */
  LayoutSearch(Basis letter, List<Integer> patches, int distance, SplittableRandom random) {
    this.letter = letter;
    this.patches = patches;
    this.distance = distance;
    this.random = random;
  }

  /**
   * Returns the smallest layout found that keeps the distance or, failing that, the nearest to it.
   *
   * @param operator the product, on the layout that had no seams
   * @param mostSeams the most that may be added
   */
  Fit fit(StretchedChip start, int[] operator, int mostSeams) {
    CellGrid cells = start.cells(List.of(), patches);
    int[] moved = start.folding().pullBack(letter, operator, cells);
    int trials = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, CELLS_PER_STEP / cells.size()));
    double fair = (1 + FAIR_SHARE) * cells.physicalQubits();
    List<Fit> starts = starts(rerouted(start, moved, trials), trials);
    Fit best = search(starts.get(0), trials, mostSeams, Integer.MAX_VALUE);
    for (int i = 1; i < MOST_STARTS && cellsTried < CELLS_FOR_RESTARTS; i++) {
      boolean isKept = best.plan.keepsDistance();
      if (isKept && best.qubits <= (i < starts.size() ? starts.get(0).qubits : fair)) {
        break;
      }
      Fit next = starts.get(i % starts.size());
      best =
          better(best, search(next, trials, mostSeams, isKept ? best.qubits : Integer.MAX_VALUE));
    }
    return best;
  }

  /** Returns a plan, and the same with its cuts joined up otherwise if that looks as good. */
  private List<Fit> starts(Fit given, int trials) {
    if (given.plan.keepsDistance() || given.plan.slits().isEmpty()) {
      return List.of(given);
    }
    Fit other = rerouted(given.layout, given.plan.rejoined(), trials);
    if (other.plan.cuts().size() < given.plan.cuts().size()) {
      return List.of(other, given);
    }
    return other.shortfall < 1.5 * given.shortfall ? List.of(given, other) : List.of(given);
  }

  private static Fit better(Fit first, Fit second) {
    return BEST_FIRST.compare(second, first) < 0 ? second : first;
  }

  /** Returns the best of some plans on one layout, each of which starts from the best so far. */
  private Fit rerouted(StretchedChip layout, int[] operator, int trials) {
    Fit best = route(layout, operator);
    for (int i = 0; i < trials / 4 && !best.plan.keepsDistance(); i++) {
      best = better(best, route(layout, best.plan.operator()));
    }
    return best;
  }

  /** Tries no layout that has as many qubits as a bound. */
  private Fit search(Fit start, int trials, int mostSeams, int bound) {
    Fit best = start;
    List<Fit> beam = List.of(best);
    for (int seams = 0; seams < mostSeams && !best.plan.keepsDistance(); seams++) {
      beam = stretched(beam, trials, bound);
      if (beam.isEmpty()) {
        break;
      }
      best = better(best, beam.get(0));
    }
    return best;
  }

  /** Returns the best few layouts with one more seam, best first. */
  private List<Fit> stretched(List<Fit> beam, int trials, int bound) {
    List<Fit> fits = new ArrayList<>();
    for (Fit fit : beam) {
      for (boolean addsRows : new boolean[] {true, false}) {
        SeamFinder finder = new SeamFinder(fit.layout, addsRows);
        for (int i = 0; i < trials / beam.size() / 2; i++) {
          Seam seam = finder.find(fit.plan.shortStrings(), random);
          SeamFolding step = seam.folding(fit.layout.chip());
          StretchedChip layout = fit.layout.stretched(seam, step);
          CellGrid cells = layout.cells(List.of(), patches);
          int qubits = cells.physicalQubits();
          if (qubits > fit.qubits && qubits < bound) {
            fits.add(route(layout, step.pullBack(letter, fit.plan.operator(), cells)));
          }
        }
      }
    }
    return fits.stream().sorted(BEST_FIRST).limit(trials / TRIALS_PER_LAYOUT).toList();
  }

  private Fit route(StretchedChip layout, int[] operator) {
    Workers.checkInterrupt();
    cellsTried += layout.chip().size();
    ProductRouter router = new ProductRouter(layout.cells(List.of(), patches), letter, distance);
    ProductPlan plan = router.route(operator, random);
    return new Fit(layout, patches.isEmpty() ? plan : plan.with(router.shortStrings()));
  }
}
