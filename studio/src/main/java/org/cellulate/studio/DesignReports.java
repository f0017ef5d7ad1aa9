package org.cellulate.studio;

import com.fasterxml.jackson.databind.util.RawValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.Scene;
import org.cellulate.draw.Viewpoint;
import org.cellulate.internal.support.Json;
import org.cellulate.io.ParametersReport;
import org.cellulate.memory.DamagedChip;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;
import org.jspecify.annotations.Nullable;

/** What the page is told about a design. */
final class DesignReports {
  /** How long a first answer looks for the distance of a code that is not graphlike. */
  private static final Duration FIRST_LOOK = Duration.ofMillis(150);

  private DesignReports() {}

  /** Describes the scene by how it differs from the one whose id is {@code knownScene}. */
  static Map<String, @Nullable Object> design(
      DesignCache cache, Recipe recipe, Viewpoint from, String knownScene) {
    DesignCache.Built built = cache.build(recipe);
    Design<?> design = built.design();
    Recipe named = recipe.code().isEmpty() ? recipe.named(design.name()) : recipe;
    List<String> warnings = new ArrayList<>(built.notes());
    warnings.addAll(design.warnings());
    PageScene scene = PageScene.of(cache, recipe, from);
    Map<String, @Nullable Object> die = null;
    if (recipe.dead() != null) {
      DamagedChip chip = cache.die(recipe);
      Scene.paint(chip.map(), scene::pen);
      die = describe(chip);
      chip.loss().ifPresent(warnings::add);
    }
    return Json.object(
        "id", cache.id(named),
        "recipe", named,
        "title", named.title(),
        "scene", cache.scenes.describe(scene, knownScene),
        "die", die,
        "findings", findings(design, Effort.standard().withTimeLimit(FIRST_LOOK)),
        "is", traits(design, cache.deadParts(recipe).isPresent()),
        "checks", checks(design.code()),
        "warnings", warnings,
        "command", ShellCommands.of(named, design));
  }

  private static Map<String, @Nullable Object> describe(DamagedChip chip) {
    return Json.object(
        "parts", chip.dead().toString(),
        "damage", chip.toString(),
        "k", chip.logicalQubits(),
        "dX", chip.distance(Basis.X),
        "dZ", chip.distance(Basis.Z),
        "lightest", Map.of("x", chip.witness(Basis.X), "z", chip.witness(Basis.Z)));
  }

  static Map<String, @Nullable Object> findings(Design<?> design, Effort effort) {
    Parameters found = Parameters.of(design.code(), effort);
    Map<String, @Nullable Object> lightest = Json.object();
    for (Basis basis : Basis.values()) {
      Optional<Distance> distance = found.distance(basis).or(found::distance);
      lightest.put(key(basis), distance.map(d -> d.witness().part(basis)).orElse(new int[0]));
    }
    return Json.object(
        "label",
        found.toString(),
        "params",
        new RawValue(ParametersReport.of(design, found).toJson()),
        "lightest",
        lightest);
  }

  static Map<String, int[]> pauli(Pauli pauli) {
    return Map.of(key(Basis.X), pauli.part(Basis.X), key(Basis.Z), pauli.part(Basis.Z));
  }

  static String key(Basis basis) {
    return basis.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Boolean> traits(Design<?> design, boolean damaged) {
    Optional<Surface> surface = design.surface().filter(any -> design.chip().isEmpty());
    return Map.of(
        "css", design.code() instanceof CssCode,
        "graphlike", design.code() instanceof CssCode css && css.isGraphlike(),
        "circuit", design.code().cssForm().isPresent(),
        "chip", design.chip().isPresent(),
        "damaged", damaged,
        "surface", surface.isPresent(),
        "refinable", surface.filter(DesignReports::hasOnlyQuadrilaterals).isPresent(),
        "solid", design.geometry().filter(g -> g.space() == Geometry.Space.SOLID).isPresent());
  }

  private static boolean hasOnlyQuadrilaterals(Surface surface) {
    return IntStream.range(0, surface.faces()).allMatch(face -> surface.end(face) == 4 * face + 4);
  }

  private static Map<String, @Nullable Object> checks(StabilizerCode code) {
    return code instanceof CssCode css
        ? Json.object(
            "X checks", css.checks(Basis.X).rows(), "Z checks", css.checks(Basis.Z).rows())
        : Json.object("Checks", code.checks().size());
  }
}
