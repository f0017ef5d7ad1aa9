package org.cellulate.decode.matching;

import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;
import org.cellulate.noise.symptom.Chances;

/**
 * Which edges each error of a model lies on. As for the edges themselves, an error that is likelier
 * than not is presumed to have happened, and its absence takes its place.
 */
final class ErrorEdges {
  final ErrorModel model;

  /** A row for each error. */
  final SparseMatrix edgesOf;

  /** A row for each edge. */
  final SparseMatrix errorsOn;

  /** For each error, the chance that it is not as presumed. */
  final double[] chances;

  final ModelGraph parts;
  private final MergedEdges edges;

  ErrorEdges(ModelGraph parts, MergedEdges edges) {
    this.parts = parts;
    this.edges = edges;
    model = parts.model();
    chances = new double[model.errors()];
    SparseMatrix.Builder rows = SparseMatrix.builder(edges.count());
    for (int error = 0; error < model.errors(); error++) {
      chances[error] = Chances.unlikelier(model.probability(error));
      rows.addRow(listedEdges(error).toArray());
    }
    edgesOf = rows.build();
    errorsOn = edgesOf.transpose();
  }

  /** Returns the edge of each part of an error that has one. */
  IntList listedEdges(int error) {
    IntList listed = new IntList(model.partEnd(error) - model.partStart(error));
    for (int part = model.partStart(error); part < model.partEnd(error); part++) {
      int fault = parts.faultOfPart(part);
      if (fault != ModelGraph.NO_FAULT && edges.edgeOfFault[fault] != MergedEdges.NO_EDGE) {
        listed.add(edges.edgeOfFault[fault]);
      }
    }
    return listed;
  }

  boolean isPresumed(int error) {
    return model.probability(error) > 0.5;
  }

  /** Returns the chance that an odd number of the errors on an edge happen. */
  double chanceOf(int edge) {
    double chance = 0;
    for (int one = errorsOn.start(edge); one < errorsOn.end(edge); one++) {
      chance = Chances.either(chance, chances[errorsOn.column(one)]);
    }
    return chance;
  }
}
