package org.cellulate.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SatSolverTest {
  private static final int VARIABLES = 10;

  private static boolean holds(int[] clause, IntPredicate isTrue) {
    return Arrays.stream(clause).anyMatch(isTrue);
  }

  @Test
  void agreesWithBruteForceAsClausesArriveUnderChangingAssumptions() {
    Random random = new Random(1);
    int refuted = 0;
    for (int trial = 0; trial < 60; trial++) {
      SatSolver solver = new SatSolver();
      IntStream.range(0, VARIABLES).forEach(unused -> solver.newLiteral(random.nextBoolean()));
      List<int[]> clauses = new ArrayList<>();
      Set<Integer> solutions = new HashSet<>();
      IntStream.range(0, 1 << VARIABLES).forEach(bits -> solutions.add(bits << 1));
      for (int step = 0; step < 55; step++) {
        int[] clause = random.ints(2, 2 * VARIABLES + 2).distinct().limit(3).toArray();
        clauses.add(clause);
        solver.require(clause);
        solutions.removeIf(bits -> !holds(clause, literal -> isTrue(literal, bits)));
        int assumed = random.nextInt(2, 2 * VARIABLES + 2);
        boolean solved = solver.solve(assumed, new StepBudget(Long.MAX_VALUE));
        assertThat(solved).isEqualTo(solutions.stream().anyMatch(bits -> isTrue(assumed, bits)));
        if (solved) {
          assertThat(solver.isTrue(assumed)).isTrue();
          assertThat(clauses).allMatch(each -> holds(each, solver::isTrue));
        } else {
          refuted++;
        }
      }
    }
    assertThat(refuted).isGreaterThan(100);
  }

  private static boolean isTrue(int literal, int bits) {
    return (bits >> (literal >> 1) & 1) != (literal & 1);
  }

  @Test
  void keepsAGuessThatIsASolution() {
    SatSolver solver = new SatSolver();
    int a = solver.newLiteral(true);
    int b = solver.newLiteral(false);
    solver.require(a, b);
    assertThat(solver.solve(SatSolver.TRUE, new StepBudget(100))).isTrue();
    assertThat(List.of(solver.isTrue(a), solver.isTrue(b))).containsExactly(true, false);
  }
}
