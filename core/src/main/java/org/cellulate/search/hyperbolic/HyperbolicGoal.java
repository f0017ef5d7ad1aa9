package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.FACE;
import static org.cellulate.search.hyperbolic.TriangleGroup.VERTEX;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchGoal;
import org.cellulate.search.common.SearchRank;
import org.cellulate.search.common.SearchScheduler;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;

/** What a hyperbolic search is asked for, and how near an action comes to it. Immutable. */
public final class HyperbolicGoal implements SearchGoal {
  private static final int MAX_QUBITS = 100_000;
  static final int MAX_FLAGS = 4 * MAX_QUBITS;

  private static final int SAMPLED_CENTRES = 4;

  private final TriangleGroup group;
  private final int distance;
  private final List<TilingBall> balls;

  public HyperbolicGoal(TriangleGroup group, int distance) {
    if (distance < 2) {
      throw new BadInputException(
          "a hyperbolic search takes a distance of 2 or more, not " + distance + ".");
    }
    this.group = group;
    this.distance = distance;
    balls = List.of(ball(VERTEX), ball(FACE));
  }

  private TilingBall ball(int kind) {
    return TilingBall.of(group, kind, distance, MAX_FLAGS)
        .orElseThrow(
            () ->
                new BadInputException(
                    "distance %s is too large for %s: a disc of that diameter alone passes the search's limit of %s qubits. Ask for less."
                        .formatted(distance, group, Words.number(MAX_QUBITS))));
  }

  TriangleGroup group() {
    return group;
  }

  int distance() {
    return distance;
  }

  List<TilingBall> balls() {
    return balls;
  }

  /** Says whether a surface is closed and connected, and made of r-gons with s at each vertex. */
  private boolean hasTilingOf(Surface surface) {
    int[] degrees = new int[surface.vertices()];
    IntStream.range(0, surface.sides()).forEach(side -> degrees[surface.vertex(side)]++);
    Topology topology = Topology.of(surface);
    return topology.components() == 1
        && topology.holes() == 0
        && Arrays.stream(degrees).allMatch(degree -> degree == group.s())
        && IntStream.range(0, surface.faces())
            .allMatch(face -> surface.end(face) - surface.start(face) == group.r());
  }

  @Override
  public void requireKind(Design<?> design) {
    SearchRank.require(
        design.surface().filter(this::hasTilingOf).isPresent(), "it is not such a tiling");
  }

  @Override
  public Optional<String> command() {
    return Optional.of(
        "cellulate search hyperbolic --tiling %s,%s --distance %s"
            .formatted(group.r(), group.s(), distance));
  }

  @Override
  public SearchScheduler scheduler(long seed, Consumer<MeasuredDesign> listener) {
    return new HyperbolicScheduler(this, seed, listener);
  }

  /**
   * Ranks by fewest edges, greatest distance and then fewest lightest logicals, or refuses a tiling
   * that falls short.
   */
  @Override
  public SearchRank rank(MeasuredDesign measured) {
    int least = measured.distance();
    SearchRank.require(least >= distance, "it has too little distance");
    return new SearchRank(
        new int[] {least}, -measured.parameters().n(), least, -measured.logicalsOfWeight(least));
  }

  /** Returns a first guess at the flags that a tiling needs. */
  int leastLikelyFlags() {
    return Math.max(group.flagUnit(), Math.max(balls.get(0).flags(), balls.get(1).flags()));
  }

  /** Says whether an action is a closed tiling with no short loop. */
  boolean isMetBy(FlagAction action) {
    return action.flags() % group.flagUnit() == 0
        && balls.stream().allMatch(ball -> fitsEverywhere(ball, action));
  }

  private static boolean fitsEverywhere(TilingBall ball, FlagAction action) {
    TilingBall.Overlay overlay = ball.on(action);
    return Arrays.stream(action.cells(ball.kind()))
        .allMatch(
            centre ->
                !Thread.currentThread().isInterrupted()
                    && overlay.placeAt(centre, (a, b) -> false));
  }

  /**
   * Counts where the balls overlap themselves at a few random centres: a measure of short loops.
   */
  int sampleOverlaps(FlagAction action, SplittableRandom random) {
    int[] overlaps = {0};
    for (TilingBall ball : balls) {
      TilingBall.Overlay overlay = ball.on(action);
      for (int i = 0; i < SAMPLED_CENTRES; i++) {
        overlay.placeAt(random.nextInt(action.flags()), (a, b) -> ++overlaps[0] > 0);
      }
    }
    return overlaps[0];
  }
}
