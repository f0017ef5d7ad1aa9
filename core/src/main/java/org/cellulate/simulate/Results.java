package org.cellulate.simulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.simulate.curves.CurveSettings;
import org.cellulate.simulate.curves.GapHistograms;
import org.cellulate.simulate.curves.IdOrder;
import org.cellulate.simulate.curves.LabelTemplate;
import org.cellulate.simulate.curves.PlotBuilder;
import org.cellulate.simulate.curves.RateUnit;
import org.cellulate.simulate.curves.Selection;
import org.cellulate.simulate.curves.SweepPoint;
import org.cellulate.simulate.curves.ThresholdFitter;
import org.cellulate.simulate.curves.XAxis;
import org.cellulate.simulate.results.DistinctShots;
import org.cellulate.simulate.results.EstimateFile;
import org.cellulate.simulate.results.SinterCsv;

/**
 * The saved results of sweeps, from CSV files that Cellulate or sinter wrote, and estimates, from
 * the {@code .json} files of {@link Estimation}. Immutable.
 *
 * <pre>{@code
 * Results results = Results.read(Path.of("stats.csv")).where("decoder", "pymatching").perRound();
 * results.plot().write(Path.of("rates.svg"));
 * for (Threshold threshold : results.thresholdsBy("b")) {
 *   threshold.fit().ifPresent(fit -> System.out.println(threshold.group() + ": " + fit));
 * }
 * }</pre>
 *
 * <p>A key is {@code decoder} or a key of the metadata. A nested key is joined by dots, as in
 * {@code args.max_iter}, and its last part is enough where no other key ends so. Results make one
 * curve only if they differ in nothing but p and what follows from it. Whatever cannot be read or
 * answered is refused with a {@link BadInputException}.
 */
public final class Results {
  private final List<SweepPoint> points;
  private final CurveSettings settings;
  private final List<String> chosenKeys;
  private final List<String> warnings;

  private Results(
      List<SweepPoint> points,
      CurveSettings settings,
      List<String> chosenKeys,
      List<String> warnings) {
    this.points = points;
    this.settings = settings;
    this.chosenKeys = chosenKeys;
    this.warnings = warnings;
  }

  /** Reads files, and adds up the rows of each task. A shot that is repeated counts once. */
  public static Results read(Path... files) {
    return read(List.of(files));
  }

  /** Reads files, and adds up the rows of each task. A shot that is repeated counts once. */
  public static Results read(List<Path> files) {
    List<String> warnings = new ArrayList<>();
    List<Path> sweeps = files.stream().filter(file -> !EstimateFile.isNamedAsOne(file)).toList();
    List<SweepPoint> points = new ArrayList<>();
    SinterCsv.read(sweeps, warnings::add).forEach(stats -> points.add(SweepPoint.of(stats)));
    files.stream()
        .filter(EstimateFile::isNamedAsOne)
        .flatMap(file -> EstimateFile.read(file).stream())
        .forEach(estimate -> points.add(SweepPoint.of(estimate)));
    return new Results(
        IdOrder.numbered(points), CurveSettings.USUAL, List.of(), List.copyOf(warnings));
  }

  /** Returns the results of a simulation that has just run. */
  public static Results of(List<SampledPoint> sampled) {
    List<SweepPoint> points =
        DistinctShots.totals(List.of(sampled.stream().map(SampledPoint::stats).toList())).stream()
            .map(SweepPoint::of)
            .toList();
    return new Results(IdOrder.numbered(points), CurveSettings.USUAL, List.of(), List.of());
  }

  /** Adds estimates. A plot draws them apart from shots, and a threshold leaves them out. */
  public Results with(List<Estimate> estimates) {
    Stream<SweepPoint> added = estimates.stream().map(estimate -> SweepPoint.of(estimate.row()));
    return new Results(
        IdOrder.numbered(Stream.concat(points.stream(), added).toList()),
        settings,
        chosenKeys,
        warnings);
  }

