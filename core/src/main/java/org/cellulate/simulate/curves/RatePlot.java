package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.results.EstimateRow;

/** Error rate against p or another key, with 95% bands, and upper limits where none was seen. */
public final class RatePlot {
  /** More curves than this get a panel for each family. */
  private static final int MOST_IN_ONE_PANEL = 12;

  private static final int MOST_PANELS = 60;
  private static final Series.Style SAMPLED = Series.Style.LINE_AND_MARKERS;
  private static final Series.Style ESTIMATED = Series.Style.DASHED_AND_HOLLOW;

  private static final Pattern BASIS_ALONE =
      Pattern.compile("(?i)(?:.*\\b(?:b|basis)=)?([xz])(?: basis)?");

  private final List<Curve> curves;
  private final List<Map<String, Object>> traits;
  private final CurveSettings settings;
  private final RateUnit unit;
  private final Chart chart;

  private RatePlot(
      List<Curve> curves, CurveSettings settings, Axis xAxis, List<String> chosenKeys) {
    this.curves = curves;
    this.settings = settings;
    unit = settings.unit();
    traits = curves.stream().map(Curve::traits).toList();
    chart = new Chart(title(chosenKeys), xAxis, Axis.log(unit.axisLabel()));
  }

  /**
   * Draws a curve for each set of results that differ only in x.
   *
   * @param chosenKeys the keys by which the results were chosen, for the title
   */
  public static Chart of(
      List<SweepPoint> results,
      CurveSettings settings,
      List<String> chosenKeys,
      Consumer<String> warnings) {
    XAxis x = settings.x();
    Axis xAxis = x.axis(results);
    RatePlot plot =
        new RatePlot(Curve.of(results, x, xAxis.logarithmic()), settings, xAxis, chosenKeys);
    if (xAxis.logarithmic() && results.stream().anyMatch(point -> x.of(point) == 0)) {
      warnings.accept("results at p = 0 are left out, since the axes are logarithmic.");
    }
    if (plot.curves.stream().anyMatch(plot.unit::isSaturated)) {
      warnings.accept(
          "results that fail about as often as guesses are left out, since they hide the rate of a"
              + " round.");
    }
    if (Traits.differ(plot.traits, Copies.KEY)) {
      warnings.accept(
          "some points have the same metadata under different ids. They are drawn apart, and"
              + " id_order counts each point's ids in the order of the rows.");
    }
    List<EstimateRow> estimates =
        results.stream().map(SweepPoint::estimate).filter(Objects::nonNull).toList();
    if (estimates.stream().anyMatch(estimate -> !estimate.converged())) {
      warnings.accept("estimates that have not converged are drawn as upper limits.");
    }
    if (estimates.stream().anyMatch(estimate -> estimate.rate().high() == 0)) {
      warnings.accept("rates that are exactly 0 are left out, since the axes are logarithmic.");
    }
    if (!estimates.isEmpty()) {
      plot.chart.reference("estimated", ESTIMATED);
    }
    if (plot.curves.size() <= MOST_IN_ONE_PANEL || !plot.drawPanels()) {
      CurveLabels labels = CurveLabels.of(plot.curves);
      for (Curve curve : plot.curves) {
        plot.draw(curve, plot.seriesFor(plot.label(curve, labels), styleOf(List.of(curve))));
      }
    }
    if (plot.chart.hasUnnamedSeries()) {
      List<String> keys = Traits.differingKeys(plot.traits);
      warnings.accept(
          "%s curves are too many to name. Choose some by their keys%s."
              .formatted(
                  plot.curves.size(),
                  keys.isEmpty() ? "" : ", which differ in " + Selection.list(keys, "and")));
    }
    return plot.chart;
  }

  private String label(Curve curve, CurveLabels usual) {
    LabelTemplate template = settings.label();
    return template == null ? usual.of(curve) : template.of(List.of(curve));
  }

  /** Returns the style of one key in the legend, which is that of estimates if it has no shots. */
  private static Series.Style styleOf(List<Curve> keyed) {
    return keyed.stream().anyMatch(Curve::hasShots) ? SAMPLED : ESTIMATED;
  }

  /** Curves that differ in their basis alone take its colour. */
  private Series seriesFor(String label, Series.Style style) {
    Matcher basis = BASIS_ALONE.matcher(label);
    return curves.size() == 2 && basis.matches()
        ? chart.seriesOf(Character.toUpperCase(basis.group(1).charAt(0)), label, style)
        : chart.series(label, style);
  }

