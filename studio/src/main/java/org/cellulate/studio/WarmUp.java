package org.cellulate.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.cellulate.draw.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * Edits a design of its own while the user opens the page. Java has then compiled the code of a
 * click before the first one, which would otherwise take several times as long as later ones.
 */
public final class WarmUp {
  private static final int CLICKS = 60;
  private static final String CLICK =
      """
      {"recipe": {"code": "toric:30"}, "edit": {"kind": "punch", "ids": [%s]}}
      """;

  private WarmUp() {}

  /** Takes about a second, and touches nothing that a page can see. */
  public static void run() {
    DesignCache cache = new DesignCache(new RecipeSources(new Uploads()));
    ObjectMapper mapper = new ObjectMapper();
    String knownScene = "";
    try {
      for (int face = 0; face < CLICKS; face++) {
        PageRequest click = PageRequest.parse(CLICK.formatted(face).getBytes(UTF_8));
        Recipe edited = ClickEdits.apply(cache, Recipe.in(click), click.part("edit"));
        Map<String, @Nullable Object> answer =
            DesignReports.design(cache, edited, Viewpoint.USUAL, knownScene);
        knownScene =
            String.valueOf(((Map<?, ?>) Objects.requireNonNull(answer.get("scene"))).get("id"));
        mapper.writeValue(OutputStream.nullOutputStream(), answer);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
