package org.cellulate.draw.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeamMarksTest {
  @Test
  void seamsAreLetteredLikeTheColumnsOfASpreadsheet() {
    assertThat(IntStream.of(0, 25, 26, 701, 702).mapToObj(SeamMarks::letters))
        .containsExactly("A", "Z", "AA", "ZZ", "AAA");
  }
}
