package org.cellulate.simulate.curves;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** A user's words for a curve, in which {@code {d}} is the value of d, and two braces are one. */
public final class LabelTemplate {
  private static final Pattern PART = Pattern.compile("\\{\\{|}}|\\{([^{}]+)}|[{}]");

  private final String text;
  private final UnaryOperator<String> fullKey;

  /** Refuses a brace that stands alone, and a key that none of the {@code points} has. */
  public LabelTemplate(String text, List<SweepPoint> points) {
    this.text = text;
    if (PART.matcher(text).results().anyMatch(part -> part.group().length() == 1)) {
      throw new BadInputException(
          "the label %s has a stray brace. Write a key as {d}, and a brace itself twice."
              .formatted(Words.quote(text)));
    }
    Map<String, String> keys =
        PART.matcher(text)
            .results()
            .map(part -> part.group(1))
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.toMap(name -> name, name -> Selection.resolve(points, name)));
    fullKey = name -> keys.getOrDefault(name, name);
  }

  /**
   * Returns the words for some curves. A key lists all its values, and is "-" where it has none.
   */
  String of(List<Curve> curves) {
    return ofRows(curves.stream().map(Curve::metadata).toList());
  }

  String ofRows(List<Map<String, Object>> rows) {
    return PART.matcher(text)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) == null
                        ? part.group().substring(1)
                        : values(fullKey.apply(part.group(1)), rows)));
  }

  private static String values(String key, List<Map<String, Object>> rows) {
    return rows.stream()
        .map(row -> MetadataValues.text(row.getOrDefault(key, "-")))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
