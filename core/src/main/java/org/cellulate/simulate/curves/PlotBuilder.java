package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.cellulate.simulate.Plot;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.Threshold;
import org.cellulate.simulate.results.EstimateRow;

/** Sorts results into the lines and panels of a {@link Plot}, and finds the words for them. */
public final class PlotBuilder {
  /** More curves than this get a panel for each family. */
  private static final int MOST_IN_ONE_PANEL = 12;

  private static final int MOST_PANELS = 60;

  private final List<SweepPoint> results;
  private final CurveSettings settings;
  private final boolean logarithmic;
  private final List<Curve> curves;
  private final List<Map<String, Object>> metadata;
  private final List<String> panels = new ArrayList<>();
  private final List<Plot.Line> lines = new ArrayList<>();

  /** Makes a line of each set of results that differ only in x. */
  public PlotBuilder(List<SweepPoint> results, CurveSettings settings) {
    this.results = results;
    this.settings = settings;
    logarithmic = settings.x().isLogarithmic(results);
    curves = Curve.of(results, settings.x(), logarithmic);
    metadata = curves.stream().map(Curve::metadata).toList();
    if (curves.size() <= MOST_IN_ONE_PANEL || !splitIntoPanels()) {
      CurveLabels labels = CurveLabels.of(curves);
      curves.forEach(curve -> addLine(curve, labels, 0));
    }
  }

  /**
   * Returns the plot.
   *
   * @param chosenKeys the keys by which the results were chosen, for the title
   * @param threshold the threshold to mark, if one was asked for
   */
  public Plot build(List<String> chosenKeys, Optional<Threshold> threshold) {
    List<String> warnings = new ArrayList<>(threshold.map(Threshold::warnings).orElse(List.of()));
    addWarnings(warnings);
    threshold
        .filter(found -> found.fit().isEmpty())
        .ifPresent(found -> warnings.add("no threshold is marked: " + found.reason()));
    return new Plot(
        title(chosenKeys),
        settings.x().label(),
        logarithmic,
        settings.unit().axisLabel(),
        panels,
        lines,
        threshold.flatMap(Threshold::fit),
        warnings);
  }

  private void addWarnings(List<String> warnings) {
    if (logarithmic && results.stream().anyMatch(point -> settings.x().of(point) == 0)) {
      warnings.add("results at p = 0 are left out, since the axes are logarithmic.");
    }
    if (curves.stream().anyMatch(settings.unit()::isSaturated)) {
      warnings.add(
          "results that fail about as often as guesses are left out, since they hide the rate of a"
              + " round.");
    }
    if (MetadataRows.differ(metadata, IdOrder.KEY)) {
      warnings.add(
          "some points have the same metadata under different ids. They are drawn apart, and"
              + " id_order counts each point's ids in the order of the rows.");
    }
    List<EstimateRow> estimates =
        results.stream().map(SweepPoint::estimate).filter(Objects::nonNull).toList();
    if (estimates.stream().anyMatch(estimate -> !estimate.converged())) {
      warnings.add("estimates that have not converged are drawn as upper limits.");
    }
    if (estimates.stream().anyMatch(estimate -> estimate.rate().high() == 0)) {
      warnings.add("rates that are exactly 0 are left out, since the axes are logarithmic.");
    }
    long labels = lines.stream().map(Plot.Line::label).distinct().count();
    if ((panels.isEmpty() ? lines.size() : labels) > Plot.MOST_LABELS) {
      List<String> keys = MetadataRows.differingKeys(metadata);
      warnings.add(
          "%s curves are too many to name. Choose some by their keys%s."
              .formatted(
                  curves.size(),
                  keys.isEmpty() ? "" : ", which differ in " + Selection.list(keys, "and")));
    }
  }

