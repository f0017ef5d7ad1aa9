package org.cellulate.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.family.Families;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With no time for a search, every lower bound above 3 here comes from a graph relaxation. */
class HookedDistanceTest {
  private static final Effort NO_TIME = Effort.standard().withTimeLimit(Duration.ZERO);

  /** An error is a word, with this bit for its observable and one below it for each node. */
  private static final long FLIP = 1L << 62;

  @ParameterizedTest
  @ValueSource(ints = {0, 60, 100, 200})
  void boundsAndCertificatesOfRingsWithHooksNeverPassTheBruteForce(int observable) {
    SplittableRandom random = new SplittableRandom(observable);
    int shortened = 0;
    int proved = 0;
    for (int trial = 0; trial < 1_000; trial++) {
      List<Long> errors = ringWithHooks(random);
      ErrorModel model = model(errors, observable, random.nextBoolean() ? random.nextInt(6) : -1);
      int distance = bruteForce(errors);
      ModelDistance found = ModelDistance.of(model, NO_TIME);
      assertThat(distance).as("%s", errors).isBetween(found.lower(), found.upper());
      assertThat(DistanceCertificate.find(model, distance + 1)).isEmpty();
      assertThat(DistanceCertificate.find(model, found.lower()).isPresent() || found.lower() == 3)
          .isTrue();
      shortened += distance >= 3 && distance < found.graphlike().orElseThrow() ? 1 : 0;
      proved += found.exact().orElse(0) > 3 ? 1 : 0;
    }
    assertThat(shortened).isGreaterThan(100);
    assertThat(proved).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource({"'interleaved-holes:1,1,2', 16", "'diamond-holes:1,1,3', 20"})
  void diagonalHooksKeepTheDistanceOfTheCode(String name, int distance) {
    Memory memory = Memory.of(Families.open(name), NO_TIME);
    for (Basis basis : Basis.values()) {
      assertThat(memory.basis(basis).report(NoiseModel.si1000(0.001)).circuitDistance())
          .hasValue(distance);
    }
  }

  @Test
  void aModelWithNoDistanceHasNoCertificate() {
    ErrorModel model = ErrorModel.parse("error(0.1) D0 L0");
    assertThatThrownBy(() -> ModelReport.of(model, ModelDistance.of(model)).certificate())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no distance");
  }

  /**
   * A ring of edges that flips the observable, with errors that are two or three of its edges. Most
   * pairs of their nodes get a bridge, and a few bridges go round the ring the other way.
   */
  private static List<Long> ringWithHooks(SplittableRandom random) {
    int size = random.nextInt(7, 15);
    List<Long> errors = new ArrayList<>();
    IntStream.range(0, size).forEach(node -> errors.add(arc(node, node + 1, size)));
    int fresh = size;
    // Hooks in a row fill each other's gaps, and so shorten the ring most often.
    boolean inARow = random.nextInt(3) == 0;
    int hooks = random.nextInt(1, 4);
    for (int hook = 0; hook < hooks; hook++) {
      int a = inARow ? hook : random.nextInt(4);
      int c = a + (inARow ? Math.max(2, hooks) : random.nextInt(2, 5));
      long third = random.nextInt(10) == 0 ? arc(c + 2, c + 3, size) : 0;
      errors.add(arc(a, a + 1, size) ^ arc(c, c + 1, size) ^ third);
      for (int[] pair : new int[][] {{a, c}, {a + 1, c + 1}, {a, c + 1}, {a + 1, c}}) {
        long bridge = arc(pair[0], pair[1], size) ^ (random.nextInt(40) == 0 ? FLIP : 0);
        int kind = random.nextInt(10);
        if (kind < 2) {
          errors.add(bridge);
        } else if (kind < 9 && pair[1] - pair[0] > 2) {
          long first = 1L << pair[0] % size | 1L << fresh++;
          errors.addAll(List.of(first, first ^ bridge));
        }
      }
    }
    return errors.stream().distinct().toList();
  }

  private static long arc(int from, int to, int size) {
    return 1L << from % size ^ 1L << to % size ^ (from / size == to / size ? 0 : FLIP);
  }

  /** One node may play the boundary, which changes no logical. */
  private static ErrorModel model(List<Long> errors, int observable, int boundary) {
    ErrorModel.Builder model = ErrorModel.builder();
    for (long error : errors) {
      IntStream.range(0, 62)
          .filter(node -> (error >> node & 1) != 0 && node != boundary)
          .forEach(model::detector);
      if ((error & FLIP) != 0) {
        model.observable(observable);
      }
      model.endError(0.01);
    }
    return model.build();
  }

  /** Walks every set of errors that flips no node, from a basis of those sets. */
  private static int bruteForce(List<Long> errors) {
    long[][] pivots = new long[62][];
    List<long[]> basis = new ArrayList<>();
    for (int i = 0; i < errors.size(); i++) {
      long[] row = {errors.get(i), 1L << i};
      int node = Long.numberOfTrailingZeros(row[0]);
      for (; node < 62 && pivots[node] != null; node = Long.numberOfTrailingZeros(row[0])) {
        row[0] ^= pivots[node][0];
        row[1] ^= pivots[node][1];
      }
      if (node < 62) {
        pivots[node] = row;
      } else {
        basis.add(row);
      }
    }
    int least = Integer.MAX_VALUE;
    long flips = 0;
    long set = 0;
    for (int step = 1; step < 1 << basis.size(); step++) {
      flips ^= basis.get(Integer.numberOfTrailingZeros(step))[0];
      set ^= basis.get(Integer.numberOfTrailingZeros(step))[1];
      least = flips == 0 ? least : Math.min(least, Long.bitCount(set));
    }
    return least;
  }
}
