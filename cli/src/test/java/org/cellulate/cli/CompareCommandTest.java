package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @Test
  void theTableHasARowForEachCode() {
    assertThat(Run.of("compare", "toric:3", "rotated:5", "polyhedron:cube").out().lines())
        .containsExactly(
            "code              n  k  d    rate  kd^2/n",
            "toric:3          18  2  3  0.1111   1.000",
            "rotated:5        25  1  5  0.0400   1.000",
            "polyhedron:cube  12  0  -  0.0000       -");
  }

  @Test
  void theJsonIsAListOfParamsObjects() {
    assertThat(Run.of("compare", "toric:3", "planar:4", "--json").json())
        .containsExactly(
            Run.of("params", "toric:3", "--json").json(),
            Run.of("params", "planar:4", "--json").json());
  }

  @Test
  void thePlotNamesEachCodeAndTheBound(@TempDir Path folder) {
    Path file = folder.resolve("rates.svg");
    assertThat(Run.of("compare", "optimal-toric:3", "complete-graph:9", "-o", file).status())
        .isZero();
    assertThat(file)
        .content(StandardCharsets.UTF_8)
        .contains("optimal-toric:3 [[10,2,3]]", "complete-graph:9 [[36,20,3]]", "Hamming bound");
  }

  @Test
  void anUnprovedDistanceIsARangeWithNoPacking() {
    Run run = Run.of("compare", "toric-3d:4", "--seconds", 0);
    assertThat(run.out()).containsPattern("192 +3 +\\d+\\.\\.\\d+ +0.0156 +-");
    assertThat(run.err()).contains("not proved");
  }
}
