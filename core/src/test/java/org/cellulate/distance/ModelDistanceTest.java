package org.cellulate.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.SampleCodes;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelDistanceTest {
  private static final Effort COUNTING = Effort.standard().withCounts(true);
  private static final Effort NO_TIME = Effort.standard().withTimeLimit(Duration.ZERO);

  /** Detectors are the first bits of a symptom, and observables follow them. */
  private static final int DETECTORS = 16;

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 70, 200})
  void randomModelsAgreeWithBruteForce(int observables) {
    SplittableRandom random = new SplittableRandom(observables);
    Set<Integer> distances = new HashSet<>();
    for (int trial = 0; trial < 500; trial++) {
      List<BitSet> symptoms = symptoms(random, observables);
      ErrorModel model = model(symptoms, observables, random);
      List<BitSet> distinct = symptoms.stream().distinct().toList();
      int[] expected = bruteForce(distinct);
      ModelDistance found = ModelDistance.of(model, COUNTING);
      assertEquals(expected[0] > 0, found.exists());
      assertEquals(expected[0], found.exact().orElse(0));
      assertEquals(expected[1], found.count().orElse(BigInteger.ZERO).intValue());
      List<BitSet> edges =
          distinct.stream().filter(s -> s.get(0, DETECTORS).cardinality() <= 2).toList();
      assertEquals(bruteForce(edges)[0], found.graphlike().orElse(0));
      assertIsWitnessed(model, found);

      ModelDistance hurried = ModelDistance.of(model, NO_TIME);
      assertTrue(hurried.lower() <= expected[0] && expected[0] <= hurried.upper());
      assertEquals(found.exists(), hurried.exists());
      assertEquals(found.graphlike(), hurried.graphlike());
      assertIsWitnessed(model, hurried);
      distances.add(expected[0]);
    }
    assertTrue(distances.containsAll(List.of(0, 1, 2, 3, 4, 5, 6)), distances.toString());
  }

  /** Rounds of bit flips and wrong readings, and a last perfect round: the distance is dX. */
  static ErrorModel memory(CssCode code, int rounds) {
    SparseMatrix checks = code.checks(Basis.Z).transpose();
    LogicalBasis basis = LogicalBasis.of(code);
    var model = ErrorModel.builder();
    for (int round = 0; round < rounds; round++) {
      int first = round * checks.columns();
      for (int qubit = 0; qubit < code.n(); qubit++) {
        Arrays.stream(checks.row(qubit)).forEach(check -> model.detector(first + check));
        for (int i = 0; i < basis.size(); i++) {
          if (basis.z(i).letter(qubit) == 'Z') {
            model.observable(i);
          }
        }
        model.endError(0.01);
      }
      for (int check = 0; check < checks.columns(); check++) {
        model.coordinates(first + check, check, round);
        if (round > 0) {
          model.detector(first + check).detector(first + check - checks.columns()).endError(0.01);
        }
      }
    }
    return model.build();
  }

  @Test
  void manyRoundsOfABicycleCodeHaveItsPublishedDistance() {
    ErrorModel model = memory(SampleCodes.bicycle(6, 6, 1, 2), 200);
    ModelDistance found =
        ModelDistance.of(model, Effort.standard().withTimeLimit(Duration.ofHours(1)));
    assertEquals("6", found.toString());
    assertIsWitnessed(model, found);
    assertIsWitnessed(model, ModelDistance.of(model, NO_TIME));
  }

  @Test
  void aModelWithNoErrorsHasNoDistance() {
    ModelDistance found = ModelDistance.of(ErrorModel.builder().declareObservables(1).build());
    assertFalse(found.exists());
    assertEquals("none", found.toString());
  }

  static void assertIsWitnessed(ErrorModel model, ModelDistance found) {
    BitSet detectors = new BitSet();
    BitSet observables = new BitSet();
    for (int error : found.witness()) {
      assertTrue(model.probability(error) > 0);
      Arrays.stream(model.errorDetectors().row(error)).forEach(detectors::flip);
      Arrays.stream(model.errorObservables().row(error)).forEach(observables::flip);
    }
    assertTrue(detectors.isEmpty());
    assertEquals(found.exists(), !observables.isEmpty());
    assertEquals(found.upper(), Arrays.stream(found.witness()).distinct().count());
  }

  /** Errors within one of up to three ranges of detectors, and then sums, as Y is of X and Z. */
  private static List<BitSet> symptoms(SplittableRandom random, int observables) {
    int ranges = random.nextInt(1, 4);
    int size = random.nextInt(4, DETECTORS / ranges + 1);
    int widest = random.nextInt(2, 5);
    List<BitSet> symptoms = new ArrayList<>();
    for (int i = random.nextInt(5, 13); i > 0; i--) {
      BitSet symptom = new BitSet();
      int first = random.nextInt(ranges) * size;
      random.ints(random.nextInt(1, widest + 1), first, first + size).forEach(symptom::set);
      symptoms.add(symptom);
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      BitSet sum = new BitSet();
      random.ints(random.nextInt(1, 7), 0, symptoms.size()).forEach(e -> sum.xor(symptoms.get(e)));
      symptoms.add(sum);
    }
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      symptoms.get(random.nextInt(symptoms.size())).flip(DETECTORS + random.nextInt(observables));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      BitSet sum = new BitSet();
      random.ints(random.nextInt(1, 4), 0, symptoms.size()).forEach(e -> sum.xor(symptoms.get(e)));
      symptoms.add(sum);
    }
    return symptoms;
  }

  /** Adds arbitrary places, arbitrary decompositions, and an error that cannot happen. */
  private static ErrorModel model(List<BitSet> symptoms, int observables, SplittableRandom random) {
    var model = ErrorModel.builder().declareObservables(observables);
    model.observable(0).endError(0);
    for (BitSet symptom : symptoms) {
      for (int bit : symptom.stream().toArray()) {
        if (bit < DETECTORS) {
          model.detector(bit);
        } else {
          model.observable(bit - DETECTORS);
        }
        if (random.nextInt(4) == 0) {
          model.detector(0).separator().detector(0);
        }
      }
      model.endError(0.01);
    }
    int places = random.nextInt(3, 12);
    for (int detector = 0; detector < DETECTORS; detector++) {
      int time = detector / places;
      model.coordinates(detector, detector % places, time);
    }
    return model.build();
  }

  /** Returns the distance and the count, or zeros, by walking every subset in Gray's order. */
  private static int[] bruteForce(List<BitSet> symptoms) {
    int[] counts = new int[symptoms.size() + 1];
    BitSet sum = new BitSet();
    for (int step = 1; step < 1 << symptoms.size(); step++) {
      sum.xor(symptoms.get(Integer.numberOfTrailingZeros(step)));
      if (sum.nextSetBit(0) >= DETECTORS) {
        counts[Integer.bitCount(step ^ step >> 1)]++;
      }
    }
    int distance = IntStream.range(0, counts.length).filter(w -> counts[w] > 0).min().orElse(0);
    return new int[] {distance, counts[distance]};
  }
}
