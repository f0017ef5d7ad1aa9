package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.decode.Decoders;
import org.cellulate.draw.FootprintPlot;
import org.cellulate.family.Families;
import org.cellulate.io.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootprintTest {
  private static Experiment memory(String code) {
    return Experiment.of(Codes.open(code), "si1000").rounds(2);
  }

  private static FootprintStudy study(String code, double p) {
    return FootprintStudy.of(List.of(memory(code)), p).seed(1).threads(1).precision(0.1);
  }

  @Test
  void aPatchSavesNothingOnItself() {
    Footprint patch = study("rotated:3", 0.002).run().designs().get(0);
    assertThat(patch.physicalQubits()).isEqualTo(17);
    assertThat(patch.circuitDistance()).hasValue(3);
    assertThat(patch.saving().orElseThrow().value()).isCloseTo(1, within(0.15));
  }

  @Test
  void aPatchInDisguiseSavesWhatThePatchDoes() {
    FootprintReport report = study("xzzx:3", 0.002).run();
    assertThat(report.conditions()).contains("correlated");
    assertThat(report.designs().get(0).saving().orElseThrow().value()).isCloseTo(1, within(0.15));
  }

  @Test
  void theRateAndTheSavingFollowTheirDefinitions() {
    FootprintReport report = study("toric:4", 0.002).run();
    Footprint torus = report.designs().get(0);
    double sampled = 0;
    for (Basis basis : Basis.values()) {
      Experiment experiment = memory("toric:4").basis(basis).decoder(Decoders.correlated());
      double shot = Simulation.of(List.of(experiment), 0.002).seed(1).maxErrors(300).rate().value();
      sampled += (1 - Math.sqrt(2 * Math.sqrt(1 - shot) - 1)) / 2;
    }
    assertThat(torus.qubitsPerLogical()).isEqualTo(32);
    assertThat(sampled).isBetween(0.85 * torus.rate().low(), 1.15 * torus.rate().high());

    double distance = Math.sqrt((torus.saving().orElseThrow().value() * 32 + 1) / 2);
    int below = report.patches().headMap((int) Math.ceil(distance)).lastKey();
    double fall = report.patches().get(below + 2).value() / report.patches().get(below).value();
    assertThat(report.patches().get(below).value() * Math.pow(fall, (distance - below) / 2))
        .isCloseTo(torus.rate().value(), within(1e-12));
    assertThat(FootprintPlot.of(report).toSvg()).contains(">rotated patches<", ">toric:4<");
  }

  @Test
  void theSmallestPatchIsTheFirstBelowTheTarget() {
    FootprintReport report = study("rotated:3", 0.002).target(3e-3).run();
    assertThat(report.designs().get(0).reachesTarget()).contains(false);
    assertThat(report.patches().get(3).low()).isGreaterThan(3e-3);
    assertThat(report.patches().get(5).high()).isLessThan(3e-3);
    assertThat(report.smallestPatch())
        .contains(new SmallestPatch(5, Optional.of(report.patches().get(5)), true));
  }

  @Test
  void aTargetOutOfReachIsOnlyExtrapolated() {
    SmallestPatch far =
        study("rotated:3", 0.002).target(1e-200).run().smallestPatch().orElseThrow();
    assertThat(far.distance()).isGreaterThan(100);
    assertThat(far.rate()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.012, 0.05})
  void aboveThresholdThereIsNoSavingAndNoPatch(double p) {
    FootprintReport report = study("rotated:3", p).target(1e-9).run();
    assertThat(report.designs().get(0).isAboveThreshold()).isTrue();
    assertThat(report.designs().get(0).saving()).isEmpty();
    assertThat(report.smallestPatch()).isEmpty();
    assertThat(report.arePatchesAboveThreshold()).isTrue();
  }

  @Test
  void shotsThatAreGuessesGiveNoRateAndRuleOutNoHigherTarget() {
    Experiment endless = memory("rotated:3").rounds(60);
    Footprint patch =
        FootprintStudy.of(List.of(endless), 0.01).seed(1).target(0.3).run().designs().get(0);
    assertThat(patch.rate().value()).isNaN();
    assertThat(patch.reachesTarget()).isNotEqualTo(Optional.of(false));
  }

  @Test
  void withoutTimeThereAreStillQubitsAndDistances() {
    FootprintReport report = study("rotated:3", 0.001).timeLimit(Duration.ZERO).run();
    assertThat(report.toJson())
        .contains(
            "\"circuitDistance\":3", "\"rate\":null", "\"saving\":null", "\"converged\":false");
    assertThat(FootprintPlot.of(report).warnings()).hasSize(1);
    assertThat(report.designs().get(0).rate().high()).isEqualTo(1);
  }

  @Test
  void whatHasNoFootprintIsRefused() {
    assertThatThrownBy(() -> study("rotated:3", 0)).hasMessageContaining("nothing can fail");
    assertThatThrownBy(() -> study("rotated:3", 0.001).target(0)).hasMessageContaining("target");
    assertThatThrownBy(() -> study("stabilizers:XX,ZZ", 0.001).run()).hasMessageContaining("k = 0");
    assertThatThrownBy(
            () -> FootprintStudy.of(List.of(Experiment.of(Families.toric(3), "bit-flip")), 0.1))
        .hasMessageContaining("si1000");
    List<Experiment> unlike = List.of(memory("toric:3"), memory("toric:3").rounds(3));
    assertThatThrownBy(() -> FootprintStudy.of(unlike, 0.001).run())
        .hasMessageContaining("same rounds");
  }
}
