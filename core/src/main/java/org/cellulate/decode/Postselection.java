package org.cellulate.decode;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * Which shots are discarded: those in which one of some detectors fires, and those in which some
 * observable's gap is too small. Immutable.
 *
 * <pre>{@code
 * Postselection.none().withDetectors("marked").withMinGap(5);
 * }</pre>
 */
public final class Postselection implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String ALL = "all";
  private static final String MARKED = "marked";

  /** {@link #ALL}, {@link #MARKED}, a rising list such as {@code D0,D5}, or empty for none. */
  private final String detectors;

  private final double minGap;

  private Postselection(String detectors, double minGap) {
    this.detectors = detectors;
    this.minGap = minGap;
  }

  /** Returns the rule that keeps every shot. */
  public static Postselection none() {
    return new Postselection("", 0);
  }

  /**
   * Discards a shot if one of some detectors fires: {@code all}, a list such as {@code D0,D5}, or
   * {@code marked}, which are those with a fourth coordinate that is not zero.
   */
  public Postselection withDetectors(String which) {
    String word = which.strip().toLowerCase(Locale.ROOT);
    if (word.equals(ALL) || word.equals(MARKED)) {
      return new Postselection(word, minGap);
    }
    String[] names = word.split("\\s*,\\s*|\\s+", -1);
    for (String name : names) {
      if (!name.matches("d[0-9]{1,9}")) {
        throw new BadInputException(
            "the detectors to postselect must be all, marked, or a list such as D0,D5, not %s."
                .formatted(Words.quote(name)));
      }
    }
    return new Postselection(
        numbers(names).sorted().distinct().mapToObj(d -> "D" + d).collect(Collectors.joining(",")),
        minGap);
  }

  private static IntStream numbers(String[] names) {
    return IntStream.range(0, names.length).map(i -> Integer.parseInt(names[i].substring(1)));
  }

  /** Discards a shot if any observable's gap, as a natural logarithm, is below this. */
  public Postselection withMinGap(double gap) {
    if (!(gap >= 0 && gap < Double.POSITIVE_INFINITY)) {
      throw new BadInputException("the least gap must be a number from 0 up, not " + gap + ".");
    }
    return new Postselection(detectors, Math.abs(gap));
  }

  /** Returns the least gap that is kept, which is 0 if gaps play no part. */
  public double minGap() {
    return minGap;
  }

  /** Says whether every shot is kept. */
  public boolean isNone() {
    return detectors.isEmpty() && minGap == 0;
  }

  /** Says whether the detectors were given by their numbers, and so belong to one model. */
  public boolean listsDetectors() {
    return detectors.startsWith("D");
  }

  /**
   * Returns the detectors of a model that must not fire.
   *
   * @throws BadInputException if it lacks one that is listed, or has none that is marked
   */
  public BitSet detectorsOf(ErrorModel model) {
    BitSet chosen = new BitSet();
    if (detectors.equals(ALL)) {
      chosen.set(0, model.detectors());
    } else if (detectors.equals(MARKED)) {
      IntStream.range(0, model.detectors())
          .filter(d -> model.coordinates(d).length > 3 && model.coordinates(d)[3] != 0)
          .forEach(chosen::set);
      if (chosen.isEmpty()) {
        throw new BadInputException(
            model.name()
                + " has no marked detector, which is one whose fourth coordinate is not zero.");
      }
    } else if (listsDetectors()) {
      int[] listed = numbers(detectors.split(",", -1)).toArray();
      Decoder.requireDistinct(listed, "detector", "model", model.detectors());
      IntStream.of(listed).forEach(chosen::set);
    }
    return chosen;
  }

  /** Returns the keys that a result's metadata gains: {@code postselect} and {@code minGap}. */
  public Map<String, Object> metadata() {
    Map<String, Object> fields = new TreeMap<>();
    if (!detectors.isEmpty()) {
      fields.put("postselect", detectors);
    }
    if (minGap > 0) {
      fields.put("minGap", minGap);
    }
    return fields;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Postselection that && metadata().equals(that.metadata());
  }

  @Override
  public int hashCode() {
    return metadata().hashCode();
  }

  @Override
  public String toString() {
    return metadata().toString();
  }
}
