package org.cellulate.decode;

import java.util.OptionalLong;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;

/** What a {@link ShotDecoding} counted. Immutable. */
public final class DecodedShots {
  private final long shots;
  private final OptionalLong errors;
  private final boolean mayLackObservables;

  DecodedShots(long shots, OptionalLong errors, boolean mayLackObservables) {
    this.shots = shots;
    this.errors = errors;
    this.mayLackObservables = mayLackObservables;
  }

  /** Returns the number of shots. */
  public long shots() {
    return shots;
  }

  /** Returns the shots with any wrong prediction, if the true observables were given. */
  public OptionalLong errors() {
    return errors;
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
    return Json.toText(
        Json.object("shots", shots, "errors", errors.isPresent() ? errors.getAsLong() : null));
  }

  @Override
  public String toString() {
    String all = Words.count(shots, "shot");
    return errors.isPresent() ? Words.count(errors.getAsLong(), "error") + " in " + all : all;
  }
}
