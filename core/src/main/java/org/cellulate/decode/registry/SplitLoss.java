package org.cellulate.decode.registry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.code.homology.Signatures;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.matching.MatchingMethod;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;
import org.cellulate.noise.symptom.Heralds;

/** What matching loses by taking the parts of a model's errors for errors of their own. */
public final class SplitLoss {
  private SplitLoss() {}

  /**
   * Says whether a model splits into a graph that keeps its distance, and on which matching
   * corrects every single error that any decoder could.
   */
  public static boolean isNothing(ErrorModel model) {
    ErrorModel split;
    try {
      split = new Heralds(model).unread().decomposed();
    } catch (BadInputException cannotSplit) {
      return false;
    }
    return keepsDistance(ModelGraph.of(split))
        && (!sharesAGraph(split) || miscorrections(split) == 0);
  }

  /** A part that never happens alone is a shortcut for matching, though for no real errors. */
  private static boolean keepsDistance(ModelGraph parts) {
    FaultGraph graph = parts.graph();
    BitSet alone = parts.occurAlone();
    if (parts.leavesOutParts() || alone.cardinality() == graph.faults()) {
      return !parts.leavesOutParts();
    }
    int[] kept = alone.stream().toArray();
    int[] ends =
        Arrays.stream(kept).flatMap(f -> IntStream.of(graph.first(f), graph.second(f))).toArray();
    FaultGraph real =
        new FaultGraph(graph.detectors(), ends, graph.signatures().select(kept), fault -> 0.5);
    return ShortestLogical.find(graph, 1, Progress.NONE).length
        == ShortestLogical.find(real, 1, Progress.NONE).length;
  }

  /**
   * Counts the syndromes of single errors for which matching predicts what none of those errors
   * flips.
   */
  public static int miscorrections(ErrorModel split) {
    ErrorModel model = new Heralds(split).unread().withIndependentErrors();

    ShotDecoder matching = MatchingMethod.MATCHING.compile(model).newDecoder();
    SparseMatrix syndromes = model.errorDetectors();
    Signatures flips = Signatures.of(model.errorObservables());
    RowIndex firstWithSyndrome = new RowIndex(syndromes);
    BitSet seen = new BitSet();
    BitSet corrected = new BitSet();
    for (int error = 0; error < model.errors(); error++) {
      if (model.probability(error) > 0 && syndromes.weight(error) > 0) {
        int first = firstWithSyndrome.add(error);
        seen.set(first);
        if (!corrected.get(first)
            && matching.tryDecode(syndromes.row(error), syndromes.weight(error))
            && matching.low() == flips.low(error)
            && matching.high() == flips.high(error)) {
          corrected.set(first);
        }
      }
    }
    return seen.cardinality() - corrected.cardinality();
  }

  /**
   * Says whether some error has two parts in one connected graph. If none has, as for the X and Z
   * graphs of a plain surface code, each graph sees the errors just as they are.
   */
  public static boolean sharesAGraph(ErrorModel model) {
    SparseMatrix parts = model.partDetectors();
    UnionFind graphs = new UnionFind(model.detectors());
    for (int part = 0; part < parts.rows(); part++) {
      if (parts.weight(part) == 2) {
        graphs.union(parts.column(parts.start(part)), parts.column(parts.start(part) + 1));
      }
    }
    int[] lastErrorIn = new int[model.detectors()];
    Arrays.fill(lastErrorIn, -1);
    for (int error = 0; error < model.errors(); error++) {
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        if (parts.weight(part) > 0) {
          int graph = graphs.find(parts.column(parts.start(part)));
          if (lastErrorIn[graph] == error) {
            return true;
          }
          lastErrorIn[graph] = error;
        }
      }
    }
    return false;
  }
}
