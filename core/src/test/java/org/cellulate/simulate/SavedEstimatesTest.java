package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.io.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedEstimatesTest {
  private static final Experiment PATCH = Experiment.of(Codes.open("rotated:3"), "bit-flip");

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
  void savingKeepsOtherPointsAndConvergedOnes() throws IOException {
    Path file = file(firstVersion());
    Rate kept = Estimate.read(file).get(0).rate();
    estimation(1e-5).timeLimit(Duration.ZERO).file(file).run();
    List<Estimate> added = estimation(0.1, 0.2).file(file).run();
    assertThat(Estimate.read(file)).hasSize(3);
    assertThat(Estimate.read(file).stream().map(Estimate::rate))
        .containsExactly(kept, added.get(0).rate(), added.get(1).rate());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1|\"version\":2|version 2",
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
    Path saved = file(firstVersion());
    Plot plot = Results.read(shots, saved).plot();
    assertThat(plot.warnings()).isEmpty();
    assertThat(plot.toSvg()).containsOnlyOnce(">estimated<").containsOnlyOnce(">rotated:3");
    assertThatThrownBy(() -> Results.read(saved).threshold())
        .hasMessageContaining("fitted to shots");
  }
}
