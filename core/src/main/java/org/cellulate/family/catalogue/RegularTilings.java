package org.cellulate.family.catalogue;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Numbering;
import org.cellulate.internal.support.Words;
import org.cellulate.surface.Surface;

/**
 * Tilings by r-gons, s at a vertex, from their groups of rotations. Each element is a side: a turns
 * it round its face, b round a vertex, and ab takes it to the other side of its edge.
 */
final class RegularTilings {
  private static final Map<String, List<Integer>> SOLIDS =
      new TreeMap<>(
          Map.of(
              "tetrahedron",
              List.of(3, 3),
              "cube",
              List.of(4, 3),
              "octahedron",
              List.of(3, 4),
              "dodecahedron",
              List.of(5, 3),
              "icosahedron",
              List.of(3, 5)));

  private RegularTilings() {}

  static Design<CssCode> polyhedron(Arguments arguments) {
    List<Integer> shape = SOLIDS.get(arguments.text(0).toLowerCase(Locale.ROOT));
    if (shape == null) {
      throw arguments.refuse("NAME must be " + Words.list(SOLIDS.keySet(), "or"));
    }
    return Design.of(arguments.name(), surface(arguments, shape.get(0), shape.get(1), List.of()));
  }

  static Design<CssCode> hyperbolic(Arguments arguments) {
    int r = arguments.number(0);
    int s = arguments.number(1);
    boolean hyperbolic = (r - 2L) * (s - 2L) > 4;
    List<String> words = arguments.textsFrom(2);
    if (words.isEmpty()) {
      throw arguments.refuse(
          hyperbolic
              ? "it needs a word that closes the surface. If you have none, the command"
                  + " \"search hyperbolic\" finds closed tilings by itself"
              : "it has too few arguments");
    }
    Surface surface = surface(arguments, r, s, words);
    Design<CssCode> design = Design.of(arguments.name(), surface);
    return hyperbolic ? design.withGeometry(() -> PoincareDisc.layOut(surface, r, s)) : design;
  }

  private static Surface surface(Arguments arguments, int r, int s, List<String> words) {
    List<int[]> relators =
        Stream.concat(Stream.of("a^" + r, "b^" + s, "(a*b)^2"), words.stream())
            .map(word -> GroupWord.parse(word, arguments))
            .toList();
    int[] table = CosetTable.enumerate(relators);
    if (table == null) {
      throw new BadInputException(
          arguments.name()
              + ": the group is infinite, or too large to list within the limit of "
              + Words.number(CosetTable.MAX_COSETS)
              + " cosets and about a second. Add a word that closes the surface.");
    }
    IntUnaryOperator timesA = element -> table[4 * element + GroupWord.A];
    IntUnaryOperator timesB = element -> table[4 * element + GroupWord.B];
    IntUnaryOperator twin = timesA.andThen(timesB);
    int elements = table.length / 4;
    if (order(timesA) != r || order(timesB) != s || order(twin) != 2) {
      throw new BadInputException(
          "%s: the group collapses to %s, in which a, b and ab have orders %s, %s and %s, not %s, %s and 2. Check the words."
              .formatted(
                  arguments.name(),
                  Words.count(elements, "element"),
                  order(timesA),
                  order(timesB),
                  order(twin),
                  r,
                  s));
    }
    Surface.Builder surface = Surface.builder();
    Numbering edges = new Numbering(elements);
    BitSet walked = new BitSet();
    for (int first = 0; first < elements; first = walked.nextClearBit(first)) {
      for (int side = first; !walked.get(side); side = timesA.applyAsInt(side)) {
        walked.set(side);
        int other = twin.applyAsInt(side);
        surface.addSide(edges.of(Math.min(side, other)), walked.get(other));
      }
      surface.endFace();
    }
    return surface.build();
  }

  private static int order(IntUnaryOperator times) {
    int order = 1;
    for (int element = times.applyAsInt(0); element != 0; element = times.applyAsInt(element)) {
      order++;
    }
    return order;
  }
}
