package org.cellulate.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;

/** Small random error models that every decoder can take, and their shots. */
public final class RandomModels {
  private RandomModels() {}

  /**
   * Returns errors on two graphs, as of X and Z checks: one on each edge alone, and more that lie
   * on two or three edges. The observables are on the first graph, or on both.
   */
  public static ErrorModel twoSided(Random random, int nodes, int observables, DoubleSupplier p) {
    List<int[]> parts = new ArrayList<>();
    boolean bothFlip = random.nextBoolean();
    for (int side = 0; side < 2; side++) {
      int ends = nodes + random.nextInt(2);
      for (int edge = 0; edge < 2 * nodes; edge++) {
        int first = random.nextInt(nodes);
        int second = (first + 1 + random.nextInt(Math.min(3, ends - 1))) % ends;
        boolean flips = (side == 0 || bothFlip) && random.nextInt(3) == 0;
        parts.add(
            new int[] {
              side * nodes + first,
              second == nodes ? -1 : side * nodes + second,
              flips ? random.nextInt(observables) : -1
            });
      }
    }
    ErrorModel.Builder model = ErrorModel.builder();
    model.declareDetectors(2 * nodes).declareObservables(observables);
    parts.forEach(part -> add(model, part).endError(p.getAsDouble()));
    for (int error = 0; error < 2 * nodes; error++) {
      add(model, parts.get(random.nextInt(2 * nodes))).separator();
      if (random.nextInt(5) == 0) {
        add(model, parts.get(random.nextInt(4 * nodes))).separator();
      }
      add(model, parts.get(2 * nodes + random.nextInt(2 * nodes))).endError(p.getAsDouble());
    }
    return model.build();
  }

  private static ErrorModel.Builder add(ErrorModel.Builder model, int[] part) {
    model.detector(part[0]);
    if (part[1] >= 0) {
      model.detector(part[1]);
    }
    return part[2] >= 0 ? model.observable(part[2]) : model;
  }

  /**
   * Returns independent X, Z and Y errors of chance {@code p} on each qubit of a code, in that
   * order. Each Y is split into the other two.
   */
  public static ErrorModel depolarizing(CssCode code, double p) {
    ErrorModel.Builder model = ErrorModel.builder();
    List<FaultGraph> sides = List.of(FaultGraph.of(code, Basis.X), FaultGraph.of(code, Basis.Z));
    for (int qubit = 0; qubit < code.n(); qubit++) {
      addPauli(model, sides, 0, qubit).endError(p);
      addPauli(model, sides, 1, qubit).endError(p);
      addPauli(model, sides, 0, qubit).separator();
      addPauli(model, sides, 1, qubit).endError(p);
    }
    return model.build();
  }

  private static ErrorModel.Builder addPauli(
      ErrorModel.Builder model, List<FaultGraph> sides, int side, int qubit) {
    FaultGraph graph = sides.get(side);
    IntStream.of(graph.first(qubit), graph.second(qubit))
        .filter(node -> node != graph.boundary())
        .forEach(node -> model.detector(side * sides.get(0).detectors() + node));
    BitSet.valueOf(new long[] {graph.signatures().low(qubit)}).stream()
        .forEach(logical -> model.observable(2 * logical + side));
    return model;
  }

  /** Returns the errors that happen in a shot. */
  public static int[] sample(Random random, ErrorModel model) {
    return IntStream.range(0, model.errors())
        .filter(error -> random.nextDouble() < model.probability(error))
        .toArray();
  }

  /** Returns the sum of some rows. */
  public static int[] sum(SparseMatrix matrix, int[] rows) {
    BitSet sum = new BitSet();
    Arrays.stream(rows).flatMap(row -> Arrays.stream(matrix.row(row))).forEach(sum::flip);
    return sum.stream().toArray();
  }

  /** Returns the detectors that fire in a shot. */
  public static int[] shot(Random random, ErrorModel model) {
    return sum(model.errorDetectors(), sample(random, model));
  }
}
