package org.cellulate.studio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellulate.decode.Decoders;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Experiment;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.SampledPoint;
import org.cellulate.simulate.Simulation;
import org.jspecify.annotations.Nullable;

/** The sweep behind a curve. Whatever the page does not set keeps the library's default. */
final class CurveJob {
  private CurveJob() {}

  /** The sweep adds to the {@code earlier} rows, as {@code simulate} does to those of its file. */
  static BackgroundJobs.Work of(DesignCache cache, PageRequest request) {
    Experiment usual =
        cache.experiment(Recipe.in(request), request.text("name"), request.text("noise"));
    Experiment experiment =
        request.has("decoder") ? usual.decoder(Decoders.named(request.text("decoder"))) : usual;
    List<String> warnings = new CopyOnWriteArrayList<>();
    Simulation sweep =
        Simulation.of(List.of(experiment), Simulation.strengths(request.text("p")))
            .threads(StudioLimits.JOB_THREADS)
            .onWarning(warnings::add);
    if (request.has("max-shots")) {
      sweep.maxShots(request.whole("max-shots"));
    }
    String earlier = request.text("earlier");
    return report -> {
      sweep.onTotals(totals -> report.accept(() -> describe(totals, warnings)));
      if (earlier.isEmpty()) {
        sweep.run();
      } else {
        addTo(earlier, sweep);
      }
    };
  }

  private static void addTo(String rows, Simulation sweep) {
    try (TemporaryFolder temporary = TemporaryFolder.create()) {
      Path file = Files.writeString(temporary.folder().resolve("rates.csv"), rows);
      sweep.file(file).run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object describe(List<SampledPoint> totals, List<String> warnings) {
    List<Object> samples = new ArrayList<>();
    for (SampledPoint point : totals) {
      Rate rate = point.rate();
      Map<String, @Nullable Object> sample =
          Json.object("p", point.metadata().get("p"), "shots", point.shots());
      sample.putAll(Map.of("rate", rate.value(), "low", rate.low(), "high", rate.high()));
      samples.add(sample);
    }
    return Json.object(
        "samples",
        samples,
        "csv",
        SampledPoint.toCsv(totals),
        "conditions",
        conditions(totals.get(0)),
        "warnings",
        warnings);
  }

  /** Names the noise, basis, rounds, decoder and dead parts that a point was sampled with. */
  private static String conditions(SampledPoint point) {
    Map<String, Object> metadata = point.metadata();
    List<String> words = new ArrayList<>(List.of(String.valueOf(metadata.get("noise"))));
    if (metadata.containsKey("basis")) {
      words.add("basis " + metadata.get("basis"));
    }
    if (metadata.get("rounds") instanceof Number rounds) {
      words.add(Words.count(rounds.intValue(), "round"));
    }
    words.add(point.decoder());
    if (metadata.containsKey("dead")) {
      words.add("dead parts " + metadata.get("dead"));
    }
    return String.join(", ", words);
  }
}
