package org.cellulate.decode;

import java.util.OptionalLong;
import org.cellulate.decode.shots.PredictionWriter;
import org.cellulate.decode.shots.ShotStream;
import org.cellulate.internal.support.Words;

/** What a {@link ShotDecoding} counted. Immutable. */
public final class DecodedShots {
  private final ShotStream.Counts counts;
  private final boolean countsErrors;
  private final boolean mayLackObservables;

  DecodedShots(ShotStream.Counts counts, boolean countsErrors, boolean mayLackObservables) {
    this.counts = counts;
    this.countsErrors = countsErrors;
    this.mayLackObservables = mayLackObservables;
  }

  /** Returns the number of shots. */
  public long shots() {
    return counts.shots();
  }

  /** Returns the shots with any wrong prediction, if the true observables were given. */
  public OptionalLong errors() {
    return countsErrors ? OptionalLong.of(counts.errors()) : OptionalLong.empty();
  }

  /**
   * Says whether the shots were said to end with their observables, but none ever flips and the
   * format would read the same without them. The count of errors is then in doubt.
   */
  public boolean mayLackObservables() {
    return mayLackObservables;
  }

  /** Returns an object with {@code shots} and {@code errors}. */
  public String toJson() {
    return PredictionWriter.summary(counts, countsErrors);
  }

  @Override
  public String toString() {
    String shots = Words.count(shots(), "shot");
    return countsErrors ? Words.count(counts.errors(), "error") + " in " + shots : shots;
  }
}
