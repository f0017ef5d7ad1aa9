package org.cellulate.memory.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellulate.memory.schedule.SchedulerTest.assertValid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.SampleCodes;
import org.cellulate.design.Design;
import org.cellulate.design.Edit;
import org.cellulate.family.Families;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.memory.GateSchedule;
import org.cellulate.memory.Memory;
import org.cellulate.memory.MemoryReport;
import org.cellulate.memory.rounds.ScheduledCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructuredSchedulesTest {
  private static final NoiseModel NOISE = NoiseModel.uniform(0.001);

  private static CssCode renumbered(Design<?> design) {
    return SampleCodes.shuffled(design.asCss().code(), new Random(1));
  }

  private static Memory memory(Schedule schedule) {
    return Memory.of(Design.of("code", schedule.gates().code()))
        .schedule(GateSchedule.parse(ScheduleTable.of("found", schedule).text()));
  }

  private static Schedule staggered(int refinement) {
    Design<?> tiling = Families.open("hyperbolic:4,5,(a^2*b^2)^3");
    Design<?> refined = Edit.refine(refinement).applyTo(tiling);
    return StaggeredSearch.shallowest(new Gates(renumbered(refined))).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"2", "3", "9"})
  void refinedTilingsGetSevenLayersWithNoHookThatCutsACorner(int refinement) {
    Schedule schedule = staggered(refinement);
    assertThat(schedule.depth()).isEqualTo(7);
    if (refinement < 9) {
      assertValid(schedule);
    }
    Gates gates = schedule.gates();
    for (Basis type : Basis.values()) {
      var checksOfQubit = gates.code().checks(type.other()).transpose();
      for (Hook hook : schedule.hooks(type)) {
        Set<Integer> violated = new HashSet<>();
        Arrays.stream(hook.order(), 0, hook.done())
            .flatMap(gate -> IntStream.of(checksOfQubit.row(gates.qubit(gate))))
            .filter(check -> !violated.add(check))
            .forEach(violated::remove);
        assertThat(violated).hasSize(4);
      }
    }
  }

  @Test
  void aStaggeredRoundNeedsFourLayersOfH() {
    String round = memory(staggered(2)).rounds(1).circuit(NoiseModel.si1000(0.001)).toString();
    assertThat(round.lines().filter(line -> line.startsWith("H "))).hasSize(4);
  }

  /** The translations act freely on the checks of each type, whose weight is 6. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "bicycle:12,6,x^3+y+y^2,y^3+x+x^2 12",
        "bicycle:15,3,x^9+y+y^2,1+x^2+x^7 12",
        "toric:5 8"
      })
  void renumberedChecksShowTheirTranslations(String family, int orbits) {
    Gates gates = new Gates(renumbered(Families.open(family)));
    assertThat(GateOrbits.find(gates).get(0).count()).isEqualTo(orbits);
  }

  /** The depth and the distance are those of arXiv:2308.07915. */
  @Test
  void aRenumberedBicycleCodeKeepsDistanceSixInSevenLayers() {
    CssCode code = renumbered(Families.open("bicycle:6,6,x^3+y+y^2,y^3+x+x^2"));
    MemoryReport report = Memory.of(Design.of("code", code)).rounds(3).report(NOISE);
    assertThat(report.depth()).isEqualTo(7);
    assertThat(report.circuitDistance()).hasValue(6);
    assertThat(report.in(Basis.X).circuitDistance()).hasValue(6);
  }

  @Test
  void timedLogicalsGiveTheDistanceThatTheCircuitProves() {
    Design<CssCode> design = Families.open("bicycle:3,3,1+x+y,1+x^2+y^2").asCss();
    Gates gates = new Gates(design.code());
    ScheduledCode code = new ScheduledCode(design);
    HookDistance hooks = new HookDistance(design.code(), code::logicals);
    GateOrbits orbits = GateOrbits.find(gates).get(0);
    Random random = new Random(2);
    StepBudget budget = StepBudget.unlimited();
    Set<Integer> gainsFromTime = new HashSet<>();
    for (int trial = 0; trial < 20; trial++) {
      Schedule guess = new Schedule(gates, random.ints(gates.count(), 0, 8).toArray());
      AllSchedules space = new AllSchedules(guess, orbits, 8);
      assertThat(space.solver().solve(SatSolver.TRUE, budget)).isTrue();
      Schedule schedule = space.schedule();
      assertValid(schedule);
      int timed = new TimedLogicals(hooks, code::logicals).rate(schedule, budget).xDistance();
      assertThat(memory(schedule).rounds(4).report(NOISE).circuitDistance()).hasValue(timed);
      gainsFromTime.add(timed - hooks.rate(schedule, budget).xDistance());
    }
    assertThat(gainsFromTime).contains(0, 1);
  }
}
