package org.cellulate.simulate.sampling;

import java.util.Arrays;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.noise.sample.ShotRandom;

/**
 * Counts the independent logical operators of one type that the erased qubits hold.
 *
 * <p>Erased qubits are edges in a union-find whose nodes know their signature from the root. An
 * edge inside one set closes a cycle, and the count is the rank of the cycles' signatures.
 *
 * <p>Signatures here are one word. For k above 64 they are a random linear image of the true ones,
 * which loses the r-th logical with a chance of 2^(r-65). The r-th logical decides a shot with a
 * chance of 2^-r, so no rate moves by more than 2^-58, whatever k is.
 */
final class ErasedGraph implements ErasedQubits {
  /** The ends and signature of each qubit, which threads share. */
  record Edges(int nodes, int[] ends, long[] signatures) implements Factory {
    @Override
    public ErasedQubits newCounter() {
      return new ErasedGraph(this);
    }

    static Edges of(FaultGraph graph) {
      Signatures wide = graph.signatures();
      long[] signatures = new long[graph.faults()];
      for (int qubit = 0; qubit < signatures.length; qubit++) {
        signatures[qubit] = wide.low(qubit);
        // Up to 128 observables have a bit each, and those past 64 still need their random words.
        for (long bits = wide.isExact() ? wide.high(qubit) : 0; bits != 0; bits &= bits - 1) {
          signatures[qubit] ^= ShotRandom.scramble(1L + Long.numberOfTrailingZeros(bits));
        }
      }
      return new Edges(graph.detectors() + 1, graph.graph().ends(), signatures);
    }
  }

  private final int[] ends;
  private final long[] signatures;

  /** A node's parent, or minus the set's size at a root. */
  private final int[] parents;

  /** The signature of a path from a node to its parent. At a root it is stale. */
  private final long[] toParent;

  /** The logicals so far, each under its highest bit. */
  private final long[] basis = new long[Long.SIZE];

  private int rank;

  /** The signature of the paths that {@link #root} has walked. */
  private long walked;

  ErasedGraph(Edges edges) {
    ends = edges.ends();
    signatures = edges.signatures();
    parents = new int[edges.nodes()];
    toParent = new long[edges.nodes()];
  }

  @Override
  public void clear() {
    Arrays.fill(parents, -1);
    if (rank > 0) {
      Arrays.fill(basis, 0);
      rank = 0;
    }
  }

  @Override
  public int logicals() {
    return rank;
  }

  @Override
  public void erase(int[] qubits, int from, int to, int enough) {
    for (int i = from; i < to && rank < enough; i++) {
      int qubit = qubits[i];
      walked = signatures[qubit];
      int a = root(ends[2 * qubit]);
      int b = root(ends[2 * qubit + 1]);
      if (a != b) {
        int larger = parents[a] <= parents[b] ? a : b;
        int smaller = a + b - larger;
        parents[larger] += parents[smaller];
        parents[smaller] = larger;
        toParent[smaller] = walked;
      } else if (walked != 0) {
        addLogical(walked);
      }
    }
  }

  private int root(int node) {
    int at = node;
    for (int up = parents[at]; up >= 0; up = parents[at]) {
      if (parents[up] >= 0) {
        toParent[at] ^= toParent[up];
        parents[at] = parents[up];
      }
      walked ^= toParent[at];
      at = parents[at];
    }
    return at;
  }

  private void addLogical(long signature) {
    for (long rest = signature; rest != 0; ) {
      int top = Long.numberOfLeadingZeros(rest);
      if (basis[top] == 0) {
        basis[top] = rest;
        rank++;
      }
      rest ^= basis[top];
    }
  }
}
