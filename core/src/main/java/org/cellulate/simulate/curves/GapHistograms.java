package org.cellulate.simulate.curves;

import java.util.List;
import java.util.Map;
import org.cellulate.BadInputException;
import org.cellulate.decode.GapKind;
import org.cellulate.simulate.GapHistogram;
import org.cellulate.simulate.Plot;
import org.cellulate.simulate.results.GapCounts;

/** Finds the histograms of gaps among some results, and names each. */
public final class GapHistograms {
  private GapHistograms() {}

  public static List<GapHistogram> of(List<SweepPoint> results, CurveSettings settings) {
    if (!settings.unit().equals(RateUnit.SHOT) || !settings.x().equals(XAxis.STRENGTH)) {
      throw new BadInputException(
          "gaps belong to whole shots of one point, so there is no rate per round or qubit, and no other x axis.");
    }
    List<SweepPoint> counted =
        results.stream().filter(point -> !GapCounts.bands(point.stats()).isEmpty()).toList();
    if (counted.isEmpty()) {
      throw new BadInputException(
          "no result has a histogram of gaps. Simulate with --gap-histogram.");
    }
    if (counted.size() > Plot.MOST_LABELS) {
      throw new BadInputException(
          "%s results have a histogram of gaps, and a legend holds %s. Choose some with --where."
              .formatted(counted.size(), Plot.MOST_LABELS));
    }
    List<Map<String, Object>> rows = counted.stream().map(SweepPoint::values).toList();
    boolean hasCodes = rows.stream().anyMatch(row -> row.containsKey(MetadataKeys.CODE));
    CurveLabels labels =
        new CurveLabels(
            List.of(rows), List.of(hasCodes ? MetadataKeys.CODE : MetadataKeys.DECODER));
    LabelTemplate template = settings.label();
    return counted.stream()
        .map(
            point ->
                new GapHistogram(
                    template == null
                        ? labels.of(point.values())
                        : template.ofRows(List.of(point.values())),
                    point.stats().discards(),
                    GapCounts.bands(point.stats()),
                    GapKind.LOWER_BOUND.toString().equals(point.values().get("gapKind"))))
        .toList();
  }
}
