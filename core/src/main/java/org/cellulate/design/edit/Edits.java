package org.cellulate.design.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Applies the steps of the {@code edit} command to a design, carrying its geometry along. */
public final class Edits {
  private static final List<String> STEPS =
      List.of("dual", "sum", "refine", "punch", "fill", "open", "close");

  private Edits() {}

  /** Applies each step in turn, and names the result after them. */
  public static Design<?> applyAll(
      Design<?> start,
      List<String> steps,
      Function<String, Design<?>> opener,
      Consumer<String> notes) {
    Design<?> design = start;
    for (String step : steps) {
      design = apply(design, step, opener, notes).withName(design.name() + " " + step);
    }
    return design;
  }

  /**
   * Returns the design after one step, such as {@code punch=3,4}.
   *
   * @param opener gives the second design of a {@code sum}
   * @param notes hears what the user should know about a step that succeeded
   */
  public static Design<CssCode> apply(
      Design<?> design, String step, Function<String, Design<?>> opener, Consumer<String> notes) {
    String[] parts = step.split("=", 2);
    String verb = parts[0].strip().toLowerCase(Locale.ROOT);
    String value = parts.length == 2 ? parts[1].strip() : "";
    if (!STEPS.contains(verb)) {
      throw new BadInputException(
          "there is no step "
              + Words.quote(verb)
              + "."
              + Words.suggestion(verb, STEPS)
              + " The steps are "
              + Words.list(STEPS, "and")
              + ".");
    }
    try {
      if (verb.equals("dual") != value.isEmpty()) {
        throw new BadInputException(
            value.isEmpty() ? "it needs a value, as in " + verb + "=..." : "it takes no value.");
      }
      return verb.equals("dual")
          ? dual(design.asCss(), notes)
          : change(design.asSurface(), verb, value, opener);
    } catch (BadInputException e) {
      throw new BadInputException("step " + Words.quote(step) + ": " + e.getMessage(), e);
    }
  }

  private static Design<CssCode> change(
      Design<CssCode> design, String verb, String value, Function<String, Design<?>> opener) {
    Surface surface = design.surface().orElseThrow();
    return switch (verb) {
      case "sum" ->
          Design.of(
              design.name(),
              surface.connectedSum(opener.apply(value).asSurface().surface().orElseThrow()));
      case "refine" -> {
        int factor = number(value);
        yield rebuild(design, surface.refine(factor), old -> Placements.refined(old, factor));
      }
      case "punch" -> punch(design, surface, split(value).mapToInt(Edits::number).toArray());
      case "fill" -> {
        Surface result = fill(surface, edges(design, value));
        yield named(
            rebuild(design, result, old -> Placements.filled(old, result)), design.edgeNames());
      }
      default -> {
        int[] edges = edges(design, value);
        Surface result = verb.equals("open") ? surface.open(edges) : surface.close(edges);
        yield named(rebuild(design, result, old -> old), design.edgeNames());
      }
    };
  }

  /** Caps each hole once, however many of its edges are given. */
  private static Surface fill(Surface surface, int[] edges) {
    Surface filled = surface;
    for (int edge : edges) {
      boolean onRim = edge >= 0 && edge < surface.edges() && surface.isBoundary(edge);
      if (!onRim || filled.isBoundary(edge)) {
        filled = filled.fill(edge);
      }
    }
    return filled;
  }

  private static Design<CssCode> punch(Design<CssCode> design, Surface surface, int[] faces) {
    Surface result = surface.punch(faces);
    BitSet punched = new BitSet();
    Arrays.stream(faces).forEach(punched::set);
    int[] sides =
        IntStream.range(0, surface.sides())
            .filter(side -> !punched.get(surface.face(side)))
            .toArray();
    List<String> names =
        design.edgeNames().isEmpty()
            ? List.of()
            : IntStream.range(0, result.edges())
                .mapToObj(edge -> design.edgeNames().get(surface.edge(sides[result.side(edge)])))
                .toList();
    return named(rebuild(design, result, old -> Placements.selected(old, sides)), names);
  }

  private static Design<CssCode> dual(Design<CssCode> design, Consumer<String> notes) {
    Surface surface = design.surface().orElse(null);
    Chip chip = design.chip().orElse(null);
    if (chip != null) {
      return dualChip(design, chip);
    }
    if (surface != null) {
      try {
        Surface dual = surface.dual();
        Design<CssCode> result = Design.of(design.name(), dual);
        return design
            .geometry()
            .flatMap(old -> DualPlacement.of(surface, old, dual))
            .map(placed -> result.withGeometry(() -> placed))
            .orElse(result);
      } catch (BadInputException noSurface) {
        notes.accept(
            noSurface.getMessage() + " The result is the code alone, with X and Z exchanged.");
      }
    }
    Design<CssCode> swapped = Design.of(design.name(), design.code().dual());
    return design.qubitCoordinates().map(swapped::withQubitCoordinates).orElse(swapped);
  }

  /** The dual of a chip is the same cells with X and Z exchanged. */
  private static Design<CssCode> dualChip(Design<CssCode> design, Chip chip) {
    Chip swapped =
        Chip.of(
            chip.rows(),
            chip.columns(),
            chip.basis(0, 0).other(),
            cell -> chip.isOn(cell / chip.columns(), cell % chip.columns()));
    Design<CssCode> dual = Design.of(design.name(), swapped);
    try {
      return design.surface().isPresent() ? dual.asSurface() : dual;
    } catch (BadInputException pinched) {
      return dual;
    }
  }

  private static Design<CssCode> rebuild(
      Design<CssCode> design, Surface result, UnaryOperator<Geometry> place) {
    Design<CssCode> rebuilt = Design.of(design.name(), result);
    return design
        .geometry()
        .map(old -> rebuilt.withGeometry(() -> place.apply(old)))
        .orElse(rebuilt);
  }

  private static Design<CssCode> named(Design<CssCode> design, List<String> names) {
    return names.isEmpty() ? design : design.withEdgeNames(names);
  }

  /** An edge is given by its name where it has one, or else by its number. */
  private static int[] edges(Design<?> design, String value) {
    List<String> names = design.edgeNames();
    return split(value)
        .mapToInt(
            word -> {
              if (!names.isEmpty() && !names.contains(word) && !word.matches("\\d+")) {
                throw new BadInputException("there is no edge named " + Words.quote(word) + ".");
              }
              return names.contains(word) ? names.indexOf(word) : number(word);
            })
        .toArray();
  }

  private static Stream<String> split(String value) {
    return Arrays.stream(value.split(",", -1)).map(String::strip);
  }

  private static int number(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw new BadInputException(Words.quote(word) + " is not a whole number within range.", e);
    }
  }
}
