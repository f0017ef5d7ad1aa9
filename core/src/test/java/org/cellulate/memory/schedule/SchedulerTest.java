package org.cellulate.memory.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.SampleCodes;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.family.Families;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.cellulate.memory.MemoryReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulerTest {
  private static final NoiseModel NOISE = NoiseModel.circuit(0.01);
  private static final Layers FOUR = Layers.atMost(4);

  private static Memory memory(CssCode code, Basis basis) {
    return Memory.of(Design.of("code", code)).basis(basis).rounds(3);
  }

  /** Error analysis refuses the circuit of a schedule that is not valid. */
  private static int distance(Memory memory) {
    assertThat(memory.errorModel(NOISE).errors()).isPositive();
    return memory.report(NOISE).faults().size();
  }

  /** Runs the gates on each X ancilla's operator, which must end as its check and nothing more. */
  static void assertValid(Schedule schedule) {
    Gates gates = schedule.gates();
    Set<List<Integer>> busy = new HashSet<>();
    for (int gate = 0; gate < gates.count(); gate++) {
      assertThat(busy.add(List.of(gates.control(gate), schedule.layer(gate)))).isTrue();
      assertThat(busy.add(List.of(gates.target(gate), schedule.layer(gate)))).isTrue();
    }
    List<Integer> inOrder =
        IntStream.range(0, gates.count())
            .boxed()
            .sorted(Comparator.comparingInt(schedule::layer))
            .toList();
    for (int check = 0; check < gates.endCheck(Basis.X); check++) {
      BitSet x = new BitSet();
      x.set(gates.ancilla(check));
      for (int gate : inOrder) {
        if (x.get(gates.control(gate))) {
          x.flip(gates.target(gate));
        }
      }
      x.clear(gates.ancilla(check));
      assertThat(x.stream().toArray()).isEqualTo(gates.code().checks(Basis.X).row(check));
    }
  }

  private static CssCode shuffled(CssCode code) {
    return SampleCodes.shuffled(code, new Random(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"rotated:9,5", "toric:2", "planar:4", "mixed-holes:2,2,3", "diamond-holes:2,2,1"})
  void shuffledChecksAloneGetFourLayersAndTheSameDistances(String family) {
    Design<CssCode> design = Families.open(family).asCss();
    for (Basis basis : Basis.values()) {
      Memory bare = memory(shuffled(design.code()), basis).layers(FOUR);
      assertThat(bare.report(NOISE).depth()).isEqualTo(4);
      assertThat(distance(bare))
          .isEqualTo(distance(Memory.of(design).layers(FOUR).basis(basis).rounds(3)));
    }
  }

  @Test
  void everyChipIsALatticeWithValidDiagonalSchedules() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      double density = random.nextDouble(0.4, 1);
      Chip chip = Chip.of(7, 9, Basis.X, cell -> random.nextDouble() < density);
      SquareLattice lattice =
          SquareLattice.find(new Gates(Design.of("chip", chip).code())).orElseThrow();
      assertValid(new FourLayerSchedules(lattice, trial % 2, Set.of(Basis.X)).schedule());
      assertValid(lattice.sixLayers());
    }
  }

  private static void assertKeepsDistance(Design<?> design, NoiseModel noise, int mostLayers) {
    Memory memory = Memory.of(design);
    for (Basis basis : Basis.values()) {
      MemoryReport report = memory.basis(basis).report(noise);
      assertThat(report.depth()).isLessThanOrEqualTo(mostLayers);
      assertThat(report.circuitDistance().orElse(0))
          .isEqualTo(report.codeDistance().map(Distance::lower).orElse(0));
    }
  }

  @Test
  void autoKeepsTheDistanceOfChipsWithRandomHoles() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      // A rim of X checks alone, so that only the holes make logicals, and those are long.
      IntPredicate inRim = cell -> cell / 11 % 10 == 0 || cell % 11 % 10 == 0;
      Chip chip =
          Chip.of(
              11, 11, Basis.X, cell -> inRim.test(cell) ? cell % 2 == 0 : random.nextInt(20) > 0);
      assertKeepsDistance(Design.of("chip", chip), NoiseModel.si1000(0.001), 6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "rotated:5,7 si1000 4",
        "planar:4 si1000 4",
        "toric:4 sd6 4",
        "optimal-toric:4 si1000 4",
        "optimal-toric:5 si1000 4",
        "square-holes:2,2,1 si1000 4",
        "diamond-holes:2,2,1 si1000 6",
        "mixed-holes:2,2,2 si1000 6",
        "mixed-holes:2,2,2 sd6 5"
      })
  void autoKeepsTheDistanceOfLatticesInFewLayers(String family, String noise, int layers) {
    assertKeepsDistance(Families.open(family).asCss(), NoiseModel.named(noise, 0.001), layers);
  }

  @ParameterizedTest
  @CsvSource({"complete-graph:13, 24", "toric-3d:3, 10", "klein:5, 8"})
  void colouringNeedsOnlyEachTypesBusiestQubit(String family, int layers) {
    Gates gates = new Gates(shuffled(Families.open(family).asCss().code()));
    for (Schedule schedule :
        List.of(
            EdgeColouring.of(gates, colouring -> {}),
            EdgeColouring.of(gates, HookRecolouring::apply))) {
      assertValid(schedule);
      assertThat(schedule.depth()).isEqualTo(layers);
    }
  }

  /** With all hooks along one axis, as in the usual schedule, one of the two distances is 4. */
  @Test
  void diagonalsWinBackDistanceRoundMixedHoles() {
    CssCode code = Families.open("mixed-holes:1,1,3").asCss().code();
    assertThat(distance(memory(code, Basis.Z).layers(FOUR))).isGreaterThanOrEqualTo(5);
    assertThat(distance(memory(code, Basis.X).layers(FOUR))).isEqualTo(6);
  }

  @Test
  void aFifthLayerGivesMixedHolesTheirFullDistances() {
    CssCode code = Families.open("mixed-holes:2,2,2").asCss().code();
    assertThat(distance(memory(code, Basis.Z).layers(Layers.atMost(5)))).isEqualTo(5);
    assertThat(distance(memory(code, Basis.X).layers(Layers.atMost(5)))).isEqualTo(4);
  }

  @Test
  void aHyperbolicCodeKeepsItsDistanceInFewerLayersThanItsColouring() {
    CssCode code = Families.open("hyperbolic:4,5,(a^2*b^2)^3").asCss().code();
    Memory memory = memory(code, Basis.Z);
    assertThat(memory.report(NOISE).depth()).isLessThan(4 + 5);
    assertThat(distance(memory)).isEqualTo(6);
  }

  @Test
  void theSameCodeAlwaysGetsTheSameCircuit() {
    CssCode code = Families.open("genus:2,5").asCss().code();
    assertThat(memory(code, Basis.X).circuit(NOISE))
        .isEqualTo(memory(code, Basis.X).circuit(NOISE));
  }
}
