package org.cellulate.distance.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.cellulate.Progress;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.homology.Signatures;
import org.cellulate.distance.ModelDistance;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.noise.ErrorModel;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.Stage;
import org.junit.jupiter.api.Test;

class FoldedSearchTest {
  private static final int CHECKS = 9;
  private static final int ROUNDS = 4;

  /** With no coordinates nothing is folded, and ModelDistanceTest holds that to a brute force. */
  @Test
  void liftingFindsTheDistanceThatTheUnfoldedSearchDoes() {
    int[] gains = new int[3];
    for (int seed = 0; seed < 400; seed++) {
      int distance = distance(memory(seed, ROUNDS, false));
      assertThat(distance(memory(seed, ROUNDS, true))).as("seed %s", seed).isEqualTo(distance);
      int folded = distance(memory(seed, 1, false));
      if (folded >= 3 && distance > 0) {
        gains[Math.min(2, distance - folded)]++;
      }
    }
    assertThat(gains).doesNotContain(0, 1, 2, 3, 4);
  }

  @Test
  void aSymmetryOfTheDetectorsThatMovesTheObservableIsNotUsed() {
    int[][] triangles = {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}};
    Hypergraph errors =
        new Hypergraph(SparseMatrix.of(6, triangles), Signatures.of(new long[] {1, 0, 0, 0, 0, 0}));
    Deadline deadline = Deadline.after(Duration.ofDays(1));
    ModelSymmetries found = ModelSymmetries.of(errors, 1e9, deadline);
    assertThat(found.starts(errors)).isEqualTo(SparseMatrix.of(6, new int[] {0, 1, 2}));
    assertThat(found.images(new int[] {0, 1}, deadline))
        .containsExactlyInAnyOrder(new int[] {0, 1}, new int[] {0, 2}, new int[] {1, 2});
  }

  @Test
  void aMemoryWithCoordinatesFoldsToItsChecks() {
    ScheduledCode code = new ScheduledCode(Families.open("color:5").asCss());
    Stage memory = Stage.memory(code.cycle(OptionalInt.empty(), GateSet.CX), Basis.Z, ROUNDS);
    Circuit circuit =
        new Protocol(List.of(memory), null)
            .unrolled(GateSet.CX, Protocol.Detectors.OF_BASIS_WITH_COORDINATES)
            .circuit();
    ErrorModel model = NoiseModel.si1000(0.001).apply(circuit).undecomposedErrorModel();
    Folding folding = Objects.requireNonNull(Folding.of(hypergraph(model), model::coordinates));
    assertThat(folding.flat.detectors().columns() * (ROUNDS + 1)).isEqualTo(model.detectors());
    assertThat(Lifting.of(hypergraph(model), folding)).isNotNull();
  }

  @Test
  void tablesOfSumsHideNoLogicalFromClusters() {
    int counted = 0;
    for (int seed = 0; seed < 60; seed++) {
      ErrorModel model = memory(seed, ROUNDS, false);
      int distance = distance(model);
      if (distance >= 4) {
        assertThat(count(model, distance, 1e12)).isPositive().isEqualTo(count(model, distance, 0));
        counted++;
      }
    }
    assertThat(counted).isGreaterThan(10);
  }

  /** Counts the lightest logicals, with the tables that a walk of some cost would get. */
  private static long count(ErrorModel model, int distance, double cost) {
    Deadline deadline = Deadline.after(Duration.ofDays(1));
    var budget =
        new DistanceBudget(
            true, deadline, () -> false, 1, 0, Progress.NONE, DistanceBudget.Goal.EXACT);
    var faults = new TannerGraph(hypergraph(model));
    var search = new ClusterSearch("", faults, 1, new LightestLogical(Metric.BITS), budget);
    assertThat(search.filter.deepen(cost)).isEqualTo(cost > 0);
    search.skipTo(distance);
    return search.visit();
  }

  private static Hypergraph hypergraph(ErrorModel model) {
    return new Hypergraph(model.errorDetectors(), Signatures.of(model.errorObservables()));
  }

  private static int distance(ErrorModel model) {
    ModelDistance found = ModelDistance.of(model);
    assertThat(found.lower()).isEqualTo(found.upper());
    return found.upper();
  }

  /**
   * Wrong measurements, and errors of three checks that may see them a round late. With one round,
   * that is the folded model. Two checks have each place.
   */
  private static ErrorModel memory(int seed, int rounds, boolean hasCoordinates) {
    ErrorModel.Builder model = ErrorModel.builder();
    for (int round = 0; round < rounds; round++) {
      SplittableRandom random = new SplittableRandom(seed);
      for (int error = 0; error < CHECKS + 4; error++) {
        for (int check : random.ints(0, CHECKS).distinct().limit(3).toArray()) {
          int seen = Math.min(rounds - 1, round + random.nextInt(2));
          model.detector(seen * CHECKS + check);
        }
        if (random.nextBoolean()) {
          model.observable(0);
        }
        model.endError(round == rounds - 1 && rounds > 1 ? 0 : 0.01);
      }
      for (int check = 0; check < CHECKS; check++) {
        int detector = round * CHECKS + check;
        if (hasCoordinates) {
          int place = check / 2;
          model.coordinates(detector, place, round);
        }
        if (round > 0) {
          model.detector(detector).detector(detector - CHECKS).endError(0.01);
        }
      }
    }
    return model.build();
  }
}
