package org.cellulate.simulate.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FaultSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathSamplingTest {
  /** The chances that a shot is discarded, and that it is kept and fails. */
  private record Exact(double discards, double failures) {}

  /** Returns a strip of 2 by 6 detectors with diagonals, between two boundaries or as a ring. */
  private static List<String> strip(int first, boolean isRing, String observable) {
    List<String> edges = new ArrayList<>();
    for (int column = 0; column < 6; column++) {
      int top = first + 2 * column;
      int next = first + (2 * column + 2) % 12;
      edges.add("D%d D%d".formatted(top, top + 1));
      if (column < 5 || isRing) {
        String flips = column == 5 ? observable : "";
        edges.add("D%d D%d%s".formatted(top, next, flips));
        edges.add("D%d D%d%s".formatted(top + 1, next + 1, flips));
        edges.add("D%d D%d%s".formatted(top, next + 1, flips));
      }
    }
    if (!isRing) {
      edges.addAll(List.of("D" + first + observable, "D" + (first + 1) + observable));
      edges.addAll(List.of("D" + (first + 10), "D" + (first + 11)));
    }
    return edges;
  }

  /** Some edges come together with an edge of a line beside the strip, as X does with Z. */
  private static ErrorModel model(boolean isRing, double p) {
    Random random = new Random(5);
    List<String> line = List.of("D12", "D12 D13", "D13 D14", "D14");
    StringBuilder text = new StringBuilder();
    List<String> edges = strip(0, isRing, " L0");
    for (int i = 0; i < edges.size(); i++) {
      text.append("error(%s) %s\n".formatted(p * (0.3 + random.nextDouble()), edges.get(i)));
      text.append("error(%s) %s ^ %s\n".formatted(p / 3, edges.get(i), line.get(i / 7 % 4)));
    }
    line.forEach(edge -> text.append("error(%s) %s\n".formatted(3 * p, edge)));
    return ErrorModel.parse(text.toString());
  }

  /** Sums over every syndrome, with the real decoder's answer to each. */
  private static Exact exact(ErrorModel model, CompiledModel decoders, double minGap) {
    int flipped = 1 << model.detectors();
    double[] chances = new double[2 * flipped];
    chances[0] = 1;
    for (int error = 0; error < model.errors(); error++) {
      int effect = Arrays.stream(model.errorDetectors().row(error)).map(d -> 1 << d).sum();
      effect += model.errorObservables().weight(error) * flipped;
      double[] before = chances.clone();
      double p = model.probability(error);
      for (int state = 0; state < chances.length; state++) {
        chances[state] = (1 - p) * before[state] + p * before[state ^ effect];
      }
    }
    ShotDecoder decoder = decoders.newDecoder();
    double discards = 0;
    double failures = 0;
    for (int syndrome = 0; syndrome < flipped; syndrome++) {
      if (chances[syndrome] + chances[syndrome + flipped] > 0) {
        int[] fired = BitSet.valueOf(new long[] {syndrome}).stream().toArray();
        decoder.decode(fired, fired.length);
        double wrong = chances[decoder.low() == 0 ? syndrome + flipped : syndrome];
        if (minGap > 0 && ShotFilter.leastGap(decoder, new double[1]) < minGap) {
          discards += chances[syndrome] + chances[syndrome + flipped];
        } else {
          failures += wrong;
        }
      }
    }
    return new Exact(discards, failures);
  }

  static Optional<PathSampling> sampling(FaultSpace space) {
    return PathSampling.of(
        space.onGraph().get().orElseThrow(), new double[space.effects().detectors()]);
  }

  static void tune(PathSampling sampling, SplittableRandom random) {
    while (!sampling.isTuned() && !sampling.isStuck()) {
      sampling.add(
          IntStream.range(0, sampling.fewestJobs())
              .mapToObj(job -> sampling.run(sampling.tuning(), random, work -> {}))
              .toList());
    }
  }

  private static void assertUnbiased(FaultSpace space, double exact) {
    assertUnbiased(space, exact, 400, 0.07);
  }

  static void assertUnbiased(FaultSpace space, double exact, int jobs, double mostError) {
    PathSampling sampling = sampling(space).orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    tune(sampling, random);
    assertThat(sampling.isStuck()).isFalse();
    double[] ratios =
        IntStream.range(0, jobs)
            .mapToDouble(job -> sampling.run(sampling.tuning(), random, work -> {}).rate() / exact)
            .toArray();
    double mean = Arrays.stream(ratios).sum() / jobs;
    double error = Math.sqrt(Arrays.stream(ratios).map(x -> (x - mean) * (x - mean)).sum()) / jobs;
    assertThat(error).isLessThan(mostError);
    assertThat(mean).isCloseTo(1, within(3 * error + 0.01));
  }

  @ParameterizedTest
  @CsvSource({"matching, false", "union-find, true", "correlated, false", "ensemble, true"})
  void stringsAndCyclesHaveTheExactRate(String decoder, boolean isRing) {
    ErrorModel model = model(isRing, isRing ? 0.0002 : 0.003);
    CompiledModel decoders = DecoderRegistry.compile(decoder, model);
    assertUnbiased(
        FaultSpace.of(model, decoders, ShotFilter.NONE, new double[0]),
        exact(model, decoders, 0).failures);
  }

  @ParameterizedTest
  @ValueSource(strings = {"matching", "correlated"})
  void bothTailsOfTheGapsHaveTheirExactChances(String decoder) {
    ErrorModel model = model(decoder.equals("matching"), 0.001);
    CompiledModel decoders = DecoderRegistry.compile(decoder, model);
    ShotFilter filter = new ShotFilter(new BitSet(), 6);
    Exact exact = exact(model, decoders, filter.minGap());
    assertUnbiased(FaultSpace.ofSmallGaps(model, decoders, filter), exact.discards);
    assertUnbiased(FaultSpace.of(model, decoders, filter, new double[0]), exact.failures);
  }

  @Test
  void anErrorOfManyEdgesIsLeftToSplitting() {
    ErrorModel model =
        ErrorModel.parse(
            model(false, 0.001) + "\nerror(1e-9) D0 D2 ^ D4 D6 ^ D8 D10 ^ D1 D3 ^ D5 D7");
    FaultSpace space =
        FaultSpace.of(
            model, DecoderRegistry.compile("matching", model), ShotFilter.NONE, new double[0]);
    assertThat(sampling(space)).isEmpty();
  }
}
