package org.cellulate.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Polygons glued along edges: an immutable cellulation of a surface of any genus, orientable or
 * not, connected or not. Loops, parallel edges and faces that meet themselves are all allowed.
 *
 * <p>Each face is a cycle of <em>sides</em>, numbered face by face, and each side walks one edge
 * forwards or backwards. An edge is on one side or two. An edge on one side is on the boundary, and
 * is closed (smooth) or open (rough). The gluing decides the vertices, which are numbered in order
 * of first appearance.
 */
public final class Surface {
  private final int[] faceStarts;

  /** Each side's edge, complemented where the side walks it backwards. */
  private final int[] walks;

  /** The two sides on each edge; the second is -1 on the boundary. */
  private final int[] sidesOfEdge;

  /** The vertices at each edge's tail and head. */
  private final int[] ends;

  private final int vertices;
  private final BitSet openEdges;
  private final BitSet openVertices = new BitSet();
  private final Lazy<int[]> faceOfSide = new Lazy<>(this::listFaceOfSide);

  private Surface(int[] faceStarts, int[] walks, int edges, BitSet openEdges) {
    this.faceStarts = faceStarts;
    this.walks = walks;
    this.openEdges = openEdges;
    sidesOfEdge = Gluing.sidesOfEdges(faceStarts, walks, edges);
    ends = new int[2 * edges];
    vertices = Gluing.findVertices(faceStarts, walks, ends);
    for (int edge : openEdges.stream().toArray()) {
      if (edge >= edges || !isBoundary(edge)) {
        throw new BadInputException(
            "edge "
                + edge
                + " is not on the boundary, so it cannot be open. Punch a face beside it first.");
      }
      openVertices.set(tail(edge));
      openVertices.set(head(edge));
    }
  }

  /** Starts a surface with no faces. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of vertices. */
  public int vertices() {
    return vertices;
  }

  /** Returns the number of edges, open ones included. */
  public int edges() {
    return ends.length / 2;
  }

  /** Returns the number of faces. */
  public int faces() {
    return faceStarts.length - 1;
  }

  /** Returns the number of sides of all faces together. */
  public int sides() {
    return walks.length;
  }

  /** Returns the first side of {@code face}. */
  public int start(int face) {
    return faceStarts[face];
  }

  /** Returns the number after the last side of {@code face}. */
  public int end(int face) {
    return faceStarts[face + 1];
  }

  /** Returns the face that {@code side} belongs to. */
  public int face(int side) {
    return faceOfSide.get()[side];
  }

  /** Returns the edge that {@code side} walks. */
  public int edge(int side) {
    return Gluing.edge(walks[side]);
  }

  /** Says whether {@code side} walks its edge from head to tail. */
  public boolean isBackward(int side) {
    return walks[side] < 0;
  }

  /** Returns the vertex at which {@code side} begins. */
  public int vertex(int side) {
    return ends[Gluing.firstEnd(walks[side])];
  }

  /** Returns the side after {@code side} round its face. */
  public int next(int side) {
    int face = face(side);
    return side + 1 == end(face) ? start(face) : side + 1;
  }

  /** Returns the side before {@code side} round its face. */
  public int previous(int side) {
    int face = face(side);
    return (side == start(face) ? end(face) : side) - 1;
  }

  /** Returns the side that is glued to {@code side}, or -1 on the boundary. */
  public int twin(int side) {
    int at = 2 * edge(side);
    return sidesOfEdge[at] == side ? sidesOfEdge[at + 1] : sidesOfEdge[at];
  }

  /** Returns the first side that walks {@code edge}. */
  public int side(int edge) {
    return sidesOfEdge[2 * edge];
  }

  /** Returns the vertex at which {@code edge} begins. */
  public int tail(int edge) {
    return ends[2 * edge];
  }

  /** Returns the vertex at which {@code edge} ends. */
  public int head(int edge) {
    return ends[2 * edge + 1];
  }

  /** Says whether {@code edge} is on one side only. */
  public boolean isBoundary(int edge) {
    return sidesOfEdge[2 * edge + 1] < 0;
  }

  /** Says whether {@code edge} is on an open boundary. */
  public boolean isOpen(int edge) {
    return openEdges.get(edge);
  }

  /** Says whether {@code vertex} touches an open edge. */
  public boolean isOpenVertex(int vertex) {
    return openVertices.get(vertex);
  }

  /**
   * Returns each boundary circle as its edges in order, with {@code ~edge} for one that is walked
   * backwards. A circle begins at its lowest edge, and runs the way that the side on that edge
   * does. Circles are in the order of those edges. Takes linear time.
   */
  public List<int[]> boundaryCircles() {
    return new BoundaryCircles(this).all();
  }

