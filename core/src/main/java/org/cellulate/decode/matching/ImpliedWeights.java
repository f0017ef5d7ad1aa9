package org.cellulate.decode.matching;

import java.util.Arrays;
import org.cellulate.decode.blossom.Arc;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.symptom.Chances;

/**
 * The weights that each matched edge implies for its <em>partners</em>, the edges with which it
 * shares an error.
 *
 * <p>Let P(e) be the chance of edge e, and P(e, f) that of the errors on both e and f, merged as
 * independent events. Given e, the partner f has the chance q = min(1/2, P(e, f) / P(e)), and so
 * the implied weight ln((1 - q) / q).
 */
final class ImpliedWeights {
  /** An entry is a partner's two arcs and its implied length. */
  private static final int OUT = 0;

  private static final int BACK = 1;
  private static final int LENGTH = 2;
  private static final int ENTRY = 3;

  private final DecodingGraph graph;
  private final ErrorEdges errors;

  /** An edge has a row of entries for its partners in each subgraph. */
  private final int[] starts;

  private final int[] entries;

  /** P(e, f) for each f while the rows of e are filled in, and otherwise zero. */
  private final double[] joint;

  /** Kept, so that a shot with probabilities of its own allocates nothing. */
  private final PartnerVisitor addToJoint;

  ImpliedWeights(MatchingModel model) {
    graph = model.graph;
    errors = model.errors();
    requireMemory();
    joint = new double[graph.edges.count()];
    addToJoint = (partner, chance) -> joint[partner] = Chances.either(joint[partner], chance);
    starts = new int[Subgraphs.COUNT * joint.length + 1];
    IntList found = new IntList();
    int[] listedFor = new int[joint.length];
    Arrays.fill(listedFor, -1);
    for (int row = 0; row < Subgraphs.COUNT * joint.length; row++) {
      int edge = row / Subgraphs.COUNT;
      int subgraph = row % Subgraphs.COUNT;
      forEachPartner(
          edge,
          (partner, chance) -> {
            if (model.subgraphs.ofEdge(partner) == subgraph && listedFor[partner] != edge) {
              listedFor[partner] = edge;
              found.add(graph.arcsOfEdge[2 * partner]);
              found.add(graph.arcsOfEdge[2 * partner + 1]);
              found.add(0);
            }
          });
      starts[row + 1] = found.size();
    }
    entries = found.toArray();
    for (int edge = 0; edge < joint.length; edge++) {
      weigh(edge);
    }
  }

  /** Sets what an edge implies from the present chances of the errors on it. */
  void weigh(int edge) {
    forEachPartner(edge, addToJoint);
    for (int at = starts[Subgraphs.COUNT * edge];
        at < starts[Subgraphs.COUNT * (edge + 1)];
        at += ENTRY) {
      int partner = graph.edgeOfArc[entries[at + OUT]];
      double implied = Math.min(0.5, joint[partner] / graph.edges.chances[edge]);
      entries[at + LENGTH] = graph.lengthOf(MergedEdges.weightOf(implied));
      joint[partner] = 0;
    }
  }

  /**
   * Shortens in {@code arcs} the partners that some matched edges have in one subgraph, to their
   * implied lengths if those are less. Says whether they have any partners there.
   */
  boolean apply(IntList matched, int subgraph, long[] arcs) {
    boolean any = false;
    for (int i = 0; i < matched.size(); i++) {
      int row = Subgraphs.COUNT * matched.get(i) + subgraph;
      int end = starts[row + 1];
      any |= starts[row] < end;
      for (int at = starts[row]; at < end; at += ENTRY) {
        int out = entries[at + OUT];
        int back = entries[at + BACK];
        int length = Math.min(Arc.length(arcs[out]), entries[at + LENGTH]);
        arcs[out] = Arc.withLength(arcs[out], length);
        arcs[back] = Arc.withLength(arcs[back], length);
      }
    }
    return any;
  }

  /** Gives the arcs that {@link #apply} may have shortened the graph's own lengths again. */
  void undo(IntList matched, int subgraph, long[] arcs) {
    long[] original = graph.arcs;
    for (int i = 0; i < matched.size(); i++) {
      int row = Subgraphs.COUNT * matched.get(i) + subgraph;
      for (int at = starts[row], end = starts[row + 1]; at < end; at += ENTRY) {
        arcs[entries[at + OUT]] = original[entries[at + OUT]];
        arcs[entries[at + BACK]] = original[entries[at + BACK]];
      }
    }
  }

  private interface PartnerVisitor {
    void visit(int partner, double chanceOfError);
  }

  private void forEachPartner(int edge, PartnerVisitor visitor) {
    for (int on = errors.errorsOn.start(edge); on < errors.errorsOn.end(edge); on++) {
      int error = errors.errorsOn.column(on);
      for (int one = errors.edgesOf.start(error); one < errors.edgesOf.end(error); one++) {
        if (errors.edgesOf.column(one) != edge) {
          visitor.visit(errors.edgesOf.column(one), errors.chances[error]);
        }
      }
    }
  }

  private void requireMemory() {
    double pairs = 0;
    for (int error = 0; error < errors.edgesOf.rows(); error++) {
      pairs += errors.edgesOf.weight(error) * (errors.edgesOf.weight(error) - 1.0);
    }
    // The list of entries grows by halves, and is copied once more at the end.
    Limits.requireMemory(
        "correlating " + Words.number(pairs) + " pairs of parts",
        2.5 * pairs * ENTRY * Integer.BYTES);
  }
}
