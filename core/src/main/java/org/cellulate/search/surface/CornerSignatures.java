package org.cellulate.search.surface;

import java.util.BitSet;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/** Gives each corner of a {@link FlagMap} its homology word, by a tree and a cotree. */
final class CornerSignatures {
  private CornerSignatures() {}

  /** Returns the word at each flag. The surface may have at most 64 logical qubits. */
  static long[] of(FlagMap map) {
    int[] corner = map.corner;
    BitSet spanning = tree(map);
    // The cotree joins the edges through other corners, and lists the flag by which it enters each.
    IntList entries = new IntList();
    BitSet entered = new BitSet();
    entries.add(0);
    entered.set(0);
    long[] words = new long[corner.length];
    int bits = 0;
    for (int i = 0; i < entries.size(); i++) {
      for (int offset = 0; offset < 4; offset++) {
        int flag = entries.get(i) ^ offset;
        int beyond = corner[flag];
        if (spanning.get(flag)) {
          continue;
        }
        spanning.set(beyond);
        if (entered.get(beyond >> 2)) {
          words[flag] = 1L << bits++;
          words[beyond] = words[flag];
        } else {
          entered.set(beyond >> 2);
          entries.add(beyond);
        }
      }
    }
    for (int i = entries.size() - 1; i > 0; i--) {
      int flag = entries.get(i);
      words[flag] = words[flag ^ 1] ^ words[flag ^ 2] ^ words[flag ^ 3];
      words[corner[flag]] = words[flag];
    }
    return words;
  }

  /** Returns the flags of corners that join all vertices and faces without a cycle. */
  private static BitSet tree(FlagMap map) {
    UnionFind joined = new UnionFind(map.degree.length);
    BitSet tree = new BitSet();
    for (int flag = 0; flag < map.corner.length; flag++) {
      if (joined.union(map.node(flag, FlagMap.PRIMAL), map.node(flag, FlagMap.DUAL))) {
        tree.set(flag);
        tree.set(map.corner[flag]);
      }
    }
    return tree;
  }
}
