package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellulate.simulate.results.Task;

/**
 * Numbers the <em>copies</em> of a point, which are tasks with the same metadata but different ids,
 * as after a change to a circuit or to a decoder. Their shots are never added up. Where there are
 * any, each point gets the key {@code id_order}, which counts its ids in the order of the rows.
 */
public final class IdOrder {
  static final String KEY = "id_order";

  /** As the value of the key: the id that came last, however many a point has. */
  static final String LAST = "last";

  private IdOrder() {}

  /** Joins each estimate to the shots of its point, and numbers the copies. */
  public static List<SweepPoint> numbered(List<SweepPoint> points) {
    Map<Map<String, Object>, List<SweepPoint>> alike = new LinkedHashMap<>();
    points.stream()
        .filter(SweepPoint::hasRate)
        .map(point -> point.with(KEY, null))
        .forEach(
            point ->
                join(point, alike.computeIfAbsent(point.values(), unused -> new ArrayList<>())));
    boolean anyCopies = alike.values().stream().anyMatch(copies -> copies.size() > 1);
    return alike.values().stream()
        .flatMap(
            copies ->
                IntStream.range(0, copies.size())
                    .mapToObj(i -> anyCopies ? copies.get(i).with(KEY, i + 1L) : copies.get(i)))
        .toList();
  }

  private static void join(SweepPoint point, List<SweepPoint> copies) {
    Task task = point.stats().task();
    Predicate<SweepPoint> sameId = copy -> copy.stats().task().strongId().equals(task.strongId());
    // Where one task says 3 and the other 3.0, that alone gave them different ids.
    Predicate<SweepPoint> respelt =
        copy ->
            copy.hasShots()
                && point.hasShots()
                && !copy.stats().task().fields().equals(task.fields());
    IntStream.range(0, copies.size())
        .filter(i -> sameId.or(respelt).test(copies.get(i)))
        .findFirst()
        .ifPresentOrElse(i -> copies.set(i, copies.get(i).plus(point)), () -> copies.add(point));
  }

  /** Says whether a condition asks for the {@link #last} copies. */
  public static boolean asksForLast(String key, List<?> values) {
    return key.equals(KEY) && values.equals(List.of(LAST));
  }

  /** Keeps the last copy of each point that has shots, or else its last estimate. */
  public static List<SweepPoint> last(List<SweepPoint> points) {
    Map<Map<String, Object>, SweepPoint> last = new LinkedHashMap<>();
    points.stream()
        .map(point -> point.with(KEY, null))
        .forEach(
            point ->
                last.merge(
                    point.values(),
                    point,
                    (old, next) -> old.hasShots() && !next.hasShots() ? old : next));
    return List.copyOf(last.values());
  }
}
