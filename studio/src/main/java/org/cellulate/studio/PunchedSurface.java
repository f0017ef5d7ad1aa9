package org.cellulate.studio;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.design.Design;
import org.cellulate.surface.Surface;

/**
 * A surface seen as a base with faces punched out and edges opened or closed. Any number of clicks
 * then come to at most three steps, {@code punch}, {@code open} and {@code close}, and a face is
 * put back by leaving it out of the first. Punching keeps the order of faces and of their sides.
 */
final class PunchedSurface {
  private final DesignCache cache;
  private final Recipe base;
  private final Surface whole;
  private final Surface edited;
  private final BitSet punched = new BitSet();

  /** What each side of the base has become, or -1. */
  private final int[] sides;

  PunchedSurface(DesignCache cache, Recipe recipe) {
    this.cache = cache;
    edited = cache.surface(recipe);
    int count = recipe.steps().size();
    for (String verb : List.of("close=", "open=", "punch=")) {
      count -= count > 0 && recipe.steps().get(count - 1).startsWith(verb) ? 1 : 0;
    }
    base = recipe.firstSteps(count);
    whole = cache.surface(base);
    String next = count < recipe.steps().size() ? recipe.steps().get(count) : "";
    if (next.startsWith("punch=")) {
      Arrays.stream(next.substring("punch=".length()).split(",", -1))
          .forEach(face -> punched.set(Integer.parseInt(face.strip())));
    }
    sides = sidesWithout(punched);
  }

  Recipe base() {
    return base;
  }

  Surface surface() {
    return edited;
  }

  int[] sides() {
    return sides;
  }

  /** Punches more faces, numbered as they are now. */
  Recipe punch(int[] faces) {
    int[] kept = IntStream.range(0, whole.faces()).filter(face -> !punched.get(face)).toArray();
    BitSet holes = (BitSet) punched.clone();
    Arrays.stream(faces).forEach(face -> holes.set(kept[face]));
    return write(holes, edited::isOpen);
  }

  /** Puts faces back, numbered as in the base. */
  Recipe restore(int[] baseFaces) {
    BitSet holes = (BitSet) punched.clone();
    Arrays.stream(baseFaces).forEach(holes::clear);
    return write(holes, edited::isOpen);
  }

  Recipe setOpen(int[] edges, boolean open) {
    BitSet chosen = new BitSet();
    Arrays.stream(edges).forEach(chosen::set);
    return write(punched, edge -> chosen.get(edge) ? open : edited.isOpen(edge));
  }

  /** Writes the steps that punch {@code holes} and leave open those of today's edges that stay. */
  private Recipe write(BitSet holes, IntPredicate isOpen) {
    Recipe recipe = base;
    if (!holes.isEmpty()) {
      recipe = recipe.then(step("punch", holes.stream().mapToObj(Integer::toString)));
    }
    Surface next = cache.surface(recipe);
    int[] nextSides = sidesWithout(holes);
    BitSet opened = new BitSet();
    BitSet closed = new BitSet();
    for (int side = 0; side < sides.length; side++) {
      if (sides[side] >= 0 && nextSides[side] >= 0) {
        int edge = next.edge(nextSides[side]);
        boolean open = next.isBoundary(edge) && isOpen.test(edited.edge(sides[side]));
        if (open != next.isOpen(edge)) {
          (open ? opened : closed).set(edge);
        }
      }
    }
    Design<?> design = cache.design(recipe);
    if (!opened.isEmpty()) {
      recipe = recipe.then(edgeStep("open", design, opened.stream()));
    }
    return closed.isEmpty() ? recipe : recipe.then(edgeStep("close", design, closed.stream()));
  }

  /** A step reads a word as an edge's name before it reads it as a number. */
  static String edgeStep(String verb, Design<?> design, IntStream edges) {
    List<String> names = design.edgeNames();
    return step(verb, edges.mapToObj(e -> names.isEmpty() ? Integer.toString(e) : names.get(e)));
  }

  private static String step(String verb, Stream<String> words) {
    return words.collect(Collectors.joining(",", verb + "=", ""));
  }

  private int[] sidesWithout(BitSet holes) {
    int[] numbers = new int[whole.sides()];
    int[] kept = whole.sidesOutside(holes.stream().toArray());
    Arrays.fill(numbers, -1);
    IntStream.range(0, kept.length).forEach(side -> numbers[kept[side]] = side);
    return numbers;
  }
}
