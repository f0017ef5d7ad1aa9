package org.cellulate.simulate.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;

/**
 * The failures of each observable, among sinter's custom counts. With few observables the keys are
 * sinter's own: {@code obs_mistake_mask=E_E} counts the shots in which just the first and third
 * were wrong. With more, such keys could outgrow a CSV's cell, so {@code obs_mistakes=2} counts all
 * the shots in which the third was wrong.
 */
public final class ObservableCounts {
  /** The most observables in one model that a sampler tells apart. */
  public static final int MOST = Signatures.BITS;

  /** The metadata that says that a point has these counts, even if it has no errors yet. */
  public static final String METADATA_KEY = "counts";

  public static final String METADATA_VALUE = "observables";

  private static final int MOST_IN_A_MASK = 8;
  private static final String MASK = "obs_mistake_mask=";
  private static final String ONE = "obs_mistakes=";

  private ObservableCounts() {}

  /** Returns the keys that count a shot in which some of so many observables were wrong. */
  public static List<String> keys(BitSet wrong, int observables) {
    return observables > MOST_IN_A_MASK
        ? wrong.stream().mapToObj(observable -> ONE + observable).toList()
        : List.of(
            IntStream.range(0, observables)
                .mapToObj(observable -> wrong.get(observable) ? "E" : "_")
                .collect(Collectors.joining("", MASK, "")));
  }

  /** Returns the shots in which each observable was wrong, or none if those were not counted. */
  public static List<Long> errors(Stats stats) {
    if (!METADATA_VALUE.equals(stats.task().fields().get(METADATA_KEY))) {
      return List.of();
    }
    long[] errors = new long[(int) stats.task().number("observables")];
    Arrays.setAll(errors, observable -> stats.customCounts().getOrDefault(ONE + observable, 0L));
    stats
        .customCounts()
        .forEach(
            (key, count) -> {
              for (int i = 0; key.startsWith(MASK) && i < errors.length; i++) {
                errors[i] += key.startsWith("E", MASK.length() + i) ? count : 0;
              }
            });
    return Arrays.stream(errors).boxed().toList();
  }
}
