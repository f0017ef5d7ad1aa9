package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.simulate.MixedExperiments;

/** Refuses curves that are not one experiment at different sizes. */
final class FamilyCheck {
  private static final int MOST_VALUES_SHOWN = 4;

  private final List<Curve> curves;
  private final List<Map<String, Object>> metadata;
  private final List<Map<String, Object>> families;
  private final List<String> warnings = new ArrayList<>();

  private FamilyCheck(List<Curve> curves) {
    this.curves = curves;
    metadata = curves.stream().map(Curve::metadata).toList();
    families = CodeFamily.metadataOf(curves);
  }

  /**
   * Checks curves that rise in size, and returns warnings of differences that may not come from the
   * size.
   *
   * @param unit if it is a rate per round, the rounds may differ at will
   */
  static List<String> require(List<Curve> curves, RateUnit unit) {
    FamilyCheck check = new FamilyCheck(curves);
    List<String> keys =
        MetadataRows.differingKeys(check.metadata).stream()
            .filter(key -> !unit.dividesBy(key))
            .toList();
    keys.stream().filter(key -> !key.equals(IdOrder.KEY)).forEach(check::requireSameFamily);
    if (keys.contains(IdOrder.KEY)) {
      throw new BadInputException(
          "some points have the same metadata under different ids, as when a circuit, a decoder or"
              + " Cellulate changed between runs. The key id_order counts a point's ids from 1, in the order of the rows.",
          new MixedExperiments(IdOrder.KEY, IdOrder.LAST));
    }
    check.requireDifferentSizes();
    keys.forEach(check::requireMonotonic);
    return List.copyOf(check.warnings);
  }

  private void requireSameFamily(String key) {
    if (MetadataRows.differ(families, key) && !namesUnrelatedFiles(key) && !isPlainCount(key)) {
      throw mixed(key, families);
    }
  }

  /** A count is judged by its growth alone, unless it is known to be a multiple of d. */
  private boolean isPlainCount(String key) {
    return MetadataKeys.growsWithSize(key)
        && families.stream()
            .map(own -> own.get(key))
            .allMatch(value -> value instanceof Number || DependentNumbers.ANY.equals(value));
  }

  /** Names such as small.chip and large.chip say nothing of a family, for or against. */
  private boolean namesUnrelatedFiles(String key) {
    return key.equals(MetadataKeys.CODE)
        && metadata.stream()
            .allMatch(
                own -> own.get(key) instanceof String s && s.matches("squab:.*|.*\\.[a-zA-Z]\\w*"))
        && families.stream().map(own -> own.get(key)).distinct().count() == curves.size();
  }

  private void requireDifferentSizes() {
    for (int i = 1; i < curves.size(); i++) {
      if (curves.get(i - 1).size() == curves.get(i).size()) {
        List<Map<String, Object>> pair = metadata.subList(i - 1, i + 1);
        List<String> keys = MetadataRows.differingKeys(pair);
        if (!keys.isEmpty()) {
          throw mixed(keys.get(0), MetadataRows.differ(families, keys.get(0)) ? families : pair);
        }
        throw new BadInputException(
            ("several tasks are for the same point as %s, and differ only in what changes from"
                    + " point to point. Choose among them by that key.")
                .formatted(curves.get(i).byX().firstEntry().getValue().quoted()));
      }
    }
  }

  /** What follows the size must rise with it, or fall, at every step. */
  private void requireMonotonic(String key) {
    List<Object> values =
        metadata.stream().map(own -> Objects.requireNonNull(own.get(key))).toList();
    List<String> words = DependentNumbers.words(values.get(0));
    boolean alike = values.stream().allMatch(value -> DependentNumbers.words(value).equals(words));
    boolean monotonic =
        alike && IntStream.range(0, words.size() - 1).allMatch(i -> isMonotonic(values, i));
    boolean expected;
    if (CodeFamily.namesBuiltInFamily(metadata, key)) {
      expected = monotonic || values.get(0).toString().contains("^");
    } else if (namesUnrelatedFiles(key)) {
      expected = false;
    } else if (!monotonic) {
      throw mixed(key, MetadataRows.differ(families, key) ? families : metadata);
    } else if (MetadataKeys.isAmong(key, MetadataKeys.ROUNDS) && values.get(0) instanceof Number) {
      expected = isLinearInSize(values);
    } else {
      expected = MetadataKeys.growsWithSize(key) || values.get(0) instanceof String;
    }
    if (!expected) {
      warnings.add(
          "the fit takes these curves for one family, although they have %s."
              .formatted(describe(key, values.stream().map(MetadataValues::text).toList())));
    }
  }

  private static boolean isMonotonic(List<Object> values, int place) {
    List<Object> tokens =
        values.stream()
            .map(v -> MetadataValues.canonical(DependentNumbers.tokens(v).get(place)))
            .toList();
    if (!tokens.stream().allMatch(Number.class::isInstance)) {
      return true;
    }
    return IntStream.range(1, tokens.size())
            .mapToDouble(i -> Math.signum(number(tokens, i) - number(tokens, i - 1)))
            .distinct()
            .count()
        == 1;
  }

  private boolean isLinearInSize(List<Object> values) {
    return IntStream.range(1, values.size())
            .mapToDouble(
                i ->
                    (number(values, i) - number(values, 0))
                        / (curves.get(i).size() - curves.get(0).size()))
            .distinct()
            .count()
        == 1;
  }

  private static double number(List<Object> values, int index) {
    return ((Number) values.get(index)).doubleValue();
  }

  private BadInputException mixed(String key, List<Map<String, Object>> rows) {
    Map<String, Integer> points = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      int weight = rows.size() == curves.size() ? curves.get(i).byX().size() : 1;
      points.merge(MetadataValues.text(rows.get(i).getOrDefault(key, "")), weight, Integer::sum);
    }
    String commonest = Collections.max(points.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (key.equals(MetadataKeys.OBSERVABLES) && points.containsKey("")) {
      return new BadInputException(
          "only some of these results record their observables. The others are from an earlier"
              + " release or another tool, whose circuits and decoders may differ.",
          new MixedExperiments(key, DependentNumbers.ANY));
    }
    return new BadInputException(
        "a threshold needs one experiment at several distances, but these results have %s."
            .formatted(describe(key, List.copyOf(points.keySet()))),
        new MixedExperiments(key, commonest.replaceAll("\\p{Cc}", DependentNumbers.ANY)));
  }

  private static String describe(String key, List<String> values) {
    List<String> terms =
        values.stream().map(value -> value.isEmpty() ? "no " + key : key + "=" + value).toList();
    return MetadataValues.list(terms, MOST_VALUES_SHOWN, "and");
  }
}
