package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParamsCommandTest {
  private static final String FIVE = "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ";

  private static List<Integer> numbers(JsonNode report, String... keys) {
    return Arrays.stream(keys).map(key -> report.get(key).intValue()).toList();
  }

  private static Path challenge(String name) {
    return Run.shared("data/qldpc-challenge/" + name + ".json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7-1-3",
        "17-1-5",
        "24-6-4",
        "25-1-5",
        "45-5-4",
        "54-20-4",
        "120-34-5",
        "345-9-7",
        "656-114-3",
        "676-36-5"
      })
  void eachListedCodeIsProvedToBeAsNamed(String name) {
    JsonNode report = Run.of("params", challenge(name), "--seconds", 300, "--json").json();
    assertThat(numbers(report, "n", "k", "d"))
        .isEqualTo(Arrays.stream(name.split("-")).map(Integer::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "17-1-5, 5, 5, 51, 51",
    "24-6-4, 4, 4, 42, 42",
    "45-5-4, 4, 4, 13, 11",
    "120-34-5, 6, 5, 1000, 480",
    "345-9-7, 7, 7, 1080, 1005",
    "656-114-3, 3, 3, 332, 349",
    "676-36-5, 5, 5, 634, 599"
  })
  void listedCountsMatch(String name, int dX, int dZ, int countX, int countZ) {
    JsonNode report = Run.of("params", challenge(name), "--count", "--json").json();
    assertThat(numbers(report, "dX", "dZ", "countX", "countZ"))
        .containsExactly(dX, dZ, countX, countZ);
  }

  @Test
  void matricesAndMeshesGiveTheirListedAnswers() {
    String tanner =
        "css:"
            + Run.shared("data/tanner/HX_36_8_4.mtx")
            + ","
            + Run.shared("data/tanner/HZ_36_8_4.mtx");
    assertThat(
            numbers(
                Run.of("params", tanner, "--count", "--json").json(),
                "n",
                "k",
                "d",
                "countX",
                "countZ"))
        .containsExactly(36, 8, 4, 36, 36);
    String lifted =
        "css:"
            + Run.shared("data/lcs/lts_2_3_hx.alist")
            + ","
            + Run.shared("data/lcs/lts_2_3_hz.alist");
    assertThat(Run.of("params", lifted).out()).startsWith("[[39,3,3]]");
    JsonNode capsule = Run.of("params", Run.shared("data/pmp/hole_capsule.off"), "--json").json();
    assertThat(numbers(capsule, "n", "k", "dX", "dZ")).containsExactly(166, 2, 2, 4);
    assertThat(Run.of("params", Run.shared("data/pmp/chamfer-cube.off")).out())
        .startsWith("[[48,0]]");
  }

  @Test
  void aCodeThatIsNotCssHasOneDistanceAndAPauliWitness() {
    JsonNode report = Run.of("params", FIVE, "--count", "--json").json();
    assertThat(numbers(report, "n", "k", "d", "count")).containsExactly(5, 1, 3, 30);
    assertThat(report.has("dX")).isFalse();
    JsonNode kinds = Run.of("classify", FIVE, report.get("witness").textValue(), "--json").json();
    assertThat(kinds.at("/operators/0/kind").textValue()).isEqualTo("logical");
  }

  @Test
  void boundsThatDoNotMeetAreNeverShownAsADistance() {
    Run run = Run.of("params", FIVE, "--seconds", 0, "--json");
    assertThat(run.json().get("d").isNull()).isTrue();
    assertThat(run.json().at("/bounds/d/0").intValue()).isEqualTo(1);
    assertThat(run.err()).contains("--seconds");
    assertThat(Run.of("params", FIVE, "--seconds", 0).out())
        .startsWith("[[5,1,1..")
        .contains("at least 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[[5,1,3]]; 10; 0; holds",
        "3; 10; 0; holds",
        "[[5,1]]; 0; 0; holds",
        "[[5,1,2]]; 10; 1; d is 3, not 2",
        "[[5,1,6]]; 0; 1; a logical operator of weight",
        "[[5,2,3]]; 0; 1; k is 1, not 2",
        "[[6,1,3]]; 0; 1; n is 5, not 6",
        "[[5,1,3]]; 0; 3; undecided"
      })
  void aClaimSetsTheExitStatus(String claim, int seconds, int status, String reason) {
    Run run = Run.of("params", FIVE, "--expect", claim, "--seconds", seconds);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(reason);
    assertThat(run.out()).startsWith("[[5,1,");
  }

  @Test
  void aCodeWithoutLogicalQubitsHasNoDistanceToClaim() {
    assertThat(Run.of("params", "stabilizers:XZ,ZX", "--expect", "[[2,0]]").status()).isZero();
    assertThat(Run.of("params", "stabilizers:XZ,ZX", "--expect", "[[2,0,2]]").status()).isOne();
    Run.of("params", "toric:3", "--expect", "three").assertRefused("[[n,k,d]]");
  }

  @ParameterizedTest
  @CsvSource({"rotated-13, 13", "toric-5, 5", "negative_weight_circuit, 1"})
  void errorModelsHaveTheirListedDistances(String name, int d) {
    Path model = Run.shared("data/pymatching/" + name + ".dem");
    JsonNode report = Run.of("params", model, "--expect", d, "--json").json();
    assertThat(report.get("d").intValue()).isEqualTo(d);
    assertThat(report.get("witness")).hasSize(d);
  }

  @Test
  void anErrorModelHasAWitnessAndACountButNoQubits(@TempDir Path folder) throws IOException {
    Path model = folder.resolve("two ways.DEM");
    Files.writeString(
        model,
        "error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D0 D2\nerror(0.1) D1\nerror(0.1) D2\n");
    JsonNode report = Run.of("params", model, "--count", "--json").json();
    assertThat(numbers(report, "d", "count")).containsExactly(3, 2);
    assertThat(report.at("/witness/0").textValue()).isEqualTo("D0 L0");
    assertThat(Run.of("params", model, "--expect", 4).status()).isOne();
    Run.of("params", model, "--expect", "[[3,1,3]]").assertRefused("no n or k");
    Files.writeString(model, "error(0.1) D0 L0\n");
    assertThat(Run.of("params", model, "--json").json().get("d").isNull()).isTrue();
    Files.writeString(model, "error(0.1) D0 D1 D2 L0\n");
    assertThat(Run.of("params", model, "--json").json().get("d").isNull()).isTrue();
  }

  @Test
  void aPieceWithNoDetectorIsNoFaultOfItsOwn(@TempDir Path folder) throws IOException {
    String chain = "error(0.01) D0 L0\nerror(0.01) D0 D1\nerror(0.01) D1\n";
    Path model =
        Files.writeString(folder.resolve("lone.dem"), chain + "error(0.01) D0 L0 ^ D1 ^ L0");
    assertThat(Run.of("analyze", model, "--expect", 3).status()).isZero();
    assertThat(Run.of("params", model, "--expect", 3).status()).isZero();
  }

  @Test
  void secondsLimitTheSearchOverWholeErrors(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("whole.dem"),
            """
            error(0.1) D0 D1 ^ D2 D3 ^ L0
            error(0.1) D0 D2
            error(0.1) D1 D4
            error(0.1) D3 D4
            """);
    assertThat(Run.of("params", model, "--json").json().get("d").intValue()).isEqualTo(4);
    Run hurried = Run.of("params", model, "--seconds", 0, "--json");
    assertThat(hurried.json().get("d").isNull()).isTrue();
    assertThat(hurried.json().at("/bounds/d/1").intValue()).isEqualTo(4);
    assertThat(hurried.err()).contains("--seconds");
    assertThat(Run.of("params", model, "--seconds", 0).out()).contains("at most 4");
    assertThat(Run.of("params", model, "--seconds", 0, "--expect", 4).status()).isEqualTo(3);
  }

  @Test
  void secondsLimitTheCountOfALargeGraph() {
    Run run = Run.of("params", "toric:250", "--count", "--seconds", 0, "--json");
    assertThat(run.json().get("d").intValue()).isEqualTo(250);
    assertThat(run.json().has("countX")).isFalse();
    assertThat(run.err()).contains("before the count was complete");
  }

  @Test
  void aPieceThatNeverOccursAloneIsNoShortcut(@TempDir Path folder) throws IOException {
    Path model = folder.resolve("pieces.dem");
    Files.writeString(model, "error(0.1) D0 L0\nerror(0.1) D0 ^ D1\nerror(0.1) D1\n");
    assertThat(Run.of("params", model, "--json").json().get("d").asInt()).isEqualTo(3);
    assertThat(Run.of("analyze", model, "--json").json().get("d").asInt()).isEqualTo(3);
  }
}
