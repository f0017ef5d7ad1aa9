package org.cellulate.simulate;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Json;
import org.cellulate.simulate.results.GapCounts;
import org.cellulate.simulate.results.ObservableCounts;
import org.cellulate.simulate.results.SinterCsv;
import org.cellulate.simulate.results.Stats;
import org.jspecify.annotations.Nullable;

/** The shots of one experiment at one strength: a row of sinter's CSV. Immutable. */
public final class SampledPoint {
  private final String name;
  private final Stats stats;

  SampledPoint(String name, Stats stats) {
    this.name = name;
    this.stats = stats;
  }

  /** Returns the name of the code, the circuit or the model. */
  public String name() {
    return name;
  }

  /** Returns the {@code json_metadata}, whose values are numbers and texts. */
  public Map<String, Object> metadata() {
    return stats.task().fields();
  }

  /** Returns the name of the decoder, or {@code maximum-likelihood} under erasure. */
  public String decoder() {
    return stats.task().decoder();
  }

  /** Returns the number of shots, with those that the file already had. */
  public long shots() {
    return stats.shots();
  }

  /** Returns the number of shots in which any observable was predicted wrongly. */
  public long errors() {
    return stats.errors();
  }

  /**
   * Returns the number of shots that postselection discarded. They count among the {@link #shots}.
   */
  public long discards() {
    return stats.discards();
  }

  /**
   * Returns, for a sequence of codes, the number of shots in which each observable was predicted
   * wrongly. Those of the X basis come first. It is empty for any other experiment.
   */
  public List<Long> observableErrors() {
    return ObservableCounts.errors(stats);
  }

  /** Returns the histogram of gaps, by rising gap. It is empty unless one was counted. */
  public List<GapBand> gaps() {
    return GapCounts.bands(stats);
  }

  /** Returns, under erasure, the number of shots whose erased qubits hold a logical operator. */
  public OptionalLong uncorrectable() {
    Long count = stats.customCounts().get(Stats.UNCORRECTABLE);
    return count == null ? OptionalLong.empty() : OptionalLong.of(count);
  }

  /** Returns the chance that a kept shot is an error. Its value is NaN if none was kept. */
  public Rate rate() {
    return stats.rate();
  }

  /** Returns the JSON object that {@code docs/noise.md} describes. */
  public String toJson() {
    Map<String, @Nullable Object> report = Json.object("code", name);
    for (String key :
        List.of("n", "k", "d", "noise", "p", "rounds", "basis", "layers", "observables")) {
      if (metadata().containsKey(key)) {
        report.put(key, metadata().get(key));
      }
    }
    if (name.equals(metadata().get("code")) && metadata().containsKey("n")) {
      metadata().forEach(report::putIfAbsent);
    } else {
      report.put("metadata", metadata());
    }
    report.put("decoder", decoder());
    report.put("shots", shots());
    report.put("errors", errors());
    if (!observableErrors().isEmpty()) {
      report.put("observableErrors", observableErrors());
    }
    uncorrectable().ifPresent(count -> report.put(Stats.UNCORRECTABLE, count));
    report.put("discards", discards());
    boolean hasRate = !Double.isNaN(rate().value());
    report.put("rate", hasRate ? rate().value() : null);
    report.put("interval", new double[] {rate().low(), rate().high()});
    if (hasRate && stats.task().number("k") >= 1) {
      Rate qubit = rate().perQubit(stats.task().number("k"));
      report.put("ratePerQubit", qubit.value());
      report.put("intervalPerQubit", new double[] {qubit.low(), qubit.high()});
    }
    if (!gaps().isEmpty()) {
      report.put("gapCounts", gaps().stream().map(SampledPoint::toJson).toList());
    }
    report.put("seconds", stats.seconds());
    return Json.toText(report);
  }

  private static Map<String, @Nullable Object> toJson(GapBand band) {
    Double decibels = Double.isInfinite(band.decibels()) ? null : band.decibels();
    Map<String, @Nullable Object> json = Json.object("decibels", decibels, "shots", band.shots());
    json.put("errors", band.errors());
    return json;
  }

  /** Returns some points as the text of sinter's CSV. */
  public static String toCsv(List<SampledPoint> points) {
    return AtomicFile.text(
        out -> SinterCsv.write(points.stream().map(SampledPoint::stats).toList(), out));
  }

  Stats stats() {
    return stats;
  }

  @Override
  public String toString() {
    return "%s %s: %s errors in %s shots".formatted(name, metadata(), errors(), shots());
  }
}