  /** Returns what was odd about the files, such as a last row that was cut short. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Keeps the results in which {@code key} has one of these values, and refuses a value that none
   * has. 3, 3.0 and "3" are one value. {@code "toric"} is any code of that family, {@code "3d"} is
   * three times the distance, {@code *} in a text is any characters, and {@code ""} is no value.
   *
   * <p>Where a point is stored under several ids, the key {@code id_order} counts them from 1, and
   * its value {@code "last"} keeps the last of each point.
   */
  public Results where(String key, Object value, Object... orValues) {
    List<Object> values = Stream.concat(Stream.of(value), Stream.of(orValues)).toList();
    if (IdOrder.asksForLast(key, values)) {
      return new Results(IdOrder.last(points), settings, chosenKeys, warnings);
    }
    String full = Selection.resolve(points, key);
    List<String> keys = Stream.concat(chosenKeys.stream(), Stream.of(full)).toList();
    return new Results(Selection.where(points, full, values), settings, keys, warnings);
  }

  /**
   * Gives rates for one round, as if each round flipped each observable independently. The metadata
   * must hold the number of rounds, as {@code rounds}, {@code r} or the {@link #roundsKey}.
   */
  public Results perRound() {
    RateUnit unit = settings.unit();
    return with(settings.with(new RateUnit(true, unit.perQubit(), unit.roundsKey())));
  }

  /** Names the key that holds the number of rounds, for {@link #perRound}. */
  public Results roundsKey(String key) {
    RateUnit unit = settings.unit();
    String full = Selection.resolve(points, key);
    return with(settings.with(new RateUnit(unit.perRound(), unit.perQubit(), full)));
  }

  /**
   * Gives 1 - (1 - P)^(1/k) in place of a block's rate P: the rate for each logical qubit, if they
   * fail independently. The metadata must hold {@code k}.
   */
  public Results perQubit() {
    RateUnit unit = settings.unit();
    return with(settings.with(new RateUnit(unit.perRound(), true, unit.roundsKey())));
  }

  /** Puts the number under {@code key} on the x axis, in place of p. */
  public Results x(String key) {
    return with(settings.with(new XAxis(Selection.resolve(points, key))));
  }

  /**
   * Sets the words for each curve in a legend, and for each threshold. In the template, {@code {d}}
   * stands for the value of the key d, and a brace that is doubled for itself.
   */
  public Results label(String template) {
    return with(settings.with(new LabelTemplate(template, points)));
  }

  private Results with(CurveSettings changed) {
    return new Results(points, changed, chosenKeys, warnings);
  }

  /**
   * Returns the curves of rate against p, or the key for {@link #x}. Many curves get a panel for
   * each family.
   */
  public Plot plot() {
    return new PlotBuilder(points, settings).build(chosenKeys, Optional.empty());
  }

  /** Returns the same, with the {@link #threshold} to mark if there is one. */
  public Plot plotWithThreshold() {
    Threshold threshold = threshold();
    return new PlotBuilder(points, settings).build(chosenKeys, Optional.of(threshold));
  }

  /** Returns the histogram of each point that counted its gaps, and refuses if none did. */
  public List<GapHistogram> gapHistograms() {
    return GapHistograms.of(points, settings);
  }

  /** Fits the threshold. Refuses results that are not one experiment at two or more distances. */
  public Threshold threshold() {
    return ThresholdFitter.of(sampled(), settings);
  }

  /**
   * Fits a threshold for each value of a key, or each combination of several, in order of the
   * values. A group with only one distance has no fit, and one that still mixes experiments is
   * refused.
   */
  public List<Threshold> thresholdsBy(String key, String... moreKeys) {
    List<String> keys =
        Stream.concat(Stream.of(key), Stream.of(moreKeys))
            .map(name -> Selection.resolve(points, name))
            .toList();
    return List.copyOf(ThresholdFitter.byKeys(sampled(), settings, keys));
  }

  private List<SweepPoint> sampled() {
    List<SweepPoint> sampled =
        IdOrder.numbered(points.stream().filter(point -> point.stats().kept() > 0).toList());
    if (sampled.isEmpty() && !points.isEmpty()) {
      throw new BadInputException(
          "a threshold is fitted to shots, and these results are estimates.");
    }
    return sampled;
  }
}
