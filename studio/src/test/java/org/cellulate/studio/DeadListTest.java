package org.cellulate.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cellulate.draw.Scene;
import org.junit.jupiter.api.Test;

class DeadListTest {
  @Test
  void aCouplerIsRevivedWhicheverEndItsFileGaveFirst() {
    DeadList dead = DeadList.parse("1.5 1.5 1 1\n2 2\n");
    assertThat(dead.with(List.of(List.of(1.0, 1.0, 1.5, 1.5)), false)).hasToString("2 2\n");
  }

  @Test
  void deadPartsReachThePictureAndAreStillDeadWhenTheirCellsComeBack() throws Exception {
    try (Page page = new Page()) {
      page.open("rotated:5");
      page.edit("kill", 12);
      byte[] picture = page.ask("download", "file", "picture.svg").get("bytes").binaryValue();
      assertThat(new String(picture, StandardCharsets.UTF_8)).contains("dX = 4, dZ = 4");
      assertThat(page.ids("parts", Scene.Kind.DEAD_QUBIT)).containsExactly(12);
      String damaged = page.design.get("id").asText();
      // Without the two cells on one diagonal, the middle corner has no qubit.
      page.edit("off", 27, 36);
      assertThat(page.ids("parts", Scene.Kind.DEAD_QUBIT)).isEmpty();
      assertThat(page.design.get("id").asText()).isNotEqualTo(damaged);
      page.edit("on", 27, 36);
      assertThat(page.design.at("/die/parts").asText()).isEqualTo("3 3\n");
      assertThat(page.design.get("id").asText()).isEqualTo(damaged);
    }
  }

  @Test
  void onlyAChipOfModestSizeHasADie() throws Exception {
    try (Page page = new Page()) {
      page.open("toric:3");
      assertThatThrownBy(() -> page.edit("revive-all")).hasMessageContaining("is not a chip");
      page.open("rotated:2,5001");
      assertThatThrownBy(() -> page.edit("revive-all"))
          .hasMessageContaining("limit for dead parts is 10,000");
    }
  }
}
