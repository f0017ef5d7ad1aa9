package org.cellulate.memory.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.logical.LogicalBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the solver's schedules and their hook distances against brute force. */
class HookSearchTest {
  private static HookDistance hooks(CssCode code) {
    return new HookDistance(code, type -> logicals(code, type));
  }

  private static SparseMatrix logicals(CssCode code, Basis type) {
    LogicalBasis basis = LogicalBasis.of(code);
    SparseMatrix.Builder rows = SparseMatrix.builder(code.n());
    for (int i = 0; i < basis.size(); i++) {
      rows.addRow((type == Basis.X ? basis.x(i) : basis.z(i)).qubits());
    }
    return rows.build();
  }

  private static boolean anticommutes(int error, SparseMatrix rows) {
    return IntStream.range(0, rows.rows())
        .anyMatch(
            row -> Arrays.stream(rows.row(row)).map(qubit -> error >> qubit & 1).sum() % 2 == 1);
  }

  /** Adds faults one at a time, to errors held as bit masks, until one is a logical operator. */
  private static int fewestFaults(Schedule schedule, Basis type) {
    Gates gates = schedule.gates();
    CssCode code = gates.code();
    Set<Integer> faults = new HashSet<>();
    IntStream.range(0, code.n()).forEach(qubit -> faults.add(1 << qubit));
    for (int check = gates.firstCheck(type); check < gates.endCheck(type); check++) {
      for (int layer = 0; layer < schedule.depth(); layer++) {
        int from = layer;
        faults.add(
            IntStream.range(gates.start(check), gates.end(check))
                .filter(gate -> schedule.layer(gate) >= from)
                .map(gate -> 1 << gates.qubit(gate))
                .sum());
      }
    }
    SparseMatrix observables = logicals(code, type.other());
    Set<Integer> errors = Set.of(0);
    for (int count = 1; ; count++) {
      errors =
          errors.stream()
              .flatMap(error -> faults.stream().map(fault -> error ^ fault))
              .collect(Collectors.toSet());
      if (errors.stream()
          .anyMatch(
              it ->
                  !anticommutes(it, code.checks(type.other())) && anticommutes(it, observables))) {
        return count;
      }
    }
  }

  /**
   * Returns a valid schedule in which the gates run one by one, in a random order within a type.
   */
  private static Schedule randomOrder(Gates gates, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, gates.count()).boxed().toList());
    Collections.shuffle(order, random);
    order.sort(Comparator.comparing(gate -> gates.type(gates.check(gate))));
    return new Schedule(gates, IntStream.range(0, gates.count()).map(order::indexOf).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rotated:3",
        "rotated:4",
        "rotated:3,5",
        "optimal-toric:4",
        "projective:3",
        "color:3",
        "color:5"
      })
  void theHookDistanceIsTheFewestFaultsThatMakeALogical(String family) {
    CssCode code = Families.open(family).asCss().code();
    Random random = new Random(1);
    for (int trial = 0; trial < 6; trial++) {
      Schedule schedule = randomOrder(new Gates(code), random);
      RatedSchedule rated = hooks(code).rate(schedule, StepBudget.unlimited());
      for (Basis type : Basis.values()) {
        assertThat(rated.distance(type)).isEqualTo(fewestFaults(schedule, type));
      }
    }
  }

  /** A qubit has four gates, so no schedule has fewer layers. */
  @ParameterizedTest
  @ValueSource(strings = {"rotated:3", "rotated:4", "rotated:3,5"})
  void fromARandomOrderTheSearchFindsAPatchsFourLayersAndFullDistance(String family) {
    CssCode code = Families.open(family).asCss().code();
    AllSchedules space = new AllSchedules(randomOrder(new Gates(code), new Random(2)), 8);
    StepBudget budget = StepBudget.unlimited();
    assertThat(space.solver().solve(SatSolver.TRUE, budget)).isTrue();
    HookSearch search = new HookSearch(space, hooks(code), budget);
    search.raiseDistance();
    Schedule found = search.lowerDepth(space::atMost).schedule();
    SchedulerTest.assertValid(found);
    assertThat(found.depth()).isEqualTo(4);
    assertThat(fewestFaults(found, Basis.X) * fewestFaults(found, Basis.Z)).isEqualTo(code.n());
  }

  /** Each check takes the four qubits in some order, and X must come first on an even number. */
  @Test
  void theFormulaOfTheFourQubitCodeHasEveryValidScheduleAndNoOther() {
    SparseMatrix check = SparseMatrix.of(4, new int[][] {{0, 1, 2, 3}});
    Gates gates = new Gates(CssCode.of(check, check));
    List<int[]> orders =
        IntStream.range(0, 256)
            .mapToObj(i -> new int[] {i & 3, i >> 2 & 3, i >> 4 & 3, i >> 6})
            .filter(layers -> Arrays.stream(layers).distinct().count() == 4)
            .toList();
    for (int[] x : orders) {
      for (int[] z : orders) {
        boolean valid =
            IntStream.range(0, 4).allMatch(qubit -> x[qubit] != z[qubit])
                && IntStream.range(0, 4).filter(qubit -> x[qubit] < z[qubit]).count() % 2 == 0;
        int[] layers = IntStream.concat(Arrays.stream(x), Arrays.stream(z)).toArray();
        // The solver keeps its first guess just if that is a solution.
        AllSchedules space = new AllSchedules(new Schedule(gates, layers), 4);
        assertThat(space.solver().solve(SatSolver.TRUE, StepBudget.unlimited())).isTrue();
        Schedule found = space.schedule();
        SchedulerTest.assertValid(found);
        assertThat(IntStream.range(0, 8).allMatch(gate -> found.layer(gate) == layers[gate]))
            .isEqualTo(valid);
      }
    }
  }

  @Test
  void anInterruptEndsASearch() {
    CssCode code = Families.open("color:5").asCss().code();
    AllSchedules space = new AllSchedules(randomOrder(new Gates(code), new Random(3)), 6);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> space.solver().solve(SatSolver.TRUE, StepBudget.unlimited()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
