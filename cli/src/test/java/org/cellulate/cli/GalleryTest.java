package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.io.Codes;
import org.cellulate.surface.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rechecks each row of the gallery's tables against the file that it names. */
class GalleryTest {
  private static final Path GALLERY = Path.of(System.getProperty("cellulate.root"), "gallery");
  private static final Pattern ENTRY =
      Pattern.compile(
          "^\\| \\[[^]]+]\\((\\S+\\.(?:chip|faces|json))\\) \\| `(\\[\\[\\d+,\\d+,\\d+]])` \\|");

  private static List<String> rows() throws IOException {
    return Files.readAllLines(GALLERY.resolve("README.md")).stream()
        .filter(ENTRY.asPredicate())
        .toList();
  }

  private static String group(Pattern pattern, String row, int group) {
    return pattern.matcher(row).results().findFirst().orElseThrow().group(group);
  }

  private static int option(String name, String row) {
    return Integer.parseInt(group(Pattern.compile(name + " (\\d+)"), row, 1));
  }

  @Test
  void everyCodeInTheGalleryHasARow() throws IOException {
    try (Stream<Path> files = Files.list(GALLERY)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.matches(".*\\.(chip|faces|json)")))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              rows().stream().map(row -> group(ENTRY, row, 1)).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void eachEntryIsOnePieceWithItsStatedParametersAndMeetsItsCommand(String row) {
    String name = group(ENTRY, row, 1);
    Design<CssCode> design = Codes.read(GALLERY.resolve(name)).asSurface();
    Parameters found = Parameters.of(design.code());
    Topology topology = Topology.of(design.surface().orElseThrow());
    assertThat(found).hasToString(group(ENTRY, row, 2));
    assertThat(found.distance().orElseThrow().lower())
        .isGreaterThanOrEqualTo(option("--distance", row));
    assertThat(topology.components()).isOne();
    if (row.contains("search hyperbolic")) {
      assertIsTheStatedTiling(design, row);
      assertThat(row).contains("| " + Table.decimal(found.packing().orElseThrow(), 3) + " |");
      return;
    }
    assertThat(GALLERY.resolve(group(Pattern.compile("\\((\\S+\\.svg)\\)"), row, 1)))
        .isNotEmptyFile();
    if (name.endsWith(".chip")) {
      assertThat(found.n()).isLessThanOrEqualTo(option("--max-qubits", row));
      assertThat(row).contains("| " + Table.decimal(found.packing().orElseThrow(), 3) + " |");
    } else {
      assertThat(topology.holes()).isZero();
      assertThat(topology.genus())
          .isEqualTo(option(topology.isOrientable() ? "--genus" : "--crosscaps", row));
    }
  }

  private static void assertIsTheStatedTiling(Design<CssCode> design, String row) {
    assertThat(Topology.of(design.surface().orElseThrow()).holes()).isZero();
    assertThat(weights(design.code().checks(Basis.Z))).containsOnly(option("--tiling", row));
    assertThat(weights(design.code().checks(Basis.X)))
        .containsOnly(Integer.parseInt(group(Pattern.compile("--tiling \\d+,(\\d+)"), row, 1)));
  }

  private static int[] weights(SparseMatrix checks) {
    return IntStream.range(0, checks.rows()).map(checks::weight).toArray();
  }
}
