package org.cellulate.design.edit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Changes a design's surface, and carries its geometry and its edges' names along. */
public final class DesignSurgery {
  private DesignSurgery() {}

  public static Design<CssCode> sum(Design<CssCode> design, Design<?> other) {
    return Design.of(design.name(), surface(design).connectedSum(surface(other.asSurface())));
  }

  public static Design<CssCode> refine(Design<CssCode> design, int factor) {
    return rebuild(design, surface(design).refine(factor), old -> Placements.refined(old, factor));
  }

  public static Design<CssCode> setOpen(Design<CssCode> design, int[] edges, boolean open) {
    Surface result = open ? surface(design).open(edges) : surface(design).close(edges);
    return named(rebuild(design, result, old -> old), design.edgeNames());
  }

  public static Design<CssCode> fill(Design<CssCode> design, int[] edges) {
    Surface result = fill(surface(design), edges);
    return named(
        rebuild(design, result, old -> Placements.filled(old, result)), design.edgeNames());
  }

  private static Surface surface(Design<?> design) {
    return design.surface().orElseThrow();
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

  public static Design<CssCode> punch(Design<CssCode> design, int[] faces) {
    Surface surface = surface(design);
    Surface result = surface.punch(faces);
    int[] sides = surface.sidesOutside(faces);
    List<String> names =
        design.edgeNames().isEmpty()
            ? List.of()
            : IntStream.range(0, result.edges())
                .mapToObj(edge -> design.edgeNames().get(surface.edge(sides[result.side(edge)])))
                .toList();
    return named(rebuild(design, result, old -> Placements.selected(old, sides)), names);
  }

  public static Design<CssCode> dual(Design<CssCode> design, Consumer<String> notes) {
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
}
