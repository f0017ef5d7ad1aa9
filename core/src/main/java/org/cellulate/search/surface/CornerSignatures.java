package org.cellulate.search.surface;

import java.util.stream.IntStream;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.code.homology.TreeCotree;

/** Gives each corner of a {@link FlagMap} its homology word. */
final class CornerSignatures {
  private CornerSignatures() {}

  /** Returns the word at each flag. The surface may have at most 64 logical qubits. */
  static long[] of(FlagMap map) {
    // A corner joins a vertex to a face, and lies between two edges.
    int[] flags = IntStream.range(0, map.corner.length).filter(f -> f < map.corner[f]).toArray();
    int[] joined = new int[2 * flags.length];
    int[] between = new int[joined.length];
    for (int i = 0; i < flags.length; i++) {
      joined[2 * i] = map.node(flags[i], FlagMap.PRIMAL);
      joined[2 * i + 1] = map.node(flags[i], FlagMap.DUAL);
      between[2 * i] = flags[i] / 4;
      between[2 * i + 1] = map.corner[flags[i]] / 4;
    }
    Signatures signatures =
        new TreeCotree(
                new Graph(map.degree.length, joined), new Graph(map.corner.length / 4, between))
            .signatures();
    long[] words = new long[map.corner.length];
    for (int i = 0; i < flags.length; i++) {
      words[flags[i]] = signatures.low(i);
      words[map.corner[flags[i]]] = signatures.low(i);
    }
    return words;
  }
}
