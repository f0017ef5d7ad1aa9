package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class FamiliesCommandTest {
  @Test
  void everyListedExampleIsACodeOfItsFamily() {
    JsonNode families = Run.of("families", "--json").json();
    String text = Run.of("families").out();
    assertThat(families.findValuesAsText("name")).contains("toric", "mixed-holes", "hyperbolic");
    for (JsonNode family : families) {
      String example = family.get("example").asText();
      assertThat(example).startsWith(family.get("name").asText());
      assertThat(text).contains(example);
      assertThat(Run.of("params", example, "--json").json().get("n").asInt()).isPositive();
    }
  }

  @Test
  void aNameGivesAListOfOne() {
    assertThat(Run.of("families", "klein", "--json").json().findValuesAsText("name"))
        .containsExactly("klein");
  }

  @Test
  void onlyANearFamilyIsSuggested() {
    Run.of("families", "klien").assertRefused("Did you mean klein, as in klein:3?");
    Run.of("families", "torus").assertRefused("Did you mean toric");
    Run.of("families", "qwerty").assertRefused("\"qwerty\". The families command lists");
    Run.of("params", "").assertRefused("\"\". The families command lists");
  }
}
