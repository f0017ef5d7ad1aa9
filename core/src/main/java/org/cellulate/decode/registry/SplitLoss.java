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
  /**
   * An error is <em>biased</em> if it is over this many times as likely as each of its parts alone.
   * Under depolarizing noise none is likelier at all. Where Y is twice as likely as X and as Z,
   * correlated matching fails two to four times as often as bp-osd, and the gap widens from there.
   */
  private static final double MOST_RATIO = 1.5;

  /** In circuits, the gap is about three times where biased errors have this share of the flips. */
  private static final double MOST_BIASED_SHARE = 0.25;

  /** A long model is judged by a few passes, in which a chain of this many errors has room. */
  private static final int JUDGED_CHAIN = 8;

  private SplitLoss() {}

  /**
   * Says whether a model splits into a graph that keeps its distance, and on which matching
   * corrects every single error that any decoder could, and whether few of its errors are biased.
   */
  public static boolean isNothing(ErrorModel model) {
    ErrorModel split;
    try {
      split = fewPassesOf(model).decomposed();
    } catch (BadInputException cannotSplit) {
      return false;
    }
    ErrorModel unread = new Heralds(split).unread();
    ModelGraph parts = ModelGraph.of(unread);
    return !isBiased(parts)
        && keepsDistance(parts)
        && (!sharesAGraph(unread) || miscorrectionsWithoutHeralds(unread) == 0);
  }

  private static ErrorModel fewPassesOf(ErrorModel model) {
    return model.isLong() ? model.shortened(JUDGED_CHAIN).unrolled() : model;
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
   * Says whether many flips of the observables come from biased errors. Every logical has an error
   * that flips one, so these are a fair sample. Errors with the same detectors count as one.
   */
  public static boolean isBiased(ErrorModel model) {
    ErrorModel split = fewPassesOf(model);
    return split.partDetectors().rows() > split.errors() && isBiased(ModelGraph.of(split));
  }

  private static boolean isBiased(ModelGraph parts) {
    ErrorModel model = parts.model();
    RowIndex firstWithSyndrome = new RowIndex(model.errorDetectors());
    double[] alone = new double[parts.graph().faults()];
    double[] split = new double[model.errors()];
    double flips = 0;
    for (int error = 0; error < model.errors(); error++) {
      boolean isFlip = model.errorObservables().weight(error) > 0;
      flips += isFlip ? model.probability(error) : 0;
      int start = model.partStart(error);
      if (model.partEnd(error) - start > 1 && isFlip) {
        split[firstWithSyndrome.add(error)] += model.probability(error);
      } else if (model.partEnd(error) - start == 1
          && parts.faultOfPart(start) != ModelGraph.NO_FAULT) {
        alone[parts.faultOfPart(start)] += model.probability(error);
      }
    }
    double biased = 0;
    for (int error = 0; error < model.errors(); error++) {
      if (split[error] > 0) {
        double likeliestPart =
            IntStream.range(model.partStart(error), model.partEnd(error))
                .map(parts::faultOfPart)
                .filter(fault -> fault != ModelGraph.NO_FAULT)
                .mapToDouble(fault -> alone[fault])
                .max()
                .orElse(1);
        biased += split[error] > MOST_RATIO * likeliestPart ? split[error] : 0;
      }
    }
    return biased > MOST_BIASED_SHARE * flips;
  }

  /**
   * Counts the syndromes of single errors for which matching predicts what none of those errors
   * flips.
   */
  public static int miscorrections(ErrorModel split) {
    return miscorrectionsWithoutHeralds(new Heralds(split).unread());
  }

  private static int miscorrectionsWithoutHeralds(ErrorModel unread) {
    ErrorModel model = unread.withIndependentErrors();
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
