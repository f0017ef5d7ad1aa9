package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeCommandTest {
  private static final String MODEL = "error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.2) D2 L1\n";

  @TempDir Path folder;

  private Run decode(String name, String shots, Object... options) throws IOException {
    Path model = Files.writeString(folder.resolve("m.dem"), MODEL + "detector D3\n");
    Path in = Files.writeString(folder.resolve(name), shots);
    var args = new ArrayList<Object>(List.of("decode", "--dem", model, "--in", in));
    args.addAll(List.of(options));
    return Run.of(args.toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void rotated13HasTheListedWeightsAndPredictions(int threads) throws IOException {
    Path weights = folder.resolve("weights.txt");
    Run run =
        Run.of(
            "decode",
            "--dem=" + Run.shared("data/pymatching/rotated-13.dem"),
            "--in=" + Run.shared("data/pymatching/rotated-13.b8"),
            "--in-format=b8",
            "--in-includes-observables",
            "--decoder=matching",
            "--weights=" + weights,
            "--threads=" + threads);
    assertThat(run.out()).isEqualTo(listed("predictions"));
    List<Double> expected = listed("weights").lines().map(Double::valueOf).toList();
    List<String> found = Files.readAllLines(weights);
    assertThat(found).hasSize(1000);
    for (int i = 0; i < 1000; i++) {
      assertThat(Double.parseDouble(found.get(i)) / expected.get(i)).isCloseTo(1, within(1e-6));
    }
  }

  private static String listed(String what) throws IOException {
    return Files.readString(Run.shared("data/pymatching/rotated-13." + what + ".txt"));
  }

  @Test
  void digitsBytesAndTargetsMeanTheSame() throws IOException {
    assertThat(decode("s.01", "0000\n0100\r\n\n1,1,1,0").out()).isEqualTo("00\n10\n01\n");
    assertThat(decode("s.b8", "\0\2\7").out()).isEqualTo("00\n10\n01\n");
    assertThat(decode("s.dets", "shot\nshot D1 L1\nshot D2 D0 D1", "--out-format", "dets").out())
        .isEqualTo("shot\nshot L0\nshot L1\n");
    Path packed = folder.resolve("p.b8");
    assertThat(decode("s.01", "0000\n0100\n1110", "-o", packed, "--json").json().toString())
        .isEqualTo("{\"shots\":3,\"errors\":null}");
    assertThat(packed).hasBinaryContent(new byte[] {0, 1, 2});
  }

  @Test
  void everyEmptyLineOfHitsIsAShot() throws IOException {
    String shots = "\n1\r\n\n# a remark\n2,0,1\n\n";
    assertThat(decode("s.hits", shots).out()).isEqualTo("00\n10\n00\n01\n00\n");
    assertThat(decode("s.hits", "```\n\n1\n```\n").out()).isEqualTo("00\n10\n");
    assertThat(decode("s.hits", shots, "--out_format", "hits").out()).isEqualTo("\n0\n\n1\n\n");
  }

  @Test
  void runsThatStopInsideAShotAreRefused() throws IOException {
    assertThat(decode("s.r8", "\4\1\2").out()).isEqualTo("00\n10\n");
    decode("s.r8", "\4\1").assertRefused("s.r8, shot 2: the file ends short");
  }

  @Test
  void ptb64IsNeverPaddedWithShotsThatWereNotTaken() throws IOException {
    Path out = Files.writeString(folder.resolve("p.ptb64"), "old");
    decode("s.01", "0100\n".repeat(65), "-o", out).assertRefused("groups of 64", "65 shots");
    assertThat(out).hasContent("old");
  }

  @Test
  void observablesFromTheirOwnFileKeepStepAcrossBatches() throws IOException {
    Path flips = Files.writeString(folder.resolve("o.hits"), "0\n\n0,1\n".repeat(30_000));
    Run run = decode("s.01", "0100\n0000\n0100\n".repeat(30_000), "--obs-in", flips);
    assertThat(run.err()).contains("30,000 errors in 90,000 shots");
  }

  @Test
  void observablesOfOtherShotsAreRefused() throws IOException {
    Path flips = Files.writeString(folder.resolve("o.01"), "10\n00\n");
    decode("s.01", "0100", "--obs-in", flips).assertRefused("s.01 ends after 1 shot", "o.01");
    decode("s.01", "0100\n".repeat(3), "--obs-in", flips).assertRefused("o.01 ends after 2 shots");
    decode("s.01", "0100", "--obs-in", folder.resolve("s.01"))
        .assertRefused("the model has 2 observables", "--obs-in-format");
    decode("s.01", "0100", "--obs-in-format", "b8").assertRefused("Add --obs-in");
    decode("s.01", "0100", "--obs-in", flips, "-o", flips).assertRefused("would overwrite");
    Run.of("decode", "--dem", "m.dem", "--obs-in", "-").assertRefused("both be standard input");
  }

  @ParameterizedTest
  @CsvSource({"s.dets, shot D1, shot D1 L0", "s.hits, 1, '1,4'", "s.b8, '\2', '\22'"})
  void shotsThatMayLackTheirObservablesGetAWarning(String name, String without, String with)
      throws IOException {
    assertThat(decode(name, without, "--in-includes-observables").err())
        .contains("warning: no observable flips", "--append_observables");
    assertThat(decode(name, with, "--in-includes-observables").err())
        .isEqualToIgnoringNewLines("0 errors in 1 shot");
  }

  @Test
  void wrongPredictionsAreCountedAcrossBatches() throws IOException {
    Run run = decode("s.01", "010010\n010011\n".repeat(40_000), "--in-includes-observables");
    assertThat(run.out()).isEqualTo("10\n".repeat(80_000));
    assertThat(run.err()).contains("40,000 errors in 80,000 shots");
  }

  @Test
  void jsonListsThePredictions() throws IOException {
    assertThat(decode("s.01", "001001\n100000", "--in-includes-observables", "--json").out())
        .isEqualTo("{\"predictions\":[\"01\",\"10\"],\"shots\":2,\"errors\":1}\n");
  }

  @Test
  void anEmptyFileGivesNoPredictionsAndAWarning() throws IOException {
    Run run = decode("s.01", "", "--json");
    assertThat(run.json().get("predictions")).isEmpty();
    assertThat(run.err()).contains("holds no shots");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s.01   | 0000;000        | s.01:2: this shot has 3 bits, but the model has 4 detectors
          s.01   | 000000          | add --in-includes-observables
          s.01   | shot D0         | s.01:1: a shot in the 01 format has only 0 and 1
          s.01   | 0000;;0001;0001 | s.01:3: no error explains this syndrome
          s.b8   | 0               | s.b8, shot 1: a bit is set past the model's 4 detectors
          s.dets | shot D4         | there is no D4
          s.dets | shot M0         | not "M0"
          s.dets | shot D0 D0      | D0 is listed twice
          s.dets | 0000            | starts with "shot"
          s.hits | 0;;5            | s.hits:3: there is no position 5
          s.hits | 4               | add --in-includes-observables
          s.hits | 1,1             | 1 is listed twice
          s.hits | 0001            | lists positions like 0,7,12, not "0001"
          s.hits | #N/A            | not "#N/A"
          s.r8   | 0               | s.r8, shot 1: a run of zeros goes past the model's 4 detectors
          s.ptb64| 0000            | 64 shots of 4 detectors take 32 bytes
          """)
  void badShotsAreRefusedAndEarlierResultsKept(String name, String shots, String message)
      throws IOException {
    Path out = Files.writeString(folder.resolve("out.01"), "old");
    Path weights = Files.writeString(folder.resolve("weights.txt"), "old");
    decode(name, shots.replace(';', '\n'), "-o", out, "--weights", weights).assertRefused(message);
    decode(name, shots.replace(';', '\n'), "--json").assertRefused(message);
    assertThat(out).hasContent("old");
    assertThat(weights).hasContent("old");
  }

  @Test
  void aPackedFileOfTheWrongLengthIsRefused() throws IOException {
    Path model = Files.writeString(folder.resolve("m.dem"), "error(0.1) D15 L0");
    Path in = Files.write(folder.resolve("s.b8"), new byte[9]);
    Run.of("decode", "--dem", model, "--in", in)
        .assertRefused("has 9 bytes", "takes 2 bytes", "add --in-includes-observables");
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    decode("s.01", "0000", "-o", folder.resolve("s.01")).assertRefused("would overwrite");
    decode("s.01", "0000", "--weights", folder.resolve("m.dem")).assertRefused("would overwrite");
    Path both = folder.resolve("new");
    decode("s.01", "0000", "-o", both, "--weights", both).assertRefused("would overwrite");
  }

  @Test
  void unknownNamesAreRefusedWithTheChoices() throws IOException {
    decode("s.01", "0000", "--decoder", "bp").assertRefused("matching, union-find, correlated");
    decode("s.01", "0000", "--in-format", "b9").assertRefused("01, b8, dets, hits, r8 or ptb64");
  }
}
