package org.cellulate.simulate.results;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.simulate.GapBand;

/**
 * A histogram of gaps among sinter's custom counts. {@code C37} counts the correct shots of 37 dB,
 * and {@code E37} the errors.
 */
public final class GapCounts {
  private static final String INFINITE = "inf";
  private static final Pattern KEY = Pattern.compile("([CE])([0-9]{1,9}|" + INFINITE + ")");

  private GapCounts() {}

  public static String key(boolean failed, double decibels) {
    return (failed ? "E" : "C")
        + (Double.isInfinite(decibels) ? INFINITE : Long.toString((long) decibels));
  }

  /** Returns the bands that a point has counted, by rising gap. */
  public static List<GapBand> bands(Stats stats) {
    Map<Double, GapBand> bands = new TreeMap<>();
    stats
        .customCounts()
        .forEach(
            (key, count) -> {
              Matcher band = KEY.matcher(key);
              if (band.matches()) {
                double decibels =
                    band.group(2).equals(INFINITE)
                        ? Double.POSITIVE_INFINITY
                        : Double.parseDouble(band.group(2));
                bands.merge(
                    decibels,
                    new GapBand(decibels, count, band.group(1).equals("E") ? count : 0),
                    (a, b) ->
                        new GapBand(decibels, a.shots() + b.shots(), a.errors() + b.errors()));
              }
            });
    return List.copyOf(bands.values());
  }
}
