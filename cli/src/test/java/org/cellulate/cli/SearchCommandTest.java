package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.io.Codes;
import org.cellulate.surface.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchCommandTest {
  @TempDir Path folder;

  private static Run run(String words, Object... more) {
    return Run.of(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "chip --distance 3 --max-qubits 60, best.chip",
    "chip --distance-x 3 --distance-z 4 --size 12x7, best.json",
    "surface --genus 2 --distance 3, best.faces",
    "surface --crosscaps 2 --distance 3 --max-weight 4, best.faces"
  })
  void theResultIsWhatParamsSaysOfTheFile(String request, String name) {
    Path file = folder.resolve(name);
    JsonNode result = run("search " + request + " --steps 3e5 --json -o", file).json();
    assertThat(result.get("d").asInt()).isGreaterThanOrEqualTo(3);
    assertThat(result).isEqualTo(run("params --count --json", file).json());
  }

  @ParameterizedTest
  @CsvSource({"--max-qubits 80", "--max-qubits 80 --noise si1000 --p 0.001"})
  void theStepsOnALineOfProgressFindItsChipAgain(String request) {
    String command = "search chip --distance 3 " + request + " --json --steps";
    Run whole = run(command, 600_000);
    String steps = whole.err().substring(whole.err().lastIndexOf("--steps ") + 8).strip();
    assertThat(Long.parseLong(steps)).isBetween(1L, 600_000L);
    assertThat(run(command, steps).json()).isEqualTo(whole.json());
  }

  @Test
  void aSavedTilingReopensInTheDisc() {
    Path file = folder.resolve("tiling.json");
    JsonNode result =
        run("search hyperbolic --tiling 5,5 --distance 3 --steps 300 --json -o", file).json();
    assertThat(result).isEqualTo(run("params --count --json", file).json());
    assertThat(Codes.read(file).geometry().orElseThrow().space()).isEqualTo(Geometry.Space.DISC);
  }

  @Test
  void cellsOffInTheMaskOrByNameStayOff() throws IOException {
    Path mask = folder.resolve("mask.chip");
    Files.writeString(
        mask, "XZXZXZXZ\nZXZXZXZX\nXZ.ZXZXZ\nZXZXZXZX\nXZXZXZXZ\nZXZXZXZX\nXZXZXZXZ\n");
    Path file = folder.resolve("best.chip");
    run("search chip --distance 3 --off 4,5 --steps 2e5 --json --mask", mask, "-o", file).json();
    List<String> rows = Files.readAllLines(file);
    assertThat(rows).hasSize(7).allMatch(row -> row.length() == 8);
    assertThat("" + rows.get(2).charAt(2) + rows.get(4).charAt(5)).isEqualTo("..");
  }

  @ParameterizedTest
  @CsvSource({
    "chip --distance 5 --max-qubits 20, none.chip, found no chip with distance 5 within 20 qubits",
    "chip --distance 3 --size 1x1, none.chip, on this die",
    "surface --genus 2 --distance 3 --max-weight 4, none.faces, Euler's formula"
  })
  void findingNothingExitsWithThreeAndWritesNoFile(String request, String name, String message) {
    Run run = run("search " + request + " --steps 1e5 --json -o", folder.resolve(name));
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "search | chip, surface or hyperbolic",
        "search chip --max-qubits 50 | give --distance",
        "search chip --distance 3 | --max-qubits or --size",
        "search chip --distance 0 --max-qubits 50 | distance from 2 to 30",
        "search chip --distance 3 --max-qubits -1 | qubits, not -1",
        "search chip --distance 3 --size 12 | as in 20x12",
        "search chip --distance 3 --size 99999x99999 | at most 60x1000",
        "search chip --distance 3 --size 9x9 --off 9,0 | outside the die",
        "search chip --distance 3 --max-qubits 50 --off 1,1 | give --size",
        "search chip --distance 3 --from toric:3 | is no chip",
        "search chip --distance 3 --size 9x9 --steps 1.5 | whole number",
        "search chip --distance 3 --size 9x9 --seconds -1 | zero seconds or more",
        "search chip --distance 3 --size 9x9 -o best.faces | must end in .chip",
        "search hyperbolic --tiling 4,4 --distance 4 | {4,4} tiles the flat plane, and is not hyperbolic",
        "search hyperbolic --tiling 3,5 --distance 4 | {3,5} tiles the sphere",
        "search hyperbolic --tiling 0,0 --distance 4 | is no tiling",
        "search hyperbolic --tiling 4 --distance 4 | two whole numbers",
        "search hyperbolic --tiling 4,99 --distance 4 | at most 30",
        "search hyperbolic --tiling 4,5 --distance 1 | 2 or more",
        "search hyperbolic --tiling 4,5 --distance 999 | limit of 100,000 qubits",
        "search surface --distance 3 | either --genus or --crosscaps",
        "search surface --genus 1 --crosscaps 1 --distance 3 | either --genus or --crosscaps",
        "search surface --genus 0 --distance 3 | no logical qubit",
        "search surface --genus 1 --distance 99 | distance from 2 to 10"
      })
  void badRequestsAreRefused(String request, String cause) {
    run(request).assertRefused(cause);
  }
}
