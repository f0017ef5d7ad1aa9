package org.cellulate.memory.dropout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FoldScheduleTest {
  /** Returns the seeds of dies that need folds, and hold a logical qubit. */
  static IntStream dies() {
    return IntStream.range(0, 60)
        .filter(seed -> !SampleDies.damage(seed).isHarmless())
        .filter(seed -> SampleDies.code(SampleDies.damage(seed)).logicalQubits() > 0);
  }

  private static FoldSchedule schedule(Damage damage) {
    return FoldTuning.best(new FoldChoices(SampleDies.code(damage), damage));
  }

  /** Returns the qubits of a piece's operator once a step's gates have conjugated it. */
  private static int[] folded(CheckPiece piece, FoldSchedule.Step step) {
    BitSet support = new BitSet();
    Arrays.stream(piece.qubits()).forEach(support::set);
    int source = piece.type() == Basis.X ? 0 : 1;
    for (int[] layer : List.of(step.early(), step.late())) {
      for (int at = 0; at < layer.length; at += 2) {
        if (support.get(layer[at + source])) {
          support.flip(layer[at + 1 - source]);
        }
      }
    }
    return support.stream().toArray();
  }

  @Test
  void liveGatesTakeEachMeasuredPieceOntoARootOfItsOwn() {
    for (int seed : dies().toArray()) {
      Damage damage = SampleDies.damage(seed);
      FoldSchedule schedule = schedule(damage);
      for (FoldSchedule.Step step : schedule.steps()) {
        for (int[] layer : List.of(step.early(), step.late())) {
          assertThat(Arrays.stream(layer)).doesNotHaveDuplicates().noneMatch(damage.qubits()::get);
          for (int at = 0; at < layer.length; at += 2) {
            assertThat(damage.couplers().get(damage.die().coupler(layer[at], layer[at + 1])))
                .isFalse();
          }
        }
        assertThat(step.roots()).doesNotHaveDuplicates();
        for (int i = 0; i < step.pieces().length; i++) {
          assertThat(folded(schedule.code().pieces().get(step.pieces()[i]), step))
              .as("die %s", seed)
              .containsExactly(step.roots()[i]);
        }
      }
    }
  }

  @Test
  void everyPieceIsMeasuredAndEachGaugeOperatorOnceInItsOwnHalf() {
    for (int seed : dies().toArray()) {
      FoldSchedule schedule = schedule(SampleDies.damage(seed));
      MidCycleCode code = schedule.code();
      int[] times = new int[code.pieces().size()];
      for (int round = 0; round < schedule.period(); round++) {
        for (int piece : schedule.step(round).pieces()) {
          times[piece]++;
          if (code.isGauge(piece)) {
            assertThat(times[piece]).isOne();
            assertThat(code.pieces().get(piece).type())
                .isEqualTo(2 * round < schedule.period() ? Basis.X : Basis.Z);
          }
        }
      }
      assertThat(times).as("die %s", seed).doesNotContain(0);
    }
  }

  /** The error analysis of the written circuit knows nothing of folds. */
  @ParameterizedTest
  @MethodSource("dies")
  void theFoldDistanceIsThatOfTheWrittenCircuit(int seed) {
    Damage damage = SampleDies.damage(seed);

    DeadParts dead = DeadParts.none();
    for (int qubit : damage.qubits().stream().toArray()) {
      double[] at = damage.die().place(qubit);
      dead = dead.withQubit(at[0], at[1]);
    }
    for (int coupler : damage.couplers().stream().toArray()) {
      double[] at = damage.die().ends(coupler);
      dead = dead.withCoupler(at[0], at[1], at[2], at[3]);
    }
    int rounds = 1 + seed % 17;
    Memory memory =
        Memory.of(Design.of("die", SampleDies.chip(seed)))
            .layers(Layers.atMost(4))
            .rounds(rounds)
            .dead(dead);
    FoldSchedule schedule = schedule(damage);
    for (Basis basis : Basis.values()) {
      ErrorModel model = memory.basis(basis).errorModel(NoiseModel.si1000(0.001));
      int written =
          ModelDistance.of(model, Effort.standard().withThreads(1).withCounts(false))
              .exact()
              .orElseThrow();
      FoldDistance distance = new FoldDistance(schedule, basis);
      assertThat(distance.lightest(rounds)).hasSize(written);
      assertThat(written).isGreaterThanOrEqualTo(distance.lowerBound());
    }
  }
}
