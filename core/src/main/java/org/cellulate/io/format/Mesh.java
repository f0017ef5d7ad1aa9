package org.cellulate.io.format;

import java.util.function.IntUnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * A surface given by faces as cycles of vertices. Two vertices have at most one edge between them,
 * and edges are numbered in order of first appearance.
 */
final class Mesh {
  private static final String ADVICE =
      "Remove a face or, if these are different edges, write the surface as .faces.";

  private final InputFile source;
  private final IntRows cycles;
  private final @Nullable PointList points;
  private final IntUnaryOperator place;
  private final int base;
  private final FaceList faces;

  /** Each edge's tail and head. */
  private final IntList ends = new IntList();

  /** Numbers the edges by their lower and their higher vertex. */
  private final WordTable edges = new WordTable();

  private int vertices;

  /** What welding made of each of the file's vertices. */
  private IntUnaryOperator welded = vertex -> vertex;

  /**
   * Finds the edges. Where boundary vertices coincide, whether to weld them is a {@link Choice}.
   *
   * @param cycles each face's vertices, from 0
   * @param base what the file calls its first vertex
   */
  static Mesh of(InputFile source, IntRows cycles, @Nullable PointList points, int base) {
    Mesh cut = new Mesh(source, cycles, points, base);
    CoincidentVertices seams =
        points == null ? null : new CoincidentVertices(points, cut.boundaryEnds());
    if (seams == null || seams.isEmpty() || !source.choose(Choice.WELD, seams.describe(base))) {
      return cut;
    }
    Mesh whole = new Mesh(source, weld(source, cycles, seams::welded), points, base);
    whole.welded = seams::welded;
    return whole;
  }

  /**
   * Renames the faces' vertices. A side whose ends are then one goes, and so does a face that is
   * left with fewer than three.
   */
  static IntRows weld(InputFile source, IntRows cycles, IntUnaryOperator welded) {
    IntRows faces = new IntRows();
    IntList corners = new IntList();
    for (int face = 0; face < cycles.size(); face++) {
      corners.clear();
      for (int side = cycles.start(face); side < cycles.end(face); side++) {
        int next = side + 1 < cycles.end(face) ? side + 1 : cycles.start(face);
        int vertex = welded.applyAsInt(cycles.values().get(side));
        if (vertex != welded.applyAsInt(cycles.values().get(next))) {
          corners.add(vertex);
        }
      }
      if (corners.size() >= 3) {
        faces.values().addAll(corners);
        faces.endRow(cycles.line(face));
      }
    }
    if (faces.size() < cycles.size()) {
      source.warn(
          "dropped %s that welding left with no area."
              .formatted(Words.count(cycles.size() - faces.size(), "face")));
    }
    return faces;
  }

  private IntList boundaryEnds() {
    IntList boundary = new IntList();
    for (int end = 0; end < ends.size(); end++) {
      if (faces.sides(end / 2) == 1) {
        boundary.add(ends.get(end));
      }
    }
    return boundary;
  }

  private Mesh(InputFile source, IntRows cycles, @Nullable PointList points, int base) {

    this.source = source;
    this.cycles = cycles;
    this.points = points;
    this.base = base;
    place = cycles.hasLines() ? cycles::line : face -> face;
    faces =
        new FaceList(
            source,
            cycles.hasLines(),
            edge -> name(ends.get(2 * edge), ends.get(2 * edge + 1)),
            ADVICE);
    source.requireQubits(cycles.values().size() / 2.0);
    for (int face = 0; face < cycles.size(); face++) {
      addFace(face);
    }
  }

  private String name(int from, int to) {
    return "the edge between vertices " + (from + (long) base) + " and " + (to + (long) base);
  }

  private void addFace(int face) {
    int start = cycles.start(face);
    int end = cycles.end(face);
    if (end - start < 3) {
      throw refuse(face, "has fewer than 3 vertices. Write loops and two-sided faces as .faces.");
    }
    for (int side = start; side < end; side++) {
      int from = requireVertex(face, cycles.values().get(side));
      int to = requireVertex(face, cycles.values().get(side + 1 < end ? side + 1 : start));
      if (from == to) {
        throw refuse(
            face,
            "has vertex "
                + (from + base)
                + " twice in a row. List each corner once: the last is joined to the first.");
      }
      int edge = edges.number(Math.min(from, to), Math.max(from, to));
      if (2 * edge == ends.size()) {
        ends.add(from);
        ends.add(to);
      }
      faces.addSide(edge, ends.get(2 * edge) != from, place.applyAsInt(face));
    }
    faces.endFace();
  }

  private int requireVertex(int face, int vertex) {
    int count = points == null ? Limits.MAX_QUBITS : points.size();
    if (vertex < 0 || vertex >= count) {
      throw refuse(
          face,
          "has vertex %s, but the vertices %s from %s to %s."
              .formatted(
                  vertex + (long) base,
                  points == null ? "must run" : "with coordinates run",
                  base,
                  count - 1 + base));
    }
    vertices = Math.max(vertices, vertex + 1);
    return vertex;
  }

  private BadInputException refuse(int face, String fault) {
    return faces.refuse(place.applyAsInt(face), "face " + (face + base) + " " + fault);
  }

  void open(int from, int to) {
    int a = welded.applyAsInt(from);
    int b = welded.applyAsInt(to);
    int edge = edges.find(Math.min(a, b), Math.max(a, b));
    if (edge < 0) {
      throw source.refuse(name(from, to) + " is listed as open, but no face has that edge.");
    }
    faces.open(edge, source::refuse);
  }

  Design<CssCode> design() {
    return faces.design(cycles.values(), vertices, base, place, points);
  }
}
