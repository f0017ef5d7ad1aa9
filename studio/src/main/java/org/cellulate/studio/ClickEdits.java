package org.cellulate.studio;

import java.util.Arrays;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.DeadParts;
import org.cellulate.surface.Surface;

/** Turns what was clicked into the next recipe. */
final class ClickEdits {
  private ClickEdits() {}

  static Recipe apply(DesignCache cache, Recipe recipe, PageRequest edit) {
    String kind = edit.text("kind");
    Design<?> design = cache.design(recipe);
    return switch (kind) {
      case "dual" -> recipe.then("dual");
      case "refine" -> recipe.then("refine=2");
      case "flat" -> recipe.withFlat(!recipe.flat());
      case "on", "off" -> {
        ChipGrid grid =
            new ChipGrid(
                design.chip().orElseThrow(() -> new BadInputException("only a chip has cells.")));
        yield grid.with(edit.indices("ids", grid.cells()), kind.equals("on"), recipe);
      }
      case "new-die" -> {
        int[] sides = edit.indices("ids", StudioLimits.DIE_SIDE + 1);
        if (sides.length != 2) {
          throw new BadInputException("a die needs its rows and its columns.");
        }
        yield Recipe.of(Chip.of(sides[0], sides[1], Basis.X, cell -> true), 0, 0, null);
      }
      case "revive-all" -> recipe.withDead("");
      case "kill", "revive" -> {
        Chip chip =
            design.chip().orElseThrow(() -> new BadInputException("only a chip has a die."));
        List<List<Double>> parts = DeadParts.all(chip).places();
        List<List<Double>> clicked =
            Arrays.stream(edit.indices("ids", parts.size())).mapToObj(parts::get).toList();
        yield recipe.withDead(recipe.deadList().with(clicked, kind.equals("kill")).toString());
      }
      case "fill" -> {
        int[] edges = edit.indices("ids", cache.surface(recipe).edges());
        yield recipe.then(PunchedSurface.edgeStep("fill", design, Arrays.stream(edges)));
      }
      default -> editSurface(cache, new PunchedSurface(cache, recipe), edit);
    };
  }

  private static Recipe editSurface(DesignCache cache, PunchedSurface punched, PageRequest edit) {
    String kind = edit.text("kind");
    Surface surface = punched.surface();
    return switch (kind) {
      case "punch" -> punched.punch(edit.indices("ids", surface.faces()));
      case "restore" -> punched.restore(edit.indices("ids", cache.surface(punched.base()).faces()));
      case "open", "close" ->
          punched.setOpen(edit.indices("ids", surface.edges()), kind.equals("open"));
      default -> throw new BadInputException("there is no edit " + Words.quote(kind) + ".");
    };
  }
}
