package org.cellulate.code.homology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Proves with a few searches that no short logical passes through any of many nearby starts.
 *
 * <p>A logical through start v is paths from v to two copies a and b of a node in the {@link
 * CoverBall}. Give each start any offset h(v). One search from all the starts at once finds the
 * least h(v) + d(v, a) for every a, and another the least -h(v) + d(v, b). The offsets cancel, so
 * the sum of those two bounds the logicals through a and b from below, whatever the start.
 *
 * <p>The offset d(v, b) makes that bound exact for one pair. On a flat or gently curved surface the
 * paths to neighbouring pairs run side by side, so it is exact for a long line of them, and a
 * twisted torus needs about two sets of offsets for any number of starts. Where offsets gain little
 * the starts are halved, and in the end searched one by one. So nothing is assumed about the graph.
 */
final class StartOffsetBound {
  /** A search from each of so few starts costs no more than the bounds would. */
  static final int FEW_STARTS = 8;

  /** How many sets of offsets may rule out next to nothing before the starts are halved. */
  private static final int MOST_POOR_OFFSETS = 3;

  // The ball keeps two sets of distances at a time.
  private static final int FORTH = 0;
  private static final int BACK = 1;

  /** Two copies of a node, and a length that no logical through both and a start is below. */
  private record Midpoint(int first, int second, int bound) {}

  private final CoverBall ball;
  private final IntSupplier shortest;
  private final IntConsumer searchFrom;

  /**
   * {@code searchFrom} lowers the {@code shortest} length to that of any logical through a node.
   */
  StartOffsetBound(CoverBall ball, IntSupplier shortest, IntConsumer searchFrom) {
    this.searchFrom = searchFrom;
    this.ball = ball;
    this.shortest = shortest;
  }

  /** Leaves no shorter logical through the sources of the ball, which are its first copies. */
  void ruleOut(int sources) {
    int[] pairs = ball.midpoints(shortest.getAsInt());
    List<Midpoint> midpoints = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      midpoints.add(
          new Midpoint(pairs[i], pairs[i + 1], ball.depth(pairs[i]) + ball.depth(pairs[i + 1])));
    }
    ruleOut(IntStream.range(0, sources).toArray(), midpoints, true);
  }

  private void ruleOut(int[] starts, List<Midpoint> open, boolean mayTrim) {
    List<Midpoint> left = open;
    int trimmedFor = left.size();
    int poorOffsetsLeft = MOST_POOR_OFFSETS;
    while (!left.isEmpty() && starts.length > FEW_STARTS && poorOffsetsLeft > 0) {
      int before = left.size();
      if (mayTrim && 2 * before < trimmedFor) {
        trim(left);
        trimmedFor = before;
      }
      Midpoint weakest = Collections.min(left, Comparator.comparingInt(Midpoint::bound));
      left = withOffsetsFrom(weakest, starts, left);
      poorOffsetsLeft -= left.size() > 0.9 * before ? 1 : 0;
    }
    if (left.isEmpty()) {
      return;
    }
    if (starts.length <= FEW_STARTS) {
      Arrays.stream(starts).forEach(start -> searchFrom.accept(ball.node(start)));
      return;
    }
    for (int[] half : halves(starts)) {
      int[] plain = distances(half, new int[half.length], FORTH);
      ruleOut(half, raise(left, plain, plain), false);
    }
  }

  /** Cuts the ball down to the copies that a short logical through an open midpoint could use. */
  private void trim(List<Midpoint> open) {
    int[] ends = open.stream().flatMapToInt(at -> IntStream.of(at.first, at.second)).toArray();
    int[] otherPaths = new int[ends.length];
    Arrays.setAll(otherPaths, i -> ball.depth(ends[i ^ 1]));
    int[] back = ball.distances(ends, otherPaths, shortest.getAsInt(), BACK);
    ball.keepWithin(back, shortest.getAsInt());
  }

  /** Bounds one midpoint exactly, and returns those that the same offsets leave open. */
  private List<Midpoint> withOffsetsFrom(Midpoint chosen, int[] starts, List<Midpoint> open) {
    int[] offsets = distancesTo(chosen.second, starts);
    int[] forth = distances(starts, offsets, FORTH);
    if (forth[chosen.first] < shortest.getAsInt()) {
      int[] rest = distancesTo(chosen.first, starts);
      int best = 0;
      for (int i = 1; i < starts.length; i++) {
        best = offsets[i] + rest[i] < offsets[best] + rest[best] ? i : best;
      }
      searchFrom.accept(ball.node(starts[best]));
    }
    int[] back = distances(starts, Arrays.stream(offsets).map(offset -> -offset).toArray(), BACK);
    return raise(open, forth, back);
  }

  private List<Midpoint> raise(List<Midpoint> open, int[] plus, int[] minus) {
    List<Midpoint> left = new ArrayList<>();
    for (Midpoint at : open) {
      int bound = Math.max(plus[at.first] + minus[at.second], minus[at.first] + plus[at.second]);
      if (Math.max(bound, at.bound) < shortest.getAsInt()) {
        left.add(new Midpoint(at.first, at.second, Math.max(bound, at.bound)));
      }
    }
    return left;
  }

  /** Splits the starts by their distance from the last, which is at the edge of them. */
  private List<int[]> halves(int[] starts) {
    int[] distances = distancesTo(starts[starts.length - 1], starts);
    int[] sorted =
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> distances[i]))
            .mapToInt(i -> starts[i])
            .toArray();
    int middle = sorted.length / 2;
    return List.of(
        Arrays.copyOf(sorted, middle), Arrays.copyOfRange(sorted, middle, sorted.length));
  }

  /** Looks no further than starts within half the shortest length of one another can be. */
  private int[] distancesTo(int copy, int[] starts) {
    int cap = ball.depth(copy) + shortest.getAsInt() / 2 + 1;
    int[] back = ball.distances(new int[] {copy}, new int[1], cap, BACK);
    return Arrays.stream(starts).map(start -> Math.min(Math.abs(back[start]), cap)).toArray();
  }

  private int[] distances(int[] from, int[] offsets, int buffer) {
    return ball.distances(from, offsets, CoverBall.FAR, buffer);
  }
}
