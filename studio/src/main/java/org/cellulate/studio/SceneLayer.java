package org.cellulate.studio;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.cellulate.draw.Scene;
import org.cellulate.internal.support.IntList;

/**
 * One layer of a {@link PageScene}: shapes in the little-endian arrays that the page draws from.
 */
final class SceneLayer implements Scene.Pen {
  private final double left;
  private final double top;
  private final IntList starts = new IntList();
  private final IntList points = new IntList();
  private final IntList ids = new IntList();
  private final IntList rooms = new IntList();
  private final ByteArrayOutputStream kinds = new ByteArrayOutputStream();
  private final ByteArrayOutputStream lights = new ByteArrayOutputStream();

  /** Starts a layer in which the design's (0, 0) is drawn at {@code left} and {@code top}. */
  SceneLayer(double left, double top) {
    this.left = left;
    this.top = top;
    starts.add(0);
  }

  @Override
  public void point(double x, double y) {
    points.add(Float.floatToIntBits((float) (x + left)));
    points.add(Float.floatToIntBits((float) (y + top)));
  }

  @Override
  public void finish(int number, Scene.Kind kind, double spacing, double light) {
    starts.add(points.size());
    ids.add(number);
    kinds.write(code(kind));
    rooms.add(Float.floatToIntBits((float) spacing));
    lights.write((int) (255 * light));
  }

  @SuppressWarnings("EnumOrdinal") // The page lists the kinds in the same order.
  static int code(Scene.Kind kind) {
    return kind.ordinal();
  }

  void pack(String layer, Map<String, byte[]> arrays) {
    arrays.put(layer + ".starts", bytes(steps(starts)));
    arrays.put(layer + ".points", bytes(points.toArray()));
    arrays.put(layer + ".ids", bytes(steps(ids)));
    arrays.put(layer + ".rooms", bytes(rooms.toArray()));
    arrays.put(layer + ".kinds", kinds.toByteArray());
    arrays.put(layer + ".lights", lights.toByteArray());
  }

  /** Numbers go as their differences, which stay the same when an edit renumbers the rest. */
  private static int[] steps(IntList numbers) {
    int[] steps = numbers.toArray();
    for (int i = steps.length - 1; i > 0; i--) {
      steps[i] -= steps[i - 1];
    }
    return steps;
  }

  private static byte[] bytes(int[] numbers) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asIntBuffer().put(numbers);
    return buffer.array();
  }
}
