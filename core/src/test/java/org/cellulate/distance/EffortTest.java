package org.cellulate.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.SampleCodes;
import org.cellulate.family.Families;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffortTest {
  private static final Effort ENDLESS = Effort.standard().withTimeLimit(Duration.ofDays(1000));

  /** A search of this code that nothing ends would outlast any run of the tests. */
  private static final CssCode HARD = SampleCodes.bicycle(24, 24, 2, 7);

  @ParameterizedTest
  @ValueSource(strings = {"3", "500", "[[7,1,30]]"})
  void aRefutedClaimEndsTheSearch(String text) {
    Claim claim = Claim.parse(text);
    Parameters found = Parameters.of(HARD, ENDLESS.withClaim(claim));
    assertThat(claim.judge(found).truth()).isEqualTo(Claim.Truth.FALSE);
    assertThat(found.distance().orElseThrow().exact()).isEmpty();
  }

  @Test
  void aTrueClaimIsProvedFromBothSides() {
    Claim claim = Claim.parse("[[1536,3,8]]");
    Parameters found =
        Parameters.of(Families.open("toric-3d:8").asCss().code(), ENDLESS.withClaim(claim));
    assertThat(claim.judge(found).truth()).isEqualTo(Claim.Truth.TRUE);
  }

  @Test
  void aRefutedClaimEndsALongSearchOfAGraph() {
    Claim claim = Claim.parse("5000");
    Parameters found = Parameters.of(Families.optimalToric(701).code(), ENDLESS.withClaim(claim));
    assertThat(claim.judge(found).truth()).isEqualTo(Claim.Truth.FALSE);
    assertThat(found.distance().orElseThrow().lower()).isLessThan(701);
  }

  @Test
  void aRefutedClaimEndsALongSearchOfAModelsGraph() {
    ErrorModel model = CodeNoise.flips(Families.optimalToric(701).code(), Basis.Z, 0.01);
    Claim claim = Claim.parse("5000");
    ModelDistance found = ModelDistance.of(model, ENDLESS.withClaim(claim));
    assertThat(claim.judge(found.lower(), found.upper()).truth()).isEqualTo(Claim.Truth.FALSE);
    assertThat(found.lower()).isLessThan(701);
    assertThat(found.witness()).hasSizeGreaterThanOrEqualTo(701);
  }

  @Test
  void aSmallCodeIsSolvedEvenOnceItsClaimIsDecided() {
    Effort effort = ENDLESS.withClaim(Claim.parse("1"));
    assertThat(Parameters.of(SampleCodes.fiveQubit(), effort)).hasToString("[[5,1,3]]");
  }

  @Test
  void aRefutedClaimEndsTheSearchOfAModel() {
    ErrorModel model = ModelDistanceTest.memory(HARD, 1);
    ModelDistance found = ModelDistance.of(model, ENDLESS.withClaim(Claim.parse("4")));
    assertThat(found.lower()).isBetween(5, found.upper() - 1);
    ModelDistanceTest.assertIsWitnessed(model, found);
  }

  @Test
  void aDelayMovesOnlyADeadlineThatCanPass() {
    Duration century = Duration.ofDays(36_500);
    Effort late = ENDLESS.withDeadline(Instant.EPOCH);
    assertThat(late.withDeadlineDelayed(Duration.ofDays(1)).timeLimit()).isZero();
    for (Effort effort : List.of(late, ENDLESS, ENDLESS.withDeadline(Instant.MAX))) {
      assertThat(effort.withDeadlineDelayed(century).timeLimit()).isEqualTo(ENDLESS.timeLimit());
    }
  }

  @Test
  void aDeadlineOverridesTheTimeLimitButSparesSmallGraphs() {
    Effort late = ENDLESS.withDeadline(Instant.EPOCH).withCounts(true);
    assertThat(late.timeLimit()).isZero();
    assertThat(Parameters.of(HARD, late).distance().orElseThrow().exact()).isEmpty();
    Distance side = Parameters.of(Families.toric(30).code(), late).distance(Basis.X).orElseThrow();
    assertThat(side.count()).contains(BigInteger.valueOf(60));
    assertThat(ENDLESS.withDeadline(Instant.MAX).timeLimit()).isEqualTo(ENDLESS.timeLimit());
  }
}
