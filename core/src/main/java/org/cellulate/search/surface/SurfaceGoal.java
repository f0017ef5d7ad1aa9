package org.cellulate.search.surface;

import java.util.Optional;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchGoal;
import org.cellulate.search.common.SearchRank;
import org.cellulate.search.common.SearchScheduler;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;

/**
 * What a surface search is asked for.
 *
 * @param orientable whether {@code genus} counts handles, or else crosscaps
 * @param genus how many of them there are
 * @param distance the least distance
 * @param maxWeight the most qubits in a check
 */
public record SurfaceGoal(boolean orientable, int genus, int distance, int maxWeight)
    implements SearchGoal {
  private static final int MAX_DISTANCE = 10;

  public SurfaceGoal {
    // Each logical qubit takes one bit of a word.
    int most = orientable ? Long.SIZE / 2 : Long.SIZE;
    if (genus < 1 || genus > most) {
      throw new BadInputException(
          "a surface search takes from 1 to %s %s, not %s.%s"
              .formatted(
                  most,
                  orientable ? "handles" : "crosscaps",
                  genus,
                  genus == 0 ? " A sphere holds no logical qubit." : ""));
    }
    if (distance < 2 || distance > MAX_DISTANCE) {
      throw new BadInputException(
          "a surface search takes a distance from 2 to "
              + MAX_DISTANCE
              + ", not "
              + distance
              + ".");
    }
    if (maxWeight < 1) {
      throw new BadInputException(
          "the largest check weight must be at least 1, not " + maxWeight + ".");
    }
  }

  private int euler() {
    return 2 - (orientable ? 2 * genus : genus);
  }

  /**
   * Says whether Euler's formula leaves room for checks this light. With E edges there are at least
   * 2E/c vertices and as many faces, so the Euler characteristic is at least E(4/c - 1). With c = 3
   * that leaves three edges at most, which is too few for distance 2.
   */
  @Override
  public boolean isPossible() {
    return maxWeight > 4 || (maxWeight == 4 && euler() >= 0);
  }

  /** Says whether a surface is the closed one that is asked for. */
  boolean hasTopologyOf(Surface surface) {
    Topology topology = Topology.of(surface);
    return topology.components() == 1
        && topology.holes() == 0
        && topology.isOrientable() == orientable
        && topology.genus() == genus;
  }

  /**
   * Ranks by fewest edges and then fewest lightest logicals, or refuses a design that falls short.
   */
  @Override
  public SearchRank rank(MeasuredDesign measured) {
    SearchRank.require(measured.distance() >= distance, "it has too little distance");
    SearchRank.require(
        measured.design().code().maxCheckWeight() <= maxWeight, "its checks are too heavy");
    return new SearchRank(
        new int[] {measured.distance()},
        -measured.parameters().n(),
        -measured.logicalsOfWeight(distance));
  }

  /** Returns the connected sum of tori or projective planes with which the search starts. */
  public Design<CssCode> connectedSum() {
    return orientable ? Families.genus(genus, distance) : Families.crosscaps(genus, distance);
  }

  @Override
  public void requireKind(Design<?> design) {
    SearchRank.require(
        design.surface().filter(this::hasTopologyOf).isPresent(),
        "it is not a cellulation of that surface");
  }

  @Override
  public Optional<String> command() {
    return Optional.of(
        "cellulate search surface --%s %s --distance %s%s"
            .formatted(
                orientable ? "genus" : "crosscaps",
                genus,
                distance,
                maxWeight == Integer.MAX_VALUE ? "" : " --max-weight " + maxWeight));
  }

  @Override
  public SearchScheduler scheduler(long seed, Consumer<MeasuredDesign> listener) {
    return new SurfaceScheduler(this, seed, listener);
  }
}
