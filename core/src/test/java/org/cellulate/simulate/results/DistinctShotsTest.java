package org.cellulate.simulate.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistinctShotsTest {
  private static final Task TASK = Task.of("id", "matching", Map.of("p", 0.1));

  private static long shots(List<List<Stats>> sections) {
    return DistinctShots.totals(sections).stream().mapToLong(Stats::shots).sum();
  }

  /** Reads {@code 0-300}, {@code 0-300@1/2} for a shard, or {@code 300} for the first release. */
  private static Stats seeded(String word) {
    String[] parts = word.split("@", -1);
    String stream = "seed=7" + (parts.length > 1 ? ";shard=" + parts[1] : "");
    String[] ends = parts[0].split("-", -1);
    long shots =
        Long.parseLong(ends[ends.length - 1]) - (ends.length > 1 ? Long.parseLong(ends[0]) : 0);
    String range = ends.length > 1 ? ";from=" + ends[0] + ";to=" + ends[1] : "";
    return new Stats(TASK, shots, 0, 0, 0, Map.of(stream + range, shots));
  }

  @ParameterizedTest
  @CsvSource({
    "0-100 100-200 200-300, 300",
    "0-100 100-200 0-100 100-200, 200",
    "0-100 | 0-300, 300",
    "0-350 0-300 300-400, 400",
    "0-100 100-400 | 0-350 | 400-450, 450",
    "0-50@0/2 | 0-50@1/2, 100",
    "0-50@0/2 | 0-50@1/2 | 0-80, 100",
    "0-50@0/2 | 0-20@1/4 | 0-20@2/4, 70",
    "0-50@0/2 | 100-130, 80",
    "300 100, 400",
    "300 100 300 100, 400",
    "300 100 | 350, 400",
    "300 300-400 | 0-300, 400"
  })
  void rowsThatNameTheirShotsCountEachOnce(String files, long distinct) {
    assertThat(
            shots(
                Stream.of(files.split(" \\| ", -1))
                    .map(
                        file ->
                            Stream.of(file.split(" ", -1)).map(DistinctShotsTest::seeded).toList())
                    .toList()))
        .isEqualTo(distinct);
  }

  @ParameterizedTest
  @CsvSource({"0-100, 0-100", "0-100, 0-300", "0-100, 0-10@1/2"})
  void aRowThatAddsUpSharedShotsIsRefused(String first, String second) {
    assertThatThrownBy(() -> shots(List.of(List.of(seeded(first).plus(seeded(second))))))
        .hasMessageContaining("twice");
  }

  /** Each letter is a row. Capitals stand for rows with hundreds of errors. */
  @ParameterizedTest
  @CsvSource({
    "a a, 1",
    "aa, 1",
    "abab, 2",
    "ababab, 2",
    "ab abc, 3",
    "abc ab, 3",
    "ab ac ac, 4",
    "ABCBC, 3",
    "ABCABCD, 4",
    "aaa, 3",
    "aab, 3",
    "aabb, 4",
    "ab ac, 4",
    "ababb, 5",
    "AAB, 3"
  })
  void otherRowsAreCopiesOnlyWhereChanceCannotExplainThem(String files, long distinct) {
    List<List<Stats>> sections =
        Stream.of(files.split(" ", -1))
            .map(
                file ->
                    file.chars()
                        .mapToObj(c -> new Stats(TASK, 1000, c < 'a' ? 200 : 0, 0, c, Map.of()))
                        .toList())
            .toList();
    assertThat(shots(sections)).isEqualTo(1000 * distinct);
  }

  @Test
  void thousandsOfSmallBatchesAllCountAndTheirCopyDoesNot() {
    SplittableRandom random = new SplittableRandom(1);
    for (double rate : new double[] {0, 0.001, 0.1}) {
      List<Stats> batches = new ArrayList<>();
      for (int i = 0; i < 5000; i++) {
        long errors = IntStream.range(0, 256).filter(shot -> random.nextDouble() < rate).count();
        batches.add(new Stats(TASK, 256, errors, 0, random.nextInt(3, 9) / 1e3, Map.of()));
      }
      assertThat(shots(List.of(batches))).isEqualTo(5000 * 256);
      assertThat(shots(List.of(batches.subList(0, 3000), batches))).isEqualTo(5000 * 256);
    }
  }
}
