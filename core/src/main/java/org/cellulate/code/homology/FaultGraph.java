package org.cellulate.code.homology;

import java.util.function.IntToDoubleFunction;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;

/**
 * Detectors, one boundary node, and faults as edges with a probability and a signature. One side of
 * a code, a noisy circuit and an error model all become this.
 *
 * <p>Faults may be parallel. One that no detector sees is a loop at the boundary. The arrays are
 * shared, not copied, and nobody may change them.
 */
public final class FaultGraph {
  private final Graph graph;
  private final Signatures signatures;
  private final IntToDoubleFunction probability;

  /** Fault f joins the nodes at {@code ends[2f]} and {@code ends[2f + 1]}. */
  public FaultGraph(
      int detectors, int[] ends, Signatures signatures, IntToDoubleFunction probability) {
    this(new Graph(detectors, ends), signatures, probability);
  }

  private FaultGraph(Graph graph, Signatures signatures, IntToDoubleFunction probability) {
    this.graph = graph;
    this.signatures = signatures;
    this.probability = probability;
  }

  /**
   * Returns the graph of {@code errors} on a graphlike code, in almost linear time: fault q is that
   * error on qubit q, and detector i is check i of the other type. Probabilities are zero.
   */
  public static FaultGraph of(CssCode code, Basis errors) {
    return of(Graph.of(code.checks(errors.other())), Graph.of(code.checks(errors)));
  }

  /** Does the same, given the graphs of the checks that see those errors and of the others. */
  public static FaultGraph of(Graph graph, Graph dual) {
    return of(graph, new TreeCotree(graph, dual).signatures());
  }

  /** Returns a graph for a search of its logicals, which needs no probabilities. They are zero. */
  public static FaultGraph of(Graph graph, Signatures signatures) {
    return new FaultGraph(graph, signatures, fault -> 0);
  }

  public int detectors() {
    return graph.boundary();
  }

  /** Returns the boundary node, which is numbered after the detectors. */
  public int boundary() {
    return graph.boundary();
  }

  public int faults() {
    return graph.edges();
  }

  public int first(int fault) {
    return graph.ends()[2 * fault];
  }

  public int second(int fault) {
    return graph.ends()[2 * fault + 1];
  }

  public double probability(int fault) {
    return probability.applyAsDouble(fault);
  }

  public Signatures signatures() {
    return signatures;
  }

  /** Returns the nodes and edges alone. */
  public Graph graph() {
    return graph;
  }
}
