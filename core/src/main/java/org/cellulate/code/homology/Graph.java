package org.cellulate.code.homology;

import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Incidence;
import org.cellulate.internal.support.Lazy;

/**
 * A multigraph whose last node is the boundary. Edge e joins {@code ends[2e]} and {@code ends[2e +
 * 1]}.
 */
public final class Graph {
  /** Beyond this, a kept adjacency saves little of the time, and adds a tenth to the memory. */
  private static final int MOST_EDGES_KEPT = 100_000;

  private final int boundary;
  private final int[] ends;

  /** Kept, since each graph of a code is walked twice: as one side, and as the other's dual. */
  private final Lazy<Adjacency> adjacency = new Lazy<>(() -> new Adjacency(this));

  /** The array is shared, not copied, and nobody may change it. */
  public Graph(int boundary, int[] ends) {
    this.boundary = boundary;
    this.ends = ends;
  }

  /** Returns the graph whose nodes are {@code checks} and whose edges are the qubits. */
  public static Graph of(SparseMatrix checks) {
    int[] ends = Incidence.ends(checks);
    if (ends == null) {
      throw new BadInputException(
          "this code is not graphlike: a qubit is in three or more checks of one type.");
    }
    return new Graph(checks.rows(), ends);
  }

  /** Returns the graph whose edges are some rows of a matrix, each with at most two ones. */
  public static Graph ofRows(SparseMatrix matrix, int[] rows) {
    int boundary = matrix.columns();
    int[] ends = new int[2 * rows.length];
    for (int i = 0; i < rows.length; i++) {
      int start = matrix.start(rows[i]);
      int weight = matrix.weight(rows[i]);
      ends[2 * i] = weight > 0 ? matrix.column(start) : boundary;
      ends[2 * i + 1] = weight > 1 ? matrix.column(start + 1) : boundary;
    }
    return new Graph(boundary, ends);
  }

  public int boundary() {
    return boundary;
  }

  public int[] ends() {
    return ends;
  }

  public Adjacency adjacency() {
    return edges() <= MOST_EDGES_KEPT ? adjacency.get() : new Adjacency(this);
  }

  public int nodes() {
    return boundary + 1;
  }

  public int edges() {
    return ends.length / 2;
  }

  /** Returns the end of {@code edge} that is not {@code node}. */
  public int across(int edge, int node) {
    return ends[2 * edge] + ends[2 * edge + 1] - node;
  }
}
