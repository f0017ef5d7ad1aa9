package org.cellulate.operate.planar;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;

/**
 * The graph on which strings of one letter run. Its nodes are the cells of the other type, and its
 * edges are the qubits. A node that is off is a <em>terminal</em>, at which a string may end.
 *
 * <p>Each edge has a <em>signature</em>: its bits in 64 random operators that commute with all the
 * checks of the letter. So a string between terminals, or a loop, sums to zero if it is a product
 * of checks, and otherwise does not, but for a chance of 2^-64.
 */
final class StringGraph {
  final CellGrid grid;
  final Basis letter;
  final boolean[] isEdge;
  final long[] signatures;

  /** Takes the qubits that are read in the letter, and so count as checks. */
  StringGraph(CellGrid grid, Basis letter, int... read) {
    this.grid = grid;
    this.letter = letter;
    isEdge = new boolean[grid.size()];
    signatures = new long[grid.size()];
    for (int corner = 0; corner < isEdge.length; corner++) {
      isEdge[corner] = grid.hasQubit(corner);
    }
    boolean[] isFree = isEdge.clone();
    for (int corner : read) {
      isFree[corner] = false;
    }
    sign(isFree);
  }

  private StringGraph(StringGraph graph, long[] signatures) {
    grid = graph.grid;
    letter = graph.letter;
    isEdge = graph.isEdge;
    this.signatures = signatures;
  }

  /** Returns a copy in which the lowest bit of a signature is that of a given operator. */
  StringGraph withLowestBit(int[] operator) {
    long[] marked = new long[signatures.length];
    Arrays.setAll(marked, corner -> signatures[corner] << 1);
    Arrays.stream(operator).forEach(corner -> marked[corner] ^= 1);
    return new StringGraph(this, marked);
  }

  /** Gives the free edges random words, and then fixes those of a forest that spans the checks. */
  private void sign(boolean[] isFree) {
    int[] parentEdges = new int[grid.size()];
    IntList order = new IntList(grid.size() / 2);
    for (int corner = 0; corner < isFree.length; corner++) {
      if (isFree[corner]) {
        signatures[corner] = BitMixer.mix64(corner);
        int cell = CellGrid.cellAt(corner, letter);
        int other = grid.across(cell, corner);
        int inner = grid.on[cell] ? cell : other;
        if (grid.on[cell] != grid.on[other] && parentEdges[inner] == 0) {
          parentEdges[inner] = corner;
          order.add(inner);
        }
      }
    }
    int done = spread(isFree, parentEdges, order, 0);
    for (int root = letter == Basis.X ? 0 : 1; root < parentEdges.length; root += 2) {
      if (grid.on[root] && parentEdges[root] == 0) {
        parentEdges[root] = -1;
        order.add(root);
        done = spread(isFree, parentEdges, order, done);
      }
    }
    for (int i = order.size() - 1; i >= 0; i--) {
      int cell = order.get(i);
      if (parentEdges[cell] > 0) {
        long sum = 0;
        for (int which = 0; which < 4; which++) {
          sum ^= signatures[grid.corner(cell, which)];
        }
        signatures[parentEdges[cell]] ^= sum;
      }
    }
  }

  private int spread(boolean[] isFree, int[] parentEdges, IntList order, int from) {
    for (int i = from; i < order.size(); i++) {
      for (int which = 0; which < 4; which++) {
        int corner = grid.corner(order.get(i), which);
        int next = grid.across(order.get(i), corner);
        if (isFree[corner] && grid.on[next] && parentEdges[next] == 0) {
          parentEdges[next] = corner;
          order.add(next);
        }
      }
    }
    return order.size();
  }

  long signature(int[] corners) {
    long sum = 0;
    for (int corner : corners) {
      sum ^= signatures[corner];
    }
    return sum;
  }

  /** Returns a search that starts at each allowed node that has an edge, and is off in a grid. */
  NearestSources fromTerminals(CellGrid cells, IntPredicate allowed) {
    NearestSources search = new NearestSources(this, cells);
    int last = grid.size() - grid.width - 1;
    for (int cell = letter == Basis.X ? 1 : 0; cell < last; cell += 2) {
      if (!cells.on[cell] && hasEdge(cell) && allowed.test(cell)) {
        search.addSource(cell, 0);
      }
    }
    return search;
  }

  private boolean hasEdge(int cell) {
    int below = cell + grid.width;
    return isEdge[cell] || isEdge[cell + 1] || isEdge[below] || isEdge[below + 1];
  }

  /** Returns logical strings shorter than a distance, between nodes that are off in a grid. */
  List<ShortString> shortStrings(CellGrid cells, int distance) {
    return fromTerminals(cells, cell -> true).spread(distance / 2).shortStrings(distance);
  }
}
