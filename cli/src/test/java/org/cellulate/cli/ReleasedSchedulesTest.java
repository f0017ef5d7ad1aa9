package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The ids of stored sweeps hash the text of their circuits. So the schedules and logical operators
 * that version 0.1.0 chose, from which these digests were taken, must never change.
 */
class ReleasedSchedulesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          toric:4                      |   | fd90d6421ba5de1e
          mixed-holes:2,2,2            |   | 99e6b5d4edfaa7d3
          mixed-holes:1,1,3            | 5 | 4371bd6df7b2939e
          diamond-holes:2,2,1          |   | e518012635ae2ab8
          optimal-toric:5              |   | 8794e5a20bb6cc79
          klein:5                      |   | 840bc5ba8acd453a
          genus:2,5                    |   | b9473e7648508efb
          hyperbolic:4,5,(a^2*b^2)^3   |   | 66441db4082682fd
          complete-graph:5             |   | aa9f42688bc06962
          toric-3d:2                   |   | 2ab6542d7efada2d
          examples/steane.json         |   | 06552a7aba033c57
          examples/steane.json         | 8 | 06552a7aba033c57
          """)
  void circuitsAreThoseOfTheRelease(String code, String layers, String digest)
      throws IOException, NoSuchAlgorithmException {
    String root = code.startsWith("examples") ? System.getProperty("cellulate.root") + "/" : "";
    Path file = folder.resolve("memory.stim");
    List<Object> args = new ArrayList<>(List.of("circuit", root + code));
    args.addAll(List.of("--p", 0.001, "--rounds", 2, "--seconds", 0, "-o", file));
    if (layers != null) {
      args.addAll(List.of("--layers", layers));
    }
    Run run = Run.of(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    assertThat(HexFormat.of().formatHex(hash)).startsWith(digest);
  }
}
