package org.cellulate.simulate.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.cellulate.simulate.results.SeedStream;
import org.cellulate.simulate.results.Shard;
import org.cellulate.simulate.results.Stats;
import org.cellulate.simulate.results.Task;
import org.cellulate.simulate.sampling.Experiment;
import org.cellulate.simulate.sampling.Noise;
import org.cellulate.simulate.sampling.Subject;

/** The points of a sweep, and the tracks that sample them. */
final class Plan {
  private final Map<String, Stats> earlier;
  private final long seed;
  private final Shard shard;
  private final long maxShots;
  private final long maxErrors;

  /** By strong id, so that a code that is listed twice is sampled once. */
  private final Map<String, Point> points = new LinkedHashMap<>();

  private final List<Track> tracks = new ArrayList<>();

  Plan(List<Stats> earlierRows, long seed, Shard shard, long maxShots, long maxErrors) {
    earlier = Stats.totals(earlierRows);
    this.seed = seed;
    this.shard = shard;
    this.maxShots = maxShots;
    this.maxErrors = maxErrors;
  }

  /** Adds the points of one code, once {@code engine} has agreed to them. */
  void add(Subject subject, double[] strengths, Engine engine) {
    boolean onePass = subject.setting().noise().kind() == Noise.Kind.ERASURE;
    double[] rising = DoubleStream.of(strengths).sorted().toArray();
    Experiment atEveryStrength = new Experiment(subject, rising);
    engine.check(atEveryStrength);
    Map<SeedStream, NavigableMap<Integer, Point>> sharing = new LinkedHashMap<>();
    for (double p : strengths) {
      String id = subject.strongId(p);
      if (!points.containsKey(id)) {
        Stats had = Stats.empty(Task.of(id, subject.setting().decoderName(), subject.metadata(p)));
        had = earlier.containsKey(id) ? had.plus(earlier.get(id)) : had;
        Point point =
            new Point(had, SeedStream.next(had, seed, shard), onePass, maxShots, maxErrors);
        points.put(id, point);
        if (onePass) {
          sharing
              .computeIfAbsent(point.source(), unused -> new TreeMap<>())
              .put(Arrays.binarySearch(rising, p), point);
        } else {
          NavigableMap<Integer, Point> alone = new TreeMap<>(Map.of(0, point));
          tracks.add(new Track(new Experiment(subject, p), point.source(), alone));
        }
      }
    }
    sharing.forEach((source, served) -> tracks.add(new Track(atEveryStrength, source, served)));
  }

  /** Returns the tracks from the highest p down: those end soonest, so curves appear early. */
  List<Track> tracks() {
    return tracks.stream()
        .sorted(Comparator.comparingDouble(track -> -track.experiment().highestStrength()))
        .toList();
  }

  List<Stats> totals() {
    return points.values().stream().map(Point::total).toList();
  }

  /** Returns a row for each point that this run has added shots to. */
  List<Stats> added() {
    return points.values().stream().map(Point::added).filter(row -> row.shots() > 0).toList();
  }

  double fractionDone() {
    return points.values().stream().mapToDouble(Point::fractionDone).average().orElse(1);
  }
}
