package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * A tree of cells that are turned off before some cuts are made, and which crosses each of them
 * once. Its <em>leaves</em> are the parts beyond the cuts, and its <em>trunk</em> is the rest.
 */
final class Slit {
  final IntList trunk = new IntList();
  final IntList leaves = new IntList();

  /** The far end of each leaf. */
  final IntList tips = new IntList();

  /** The qubits between its cells. */
  final BitSet edges = new BitSet();

  int[] cells() {
    return IntStream.concat(IntStream.of(trunk.toArray()), IntStream.of(leaves.toArray()))
        .toArray();
  }

  /** Returns how far a slit must be from terminals: two strings to it make one logical error. */
  static int clearance(int distance) {
    return (distance + 1) / 2;
  }

  /**
   * Returns the strings of errors that the slit makes too short. Errors cross it for nothing, and
   * the product of its checks, before and after, sees whether an odd number end on it.
   *
   * <p>One string before the cuts are made and the same one after flip the result, unless its way
   * to the trunk crosses a cut. So with an odd distance, one terminal beyond a cut may be a step
   * nearer than the rest.
   *
   * @param graph that on which the slit runs, where a signature's lowest bit counts the cuts
   * @param open that graph's cells, without any other slit
   */
  List<ShortString> shortStrings(StringGraph graph, CellGrid open, int distance, boolean isAlone) {
    NearestSources search = new NearestSources(graph, open);
    search.addSource(trunk.get(0), 0);
    for (int i = 0; i < search.reached.size(); i++) {
      int cell = search.reached.get(i);
      for (int which = 0; which < 4; which++) {
        int corner = open.corner(cell, which);
        if (edges.get(corner)) {
          search.addSource(open.across(cell, corner), search.signatureVia(cell, corner));
        }
      }
    }
    List<ShortString> strings = new ArrayList<>(search.spread(distance / 2).shortStrings(distance));
    ShortString.Collector found = new ShortString.Collector();
    for (int cell : search.reached.toArray()) {
      int lacking = search.lacking(cell, clearance(distance) - 1);
      for (int which = 0; which < 4 && lacking > 0; which++) {
        int corner = open.corner(cell, which);
        int next = open.across(cell, corner);
        if (graph.isEdge[corner] && !open.on[next]) {
          found.add(search.signatureVia(cell, corner), search.source(cell), next, lacking);
        }
      }
    }
    if (isAlone && distance % 2 == 1 && distance / 2 > 1) {
      found.forgiveOne(signature -> (signature & 1) == 1);
    }
    strings.addAll(found.strings());
    return strings;
  }
}
