package org.cellulate.decode.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.junit.jupiter.api.Test;

/** Synthesis on separate rings, each of which a correction may go round either way. */
class ClassRepresentativesTest {
  private static final int RINGS = 6;

  /** Ring r has columns 2r and 2r + 1, both on detector r. Column 1 flips the observable. */
  private static final class Rings implements WeightedColumns {
    private final double[] weights;

    Rings(Random random) {
      weights = random.doubles(2 * RINGS, 1, 5).toArray();
    }

    @Override
    public double weight(int column) {
      return weights[column];
    }

    @Override
    public long low(int column) {
      return column == 1 ? 1 : 0;
    }

    @Override
    public long high(int column) {
      return 0;
    }

    @Override
    public void addDetectors(int column, IntList detectors) {
      detectors.add(column / 2);
    }

    /** Bit r of {@code ways} picks the column of ring r. */
    ErrorAssignment correction(int ways) {
      ErrorAssignment correction = new ErrorAssignment();
      IntStream.range(0, RINGS)
          .forEach(ring -> correction.columns.add(2 * ring + (ways >> ring & 1)));
      correction.evaluate(this);
      return correction;
    }
  }

  @Test
  void twoOppositeCorrectionsGiveTheLightestOfEachClass() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      Rings rings = new Rings(random);
      ClassRepresentatives classes = new ClassRepresentatives(rings, RINGS);
      int ways = random.nextInt(1 << RINGS);
      classes.restart(rings.correction(ways));
      assertThat(classes.gap()).isInfinite();
      classes.offer(rings.correction(~ways));
      assertThat(classes.count()).isEqualTo(2);
      for (int rank = 0; rank < 2; rank++) {
        ErrorAssignment found = classes.get(rank);
        ErrorAssignment lightest =
            IntStream.range(0, 1 << RINGS)
                .mapToObj(rings::correction)
                .filter(other -> other.low == found.low)
                .min(Comparator.comparingDouble(other -> other.weight))
                .orElseThrow();
        assertThat(found.columns.toArray()).isEqualTo(lightest.columns.toArray());
        assertThat(found.weight).isCloseTo(lightest.weight, within(1e-9));
      }
      assertThat(classes.gap())
          .isCloseTo(Math.abs(rings.weight(0) - rings.weight(1)), within(1e-9));
    }
  }
}
