package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultCommandsTest {
  @TempDir Path folder;

  private static Path sweep(String name) {
    return Path.of(
        System.getProperty("cellulate.root"),
        "cli/src/test/resources/org/cellulate/cli/sweeps",
        name + ".csv");
  }

  private static double threshold(Path file, String... options) {
    Stream<Object> words = Stream.of("threshold", file, "--json");
    return Run.of(Stream.concat(words, Stream.of(options)).toArray())
        .json()
        .get("threshold")
        .asDouble();
  }

  @Test
  void aStrayRowIsNamedAndCanBeLeftOut() {
    Run.of("threshold", sweep("stray-key")).assertRefused("no b and b=Z", "--where b=,");
    assertThat(threshold(sweep("stray-key"), "--where", "b=")).isCloseTo(0.009995, within(1e-6));
    JsonNode groups = Run.of("threshold", sweep("stray-key"), "--by", "b", "--json").json();
    assertThat(groups.findValuesAsText("group")).containsExactly("Z", "null");
    assertThat(groups.get(0).get("reason").asText()).contains("at least two distances");
  }

  @Test
  void twoFamiliesAreRefusedWithTheirKey() {
    Run.of("threshold", sweep("two-families"))
        .assertRefused("c=surface and c=color", "--where c=surface", "--by c");
  }

  @Test
  void labelsShowTheNestedKeyThatDiffers() throws IOException {
    Path picture = folder.resolve("p.svg");
    assertThat(Run.of("plot", sweep("legend-identical-labels"), "-o", picture).status()).isZero();
    assertThat(Files.readString(picture)).contains(">args.max_iter=10<", ">args.max_iter=99<");
  }

  @Test
  void eachBasisGetsItsOwnFit() {
    JsonNode fits = Run.of("threshold", sweep("both-bases"), "--by", "b", "--json").json();
    assertThat(fits.findValuesAsText("group")).containsExactly("X", "Z");
    fits.forEach(fit -> assertThat(fit.get("threshold").asDouble()).isCloseTo(0.01, within(1e-4)));
    assertThat(threshold(sweep("both-bases"), "--where", "b=Z", "--where", "r=3d"))
        .isEqualTo(fits.get(1).get("threshold").asDouble());
    assertThat(Run.of("threshold", sweep("both-bases"), "--by", "b").out())
        .contains("X  3, 5 and 7");
  }

  @Test
  void aKeyThatIsNamedTwiceMayHaveEitherValue() {
    Run run =
        Run.of(
            "threshold",
            sweep("both-bases"),
            "--where=d=3",
            "--where=d=7.0",
            "--by=b",
            "--by=r",
            "--json");
    assertThat(run.json().get(0).get("group")).hasToString("[\"X\",\"3d\"]");
    assertThat(run.json().get(0).get("distances")).hasToString("[3,7]");
  }

  @Test
  void roundsThatGrowWithTheDistanceMoveTheCrossingOfWholeShots() {
    assertThat(threshold(sweep("rounds-3d-sweep"))).isCloseTo(0.0062, within(1e-4));
    assertThat(threshold(sweep("rounds-3d-sweep"), "--per-round")).isCloseTo(0.010, within(5e-4));
  }

  @Test
  void aSweepInAMarkdownFenceIsTheSameSweep() throws IOException {
    Path plain = sweep("rounds-3d-sweep");
    Path fenced =
        Files.writeString(folder.resolve("f.csv"), "```csv\n" + Files.readString(plain) + "```\n");
    assertThat(threshold(fenced)).isEqualTo(threshold(plain));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b", "=X", "b!=X", "d>=5"})
  void aConditionThatIsNoEqualityIsRefused(String condition) {
    Run.of("threshold", sweep("both-bases"), "--where", condition).assertRefused("KEY=VALUE");
  }

  @Test
  void aRotatedAndAToricCodeAreNoFamily() {
    Path file = folder.resolve("mixed.csv");
    Run.of(
            "simulate",
            "rotated:5",
            "toric:8",
            "--noise=erasure",
            "--p=0.4,0.6",
            "--max-shots=50",
            "--json",
            "-o",
            file)
        .json();
    Run.of("threshold", file).assertRefused("code=rotated and code=toric", "--where code=rotated");
  }
}
