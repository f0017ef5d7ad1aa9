package org.cellulate.simulate.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cellulate.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinterCsvTest {
  private static final String HEADER =
      "shots,errors,discards,seconds,decoder,strong_id,json_metadata,custom_counts\n";
  private static final String ROW =
      "100,7,2,0.5,pymatching,abc,\"{\"\"d\"\":3,\"\"p\"\":0.1}\",\"{\"\"seed=1\"\":100}\"\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<Stats> read(String text) throws IOException {
    return SinterCsv.read(List.of(file("in.csv", text)), warnings::add);
  }

  @Test
  void rowsOfOneTaskAddUpHoweverTheFileWasSaved() throws IOException {
    String topUp = ROW.replace("0.5", "0.25");
    String plain = HEADER + ROW + topUp;
    for (String text :
        List.of(
            plain,
            "\uFEFF" + plain.replace("\n", "\r\n\r\n"),
            plain + plain + ",,,,,,,\n",
            "My results\n" + plain,
            plain.replaceAll(",(?!\"\"p)", ";").replace("0.", "0,").replace(":0,1", ":0.1"))) {
      Stats total = read(text).get(0);
      assertThat(total)
          .isEqualTo(new Stats(total.task(), 200, 14, 4, 0.75, Map.of("seed=1", 200L)));
      assertThat(total.task().fields()).isEqualTo(Map.of("d", 3, "p", 0.1));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFileCutAnywhereInItsLastRowStillOpens() throws IOException {
    for (int length = 1; length < ROW.length(); length++) {
      assertThat(read(HEADER + ROW + ROW.substring(0, length)).get(0).shots()).isIn(100L, 200L);
    }
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("in.csv:3: skipped"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5,6,0,1,m,id,null,|more errors and discards than shots",
        "-5,0,0,1,m,id,null,|shots must be a count",
        "1.000,0,0,1,m,id,null,|shots must be a count",
        "5,0,0,soon,m,id,null,|seconds must be a number",
        "5,0,0,1,m,id,{p},|json_metadata must be JSON",
        "5,0,0,1,m,,null,|strong_id is empty",
        "5,0,0,1,m,id,null,,extra|9 columns"
      })
  void aBadRowIsRefusedWithItsLineEvenWhenItIsTheLast(String row, String cause) {
    for (String after : List.of("", ROW)) {
      assertThatThrownBy(() -> read(HEADER + ROW + row + "\n" + after))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("in.csv:3:", cause);
    }
  }

  @Test
  void anyNameSurvivesBeingWrittenAndRead() throws IOException {
    Task task = Task.of("id", "matching", Map.of("code", "=a,\"b\"\n;strong_id é", "p", 1e-9));
    Stats stats = new Stats(task, 100_000_000_000L, 3, 0, 0.25, Map.of());
    StringWriter text = new StringWriter();
    SinterCsv.write(List.of(stats), text);
    assertThat(read(text.toString())).containsExactly(stats);
  }
}
