package org.cellulate.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.draw.DiePicture;
import org.cellulate.family.Families;
import org.cellulate.internal.support.IntList;
import org.cellulate.io.Codes;
import org.cellulate.io.OpenOptions;
import org.cellulate.memory.dropout.MidCycleLogicals;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class DamagedChipTest {
  private static final Effort QUICK = Effort.standard().withThreads(1).withCounts(false);
  private static final List<String> NOISES = List.of("circuit", "si1000", "sd6");

  private static DamagedChip chip(String code, String dead) {
    return DamagedChip.of(Families.open(code).asCss(), DeadParts.parse(dead));
  }

  /** The analyser refuses a detector that is not deterministic, and knows nothing of folds. */
  @Test
  void theReportedDistanceIsThatOfTheWrittenCircuit() {
    int seed = 0;
    for (String code : List.of("rotated:3", "rotated:4,6", "rotated:5", "rotated:2,5")) {
      Design<?> design = Families.open(code).asCss();
      YieldReport dies = Yield.of(design).dropout(0.05).samples(12).seed(7).run();
      for (int i = 0; i < dies.samples(); i++, seed++) {
        if (dies.die(i).logicalQubits() == 0) {
          continue;
        }
        Basis basis = seed % 2 == 0 ? Basis.X : Basis.Z;
        NoiseModel noise = NoiseModel.named(NOISES.get(seed % 3), 0.001);
        Memory usual = Memory.of(design).basis(basis).dead(dies.die(i).dead());
        assertThat(usual.report(noise).circuitDistance()).hasValue(dies.distance(i, basis.other()));
        Memory memory = usual.rounds(1 + seed * 5 % 19);
        ErrorModel model = memory.errorModel(noise);
        assertThat(memory.report(noise).circuitDistance())
            .as("%s with%n%s", code, dies.die(i).dead())
            .isEqualTo(ModelDistance.of(model, QUICK).exact());
      }
    }
  }

  @Test
  void relaysKeepTheDistanceThatFoldsLoseBetweenHoles() {
    String cells =
        """
        ......XZ...
        ....ZXZXZX.
        .....ZXZX..
        .X.XZX..ZXZ
        .ZXZXZXZXZ.
        ZXZ.ZXZXZX.
        ..XZXZ..XZX
        .XZX.XZXZ..
        ...ZXZXZXZ.
        ....ZXZX...
        ....X..Z...
        """;
    Design<?> design =
        Codes.read("holes.chip", cells.getBytes(StandardCharsets.UTF_8), OpenOptions.defaults());
    int relayed = 0;
    YieldReport dies = Yield.of(design).couplerDropout(0.01).samples(8).seed(1).run();
    for (int i = 0; i < dies.samples(); i++) {
      Basis basis = i % 2 == 0 ? Basis.X : Basis.Z;
      NoiseModel noise = NoiseModel.named(NOISES.get(i % 3), 0.001);
      Memory memory = Memory.of(design).basis(basis).dead(dies.die(i).dead());
      MemoryReport report = memory.report(noise);
      assertThat(report.circuitDistance())
          .hasValue(dies.distance(i, basis.other()))
          .isEqualTo(ModelDistance.of(memory.errorModel(noise), QUICK).exact());
      if (report.depth() > 6) {
        relayed++;
        assertThat(report.losesDistance()).isFalse();
        assertThat(report.faults()).allMatch(fault -> fault.data().size() <= 2);
        assertThat(memory.layers(Layers.parse("4")).report(noise).depth()).isEqualTo(4);
      }
    }
    assertThat(relayed).isGreaterThan(3);
  }

  @Test
  void oneDeadCouplerInTheBulkCostsNoDistanceAndNoMeasurement() {
    NoiseModel noise = NoiseModel.si1000(0.001);
    for (String end : List.of("2.5 2.5", "3.5 2.5", "2.5 3.5", "3.5 3.5")) {
      DamagedChip chip = chip("rotated:5", "3 3 " + end);
      assertThat(chip.distance(Basis.X)).isEqualTo(5);
      assertThat(chip.distance(Basis.Z)).isEqualTo(5);
      Memory perfect = Memory.of(chip.design()).rounds(8);
      assertThat(perfect.dead(chip.dead()).circuit(noise).detectors())
          .isGreaterThanOrEqualTo(perfect.circuit(noise).detectors());
    }
  }

  /** Both are facts of the LUCI paper. */
  @Test
  void aDeadMeasureQubitCostsNothingAndADeadDataQubitOne() {
    for (Basis errors : Basis.values()) {
      assertThat(chip("rotated:7", "3.5 3.5").distance(errors)).isEqualTo(7);
      assertThat(chip("rotated:7", "4 4").distance(errors)).isEqualTo(6);
    }
  }

  @Test
  void withOnlySparePartsDeadTheCircuitIsThePerfectChips() {
    Memory perfect = Memory.of(Families.open("rotated:3").asCss());
    NoiseModel noise = NoiseModel.si1000(0.001);
    for (String dead : List.of("", "0.5 0.5\n3 3 3.5 3.5")) {
      assertThat(perfect.dead(DeadParts.parse(dead)).circuit(noise))
          .isEqualTo(perfect.circuit(noise));
    }
  }

  @Test
  void aDieCutInTwoHasDistanceZeroAndNoCircuit() {
    DamagedChip cut = chip("rotated:5", "3 1\n3 2\n3 3\n3 4\n3 5");
    assertThat(cut.distance(Basis.X) + cut.distance(Basis.Z)).isZero();
    assertThatThrownBy(() -> Memory.of(cut.design()).dead(cut.dead()))
        .hasMessageContaining("is cut in two, and holds no logical qubit");
    assertThat(Yield.of(cut.design()).qubitDropout(1).samples(2).seed(0).run().meanDistance())
        .isZero();
    assertThat(DiePicture.of(cut).toSvg()).contains("no logical qubit");
  }

  @Test
  void faultsThatCannotHappenDoNotCount() {
    Memory memory = Memory.of(Families.open("rotated:3").asCss()).dead(DeadParts.parse("2 2"));
    assertThat(memory.report(NoiseModel.circuit(0, 0, 0, 0)).faults()).isEmpty();
    Map<String, NoiseModel> ofOneKind =
        Map.of(
            "gate",
            NoiseModel.circuit(0.01, 0, 0, 0),
            "data",
            NoiseModel.circuit(0, 0.01, 0, 0),
            "reset",
            NoiseModel.circuit(0, 0, 0.01, 0),
            "measure",
            NoiseModel.circuit(0, 0, 0, 0.01));
    for (Basis basis : Basis.values()) {
      ofOneKind.forEach(
          (kind, noise) ->
              assertThat(memory.basis(basis).report(noise).faults())
                  .extracting(MemoryFault::noise)
                  .containsOnly(kind));
    }
  }

  @Test
  void theQubitsThatAWitnessStrikesAreALogicalOfTheMidCycleCode() {
    Design<?> design = Families.open("rotated:5").asCss();
    YieldReport dies = Yield.of(design).dropout(0.04).samples(6).seed(3).run();
    for (int i = 0; i < dies.samples(); i++) {
      Basis basis = i % 2 == 0 ? Basis.X : Basis.Z;
      Memory memory = Memory.of(design).basis(basis).dead(dies.die(i).dead());
      for (int kinds = 1; kinds < 16; kinds++) {
        NoiseModel noise =
            NoiseModel.circuit(
                0.01 * (kinds & 1), 0.01 * (kinds & 2), 0.01 * (kinds & 4), 0.01 * (kinds & 8));
        List<MemoryFault> faults = memory.report(noise).faults();
        assertThat(faults).isNotEmpty().allMatch(fault -> noise.strengths().get(fault.noise()) > 0);
        int[] error = IntList.sum(MemoryFault.struck(faults));
        assertThat(MidCycleLogicals.isLogical(memory.folds().orElseThrow().code(), basis, error))
            .as("die %s, %s: %s", i, noise, faults)
            .isTrue();
      }
    }
  }

  @Test
  void theReadoutRoundDeadPartsCountsAsOneMoreRound() {
    Memory memory =
        Memory.of(Families.open("rotated:3").asCss())
            .basis(Basis.X)
            .rounds(4)
            .dead(DeadParts.parse("2 2"));
    assertThat(memory.report(NoiseModel.circuit(0, 0, 0, 0.01)).faults())
        .extracting(MemoryFault::round)
        .contains(4);
  }

  @Test
  void aSearchThatCannotFitLeavesTheDistanceUnknown() {
    Memory memory =
        Memory.of(Families.open("rotated:13").asCss())
            .rounds(1_000_000)
            .dead(DeadParts.parse("2 2"));
    NoiseModel unnamed = clean -> NoiseModel.uniform(0.01).apply(clean);
    assertThat(memory.report(unnamed).toString()).startsWith("not known");
  }

  /** Y errors alone need every qubit of a rotated patch (Tuckett and others, arXiv:1812.08186). */
  @Test
  void aNoiseOfOnesOwnIsSearchedWithAllItsDetectors() {
    NoiseModel onlyY =
        clean -> {
          String[] halves = clean.toString().split("(?<=\\nMR [0-9 ]{1,99}\\n)", 2);
          return Circuit.parse(halves[0] + "Y_ERROR(0.01) 0 1 2 3 4 5 6 7 8\n" + halves[1]);
        };
    Memory memory = Memory.of(Families.open("rotated:3")).rounds(2).gates(GateSet.STIM);
    assertThat(memory.report(onlyY).circuitDistance()).hasValue(9);
    assertThat(memory.report(clean -> clean).toString()).startsWith("none, since no faults");
  }

  @Test
  void aPartThatIsNotOnTheDieIsRefusedByLineWithTheNearest() {
    assertThatThrownBy(() -> chip("rotated:3", "# list\n1 1\n4 3.4"))
        .hasMessage(
            "dead parts:3: the die of rotated:3 has no qubit at 4 3.4. The nearest is 3.5 3.5.");
    assertThatThrownBy(() -> chip("rotated:3", "1 1 2.5 0.5"))
        .hasMessageContainingAll("dead parts:1:", "not neighbours", "The nearest is 1 1 1.5 0.5.");
    for (String bad : List.of("1", "1 1 1", "1 one", "NaN 1", "1e99 1", "1,5 2,5", "1,,2,")) {
      assertThatThrownBy(() -> chip("rotated:3", bad)).hasMessageStartingWith("dead parts:1: ");
    }
    assertThatThrownBy(() -> chip("toric:3", "")).hasMessageContaining("is not a chip");
  }

  @Test
  void aListIsReadHoweverItWasSaved() {
    for (String text :
        List.of(
            "2.5 1.5\n1 1 1.5 0.5\n2.5 1.5",
            "\uFEFFx,y,x2,y2\r\n2.5,1.5,,\r\n1.5,0.5,1,1\r\n",
            "2,5;1,5\n1;1;1,5;0,5",
            "(2.5, 1.5)\n(1, 1) (1.5, 0.5) # a coupler")) {
      assertThat(chip("rotated:3", text).dead()).hasToString("2.5 1.5\n1 1 1.5 0.5\n");
    }
  }

  @Test
  void aYieldDependsOnItsSeedAndNotOnItsThreads() {
    Design<?> design = Families.open("rotated:4").asCss();
    String alone = Yield.of(design).dropout(0.03).samples(10).seed(1).threads(1).run().toJson();
    assertThat(Yield.of(design).dropout(0.03).samples(10).seed(1).threads(3).run().toJson())
        .isEqualTo(alone);
    assertThat(Yield.of(design).dropout(0.3).samples(1).seed(2).run().die(0).dead().toString())
        .isNotEqualTo(
            Yield.of(design).dropout(0.3).samples(1).seed(1).run().die(0).dead().toString());
  }
}
