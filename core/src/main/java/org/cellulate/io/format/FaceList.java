package org.cellulate.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.cellulate.surface.Surface;
import org.jspecify.annotations.Nullable;

/** Collects a file's faces, and refuses a bad gluing in the file's own names and numbers. */
final class FaceList {
  private final InputFile source;
  private final boolean byLine;
  private final IntFunction<String> edgeName;
  private final String advice;
  private final Surface.Builder builder = Surface.builder();

  /** For each edge, the places of its two sides, or -1. */
  private final IntList places = new IntList();

  /**
   * Starts with no faces.
   *
   * @param byLine whether a face's place is its line, or else its number
   * @param advice what to do about an edge on three sides
   */
  FaceList(InputFile source, boolean byLine, IntFunction<String> edgeName, String advice) {
    this.source = source;
    this.byLine = byLine;
    this.edgeName = edgeName;
    this.advice = advice;
  }

  void addSide(int edge, boolean backward, int place) {
    while (places.size() <= 2 * edge + 1) {
      places.add(-1);
    }
    if (sides(edge) == 2) {
      List<Integer> three = List.of(places.get(2 * edge), places.get(2 * edge + 1), place);
      throw refuse(
          place,
          "%s is on 3 face sides (%s), but a surface allows 2.\n%s"
              .formatted(edgeName.apply(edge), describe(three), advice));
    }
    places.set(2 * edge + sides(edge), place);
    builder.addSide(edge, backward);
  }

  void endFace() {
    builder.endFace();
  }

  /** Returns how many face sides are on {@code edge} so far. */
  int sides(int edge) {
    if (2 * edge >= places.size() || places.get(2 * edge) < 0) {
      return 0;
    }
    return places.get(2 * edge + 1) < 0 ? 1 : 2;
  }

  /** Opens an edge, once all faces are in. */
  void open(int edge, Function<String, BadInputException> refusal) {
    if (sides(edge) == 2) {
      List<Integer> two = List.of(places.get(2 * edge), places.get(2 * edge + 1));
      throw refusal.apply(
          "%s is not on the boundary (it is on two face sides: %s), so it cannot be open."
              .formatted(edgeName.apply(edge), describe(two)));
    }
    builder.open(edge);
  }

  Surface build() {
    source.requireQubits(places.size() / 2.0);
    return source.named(builder::build);
  }

  /**
   * Builds the design of a file that numbers its vertices.
   *
   * @param vertexOfSide the file's vertex, from 0, at which each side begins
   * @param base what the file calls its first vertex
   */
  Design<CssCode> design(
      IntList vertexOfSide,
      int vertices,
      int base,
      IntUnaryOperator placeOfFace,
      @Nullable PointList points) {
    source.requireQubits(vertices);
    Surface surface = build();
    requireNoPinch(surface, vertexOfSide, vertices, base, placeOfFace);
    Design<CssCode> design = Design.of(source.name(), surface);
    return points == null ? design : design.withGeometry(() -> points.geometry(vertexOfSide));
  }

  /** The gluing splits a pinch, so that one of the file's vertices becomes two. */
  private void requireNoPinch(
      Surface surface, IntList vertexOfSide, int vertices, int base, IntUnaryOperator placeOfFace) {
    int[] firstSide = new int[vertices];
    Arrays.fill(firstSide, -1);
    for (int side = 0; side < surface.sides(); side++) {
      int vertex = vertexOfSide.get(side);
      if (firstSide[vertex] < 0) {
        firstSide[vertex] = side;
      } else if (surface.vertex(firstSide[vertex]) != surface.vertex(side)) {
        int first = placeOfFace.applyAsInt(surface.face(firstSide[vertex]));
        int second = placeOfFace.applyAsInt(surface.face(side));
        throw refuse(
            second,
            ("the surface is pinched at vertex %s: two fans of faces (%s) meet only at that point."
                    + "\nGive each fan its own copy of the vertex.")
                .formatted(vertex + base, describe(List.of(first, second))));
      }
    }
  }

  BadInputException refuse(int place, String message) {
    return new BadInputException(source.name() + (byLine ? ":" + place : "") + ": " + message);
  }

  private String describe(List<Integer> where) {
    List<Integer> distinct = where.stream().distinct().toList();
    return (byLine ? "line" : "face")
        + (distinct.size() == 1 ? " " : "s ")
        + Words.list(distinct, "and");
  }
}
