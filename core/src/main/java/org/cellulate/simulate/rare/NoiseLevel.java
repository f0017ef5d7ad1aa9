package org.cellulate.simulate.rare;

import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The noise at one level. Faults lie side by side on a line, each as long as its mean, and a shot
 * is a Poisson process on that line.
 */
final class NoiseLevel {
  private final double[] means;

  /** Where each fault begins, and then where the line ends. */
  private final double[] places;

  /** The line in equal cells, with the fault in which each begins. */
  private final int[] faultOfCell;

  private double cellsPerLength;
  private @Nullable NoiseScaling scaling;
  private double logScale;

  NoiseLevel(int faults) {
    means = new double[faults];
    places = new double[faults + 1];
    faultOfCell = new int[faults + 2];
  }

  /** Sets the means, in time linear in the faults unless they are already set. */
  void moveTo(NoiseScaling scaling, double logScale) {
    if (scaling.equals(this.scaling) && logScale == this.logScale) {
      return;
    }
    this.scaling = scaling;
    this.logScale = logScale;
    double lastLog = 0;
    double factor = 1;
    for (int fault = 0; fault < means.length; fault++) {
      double log = scaling.log(fault, logScale);
      if (log != lastLog) {
        lastLog = log;
        factor = Math.exp(log);
      }
      means[fault] = scaling.means[fault] * factor;
      places[fault + 1] = places[fault] + means[fault];
    }
    cellsPerLength = Math.min(Double.MAX_VALUE, means.length / total());
    for (int cell = 1; cell < faultOfCell.length; cell++) {
      faultOfCell[cell] = faultAt(cell / cellsPerLength, faultOfCell[cell - 1]);
    }
  }

  private int faultAt(double point, int from) {
    int fault = from;
    while (fault + 1 < means.length && point >= places[fault + 1]) {
      fault++;
    }
    return fault;
  }

  int faults() {
    return means.length;
  }

  double mean(int fault) {
    return means[fault];
  }

  /** Returns the mean number of faults in a shot. */
  double total() {
    return places[means.length];
  }

  /** Adds the faults of a shot. */
  void draw(SplittableRandom random, IntList into) {
    draw(random, 0, means.length, 1, into);
  }

  /**
   * Adds faults from number {@code from} up to {@code to}, at a {@code fraction} of their means.
   */
  void draw(SplittableRandom random, int from, int to, double fraction, IntList into) {
    double point = places[from] - Math.log(1 - random.nextDouble()) / fraction;
    while (point < places[to]) {
      into.add(faultAt(point, faultOfCell[(int) (point * cellsPerLength)]));
      point -= Math.log(1 - random.nextDouble()) / fraction;
    }
  }
}
