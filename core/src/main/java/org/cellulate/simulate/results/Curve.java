package org.cellulate.simulate.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/**
 * The results that differ only in p.
 *
 * @param traits the decoder and the metadata that the results share
 */
record Curve(String label, Map<String, Object> traits, NavigableMap<Double, Stats> byStrength) {
  /** What sinter's users commonly call the noise strength, and the size of a code. */
  private static final List<String> STRENGTH_KEYS =
      List.of("p", "noise", "noise_strength", "error_rate", "physical_error_rate");

  static final List<String> SIZE_KEYS = List.of("d", "distance", "L", "l", "size");

  /** The traits that say what was done to a code. */
  static final List<String> SETTING_KEYS = List.of("noise", "basis", "decoder");

  /** Sorts results into curves, in order of size where they have one. */
  static List<Curve> of(List<Stats> results) {
    List<Stats> sampled = results.stream().filter(stats -> stats.kept() > 0).toList();
    if (sampled.isEmpty()) {
      throw new BadInputException("these files hold no shots. Fill one with simulate -o FILE.csv.");
    }
    Set<String> keys = curveKeys(sampled);
    Map<Map<String, Object>, List<NavigableMap<Double, Stats>>> groups = new LinkedHashMap<>();
    for (Stats stats : sampled) {
      Map<String, Object> traits = new TreeMap<>(stats.task().fields());
      traits.keySet().retainAll(keys);
      traits.remove(strengthKey(stats.task()));
      traits.put("decoder", stats.task().decoder());
      place(stats, groups.computeIfAbsent(traits, unused -> new ArrayList<>()));
    }
    Labels labels = new Labels(groups.keySet());
    List<Curve> curves = new ArrayList<>();
    groups.forEach(
        (traits, alike) -> {
          for (int i = 0; i < alike.size(); i++) {
            String label = labels.of(traits) + (i == 0 ? "" : " (" + (i + 1) + ")");
            curves.add(new Curve(label, traits, alike.get(i)));
          }
        });
    curves.sort(Comparator.comparingDouble(Curve::size));
    return curves;
  }

  /** Two tasks with the same metadata, as from a file that was edited, are never added up. */
  private static void place(Stats stats, List<NavigableMap<Double, Stats>> alike) {
    double p = strength(stats.task());
    if (alike.stream().allMatch(curve -> curve.containsKey(p))) {
      alike.add(new TreeMap<>());
    }
    alike.stream().filter(curve -> !curve.containsKey(p)).findFirst().orElseThrow().put(p, stats);
  }

  /** Leaves out any key that always changes with p, such as the path of a circuit. */
  private static Set<String> curveKeys(List<Stats> results) {
    Set<String> keys = new HashSet<>(List.of("code", "n", "k", "rounds"));
    keys.addAll(SIZE_KEYS);
    keys.addAll(SETTING_KEYS);
    boolean oneStrength = results.stream().map(s -> strength(s.task())).distinct().count() == 1;
    Map<Map.Entry<String, Object>, Double> firstSeenAt = new HashMap<>();
    for (Stats stats : results) {
      double p = strength(stats.task());
      for (Map.Entry<String, Object> field : stats.task().fields().entrySet()) {
        if (oneStrength || firstSeenAt.computeIfAbsent(field, unused -> p) != p) {
          keys.add(field.getKey());
        }
      }
    }
    return keys;
  }

  private static double strength(Task task) {
    double p = task.number(strengthKey(task));
    if (!(p >= 0 && p <= 1)) {
      throw new BadInputException(
          "the result " + Words.quote(task.metadata()) + " has p = " + p + ", not from 0 to 1.");
    }
    return p;
  }

  private static String strengthKey(Task task) {
    return STRENGTH_KEYS.stream()
        .filter(key -> task.fields().get(key) instanceof Number)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "a result's json_metadata has no number p: "
                        + Words.quote(task.metadata())
                        + ". With sinter collect, name circuits like d=5,p=0.001.stim and give"
                        + " --metadata_func auto."));
  }

  /** Returns the code's distance, or NaN if the metadata lacks it. */
  double size() {
    return SIZE_KEYS.stream()
        .map(traits::get)
        .filter(Number.class::isInstance)
        .mapToDouble(size -> ((Number) size).doubleValue())
        .findFirst()
        .orElse(Double.NaN);
  }
}
