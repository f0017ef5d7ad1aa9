package org.cellulate.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.io.Codes;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("cellulate.root"), "examples");

  @AutoClose private final Page page = new Page();

  @Test
  void noTextOfARecipeOpensAFile(@TempDir Path folder) throws Exception {
    String file = Files.writeString(folder.resolve("torus.faces"), "a b a' b'\n").toString();
    assertThat(Codes.open(file).code().k()).isEqualTo(2);
    for (String code : List.of(file, "css:" + file + "," + file, "squab:" + EXAMPLES + "/domino")) {
      assertThatThrownBy(() -> page.open(code)).hasMessageContaining("there is no family");
    }
    assertThatThrownBy(() -> page.open("toric:3", "sum=" + file))
        .hasMessageContaining("there is no family");
    page.upload(Map.of(file, "a a\n".getBytes(StandardCharsets.UTF_8)));
    assertThat(page.label()).isEqualTo("[[1,1,1]]");
  }

  @Test
  void twoMatricesAreXAndZAsTheirNamesSay() throws Exception {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("HZ.csv", "1,1,0,0\n0,0,1,1\n".getBytes(StandardCharsets.UTF_8));
    files.put("hx.csv", "1,1,1,1\n".getBytes(StandardCharsets.UTF_8));
    page.upload(files);
    assertThat(page.design.at("/checks/X checks").asInt()).isEqualTo(1);
    assertThat(page.design.at("/command/argument").asText()).isEqualTo("css:hx.csv,HZ.csv");
  }

  @Test
  void squabsFilesAreReadTogether() throws Exception {
    Map<String, byte[]> files = new HashMap<>();
    for (String part : List.of("edges", "faces", "doEdges", "coordinates")) {
      String name = "domino_" + part + ".txt";
      files.put(name, Files.readAllBytes(EXAMPLES.resolve(name)));
    }
    page.upload(files);
    Design<?> expected = Codes.open("squab:" + EXAMPLES.resolve("domino"));
    assertThat(page.label()).isEqualTo(Parameters.of(expected.code()).toString());
    files.remove("domino_faces.txt");
    assertThatThrownBy(() -> page.upload(files)).hasMessageMatching("[^/]*domino_faces.txt[^/]*");
  }

  @Test
  void aFilesNameIsOneWordOfTheCommand() throws Exception {
    page.upload(Map.of("-it's $mine.faces", "a a\n".getBytes(StandardCharsets.UTF_8)));
    assertThat(page.design.at("/command/argument").asText()).isEqualTo("'./-it'\\''s $mine.faces'");
  }
}
