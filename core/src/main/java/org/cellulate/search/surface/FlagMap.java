package org.cellulate.search.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.code.homology.TreeCotree;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Numbering;
import org.cellulate.surface.Surface;

/**
 * A cellulation of a closed surface that can be changed without changing the surface.
 *
 * <p>Edge e has the four flags 4e to 4e + 3, one for each end and side. Bit {@link #PRIMAL} leads
 * to the other end and bit {@link #DUAL} to the other side, and each flag meets one other in a
 * corner. Exchanging the two bits gives the dual, so each method that takes a {@code graph} serves
 * both: its nodes are the vertices for {@code PRIMAL} and the faces for {@code DUAL}.
 *
 * <p>A corner is a step between a vertex and a face, and has a <em>signature</em>: a word with a
 * bit for each logical qubit. The signatures round an edge sum to zero, so those of a closed walk
 * do exactly when it is homologically trivial.
 */
final class FlagMap {
  static final int PRIMAL = 1;
  static final int DUAL = 2;

  /** The flag that each flag meets in a corner. */
  final int[] corner;

  /** The signature of each flag's corner. */
  final long[] signature;

  /**
   * The vertex of flag f at 2f, and its face at 2f + 1. Vertices and faces are numbered together.
   */
  private final int[] nodes;

  /** How many edge ends meet at each node. */
  final int[] degree;

  /** Takes the flag that each flag meets. The array becomes this map's own. */
  FlagMap(int[] corner) {
    this.corner = corner;
    nodes = new int[2 * corner.length];
    Arrays.fill(nodes, -1);
    IntList degrees = new IntList();
    for (int slot = 0; slot < nodes.length; slot++) {
      if (nodes[slot] < 0) {
        degrees.add(label(slot / 2, slot % 2 + 1, degrees.size()));
      }
    }
    degree = degrees.toArray();
    signature = cornerSignatures();
  }

  /** Takes them from a tree-cotree decomposition. There may be at most 64 logical qubits. */
  private long[] cornerSignatures() {
    // A corner joins a vertex to a face, and lies between two edges.
    int[] flags = IntStream.range(0, corner.length).filter(f -> f < corner[f]).toArray();
    int[] joined = new int[2 * flags.length];
    int[] between = new int[joined.length];
    for (int i = 0; i < flags.length; i++) {
      joined[2 * i] = node(flags[i], PRIMAL);
      joined[2 * i + 1] = node(flags[i], DUAL);
      between[2 * i] = flags[i] / 4;
      between[2 * i + 1] = corner[flags[i]] / 4;
    }
    Signatures signatures =
        new TreeCotree(new Graph(degree.length, joined), new Graph(edges(), between)).signatures();
    long[] words = new long[corner.length];
    for (int i = 0; i < flags.length; i++) {
      words[flags[i]] = signatures.low(i);
      words[corner[flags[i]]] = signatures.low(i);
    }
    return words;
  }

  static FlagMap of(Surface surface) {
    int[] corner = new int[4 * surface.edges()];
    for (int side = 0; side < surface.sides(); side++) {
      join(corner, firstFlag(surface, side) ^ PRIMAL, firstFlag(surface, surface.next(side)));
    }
    return new FlagMap(corner);
  }

  private static int firstFlag(Surface surface, int side) {
    int edge = surface.edge(side);
    return 4 * edge
        + (surface.side(edge) == side ? 0 : DUAL)
        + (surface.isBackward(side) ? PRIMAL : 0);
  }

  private int label(int first, int graph, int node) {
    int ends = 0;
    for (int flag = first; node(flag, graph) < 0; flag = turn(flag, graph)) {
      place(flag, graph, node);
      ends++;
    }
    return ends;
  }

  private void place(int flag, int graph, int node) {
    nodes[2 * flag + graph - 1] = node;
    nodes[2 * (flag ^ other(graph)) + graph - 1] = node;
  }

