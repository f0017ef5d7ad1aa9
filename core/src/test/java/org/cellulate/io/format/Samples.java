package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;

/** The files in examples/, and short ways to read text as an upload. */
final class Samples {
  static final CodeReader READER = new CodeReader(settings(warning -> {}));
  static final Path EXAMPLES = Path.of(System.getProperty("cellulate.root"), "examples");
  static final SparseMatrix HAMMING =
      SparseMatrix.of(7, new int[] {0, 2, 4, 6}, new int[] {1, 2, 5, 6}, new int[] {3, 4, 5, 6});

  private Samples() {}

  /** Returns settings that work everything out. */
  static ReadSettings settings(Consumer<String> warnings) {
    return new ReadSettings(null, Map.of(), (option, value) -> option + "=" + value, warnings);
  }

  static String example(String name) throws IOException {
    return Files.readString(EXAMPLES.resolve(name));
  }

  /** Returns a file of a kind that people have had trouble with. */
  static byte[] reported(String name) throws IOException {
    return RoundTripTest.stored("cases/" + name);
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Design<?> read(String name, String text) {
    return READER.read(name, bytes(text));
  }

  /** Reads one file as both halves of a code, or as a whole code, as its name demands. */
  static Design<?> readAny(String name, byte[] bytes) {
    return name.matches("(?i).*\\.(mtx|alist|csv|txt|npy)|sparse.npz")
        ? READER.readPair(name, bytes, name, bytes)
        : READER.read(name, bytes);
  }

  static byte[] export(Design<?> design, String format) throws IOException {
    var out = new ByteArrayOutputStream();
    new CodeWriter(WriteSettings.plain(note -> {})).write(design, format, out);
    return out.toByteArray();
  }

  /** Asserts a refusal. In {@code text}, | is a line break. */
  static void assertRefused(String name, String text, String cause) {
    assertThatThrownBy(() -> readAny(name, bytes(text.replace('|', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(name)
        .hasMessageContaining(cause);
  }
}
