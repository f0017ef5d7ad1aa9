package org.cellulate.simulate.results;

import java.util.Comparator;
import java.util.List;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;
import org.jspecify.annotations.Nullable;

/**
 * An estimate as it is saved. Its task is the one that sampling the same point would have.
 *
 * @param rate its value is NaN unless the estimate has converged
 * @param observables the rate of each, if they are told apart. A value may be NaN
 * @param discards the share of shots that are discarded, if there is postselection
 * @param version that of the format in which it was first saved
 */
public record EstimateRow(
    String name,
    Task task,
    Rate rate,
    List<Rate> observables,
    @Nullable Rate discards,
    Estimate.Method method,
    boolean converged,
    double seconds,
    int version) {
  /** In version 1, a rate that had not converged was a guess. In version 2 it is null. */
  public static final int VERSION = 2;

  /**
   * Orders estimates of one point. Those of version 1 come last, since their method could miss rare
   * errors and still claim a narrow interval.
   */
  public static final Comparator<EstimateRow> BEST_FIRST =
      Comparator.comparingInt((EstimateRow row) -> -row.version)
          .thenComparing(row -> !row.converged)
          .thenComparingDouble(row -> row.rate.high() == 0 ? 1 : row.rate.high() / row.rate.low())
          .thenComparingDouble(row -> row.rate.high());

  public EstimateRow {
    rate = converged ? rate : new Rate(Double.NaN, rate.low(), rate.high());
  }
}
