package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellulate.io.format.Samples.bytes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.cellulate.code.Pauli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the same code as clean ones. */
class SavedFilesTest {
  private static final Map<String, UnaryOperator<String>> ANY_TEXT =
      Map.of(
          "byte-order mark", text -> "\uFEFF" + text,
          "Windows line ends", text -> text.replace("\n", "\r\n"),
          "a code fence", text -> "```text\n" + text + "```\n",
          "blank rows", text -> "\n" + text.replace("\n", "\n\n"),
          "trailing spaces", text -> text.replace("\n", " \t\n"),
          "tabs", text -> text.replace(' ', '\t'),
          "upper case", text -> text.toUpperCase(Locale.ROOT),
          "lower case", text -> text.toLowerCase(Locale.ROOT),
          "floats", text -> text.replaceAll("(?<![\\w.])(\\d+)(?![\\w.])", "$1.0"));

  private static final Map<String, UnaryOperator<String>> TABLES =
      Map.of(
          "commas", text -> text.replace(' ', ','),
          "semicolons", text -> text.replaceAll("[ ,]", ";"),
          "empty rows", text -> text.replace("\n", "\n;;;\n"),
          "no-break spaces", text -> text.replace(' ', '\u00A0'),
          "a title", text -> "Exported for the 2 x 2 paper\n" + text);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "klein.faces", "rotated.chip", "five.stabilizers", "steane.json", "ring.json",
        "doughnut.off", "tube.obj", "hamming.mtx", "hamming.alist", "hamming.csv"
      })
  void savingAFileDifferentlyKeepsItsCode(String name) throws IOException {
    String clean = Samples.example(name);
    List<Pauli> checks = Samples.readAny(name, bytes(clean)).code().checks();
    Map<String, UnaryOperator<String>> changes = new TreeMap<>(ANY_TEXT);
    changes.putAll(name.endsWith(".json") ? Map.of() : TABLES);
    if (name.endsWith(".faces")) {
      // Any words make a face, so there a title is a choice for the user.
      changes.remove("a title");
    }
    changes.forEach(
        (change, edit) ->
            assertThat(Samples.readAny(name, bytes(edit.apply(clean))).code().checks())
                .as(change)
                .isEqualTo(checks));
    String loud = "Mön " + name.toUpperCase(Locale.ROOT);
    assertThat(Samples.readAny(loud, clean.getBytes(StandardCharsets.UTF_16)).code().checks())
        .isEqualTo(checks);
  }
}