  /** Makes a panel for each family, with one set of labels for all, unless that would not help. */
  private boolean splitIntoPanels() {
    List<Map<String, Object>> families = panelMetadata();
    Map<Map<String, Object>, List<Map<String, Object>>> members = new LinkedHashMap<>();
    for (int i = 0; i < curves.size(); i++) {
      members.computeIfAbsent(families.get(i), unused -> new ArrayList<>()).add(metadata.get(i));
    }
    if (members.size() < 2 || members.size() > MOST_PANELS || members.size() == curves.size()) {
      return false;
    }
    List<String> keys = MetadataRows.differingKeys(families);
    List<Map<String, Object>> order = List.copyOf(Selection.sorted(members, keys).keySet());
    CurveLabels titles = new CurveLabels(List.of(families), keys);
    order.forEach(family -> panels.add(titles.of(family)));
    CurveLabels labels = new CurveLabels(List.copyOf(members.values()), List.of(legendKey()));
    for (int i = 0; i < curves.size(); i++) {
      addLine(curves.get(i), labels, order.indexOf(families.get(i)));
    }
    return true;
  }

  /** Returns the size's key if the sizes differ, and otherwise the key with the most values. */
  private String legendKey() {
    return MetadataRows.keys(metadata).stream()
        .max(
            Comparator.comparing(
                    (String key) ->
                        MetadataKeys.isAmong(key, MetadataKeys.SIZE)
                            && MetadataRows.differ(metadata, key))
                .thenComparing(
                    key -> metadata.stream().map(own -> own.get(key)).distinct().count()))
        .orElseThrow();
  }

  private List<Map<String, Object>> panelMetadata() {
    String legendKey = legendKey();
    List<Map<String, Object>> families = CodeFamily.metadataOf(curves);
    for (Map<String, Object> family : families) {
      family.remove(legendKey);
      family.keySet().removeIf(key -> MetadataKeys.isAmong(key, MetadataKeys.COUNTS));
      family.values().removeIf(DependentNumbers.ANY::equals);
    }
    return families;
  }

  private void addLine(Curve curve, CurveLabels labels, int panel) {
    RateUnit unit = settings.unit();
    List<Plot.Marker> sampled = new ArrayList<>();
    List<Plot.Marker> estimated = new ArrayList<>();
    for (Map.Entry<Double, SweepPoint> entry : curve.byX().entrySet()) {
      SweepPoint point = entry.getValue();
      if (unit.isSaturated(point)) {
        continue;
      }
      if (point.hasShots()) {
        Rate rate = unit.convert(point.stats().rate(), point);
        sampled.add(new Plot.Marker(entry.getKey(), rate, point.stats().errors() == 0));
      }
      EstimateRow estimate = point.estimate();
      if (estimate != null) {
        Rate rate = unit.convert(estimate.rate(), point);
        estimated.add(new Plot.Marker(entry.getKey(), rate, !estimate.converged()));
      }
    }
    LabelTemplate template = settings.label();
    String label = template == null ? labels.of(curve) : template.of(List.of(curve));
    lines.add(new Plot.Line(label, panel, sampled, estimated));
  }

  /** Says what all the curves share, which their labels leave out. */
  private String title(List<String> chosenKeys) {
    StringJoiner title = new StringJoiner(", ");
    Set<String> keys = new LinkedHashSet<>(chosenKeys);
    keys.addAll(MetadataKeys.SETTING);
    keys.add("p");
    List<Map<String, Object>> families = CodeFamily.metadataOf(curves);
    for (String key : keys) {
      Object value = (MetadataRows.differ(metadata, key) ? families : metadata).get(0).get(key);
      boolean masked = settings.x().name().equals(value) || DependentNumbers.ANY.equals(value);
      if (value != null && !masked && !MetadataRows.differ(families, key)) {
        String text = MetadataValues.text(value);
        title.add(MetadataKeys.SETTING.contains(key) ? text + " " + key : key + "=" + text);
      }
    }
    return title.add("95% bands").toString();
  }
}
