package org.cellulate.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cellulate.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimTest {
  @ParameterizedTest
  @CsvSource({"3, FALSE", "4, UNDECIDED", "6, UNDECIDED", "7, FALSE"})
  void aDistanceIsUndecidedExactlyWithinItsBounds(String claim, Claim.Truth truth) {
    assertThat(Claim.parse(claim).judge(4, 6).truth()).isEqualTo(truth);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[5,1,3]]", " [[ 5, 1, 3 ]] ", "[5,1,3]", "5,1,3", "⟦5,1,3⟧"})
  void spacesAndBracketsDoNotMatter(String text) {
    assertThat(Claim.parse(text)).isEqualTo(new Claim(5, 1, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[[5]]", "[[5,1,3,1]]", "[[5,1,-3]]", "5 1 3", "[[99999999999,1,3]]"})
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> Claim.parse(text)).isInstanceOf(BadInputException.class);
  }
}
