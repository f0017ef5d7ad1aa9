package org.cellulate.simulate.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Names curves by as few of their traits as tell them apart. */
final class Labels {
  private final List<String> keys = new ArrayList<>();

  Labels(Set<Map<String, Object>> curves) {
    Set<String> candidates = new LinkedHashSet<>(List.of("code"));
    candidates.addAll(Curve.SETTING_KEYS);
    candidates.addAll(Curve.SIZE_KEYS);
    curves.forEach(traits -> candidates.addAll(traits.keySet()));
    for (String key : candidates) {
      long before = distinct(curves);
      keys.add(key);
      boolean differs = curves.stream().map(traits -> traits.get(key)).distinct().count() > 1;
      // A reader must always see it when curves were not made under the same noise and decoder.
      boolean needed = key.equals("code") || (differs && Curve.SETTING_KEYS.contains(key));
      if (!needed && distinct(curves) == before) {
        keys.remove(key);
      }
    }
  }

  private long distinct(Set<Map<String, Object>> curves) {
    return curves.stream().map(this::describe).distinct().count();
  }

  String of(Map<String, Object> traits) {
    String label = describe(traits);
    return label.isEmpty() ? String.valueOf(traits.get("decoder")) : label;
  }

  private String describe(Map<String, Object> traits) {
    return keys.stream()
        .filter(traits::containsKey)
        .map(key -> (speaksForItself(key) ? "" : key + "=") + traits.get(key))
        .collect(Collectors.joining(", "));
  }

  private static boolean speaksForItself(String key) {
    return key.equals("code") || key.equals("noise") || key.equals("decoder");
  }
}
