package org.cellulate.studio;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The scenes that pages were last sent. A click changes a short stretch of each array, so only that
 * need be sent for the next one.
 */
final class SentScenes {
  private static final int BYTES_KEPT = 64 << 20;

  private final LruCache<String, Map<String, byte[]>> sent =
      new LruCache<>(
          BYTES_KEPT,
          arrays -> (1 << 18) + arrays.values().stream().mapToLong(bytes -> bytes.length).sum());

  /** Returns a scene as changes to the one that a page has, or to nothing if that is not known. */
  Map<String, @Nullable Object> describe(PageScene scene, String knownScene) {
    Map<String, byte[]> before = Objects.requireNonNullElse(sent.get(knownScene), Map.of());
    Map<String, byte[]> arrays = scene.arrays();
    Map<String, Object> changes = new LinkedHashMap<>();
    arrays.forEach(
        (name, now) -> changes.put(name, change(before.getOrDefault(name, new byte[0]), now)));
    String id = UUID.randomUUID().toString();
    sent.put(id, arrays);
    Map<String, @Nullable Object> json = scene.frame();
    json.put("id", id);
    json.put("changes", changes);
    return json;
  }

  /**
   * Returns how many bytes stay at the start, the new ones after them, and how many stay at the
   * end.
   */
  private static List<Object> change(byte[] before, byte[] now) {
    int mismatch = Arrays.mismatch(before, now);
    int head = mismatch < 0 ? now.length : mismatch;
    int tail = 0;
    while (head + tail < Math.min(before.length, now.length)
        && before[before.length - 1 - tail] == now[now.length - 1 - tail]) {
      tail++;
    }
    return List.of(head, Arrays.copyOfRange(now, head, now.length - tail), tail);
  }
}
