package org.cellulate.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacedErrorsTest {
  @AutoClose private final Page page = new Page();

  @ParameterizedTest
  @CsvSource({"x,matching", "z,matching", "x,union-find", "z,union-find"})
  void lessThanHalfALogicalIsCorrectedAndMoreIsCompleted(String type, String decoder)
      throws Exception {
    page.open("toric:5");
    List<JsonNode> logical = page.design.at("/findings/lightest/" + type).valueStream().toList();
    List<String> kinds = new ArrayList<>();
    for (int weight : new int[] {0, 1, 2, 4, 5}) {
      JsonNode outcome = page.ask("decode", type, logical.subList(0, weight), "decoder", decoder);
      assertThat(outcome.get("correctionWeight").asInt()).isEqualTo(Math.min(weight, 5 - weight));
      kinds.add(outcome.get("kind").asText());
    }
    assertThat(kinds).containsExactly("none", "stabilizer", "stabilizer", "logical", "logical");
  }

  @Test
  void aCodeThatIsNotGraphlikeLightsItsChecksButIsNotDecoded() throws Exception {
    page.open("stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ");
    assertThat(page.ask("decode", "z", List.of(0)).get("lit").toString()).isEqualTo("[0,2]");
    assertThatThrownBy(() -> page.ask("decode", "z", List.of(0), "decoder", "matching"))
        .hasMessageContaining("need a CSS code");
    assertThatThrownBy(() -> page.ask("decode", "z", List.of(5))).hasMessageContaining("below 5");
  }
}