  /** Draws a panel for each family with one legend for all, unless that would not help. */
  private boolean drawPanels() {
    List<Map<String, Object>> families = panelTraits();
    Map<Map<String, Object>, List<Curve>> panels = new LinkedHashMap<>();
    for (int i = 0; i < curves.size(); i++) {
      panels.computeIfAbsent(families.get(i), unused -> new ArrayList<>()).add(curves.get(i));
    }
    if (panels.size() < 2 || panels.size() > MOST_PANELS || panels.size() == curves.size()) {
      return false;
    }
    List<String> keys = Traits.differingKeys(families);
    CurveLabels titles = new CurveLabels(List.of(families), keys);
    CurveLabels labels =
        new CurveLabels(
            panels.values().stream()
                .map(panel -> panel.stream().map(Curve::traits).toList())
                .toList(),
            List.of(legendKey()));
    Map<String, Series> legend = new LinkedHashMap<>();
    curves.stream()
        .collect(
            Collectors.groupingBy(
                curve -> label(curve, labels), LinkedHashMap::new, Collectors.toList()))
        .forEach((name, keyed) -> legend.put(name, chart.series(name, styleOf(keyed))));
    Selection.sorted(panels, keys)
        .forEach(
            (family, panel) -> {
              chart.panel(titles.of(family));
              for (Curve curve : panel) {
                Series key = Objects.requireNonNull(legend.get(label(curve, labels)));
                draw(curve, chart.seriesLike(key, "", styleOf(List.of(curve))));
              }
            });
    return true;
  }

  /** Returns the size's key if the sizes differ, and otherwise the key with the most values. */
  private String legendKey() {
    return Traits.keys(traits).stream()
        .max(
            Comparator.comparing(
                    (String key) ->
                        MetadataKeys.isAmong(key, MetadataKeys.SIZE) && Traits.differ(traits, key))
                .thenComparing(key -> traits.stream().map(own -> own.get(key)).distinct().count()))
        .orElseThrow();
  }

  private List<Map<String, Object>> panelTraits() {
    String legendKey = legendKey();
    List<Map<String, Object>> families = CodeFamily.traitsOf(curves);
    for (Map<String, Object> family : families) {
      family.remove(legendKey);
      family.keySet().removeIf(key -> MetadataKeys.isAmong(key, MetadataKeys.COUNTS));
      family.values().removeIf(Covariates.ANY::equals);
    }
    return families;
  }

  /** Draws in {@code series} the shots, or the estimates if the curve has nothing else. */
  private void draw(Curve curve, Series series) {
    Series estimated = curve.hasShots() ? null : series;
    for (Map.Entry<Double, SweepPoint> entry : curve.byX().entrySet()) {
      SweepPoint point = entry.getValue();
      if (unit.isSaturated(point)) {
        continue;
      }
      if (point.hasShots()) {
        add(
            series,
            entry.getKey(),
            unit.convert(point.stats().rate(), point),
            point.stats().errors() > 0);
      }
      EstimateRow estimate = point.estimate();
      if (estimate != null) {
        if (estimated == null) {
          estimated = chart.seriesLike(series, "", ESTIMATED);
        }
        add(estimated, entry.getKey(), unit.convert(estimate.rate(), point), estimate.converged());
      }
    }
  }

  private static void add(Series series, double x, Rate rate, boolean measured) {
    if (measured) {
      series.add(x, rate.value(), rate.low(), rate.high());
    } else {
      series.addUpperLimit(x, rate.high());
    }
  }

  /** Says what all the curves share, which their labels leave out. */
  private String title(List<String> chosenKeys) {
    StringJoiner title = new StringJoiner(", ");
    Set<String> keys = new LinkedHashSet<>(chosenKeys);
    keys.addAll(MetadataKeys.SETTING);
    keys.add("p");
    List<Map<String, Object>> families = CodeFamily.traitsOf(curves);
    for (String key : keys) {
      Object value = (Traits.differ(traits, key) ? families : traits).get(0).get(key);
      boolean masked = settings.x().name().equals(value) || Covariates.ANY.equals(value);
      if (value != null && !masked && !Traits.differ(families, key)) {
        String text = MetadataValues.text(value);
        title.add(MetadataKeys.SETTING.contains(key) ? text + " " + key : key + "=" + text);
      }
    }
    return title.add("95% bands").toString();
  }
}
