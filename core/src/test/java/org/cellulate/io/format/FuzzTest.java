package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellulate.io.format.Samples.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files end in a result or a clear refusal, never in any other exception. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
  private static final List<String> PIECES =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "7",
          "99999",
          "2147483647",
          "-2147483648",
          "1e99",
          "0.5",
          "NaN",
          "null",
          "\n",
          " ",
          ",",
          ";",
          "\"",
          "'",
          "[",
          "]",
          "[]",
          "{}",
          "#",
          "%",
          "\\",
          "/",
          ":",
          "X",
          "é",
          "open:",
          "\0",
          "",
          "'\n",
          "()");

  private static final CodeReader WELDING =
      new CodeReader(
          new ReadSettings(null, Map.of(Choice.WELD, true), String::concat, warning -> {}));

  private final Random random = new Random(1);

  private byte[] damage(byte[] whole) {
    String text = new String(whole, StandardCharsets.ISO_8859_1);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(8) == 0 ? 400 : 3));
      String piece =
          switch (random.nextInt(4)) {
            case 0 -> text.substring(from, to).repeat(2);
            case 1 -> String.valueOf((char) random.nextInt(256));
            default -> PIECES.get(random.nextInt(PIECES.size()));
          };
      text = text.substring(0, from) + piece + text.substring(to);
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private interface Trial {
    Design<?> read() throws IOException;
  }

  private static void fuzz(Trial trial) throws IOException {
    int refusals = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        Design<?> design = trial.read();
        assertThat(design.code().n()).isPositive();
        design.geometry().ifPresent(geometry -> assertThat(geometry.corners()).isPositive());
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage())
            .hasSizeBetween(15, 600)
            .doesNotContain("Exception", "java.", "REDACTED");
        refusals++;
      }
    }
    assertThat(refusals).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strip.faces", "rotated.chip", "five.stabilizers", "steane.json", "ring.json",
        "doughnut.off", "tube.obj", "hamming.mtx", "hamming.alist", "hamming.csv"
      })
  void damagedTextIsReadOrRefused(String name) throws IOException {
    byte[] whole = bytes(Samples.example(name));
    fuzz(() -> Samples.readAny(name, damage(whole)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "named-surface.json",
        "placed-surface.json",
        "chip.json",
        "stabilizers.json",
        "css.npz"
      })
  void damagedStoredFilesAreReadOrRefused(String name) throws IOException {
    byte[] whole = RoundTripTest.stored(name);
    fuzz(() -> Samples.readAny(name, damage(whole)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"text.ply", "big.ply", "text.stl", "binary.stl", "one-line.off", "coloured.off"})
  void damagedMeshesAreReadOrRefused(String name) throws IOException {
    byte[] whole = MeshFilesTest.torus(name);
    fuzz(() -> WELDING.read(name, damage(whole)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "five-qubit-codetables.txt",
        "five-qubit-qdistrnd-complex.mtx",
        "five-qubit-paulis.txt",
        "seam-torus.obj"
      })
  void damagedWholeCodesAreReadOrRefused(String name) throws IOException {
    byte[] whole = Samples.reported(name);
    fuzz(() -> WELDING.read(name, damage(whole)));
  }

  @Test
  void damagedPrintsAreReadOrRefused() throws IOException {
    List<byte[]> prints =
        PrintedMatricesTest.dialects().map(print -> bytes((String) print.get()[1])).toList();
    for (int i = 0; i < 5; i++) {
      fuzz(() -> Samples.readAny("h.txt", damage(prints.get(random.nextInt(prints.size())))));
    }
  }

  /** Damage goes inside the archive, or its checksum would catch nearly all of it. */
  @ParameterizedTest
  @ValueSource(strings = {"css.npz", "stabilizers.npz", "sparse.npz"})
  void damagedArraysAreReadOrRefused(String name) throws IOException {
    var sparse = new ByteArrayOutputStream();
    NpzWriter.writeSparse(Samples.HAMMING, sparse);
    byte[] whole = name.equals("sparse.npz") ? sparse.toByteArray() : RoundTripTest.stored(name);
    fuzz(
        () -> {
          Map<String, AtomicFile.Content<OutputStream>> arrays = new LinkedHashMap<>();
          try (var zip = new ZipInputStream(new ByteArrayInputStream(whole))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
              byte[] array = zip.readAllBytes();
              arrays.put(
                  entry.getName(),
                  out -> out.write(random.nextInt(3) == 0 ? damage(array) : array));
            }
          }
          var archive = new ByteArrayOutputStream();
          Zip.write(arrays, archive);
          return Samples.readAny(name, archive.toByteArray());
        });
  }

  @Test
  void damagedSquabFilesAreReadOrRefused(@TempDir Path folder) throws IOException {
    fuzz(
        () -> {
          for (String part : List.of("edges", "faces", "doEdges", "coordinates")) {
            byte[] whole = bytes(Samples.example("domino_" + part + ".txt"));
            Files.write(
                folder.resolve("d_" + part + ".txt"),
                random.nextInt(3) == 0 ? damage(whole) : whole);
          }
          return Samples.READER.open("squab:" + folder.resolve("d"));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"stabilizers:X0X1X2X3,-Z0*Z1", "css:absent.mtx,absent.npy"})
  void damagedArgumentsAreReadOrRefused(String code) throws IOException {
    fuzz(() -> Samples.READER.open(new String(damage(bytes(code)), StandardCharsets.ISO_8859_1)));
  }
}
