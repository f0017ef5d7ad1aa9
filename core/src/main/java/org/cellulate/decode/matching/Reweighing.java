package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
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
final class Reweighing {
  private final MatchingModel model;
  private final ErrorEdges errors;
  private final ShotMatching matching;

  /** The errors whose probabilities shape the graph. */
  private final BitSet structural = new BitSet();

  private final IntList touched = new IntList();
  private final BitSet isTouched = new BitSet();
  private int[] changed = {};

  Reweighing(MatchingModel shared) {
    model = new MatchingModel(shared.method, shared.parts, /* adjustable= */ true);
    errors = model.errors();
    matching = new ShotMatching(model);
    findStructural();
    // Every row is now as undoing a change leaves it, to the last bit.
    reweigh(IntStream.range(0, errors.chances.length).filter(e -> !structural.get(e)).toArray());
  }

  /** Returns what to match the next shot with, in which {@code listed} have these probabilities. */
  ShotMatching with(int[] listed, double[] probabilities) {
    for (int error : changed) {
      errors.chances[error] = errors.model.probability(error);
    }
    reweigh(changed);
    IntList differing = new IntList();
    boolean fits = true;
    for (int i = 0; i < listed.length && fits; i++) {
      if (probabilities[i] != errors.model.probability(listed[i])) {
        fits = probabilities[i] <= 0.5 && !structural.get(listed[i]);
        if (fits) {
          errors.chances[listed[i]] = probabilities[i];
          differing.add(listed[i]);
        }
      }
    }
    changed = differing.toArray();
    return fits && reweigh(changed) ? matching : recompile(listed, probabilities);
  }

  /** Brings the rows of some errors up to date, and says whether their weights fit the scale. */
  private boolean reweigh(int[] some) {
    WholeErrors whole = model.wholeErrors();
    for (int error : some) {
      whole.weigh(whole.causeOfWay[error]);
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
      model.implications().weigh(edge);
    }
    matching.chooser.noteChange(edge);
    return graph.edges.weights[edge] <= graph.ceiling;
  }

  private void findStructural() {
    BitSet rigid = (BitSet) model.graph.edges.contested.clone();
    for (int error = 0; error < errors.chances.length; error++) {
      int[] listed = errors.listedEdges(error).toArray();
      // The graph counts both of two parts on one edge, though they cancel in the error.
      boolean cancels = listed.length != errors.edgesOf.weight(error);
      if (errors.model.probability(error) == 0 || errors.isPresumed(error) || cancels) {
        structural.set(error);
        Arrays.stream(listed).forEach(rigid::set);
      }
    }
    rigid.stream()
        .flatMap(edge -> Arrays.stream(errors.errorsOn.row(edge)))
        .forEach(structural::set);
  }

  private ShotMatching recompile(int[] listed, double[] probabilities) {
    ErrorModel usual = errors.model;
    double[] all = usual.probabilities();
    for (int i = 0; i < listed.length; i++) {
      all[listed[i]] = probabilities[i];
    }
    ModelGraph parts = model.method.graphOf(usual.withProbabilities(all));
    return new ShotMatching(new MatchingModel(model.method, parts, /* adjustable= */ false));
  }
}
