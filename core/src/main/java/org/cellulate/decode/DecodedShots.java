package org.cellulate.decode;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/** What a {@link ShotDecoding} counted. Immutable. */
public final class DecodedShots {
  private final long shots;
  private final OptionalLong errors;
  private final OptionalLong discards;
  private final boolean mayLackObservables;
  private final List<GapKind> gapKinds;

  DecodedShots(
      long shots,
      OptionalLong errors,
      OptionalLong discards,
      boolean mayLackObservables,
      List<GapKind> gapKinds) {
    this.gapKinds = gapKinds;
    this.shots = shots;
    this.errors = errors;
    this.discards = discards;
    this.mayLackObservables = mayLackObservables;
  }

  /** Returns the number of shots. */
  public long shots() {
    return shots;
  }

  /** Returns the shots that were discarded, if there was postselection. */
  public OptionalLong discards() {
    return discards;
  }

  /** Returns the kept shots with any wrong prediction, if the true observables were given. */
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

  /** Returns what each column of the gaps is, or nothing if none were written. */
  public List<GapKind> gapKinds() {
    return gapKinds;
  }

  /**
   * Returns an object with {@code shots} and {@code errors}, and any {@code discards} and {@code
   * gapKinds}.
   */
  public String toJson() {
    Map<String, @Nullable Object> counts =
        Json.object("shots", shots, "errors", errors.isPresent() ? errors.getAsLong() : null);
    discards.ifPresent(count -> counts.put("discards", count));
    if (!gapKinds.isEmpty()) {
      counts.put("gapKinds", gapKinds.stream().map(GapKind::toString).toList());
    }
    return Json.toText(counts);
  }

  @Override
  public String toString() {
    if (shots > 0 && discards.orElse(0) == shots) {
      return "every shot was discarded, of " + Words.number((double) shots);
    }
    String all =
        discards.isPresent()
            ? "%s kept, of %s"
                .formatted(
                    Words.count(shots - discards.getAsLong(), "shot"), Words.number((double) shots))
            : Words.count(shots, "shot");
    return errors.isPresent() ? Words.count(errors.getAsLong(), "error") + " in " + all : all;
  }
}
