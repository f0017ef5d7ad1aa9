package org.cellulate.studio;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cellulate.design.Design;
import org.cellulate.draw.Scene;
import org.cellulate.draw.Viewpoint;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Scene} as the page is sent it. Its scene.js reads the layers, and has the same kinds.
 */
final class PageScene {
  /** A scene farther than this many edges from (0, 0) is moved there: the page has floats. */
  private static final int FAR = 10_000;

  private final Map<Scene.Group, SceneLayer> layers = new EnumMap<>(Scene.Group.class);
  private final SceneLayer cells;
  private final Map<String, @Nullable Object> frame;

  /** Starts with no shapes. The design's (0, 0) is to be drawn at {@code left} and {@code top}. */
  private PageScene(Scene scene, int left, int top) {
    double[] box = scene.box();
    double unit = scene.spacing();
    boolean far = Math.hypot(box[0], box[1]) > FAR * unit;
    double x = far ? -box[0] : left;
    double y = far ? -box[1] : top;
    for (Scene.Group group : Scene.Group.values()) {
      layers.put(group, new SceneLayer(x, y));
    }
    cells = new SceneLayer(x, y);
    double[] moved = {box[0] + x, box[1] + y, box[2] + x, box[3] + y};
    frame = Json.object("style", scene.style(), "box", moved, "unit", unit);
  }

  static PageScene of(DesignCache cache, Recipe recipe, Viewpoint from) {
    Design<?> design = cache.design(recipe);
    if (design.surface().isPresent() && design.chip().isEmpty()) {
      PunchedSurface punched = new PunchedSurface(cache, recipe);
      Scene scene = cache.scene(punched.base(), from);
      PageScene page = new PageScene(scene, 0, 0);
      scene.paint(punched.surface(), punched.sides(), page::pen);
      return page;
    }
    Scene scene = Scene.of(design, false, from);
    PageScene page = new PageScene(scene, recipe.left(), recipe.top());
    scene.paint(page::pen);
    design.chip().ifPresent(chip -> new ChipGrid(chip).paint(page.cells));
    return page;
  }

  Scene.Pen pen(Scene.Group group) {
    return Objects.requireNonNull(layers.get(group));
  }

  Map<String, @Nullable Object> frame() {
    return new LinkedHashMap<>(frame);
  }

  /** Returns every array of every layer, by names such as {@code faces.ids}. */
  Map<String, byte[]> arrays() {
    Map<String, byte[]> arrays = new LinkedHashMap<>();
    layers.forEach((group, layer) -> layer.pack(group.name().toLowerCase(Locale.ROOT), arrays));
    cells.pack("cells", arrays);
    return arrays;
  }
}
