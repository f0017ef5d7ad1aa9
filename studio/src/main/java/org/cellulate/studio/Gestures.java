package org.cellulate.studio;

import java.util.Arrays;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.surface.Surface;

/** Turns what was clicked into the next recipe. */
final class Gestures {
  private Gestures() {}

  static Recipe apply(Workshop workshop, Recipe recipe, Question edit) {
    String kind = edit.text("kind");
    Design<?> design = workshop.design(recipe);
    return switch (kind) {
      case "dual" -> recipe.then("dual");
      case "refine" -> recipe.then("refine=2");
      case "flat" -> recipe.withFlat(!recipe.flat());
      case "on", "off" -> {
        ChipGrid grid =
            new ChipGrid(
                design.chip().orElseThrow(() -> new BadInputException("only a chip has cells.")));
        yield grid.with(edit.indices("ids", grid.cells()), kind.equals("on"), recipe.origin());
      }
      case "fill" -> {
        int[] edges = edit.indices("ids", workshop.surface(recipe).edges());
        yield recipe.then(Carving.edgeStep("fill", design, Arrays.stream(edges)));
      }
      default -> carve(workshop, new Carving(workshop, recipe), edit);
    };
  }

  private static Recipe carve(Workshop workshop, Carving carving, Question edit) {
    String kind = edit.text("kind");
    Surface surface = carving.surface();
    return switch (kind) {
      case "punch" -> carving.punch(edit.indices("ids", surface.faces()));
      case "restore" ->
          carving.restore(edit.indices("ids", workshop.surface(carving.base()).faces()));
      case "open", "close" ->
          carving.setOpen(edit.indices("ids", surface.edges()), kind.equals("open"));
      default -> throw new BadInputException("there is no edit " + Words.quote(kind) + ".");
    };
  }
}
