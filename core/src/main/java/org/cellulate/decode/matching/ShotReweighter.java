package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;

/**
 * Gives single shots their own probabilities, for one thread.
 *
 * <p>It owns a second set of tables, and changes only the rows of the errors that a shot lists.
 * That cannot serve where the graph itself would change: where an edge appears or vanishes, an
 * error passes a half, or parallel faults compete for an edge. Such a shot has the model compiled
 * anew.
 */
final class ShotReweighter {
  private final MatchingModel model;
  private final ErrorEdges errors;
  private final MatchingDecoder matching;

  /** The errors whose probabilities shape the graph. */
  private final BitSet needsRecompiling = new BitSet();

  private final IntList touched = new IntList();
  private final BitSet isTouched = new BitSet();

  /** The errors whose chances differ from the model's. */
  private final IntList changed = new IntList();

  ShotReweighter(MatchingModel shared) {
    model = shared.adjustable();
    errors = model.errors();
    matching = new MatchingDecoder(model, changed);
    findNeedsRecompiling();
    // Every row is now as undoing a change leaves it, to the last bit.
    IntStream.range(0, errors.chances.length)
        .filter(e -> !needsRecompiling.get(e))
        .forEach(changed::add);
    reweigh();
    changed.clear();
  }

  /**
   * Returns what to decode the next shot with, in which {@code count} errors have these
   * probabilities.
   */
  MatchingDecoder with(int[] listed, double[] probabilities, int count) {
    for (int i = 0; i < changed.size(); i++) {
      errors.chances[changed.get(i)] = errors.model.probability(changed.get(i));
    }
    reweigh();
    changed.clear();
    boolean fits = true;
    for (int i = 0; i < count && fits; i++) {
      if (probabilities[i] != errors.model.probability(listed[i])) {
        fits = probabilities[i] <= 0.5 && !needsRecompiling.get(listed[i]);
        if (fits) {
          errors.chances[listed[i]] = probabilities[i];
          changed.add(listed[i]);
        }
      }
    }
    return fits && reweigh() ? matching : recompile(listed, probabilities, count);
  }

  /**
   * Brings the rows of the changed errors up to date, and says whether their weights fit the scale.
   */
  private boolean reweigh() {
    Hyperedges hyperedges = model.hyperedges();
    for (int i = 0; i < changed.size(); i++) {
      int error = changed.get(i);
      if (hyperedges.of(error) != MergedErrors.NONE) {
        hyperedges.weigh(hyperedges.of(error));
      }
      for (int one = errors.edgesOf.start(error); one < errors.edgesOf.end(error); one++) {
        int edge = errors.edgesOf.column(one);
        if (!isTouched.get(edge)) {
          isTouched.set(edge);
          touched.add(edge);
        }
      }
    }
    boolean fits = true;
    while (!touched.isEmpty()) {
      fits &= reweighEdge(touched.removeLast());
    }
    return fits;
  }

  private boolean reweighEdge(int edge) {
    isTouched.clear(edge);
    DecodingGraph graph = model.graph;
    graph.edges.chances[edge] = errors.chanceOf(edge);
    graph.edges.weights[edge] = MergedEdges.weightOf(graph.edges.chances[edge]);
    graph.setLength(graph.arcs, edge, graph.lengthOf(graph.edges.weights[edge]));
    if (model.method.usesCorrelations()) {
      model.impliedWeights().weigh(edge);
    }
    matching.onLengthChange(edge);
    return graph.edges.weights[edge] <= graph.ceiling;
  }

  private void findNeedsRecompiling() {
    BitSet fixed = (BitSet) model.graph.edges.ambiguous.clone();
    for (int error = 0; error < errors.chances.length; error++) {
      int[] listed = errors.listedEdges(error).toArray();
      // The graph counts both of two parts on one edge, though they cancel in the error.
      boolean cancels = listed.length != errors.edgesOf.weight(error);
      // A gap depends on the errors that no detector sees, though they have no edge.
      boolean isUnseen = listed.length == 0 && errors.model.errorObservables().weight(error) > 0;
      if (errors.model.probability(error) == 0 || errors.isPresumed(error) || cancels || isUnseen) {
        needsRecompiling.set(error);
        Arrays.stream(listed).forEach(fixed::set);
      }
    }
    fixed.stream()
        .flatMap(edge -> Arrays.stream(errors.errorsOn.row(edge)))
        .forEach(needsRecompiling::set);
  }

  private MatchingDecoder recompile(int[] listed, double[] probabilities, int count) {
    ErrorModel usual = errors.model;
    double[] all = usual.probabilities();
    for (int i = 0; i < count; i++) {
      all[listed[i]] = probabilities[i];
    }
    ModelGraph parts = model.method.graphOf(usual.withProbabilities(all));
    return new MatchingDecoder(model.recompiled(parts));
  }
}