  static int other(int graph) {
    return PRIMAL + DUAL - graph;
  }

  private static void join(int[] corner, int first, int second) {
    corner[first] = second;
    corner[second] = first;
  }

  FlagMap copy() {
    return new FlagMap(corner.clone());
  }

  int edges() {
    return corner.length / 4;
  }

  int node(int flag, int graph) {
    return nodes[2 * flag + graph - 1];
  }

  /** Returns a flag of the next edge round the same node. */
  int turn(int flag, int graph) {
    return corner[flag ^ other(graph)];
  }

  boolean canSlide(int flag) {
    return flag >> 2 != corner[flag] >> 2 && corner[flag ^ DUAL] != (corner[flag] ^ PRIMAL);
  }

  /**
   * Slides the end of an edge along the edge that it meets at {@code flag}. The first edge changes
   * one vertex, and the second one face. Sliding {@code flag ^ DUAL} takes the move back.
   */
  void slide(int flag) {
    int along = corner[flag];
    int behind = corner[flag ^ DUAL];
    int ahead = corner[along ^ PRIMAL];
    move(flag, PRIMAL, node(along ^ PRIMAL, PRIMAL));
    move(along, DUAL, node(flag ^ DUAL, DUAL));
    join(corner, along, behind);
    join(corner, flag, ahead);
    join(corner, flag ^ DUAL, along ^ PRIMAL);
    signature[along] = signature[behind];
    signature[flag] = signature[ahead];
    long closing = signature[flag] ^ signature[flag ^ PRIMAL] ^ signature[flag ^ PRIMAL ^ DUAL];
    signature[flag ^ DUAL] = closing;
    signature[along ^ PRIMAL] = closing;
  }

  private void move(int flag, int graph, int node) {
    degree[node(flag, graph)]--;
    degree[node]++;
    place(flag, graph, node);
  }

  /** Returns this map with an edge shrunk to a point, if it can be. In the dual that erases it. */
  Optional<FlagMap> contracted(int edge, int graph) {
    int flag = 4 * edge;
    if (node(flag, graph) == node(flag ^ graph, graph)) {
      return Optional.empty();
    }
    int[] joined = corner.clone();
    for (int side : new int[] {flag, flag ^ other(graph)}) {
      join(joined, joined[side], joined[side ^ graph]);
    }
    int[] kept = new int[corner.length - 4];
    Arrays.setAll(kept, f -> joined[f < flag ? f : f + 4]);
    Arrays.setAll(kept, f -> kept[f] < flag ? kept[f] : kept[f] - 4);
    return Optional.of(new FlagMap(kept));
  }

  /** Returns this map with the node at {@code flag} cut into halves, which a new edge joins. */
  FlagMap split(int flag, int graph) {
    int opposite = flag;
    for (int i = degree[node(flag, graph)] / 2; i > 0; i--) {
      opposite = turn(opposite, graph);
    }
    int fresh = corner.length;
    int[] joined = Arrays.copyOf(corner, fresh + 4);
    join(joined, joined[flag], fresh);
    join(joined, flag, fresh ^ graph);
    join(joined, joined[opposite], fresh ^ PRIMAL ^ DUAL);
    join(joined, opposite, fresh ^ other(graph));
    return opposite == flag ? copy() : new FlagMap(joined);
  }

  /** Returns the surface, its edges numbered as a {@code .faces} file numbers them. */
  Surface surface() {
    Surface.Builder builder = Surface.builder();
    Numbering edges = new Numbering(edges());
    BitSet written = new BitSet();
    for (int first = 0; first < corner.length; first++) {
      if (!written.get(node(first, DUAL))) {
        written.set(node(first, DUAL));
        int flag = first;
        do {
          builder.addSide(edges.of(flag >> 2), (flag & PRIMAL) != 0);
          flag = turn(flag, DUAL);
        } while (flag != first);
        builder.endFace();
      }
    }
    return builder.build();
  }
}
