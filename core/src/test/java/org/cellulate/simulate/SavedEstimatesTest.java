package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.decode.Decoders;
import org.cellulate.draw.RatePlot;
import org.cellulate.io.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedEstimatesTest {
  private static final Experiment PATCH =
      Experiment.of(Codes.open("rotated:3"), "bit-flip").decoder(Decoders.matching());

  @TempDir Path folder;

  private static String firstVersion() throws IOException {
    try (var in = SavedEstimatesTest.class.getResourceAsStream("first-version-estimates.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("saved.json"), text);
  }

  private static Estimation estimation(double... p) {
    return Estimation.of(List.of(PATCH), p).precision(0.3).seed(1);
  }

  @Test
  void theFirstVersionReadsAndWritesBackTheSame() throws IOException {
    List<Estimate> estimates = Estimate.read(file("\uFEFF" + firstVersion().replace("\n", "\r\n")));
    assertThat(estimates).hasSize(2);
    assertThat(estimates.get(0).metadata()).containsEntry("p", 1e-5);
    assertThat(firstVersion()).contains(estimates.stream().map(Estimate::toJson).toList());
  }

  @Test
  void theRatesOfObservablesAreReadBackWithTheirUpperLimits() throws IOException {
    String rates = "\"observableRates\":[0.25,null],\"observableIntervals\":[[0.2,0.3],[0.0,0.1]],";
    String text = firstVersion().replace("\"converged\"", rates + "\"converged\"");
    Estimate read = Estimate.read(file(text)).get(0);
    assertThat(read.observableRates())
        .containsExactly(new Rate(0.25, 0.2, 0.3), new Rate(Double.NaN, 0, 0.1));
    assertThat(text).contains(read.toJson());
    Path uneven = file(text.replace(",null]", "]"));
    assertThatThrownBy(() -> Estimate.read(uneven)).hasMessageContaining("observableIntervals");
  }

  @Test
  void savingLeavesTheTextOfEveryOtherRowAsItWas() throws IOException {
    String guess = "\"converged\":false, \"note\": [null, true, \"\u00e9 }\"]";
    String text = firstVersion().replace("\"converged\":true", guess);
    Path file = file(text);
    estimation(1e-5, 0.1, 0.2).overwrite(true).file(file).run();
    assertThat(Files.readString(file)).startsWith(text.substring(0, text.lastIndexOf('}')));
    assertThat(Estimate.read(file)).hasSize(5);
    assertThat(Estimate.read(file).get(0).rate().value()).isNaN();
  }

  @Test
  void theBetterEstimateOfAPointStaysUnlessItIsOverwritten() {
    Path file = folder.resolve("best.json");
    List<String> kept = new ArrayList<>();
    List<String> replaced = new ArrayList<>();
    Estimation run = estimation(0.1).file(file).onWarning(kept::add).onReplaced(replaced::add);
    run.run();
    Rate narrow = run.precision(0.02).run().get(0).rate();
    assertThat(replaced).singleElement().asString().contains("best.json", "replaced");
    assertThat(kept).isEmpty();

    Rate wide = run.precision(0.3).run().get(0).rate();
    estimation(0.1).timeLimit(Duration.ZERO).file(file).run();
    assertThat(Estimate.read(file)).extracting(Estimate::rate).containsExactly(narrow);
    assertThat(kept).singleElement().asString().contains("keeps its old estimate");

    run.overwrite(true).run();
    assertThat(Estimate.read(file)).extracting(Estimate::rate).containsExactly(wide);
  }

  @Test
  void runsThatShareAFileKeepAllTheirPoints() {
    Path file = folder.resolve("shared.json");
    IntStream.rangeClosed(1, 40)
        .mapToObj(i -> estimation(i / 100.0).timeLimit(Duration.ZERO).file(file))
        .map(run -> CompletableFuture.runAsync(run::run, work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(Estimate.read(file)).hasSize(40);
    assertThat(folder.toFile().list()).containsExactly("shared.json");
  }

  @Test
  void aRunThatCannotSaveStillEstimatesEveryPoint() throws IOException {
    Path gone = Files.createDirectory(folder.resolve("gone"));
    AtomicReference<List<Estimate>> heard = new AtomicReference<>(List.of());
    Estimation run = estimation(0.1, 0.2).file(gone.resolve("e.json")).onEstimates(heard::set);
    Files.delete(gone);
    assertThatThrownBy(run::run).hasMessageContaining("cannot write");
    assertThat(heard.get()).hasSize(2).allMatch(Estimate::converged);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1|\"version\":3|version 3",
        "\"rate\":|\"rate\":-|interval",
        "\"converged\":true|\"converged\":3|converged",
        "}|,|not the JSON"
      })
  void aFileThatIsNotUnderstoodIsRefusedAndLeftAlone(String from, String to, String cause)
      throws IOException {
    String text = firstVersion().replace(from, to);
    Path file = file(text);
    assertThatThrownBy(() -> estimation(0.1).file(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
    assertThat(file).hasContent(text);
  }

  @Test
  void estimatesJoinTheCurveOfTheirShotsButAreNoShots() throws IOException {
    Path shots = folder.resolve("shots.csv");
    Simulation.of(List.of(PATCH), 0.05, 0.1).seed(1).maxErrors(50).file(shots).run();
    Path saved = folder.resolve("low.json");
    estimation(0.01, 0.05).file(saved).run();
    Plot plot = Results.read(shots, saved).plot();
    assertThat(plot.warnings()).isEmpty();
    assertThat(RatePlot.of(plot).toSvg())
        .containsOnlyOnce(">estimated<")
        .containsOnlyOnce(">rotated:3");
    assertThatThrownBy(() -> Results.read(saved).threshold())
        .hasMessageContaining("fitted to shots");
  }
}
