package org.cellulate.operate.graph;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/**
 * A graphlike code as a map that can gain edges. Edge e has the <b>ends</b> 2e and 2e + 1, so that
 * {@code end ^ 1} is the other end. Each change adds one edge and one check, and is undone by
 * reading that edge's qubit, so the logical qubits stay as they were.
 */
final class SurfaceMap {
  /** The vertex, and the face, that stand for the boundaries and have no check. */
  static final int BOUNDARY = 0;

  private final Basis faceType;
  private final int oldEdges;
  private final IntList vertexOfEnd = new IntList();

  /** Entries 2e and 2e + 1 are the faces on the two sides of edge e. */
  private final IntList faceOfSide = new IntList();

  private final List<IntList> endsAt = new ArrayList<>();
  private final LongArrayList signatures = new LongArrayList();

  /** The new edges that split a vertex. The other new ones split a face. */
  private final BitSet splitsVertex = new BitSet();

  private int faces;

  /**
   * Takes a graphlike code, the type of its faces, and a word for each qubit. A cycle is a logical
   * that matters if the XOR of its words is not zero.
   */
  SurfaceMap(CssCode code, Basis faceType, long[] words) {
    this.faceType = faceType;
    oldEdges = code.n();
    SparseMatrix vertices = code.checks(faceType.other()).transpose();
    SparseMatrix sides = code.checks(faceType).transpose();
    faces = sides.columns() + 1;
    for (int vertex = 0; vertex <= vertices.columns(); vertex++) {
      endsAt.add(new IntList(4));
    }
    for (int edge = 0; edge < oldEdges; edge++) {
      addEdge(cell(vertices, edge, 0), cell(vertices, edge, 1), words[edge]);
      faceOfSide.add(cell(sides, edge, 0), cell(sides, edge, 1));
    }
  }

  private static int cell(SparseMatrix checksOfQubit, int qubit, int which) {
    return which < checksOfQubit.weight(qubit)
        ? checksOfQubit.column(checksOfQubit.start(qubit) + which) + 1
        : BOUNDARY;
  }

  private int addEdge(int from, int to, long signature) {
    int edge = edges();
    vertexOfEnd.add(from, to);
    endsAt.get(from).add(2 * edge);
    endsAt.get(to).add(2 * edge + 1);
    signatures.add(signature);
    return edge;
  }

  int edges() {
    return signatures.size();
  }

  int vertices() {
    return endsAt.size();
  }

  int vertex(int end) {
    return vertexOfEnd.get(end);
  }

  int[] ends(int vertex) {
    return endsAt.get(vertex).toArray();
  }

  long signature(int edge) {
    return signatures.get(edge);
  }

  /** Returns the face on side 0 or 1 of an edge. */
  int face(int edge, int side) {
    return faceOfSide.get(2 * edge + side);
  }

  int[] faceWeights() {
    int[] weights = new int[faces];
    Arrays.stream(faceOfSide.toArray()).forEach(face -> weights[face]++);
    return weights;
  }

  boolean borders(int edge, int face) {
    return face(edge, 0) == face || face(edge, 1) == face;
  }

  /** Returns the face across an edge from one that it borders. */
  int across(int edge, int face) {
    return face(edge, 0) ^ face(edge, 1) ^ face;
  }

  /**
   * Moves some ends from their vertex to a new one, and returns the new edge from the old vertex to
   * the new. The ends must be those that a walk from one face to another crosses.
   */
  int splitVertex(int[] ends, int firstFace, int lastFace) {
    int old = vertex(ends[0]);
    int added = vertices();
    endsAt.add(new IntList(4));
    for (int end : ends) {
      endsAt.get(old).removeAll(end);
      endsAt.get(added).add(end);
      vertexOfEnd.set(end, added);
    }
    int edge = addEdge(old, added, 0);
    faceOfSide.add(firstFace, lastFace);
    splitsVertex.set(edge);
    return edge;
  }

  /** Puts a new edge between an end and its vertex, and returns it. */
  int subdivide(int end) {
    return splitVertex(new int[] {end}, face(end / 2, 0), face(end / 2, 1));
  }

  /** Cuts a new face from an old one, along a path of its edges, and returns the closing edge. */
  int splitFace(int face, int[] path, int from, int to) {
    int added = faces++;
    long signature = 0;
    for (int edge : path) {
      faceOfSide.set(2 * edge + (face(edge, 0) == face ? 0 : 1), added);
      signature ^= signature(edge);
    }
    faceOfSide.add(face, added);
    return addEdge(from, to, signature);
  }

