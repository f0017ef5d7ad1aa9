package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeadCommandsTest {
  private static final String DECODER = "--decoder=matching";

  @TempDir Path folder;

  private Path dead(String text) throws IOException {
    return Files.writeString(folder.resolve("dead.txt"), text);
  }

  private static Run under(String command, Object code, Path dead, Object... more) {
    Stream<Object> usual =
        Stream.of(command, code, "--noise", "si1000", "--p", 0.002, "--dead", dead);
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  @Test
  void anEstimateIsThatOfTheCircuitThatAvoidsTheDeadParts() throws IOException {
    Path dead = dead("2 2\n");
    Path circuit = folder.resolve("memory.stim");
    under("circuit", "rotated:3", dead, "-o", circuit);
    JsonNode direct =
        under("estimate", "rotated:3", dead, "--basis=Z", DECODER, "--seed", 1, "--json").json();
    JsonNode ofFile = Run.of("estimate", circuit, DECODER, "--seed", 2, "--json").json();
    JsonNode perfect =
        under("estimate", "rotated:3", dead(""), "--basis=Z", DECODER, "--seed", 1, "--json")
            .json();
    double rate = direct.at("/0/rate").asDouble();
    assertThat(rate / ofFile.at("/0/rate").asDouble()).isBetween(0.85, 1.15);
    assertThat(rate).isGreaterThan(1.5 * perfect.at("/0/rate").asDouble());
  }

  @Test
  void aFootprintCountsWhatIsLeftBesidePerfectPatches() throws IOException {
    JsonNode left =
        under("footprint", "rotated:5", dead("3 3\n"), "--seed", 1, "--precision", 0.2, "--json")
            .json()
            .get(0);
    JsonNode circuit = under("circuit", "rotated:5", dead("3 3\n"), "--json").json();
    assertThat(left.get("circuitDistance").asInt()).isEqualTo(4);
    assertThat(left.get("physicalQubits")).isEqualTo(circuit.get("qubits"));
    assertThat(left.at("/savingInterval/1").asDouble()).isBetween(0.1, 1.0);
  }

  @Test
  void everyCommandRefusesAPartThatIsNotOnTheDie() throws IOException {
    Path dead = dead("1 1\n9 2\n");
    for (String command : List.of("circuit", "simulate", "estimate", "footprint")) {
      under(command, "rotated:3", dead).assertRefused("dead.txt:2:", "The nearest is 3.5 ");
    }
    Run.of("draw", "rotated:3", "--dead", dead("1 1 2 2"), "-o", folder.resolve("die.svg"))
        .assertRefused("dead.txt:1:", "not neighbours", "The nearest is 1 1 1.5 1.5.");
  }

  @Test
  void aListMayBeSavedAsUtf16() throws IOException {
    Path dead = folder.resolve("dead.txt");
    Files.writeString(dead, "\uFEFF3\t3\r\n", StandardCharsets.UTF_16LE);
    assertThat(under("circuit", "rotated:5", dead, "--json").json().get("deadQubits").asInt())
        .isOne();
  }

  @Test
  void aDieWithNoLogicalQubitGetsThatAnswerAndCountsAsZero() throws IOException {
    under("circuit", "rotated:3", dead("2 1\n2 2\n2 3\n")).assertRefused("is cut in two");
    under("estimate", "rotated:2", dead("1 1\n1 2\n2 1\n2 2\n"))
        .assertRefused("rotated:2 holds no logical qubit");
    Run run = Run.of("yield", "rotated:3", "--qubit-dropout", 1, "--samples", 2, "--json");
    assertThat(run.json().get("distances")).hasToString("[[0,0],[0,0]]");
    assertThat(run.json().get("logicalQubits")).hasToString("[0,0]");
  }

  @Test
  void aLostLogicalQubitIsToldOf() throws IOException {
    String patch = "..X.\nZXZ.\n.ZXZ\n.X..\n";
    Path twins = Files.writeString(folder.resolve("twins.chip"), patch + patch);
    Run run = under("circuit", twins, dead("2 1\n2 2\n2 3\n"), "--json");
    assertThat(run.json().get("logicalQubits").asInt()).isOne();
    assertThat(run.err()).contains("has lost 1 of its 2 logical qubits");
  }
}
