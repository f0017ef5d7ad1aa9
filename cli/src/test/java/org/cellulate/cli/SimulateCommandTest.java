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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  @TempDir Path folder;

  private static Run simulate(String words, Object... more) {
    Stream<Object> typed = Stream.of((Object[]) ("simulate " + words).split(" ", -1));
    return Run.of(Stream.concat(typed, Stream.of(more)).toArray());
  }

  @Test
  void jsonListsEachCodeAtEachPOfARange() {
    JsonNode points =
        simulate("toric:3 rotated:3 --noise erasure --p 0.1:0.3:3 --max-shots 1e2 --json").json();
    assertThat(points.findValuesAsText("p"))
        .containsExactly("0.1", "0.2", "0.3", "0.1", "0.2", "0.3");
    assertThat(points.findValuesAsText("shots")).containsOnly("100");
    assertThat(points.get(3).get("code").asText()).isEqualTo("rotated:3");
    assertThat(points.get(3).get("errors").asInt())
        .isBetween(0, points.get(3).get("uncorrectable").asInt());
  }

  @Test
  void theTableShowsAnUpperLimitWhereNoErrorWasSeen() {
    Run run = simulate("toric:3 --noise bit-flip --p 0,0.2 --max-shots 1000");
    assertThat(run.out()).startsWith("[[18,2,3]]").contains("below 3.83e-03", "independently");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "toric:3 --noise bit-flip --p 1.5|from 0 to 1, not 1.5",
        "toric:3 --noise bit-flip --p=-0.1|from 0 to 1",
        "toric:3 --noise bit-flip --p NaN|must be a number",
        "toric:3 --noise bit-flip --p 0.1:0.2|FROM:TO:POINTS",
        "toric:3 --noise bit-flip --p 0.1:0.2:0.01|how many values",
        "toric:3 --noise bitflip --p 0.1|Did you mean bit-flip",
        "toric:3 --noise biased:-1 --p 0.1|from 0 up",
        "toric:3 --noise bit-flip --p 0.1 --decoder best|no decoder",
        "toric:3 --noise bit-flip --p 0.1 --rounds 3|no rounds",
        "toric:3 --noise phenomenological --p 0.1 --rounds 0|at least 1",
        "toric:3 --noise circuit --p 0.1 --rounds 2000000000|from 1 to 1,000,000",
        "toric:3 --noise circuit --p 0.1,0.8|from 0 to 0.75",
        "toric:3 --noise bit-flip --p 0.1 --basis X|circuit noise",
        "toric:3 --noise bit-flip --p 0.1 --max-shots 0|at least 1",
        "toric:3 --noise bit-flip --p 0.1 --max-errors 2.5|whole number",
        "toric:3 --noise bit-flip --p 0.1 --shard 5/4|I/N",
        "toric:3 toric-3d:3 --noise depolarizing --p 0.1 --decoder matching|Use bp-osd",
        "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ --noise sd6 --p 0.1|not a CSS code",
        "toric:3 --p 0.1|--noise",
        "toric:3 --noise bit-flip|--p",
        "toric:3|--noise and --p",
        "toric:3 --noise bit-flip --p 0.1 --layers auto|circuit noise",
        "toric:3 polyhedron:cube --noise erasure --p 0.1|k = 0"
      })
  void badInputIsRefusedAndLeavesTheResultsUntouched(String words, String cause)
      throws IOException {
    Path file = folder.resolve("kept.csv");
    simulate("toric:3 --noise bit-flip --p 0.1 --max-shots 10 --json -o", file).json();
    String before = Files.readString(file);
    simulate(words + " -o", file).assertRefused(cause);
    assertThat(file).hasContent(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,age\nx,3\n",
        "shots,errors,discards,seconds,decoder,strong_id,json_metadata,note\n"
      })
  void aCsvWithOtherColumnsIsRefusedAndKept(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("other.csv"), text);
    simulate("toric:3 --noise bit-flip --p 0.1 -o", file).assertRefused("other.csv", "column");
    assertThat(file).hasContent(text);
  }

  @Test
  void plotAndThresholdReadWhatSimulateWrites() throws IOException {
    Path file = folder.resolve("toric.csv");
    Path picture = folder.resolve("toric.svg");
    String sweep = "toric:4 toric:8 --noise erasure --seed 1 --max-shots 4000 --json --p ";
    simulate(sweep + "0.01,0.3,0.4 -o", file).json();
    assertThat(Run.of("plot", file, "--per-qubit", "-o", picture).status()).isZero();
    assertThat(Files.readString(picture)).contains("toric:4", "toric:8", "upper limit");
    assertThat(Run.of("threshold", file).out()).contains("do not cross", "higher p");
    assertThat(Run.of("threshold", file, "--json").json().get("threshold").isNull()).isTrue();
    simulate(sweep + "0.44:0.6:5 -o", file).json();
    JsonNode fit = Run.of("threshold", file, "--json").json();
    assertThat(fit.get("threshold").asDouble()).isCloseTo(0.5, within(0.03));
    assertThat(fit.get("error").asDouble()).isBetween(0.001, 0.02);
  }
}