  /** Adds an edge beside another, with a face of two sides between them, and returns it. */
  int duplicate(int edge) {
    return splitFace(face(edge, 0), new int[] {edge}, vertex(2 * edge), vertex(2 * edge + 1));
  }

  /** Returns the letter in which each new edge is reset, and in the end read. */
  Pauli lettersOfNewEdges() {
    int[] others = IntStream.range(oldEdges, edges()).filter(e -> !splitsVertex.get(e)).toArray();
    return Pauli.of(faceType, splitsVertex.stream().toArray())
        .unsignedProduct(Pauli.of(faceType.other(), others));
  }

  /** Returns the vertices that some edges touch. */
  BitSet verticesOf(BitSet edges) {
    BitSet touched = new BitSet();
    edges.stream()
        .flatMap(e -> IntStream.of(vertex(2 * e), vertex(2 * e + 1)))
        .forEach(touched::set);
    return touched;
  }

  /**
   * Returns the code that X errors meet while the new edges are reset or read. The parts of a face
   * then act as one, so the edges between them count for nothing, but the other new edges do.
   */
  CssCode withWholeFaces() {
    int[] whole = wholeFaces();
    IntList merged = new IntList();
    Arrays.stream(faceOfSide.toArray()).forEach(face -> merged.add(whole[face]));
    int[] kept = IntStream.range(0, edges()).filter(edge -> !splitsFace(edge)).toArray();
    return code(kept, merged, new BitSet());
  }

  private boolean splitsFace(int edge) {
    return edge >= oldEdges && !splitsVertex.get(edge);
  }

  /** Returns a number for each face, which the parts of one old face share. */
  int[] wholeFaces() {
    UnionFind whole = new UnionFind(faces);
    IntStream.range(0, edges())
        .filter(this::splitsFace)
        .forEach(edge -> whole.union(face(edge, 0), face(edge, 1)));
    return IntStream.range(0, faces)
        .map(face -> whole.find(face) == whole.find(BOUNDARY) ? BOUNDARY : whole.find(face))
        .toArray();
  }

  /** Returns the code that is left when some edges are read, whose vertices lose their checks. */
  PlacedCode without(BitSet read) {
    int[] kept = IntStream.range(0, edges()).filter(edge -> !read.get(edge)).toArray();
    return new PlacedCode(code(kept, faceOfSide, verticesOf(read)), kept);
  }

  private CssCode code(int[] edges, IntList faceOfSide, BitSet droppedVertices) {
    return PlacedCode.css(
        faceType,
        checks(edges, faceOfSide, faces, new BitSet()),
        checks(edges, vertexOfEnd, vertices(), droppedVertices));
  }

  private static SparseMatrix checks(int[] edges, IntList cellOfEnd, int cells, BitSet dropped) {
    SparseMatrix.Builder cellsOfEdge = SparseMatrix.builder(cells);
    for (int edge : edges) {
      cellsOfEdge.addRow(cellOfEnd.get(2 * edge), cellOfEnd.get(2 * edge + 1));
    }
    SparseMatrix all = cellsOfEdge.build().transpose();
    return PlacedCode.rows(
        all, cell -> cell != BOUNDARY && !dropped.get(cell) && all.weight(cell) > 0);
  }

  /** Returns the edges of a shortest path from some vertices to others, if there is one. */
  Optional<int[]> shortestPath(BitSet from, BitSet to) {
    int[] arrivedBy = new int[vertices()];
    BitSet seen = (BitSet) from.clone();
    IntList queue = new IntList();
    from.stream().forEach(queue::add);
    for (int next = 0; next < queue.size(); next++) {
      int vertex = queue.get(next);
      if (to.get(vertex)) {
        IntList path = new IntList();
        for (; !from.get(vertex); vertex = vertex(arrivedBy[vertex])) {
          path.add(arrivedBy[vertex] / 2);
        }
        return Optional.of(path.toArray());
      }
      for (int end : ends(vertex)) {
        if (!seen.get(vertex(end ^ 1))) {
          seen.set(vertex(end ^ 1));
          arrivedBy[vertex(end ^ 1)] = end;
          queue.add(vertex(end ^ 1));
        }
      }
    }
    return Optional.empty();
  }
}
