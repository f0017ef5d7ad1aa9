package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.decode.RandomModels;
import org.cellulate.decode.blossom.ResumableBlossom;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the gaps of {@code matching} against the lightest errors of every possible effect. */
class ExactGapsTest {
  private static final int OBSERVABLES = 3;

  @ParameterizedTest
  @CsvSource({"equal,true", "any,true", "wild,true", "equal,false", "any,false", "wild,false"})
  void gapsEqualThoseOfBruteForce(String weights, boolean onBoundary) {
    Random random = new Random(weights.hashCode());
    DoubleSupplier chance =
        switch (weights) {
          case "equal" -> () -> 0.2;
          case "any" -> () -> 0.02 + 0.3 * random.nextDouble();
          default -> () -> random.nextInt(4) == 0 ? 0.5 : 0.01 + 0.7 * random.nextDouble();
        };
    for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
      ErrorModel model = model(random, onBoundary, chance);
      ShotDecoder decoder = MatchingMethod.MATCHING.compile(model).newDecoder();
      check(random, model, () -> decoder);
      double[] own = model.probabilities();
      int[] listed = random.ints(0, own.length).distinct().limit(2).toArray();
      double[] given = {0.5 * random.nextDouble(), 0.5};
      IntStream.range(0, 2).forEach(i -> own[listed[i]] = given[i]);
      check(
          random, model.withProbabilities(own), () -> decoder.withProbabilities(listed, given, 2));
    }
  }

  @Test
  void aSearchThatIsCutShortHasTheGapBetweenItsBounds() {
    Random random = new Random(1);
    int open = 0;
    for (int trial = 0; trial < 300; trial++) {
      ErrorModel model = model(random, false, () -> 0.02 + 0.3 * random.nextDouble());
      MatchingModel compiled = ((MatchingModel) MatchingMethod.MATCHING.compile(model)).unmerged();
      DecodingGraph graph = compiled.graph;
      ObservableEdges observables = compiled.observableEdges();
      int[] fired = RandomModels.shot(random, model);
      ResumableBlossom solver = new ResumableBlossom(graph.starts, graph.arcs, graph.detectors());
      solver.match(fired, fired.length);
      CycleGaps cycles = new CycleGaps(graph, observables);
      cycles.setShot(graph.arcs, solver);
      double[] lightest = lightestOfEachEffect(model);
      for (int observable : observables.onCycles.stream().toArray()) {
        double upper = cycles.upperBound(observable, trial % 3);
        double unseen = observables.undetected[observable];
        assertThat(Math.abs(lead(lightest, fired, 0, observable)))
            .isBetween(Math.min(unseen, cycles.lowerBound()) - 1e-4, upper + 1e-4);
        open += cycles.lowerBound() < upper ? 1 : 0;
      }
    }
    assertThat(open).isGreaterThan(100);
  }

  private static void check(Random random, ErrorModel model, Supplier<ShotDecoder> decoders) {
    double[] lightest = lightestOfEachEffect(model);
    double[] gaps = new double[OBSERVABLES];
    for (int shot = 0; shot < 20; shot++) {
      int[] fired = RandomModels.shot(random, model);
      ShotDecoder decoder = decoders.get();
      decoder.decode(fired, fired.length);
      long prediction = decoder.low();
      decoder.gaps(gaps);
      assertThat(decoder.low()).isEqualTo(prediction);
      for (int observable = 0; observable < OBSERVABLES; observable++) {
        double lead = lead(lightest, fired, prediction, observable);
        assertThat(Math.min(1e9, gaps[observable]))
            .isCloseTo(Math.min(1e9, Math.max(0, lead)), within(1e-4));
      }
    }
  }

  /** Returns how much lighter a prediction of one observable is than the other. */
  private static double lead(double[] lightest, int[] fired, long prediction, int observable) {
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int flips = 0; flips < 1 << OBSERVABLES; flips++) {
      int differs = (int) ((flips ^ prediction) >> observable) & 1;
      least[differs] = Math.min(least[differs], lightest[(bits(fired) << OBSERVABLES) | flips]);
    }
    return least[1] - least[0];
  }

  /** Returns a graph whose faults differ, with some parallel ones and some that fire nothing. */
  private static ErrorModel model(Random random, boolean onBoundary, DoubleSupplier chance) {
    int detectors = 3 + random.nextInt(9);
    int nodes = detectors + (onBoundary ? 1 : random.nextInt(2));
    int[] added = random.ints(nodes, 0, 1 << OBSERVABLES).toArray();
    boolean[] isUsed = new boolean[1 << (detectors + OBSERVABLES)];
    ErrorModel.Builder model = ErrorModel.builder();
    model.declareDetectors(detectors).declareObservables(OBSERVABLES);
    for (int fault = 0; fault < 3 * detectors; fault++) {
      int first = random.nextInt(nodes);
      int second = (first + 1 + random.nextInt(3)) % nodes;
      if (onBoundary && random.nextInt(6) == 0) {
        second = detectors;
      }
      boolean flips = onBoundary ? Math.max(first, second) == detectors : random.nextInt(5) == 0;
      int own = added[first] ^ added[second] ^ (flips ? random.nextInt(1 << OBSERVABLES) : 0);
      int fired = ((1 << first) ^ (1 << second)) & ((1 << detectors) - 1);
      int effect = (fired << OBSERVABLES) | own;
      if (effect != 0 && !isUsed[effect]) {
        isUsed[effect] = true;
        members(fired).forEach(model::detector);
        members(own).forEach(model::observable);
        model.endError(chance.getAsDouble());
      }
    }
    return model.build();
  }

  private static double[] lightestOfEachEffect(ErrorModel model) {
    double[] lightest = new double[1 << (model.detectors() + OBSERVABLES)];
    Arrays.fill(lightest, 1, lightest.length, Double.POSITIVE_INFINITY);
    SparseMatrix observables = model.errorObservables();
    for (int error = 0; error < model.errors(); error++) {
      int effect =
          (bits(model.errorDetectors().row(error)) << OBSERVABLES) | bits(observables.row(error));
      double weight = Math.log(1 / model.probability(error) - 1);
      double[] before = lightest.clone();
      Arrays.setAll(lightest, i -> Math.min(before[i], before[i ^ effect] + weight));
    }
    return lightest;
  }

  private static int bits(int[] members) {
    return Arrays.stream(members).map(member -> 1 << member).sum();
  }

  private static IntStream members(int bits) {
    return IntStream.range(0, Integer.SIZE).filter(i -> ((bits >> i) & 1) == 1);
  }
}
