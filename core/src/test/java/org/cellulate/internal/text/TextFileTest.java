package org.cellulate.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static List<String> content(byte[] bytes) {
    List<String> lines = new ArrayList<>();
    try (TextFile text = TextFile.of("f", bytes)) {
      for (String line = text.nextContent(); line != null; line = text.nextContent()) {
        lines.add(text.lineNumber() + ":" + line);
      }
    }
    return lines;
  }

  private static List<String> content(String text) {
    return content(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String name) {
    assertThat(content("\uFEFFa é\nб".getBytes(Charset.forName(name))))
        .containsExactly("1:a é", "2:б");
  }

  @Test
  void unmarkedTextIsUtf8AndOtherBytesDoNoHarmInAComment() {
    assertThat(content("a é è’")).containsExactly("1:a é è'");
    assertThat(content("a # é è’\nb".getBytes(Charset.forName("windows-1252"))))
        .containsExactly("1:a", "2:b");
  }

  @Test
  void everyKindOfLineEndCountsOnce() {
    assertThat(content("a\r\n\r\nb # c\rd\n,,\n\u001B[32m# e\n```\nf"))
        .containsExactly("1:a", "3:b", "4:d", "8:f");
  }

  @Test
  void charactersAndLineEndsSurviveTheEdgesOfBuffers() {
    List<String> lines = content("é€\r\n".repeat(40_000));
    assertThat(lines).hasSize(40_000).allMatch(line -> line.endsWith(":é€")).endsWith("40000:é€");
  }

  @Test
  void codeFencesGoHoweverTheTextIsRead() throws IOException {
    String wide = "b".repeat(100_000);
    byte[] fenced =
        ("```csv\r\na\n\n" + wide + "\n~~~\n```XX\nZZ```").getBytes(StandardCharsets.UTF_8);
    try (TextFile text = TextFile.of("f", fenced)) {
      assertThat(Stream.generate(text::nextLine).takeWhile(Objects::nonNull))
          .containsExactly("a", "", wide, "XX", "ZZ");
    }
    try (TextFile text = TextFile.of("f", fenced)) {
      StringWriter whole = new StringWriter();
      text.reader().transferTo(whole);
      assertThat(whole).hasToString("\na\n\n" + wide + "\n\nXX\nZZ\n");
    }
  }

  @Test
  void aSpreadsheetErrorIsNoComment() {
    assertThatThrownBy(() -> content("1,0\n#N/A,1")).hasMessageStartingWith("f:2: a cell holds");
  }

  @Test
  void binaryDataAreRefused() {
    assertThatThrownBy(() -> content(new byte[8])).hasMessageContaining("not a text file");
  }
}
