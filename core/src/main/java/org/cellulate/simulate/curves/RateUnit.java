package org.cellulate.simulate.curves;

import java.util.List;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.results.EstimateRow;
import org.jspecify.annotations.Nullable;

/**
 * What a rate is a rate for: a shot or a round, of the block or of one logical qubit.
 *
 * @param roundsKey the key that holds the rounds, or null for any of their usual names
 */
public record RateUnit(boolean perRound, boolean perQubit, @Nullable String roundsKey) {
  public static final RateUnit SHOT = new RateUnit(false, false, null);

  /** In half-widths of a 95% interval: about three standard errors. */
  private static final double SAFE_MARGIN = 1.5;

  /** Converts a rate of whole shots at {@code point}. */
  Rate convert(Rate shots, SweepPoint point) {
    Rate block = perRound ? shots.perRound(rounds(point), observables(point)) : shots;
    return perQubit ? block.perQubit(k(point)) : block;
  }

  /** Says whether the shots may be as good as random, which hides how often one round fails. */
  boolean isSaturated(SweepPoint point) {
    EstimateRow estimate = point.estimate();
    Rate rate = point.hasShots() || estimate == null ? point.stats().rate() : estimate.rate();
    double reach = rate.value() + SAFE_MARGIN * (rate.high() - rate.value());
    return perRound && rounds(point) > 1 && reach >= 1 - Math.pow(0.5, observables(point));
  }

  boolean isSaturated(Curve curve) {
    return curve.byX().values().stream().anyMatch(this::isSaturated);
  }

  String axisLabel() {
    if (perQubit) {
      return "error rate "
          + (perRound ? "per round " : "")
          + "for each logical qubit, if independent";
    }
    return "logical error rate per " + (perRound ? "round" : "shot");
  }

  /** Says whether a key holds rounds that the rates have been divided among. */
  boolean dividesBy(String key) {
    return perRound
        && (roundsKey == null
            ? MetadataKeys.isAmong(key, MetadataKeys.ROUNDS)
            : key.equals(roundsKey));
  }

  /**
   * Where the metadata does not count them, a memory in one basis watches k observables.
   * Phenomenological noise has no basis, so 2k.
   */
  private static double observables(SweepPoint point) {
    double recorded = MetadataKeys.number(List.of(MetadataKeys.OBSERVABLES), point.values());
    if (!Double.isNaN(recorded)) {
      return Math.max(1, recorded);
    }
    double k = point.k();
    boolean bothBases =
        "phenomenological".equals(point.values().get("noise"))
            && point.values().keySet().containsAll(List.of("code", "n", "k"))
            && !point.values().containsKey("basis")
            && !point.values().containsKey("b");
    return (k >= 1 ? k : 1) * (bothBases ? 2 : 1);
  }

  private double rounds(SweepPoint point) {
    Optional<String> key =
        roundsKey != null
            ? Optional.of(roundsKey)
            : MetadataKeys.unambiguous(
                MetadataKeys.ROUNDS,
                point.values(),
                value -> Double.isFinite(point.number(value)),
                "--rounds-key");
    double rounds = point.number(key.map(point.values()::get).orElse(null));
    if (!(rounds >= 1)) {
      throw new BadInputException(
          ("a rate for each round needs their number as %s in json_metadata, and %s has none."
                  + " Name their key with --rounds-key.")
              .formatted(roundsKey == null ? "rounds or r" : roundsKey, point.quoted()));
    }
    return rounds;
  }

  private static double k(SweepPoint point) {
    if (!(point.k() >= 1)) {
      throw new BadInputException(
          "a rate for each logical qubit needs their number as k in json_metadata, and %s has none."
              .formatted(point.quoted()));
    }
    return point.k();
  }
}
