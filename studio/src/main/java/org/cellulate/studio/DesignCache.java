package org.cellulate.studio;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.design.Edit;
import org.cellulate.distance.Effort;
import org.cellulate.draw.Scene;
import org.cellulate.draw.Viewpoint;
import org.cellulate.family.Families;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Workers;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Memory;
import org.cellulate.simulate.Experiment;
import org.cellulate.surface.Surface;

/** Builds the designs that recipes describe, and keeps the latest. */
final class DesignCache {
  /** A design, with what its reader or its last step had to say. */
  record Built(Design<?> design, List<String> notes) {}

  /** Counted in qubits, with a floor so that small designs are bounded in number too. */
  private static final int CAPACITY = 8 * StudioLimits.QUBITS;

  private static final int LEAST_WEIGHT = 10_000;

  private final RecipeSources sources;
  private final LruCache<Recipe, Built> designs =
      new LruCache<>(CAPACITY, built -> Math.max(LEAST_WEIGHT, built.design.code().n()));
  private final LruCache<Map.Entry<Recipe, Viewpoint>, Scene> layouts =
      new LruCache<>(CAPACITY / 4, scene -> Math.max(LEAST_WEIGHT, scene.design().code().n()));
  private final LruCache<Recipe, LogicalBasis> bases = new LruCache<>(2, basis -> 1);
  private final LruCache<Recipe, DamagedChip> dies = new LruCache<>(8, die -> 1);

  final SentScenes scenes = new SentScenes();

  DesignCache(RecipeSources sources) {
    this.sources = sources;
  }

  Design<?> design(Recipe recipe) {
    return build(recipe).design;
  }

  /** Returns the design that a request is about. */
  Design<?> design(PageRequest request) {
    return design(Recipe.in(request));
  }

  Built build(Recipe recipe) {
    return designs.computeIfAbsent(
        recipe.withDead(null),
        () -> {
          List<String> notes = new ArrayList<>();
          Design<?> design = StudioLimits.build(() -> assemble(recipe, notes::add));
          return new Built(
              recipe.code().isEmpty() ? design : design.withName(recipe.title()), notes);
        });
  }

  private Design<?> assemble(Recipe recipe, Consumer<String> notes) {
    int last = recipe.steps().size() - 1;
    if (last < 0) {
      return sources.open(recipe, notes);
    }
    Design<?> before = design(recipe.firstSteps(last));
    Workers.checkInterrupt();
    // A sum may name a family, but never a file.
    Edit edit = Edit.parse(recipe.steps().get(last), Families::open);
    return edit.applyTo(before, notes).withName(before.name());
  }

  /** Returns the layout of a recipe's surface. */
  Scene scene(Recipe recipe, Viewpoint from) {
    return layouts.computeIfAbsent(
        Map.entry(recipe, from), () -> Scene.of(design(recipe), recipe.flat(), from));
  }

  LogicalBasis basis(Recipe recipe) {
    return bases.computeIfAbsent(recipe, () -> LogicalBasis.of(design(recipe).code()));
  }

  /**
   * Returns what the page keeps a design's results under. It is the same however the design is
   * shown, and differs for files that share only their name.
   */
  String id(Recipe recipe) {
    List<String> files = recipe.files().stream().map(Recipe.File::id).sorted().toList();
    Object source =
        design(recipe)
            .chip()
            .<Object>map(Chip::toString)
            .orElse(List.of(recipe.code(), files, recipe.options(), recipe.steps()));
    String dead = deadParts(recipe).map(DeadParts::toString).orElse("");
    return Uploads.digest(Json.toText(List.of(source, dead)).getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the dead parts that lie on a chip's die, if there are any. */
  Optional<DeadParts> deadParts(Recipe recipe) {
    return design(recipe)
        .chip()
        .map(recipe.deadList()::on)
        .filter(dead -> dead.size() > 0)
        .map(DeadList::parts);
  }

  /** Returns a chip's die. All the dies of one chip share what is known of the perfect one. */
  DamagedChip die(Recipe recipe) {
    DamagedChip perfect =
        dies.computeIfAbsent(
            recipe.withDead(null),
            () -> DamagedChip.of(StudioLimits.requireSmallDie(design(recipe)), DeadParts.none()));
    return deadParts(recipe)
        .map(dead -> dies.computeIfAbsent(recipe, () -> perfect.withDead(dead)))
        .orElse(perfect);
  }

  /** Returns a recipe's memory, which works round its dead parts. */
  Memory memory(Recipe recipe, Effort effort) {
    Memory perfect = Memory.of(design(recipe), effort);
    return deadParts(recipe).map(perfect::dead).orElse(perfect);
  }

  /** Returns a recipe under a noise, which must be that of a circuit if any part is dead. */
  Experiment experiment(Recipe recipe, String name, String noise) {
    Experiment perfect = Experiment.of(design(recipe).withName(name), noise);
    return deadParts(recipe).map(perfect::dead).orElse(perfect);
  }

  Surface surface(Recipe recipe) {
    return design(recipe).asSurface().surface().orElseThrow();
  }
}
