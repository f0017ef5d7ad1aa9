package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;

/** Small random graphs and their shots. */
final class RandomGraphs {
  private RandomGraphs() {}

  /** Returns a graph with loops and parallel faults, whose probabilities {@code chance} draws. */
  static FaultGraph graph(
      Random random, int detectors, int faults, int observables, IntToDoubleFunction chance) {
    int nodes = detectors + random.nextInt(2);
    int span = 2 + random.nextInt(nodes);
    int[] ends = new int[2 * faults];
    SparseMatrix.Builder flips = SparseMatrix.builder(observables);
    for (int fault = 0; fault < faults; fault++) {
      ends[2 * fault] = random.nextInt(nodes);
      ends[2 * fault + 1] = (ends[2 * fault] + random.nextInt(span)) % nodes;
      flips.addRow(random.nextInt(observables), random.nextInt(observables));
    }
    double[] p = IntStream.range(0, faults).mapToDouble(chance).toArray();
    return new FaultGraph(detectors, ends, Signatures.of(flips.build()), fault -> p[fault]);
  }

  /** Returns the model that has an error for each fault, and their first 64 observables. */
  static ErrorModel model(FaultGraph graph) {
    ErrorModel.Builder model = ErrorModel.builder().declareDetectors(graph.detectors());
    for (int fault = 0; fault < graph.faults(); fault++) {
      Arrays.stream(syndrome(graph, new int[] {fault})).forEach(model::detector);
      BitSet.valueOf(new long[] {graph.signatures().low(fault)}).stream()
          .forEach(model::observable);
      model.endError(graph.probability(fault));
    }
    return model.build();
  }

  static int[] sample(Random random, FaultGraph graph) {
    return IntStream.range(0, graph.faults())
        .filter(fault -> random.nextDouble() < graph.probability(fault))
        .toArray();
  }

  static int[] syndrome(FaultGraph graph, int[] faults) {
    BitSet fired = new BitSet();
    for (int fault : faults) {
      fired.flip(graph.first(fault));
      fired.flip(graph.second(fault));
    }
    fired.clear(graph.boundary());
    return fired.stream().toArray();
  }
}