  /**
   * Returns the sides of all faces but {@code faces}, rising. Entry i is the side that has the
   * number i once those faces are {@linkplain #punch punched}.
   */
  public int[] sidesOutside(int... faces) {
    BitSet left = Surgery.choose(faces, faces(), "face");
    return IntStream.range(0, sides()).filter(side -> !left.get(face(side))).toArray();
  }

  /**
   * Returns the dual surface, whose code is this one's with X and Z exchanged.
   *
   * <p>Qubits keep their numbers. Open and closed boundaries swap. Takes linear time.
   *
   * @throws BadInputException if the dual is no surface: where a qubit has two open ends, or a face
   *     has no qubit or two separate open stretches
   */
  public Surface dual() {
    return Dual.of(this);
  }

  /**
   * Returns the connected sum, by slitting one inner edge of each surface and gluing the slits.
   *
   * <p>The other surface's edges are numbered after these. If either has no boundary, n and k add
   * and the distance is at least the smaller one.
   */
  public Surface connectedSum(Surface other) {
    return ConnectedSum.of(this, other);
  }

  /** Returns this surface with each face, which must have four sides, cut into a square grid. */
  public Surface refine(int factor) {
    return Refinement.of(this, factor);
  }

  /**
   * Returns this surface without {@code faces}. New boundary is closed, and the remaining faces and
   * edges keep their order.
   *
   * @throws BadInputException if two holes would touch at a vertex alone
   */
  public Surface punch(int... faces) {
    return Surgery.punch(this, faces);
  }

  /**
   * Returns this surface with one more face, which caps the hole that has {@code edge} on its rim.
   */
  public Surface fill(int edge) {
    return Surgery.fill(this, edge);
  }

  /** Returns this surface with boundary {@code edges} open. Edges keep their numbers. */
  public Surface open(int... edges) {
    return withOpenness(edges, true);
  }

  /** Returns this surface with boundary {@code edges} closed. Edges keep their numbers. */
  public Surface close(int... edges) {
    return withOpenness(edges, false);
  }

  private Surface withOpenness(int[] edges, boolean open) {
    Surgery.requireBoundary(this, edges);
    BitSet changed = (BitSet) openEdges.clone();
    Arrays.stream(edges).forEach(edge -> changed.set(edge, open));
    return new Surface(faceStarts, walks, edges(), changed);
  }

  private int[] listFaceOfSide() {
    int[] faces = new int[sides()];
    for (int face = 0; face < faces(); face++) {
      Arrays.fill(faces, start(face), end(face), face);
    }
    return faces;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surface that
        && Arrays.equals(faceStarts, that.faceStarts)
        && Arrays.equals(walks, that.walks)
        && openEdges.equals(that.openEdges);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(faceStarts), Arrays.hashCode(walks), openEdges);
  }

  /** Collects faces side by side. Edges are numbered by the caller, from 0 and without gaps. */
  public static final class Builder {
    private final IntList faceStarts = new IntList();
    private final IntList walks = new IntList();
    private final BitSet openEdges = new BitSet();
    private int edges;

    private Builder() {
      faceStarts.add(0);
    }

    /** Adds a side to the current face. */
    public Builder addSide(int edge, boolean backward) {
      edges = Math.max(edges, requireEdge(edge) + 1);
      walks.add(backward ? ~edge : edge);
      return this;
    }

    /** Ends the current face, which needs at least one side. */
    public Builder endFace() {
      if (faceStarts.get(faceStarts.size() - 1) == walks.size()) {
        throw new BadInputException("face " + (faceStarts.size() - 1) + " has no sides.");
      }
      faceStarts.add(walks.size());
      return this;
    }

    /** Adds a whole face, given as its edges in order, with {@code ~edge} for a backward side. */
    public Builder addFace(int... edges) {
      for (int walk : edges) {
        addSide(Gluing.edge(walk), walk < 0);
      }
      return endFace();
    }

    /** Marks a boundary edge as open. */
    public Builder open(int edge) {
      openEdges.set(requireEdge(edge));
      return this;
    }

    private static int requireEdge(int edge) {
      if (edge < 0 || edge >= 2 * Limits.MAX_QUBITS) {
        throw new BadInputException("edge number " + edge + " is out of range.");
      }
      return edge;
    }

    /**
     * Glues the faces, in almost linear time.
     *
     * @throws BadInputException if there is no face, an edge is on no side or on three, or an open
     *     edge is not on the boundary
     */
    public Surface build() {
      if (faceStarts.get(faceStarts.size() - 1) != walks.size()) {
        throw new IllegalStateException("the last face was not ended");
      }
      if (walks.isEmpty()) {
        throw new BadInputException("a surface needs at least one face.");
      }
      if (edges > walks.size()) {
        throw new BadInputException("edges must be numbered from 0 without gaps.");
      }
      return new Surface(faceStarts.toArray(), walks.toArray(), edges, (BitSet) openEdges.clone());
    }
  }
}
