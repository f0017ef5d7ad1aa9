package org.cellulate.simulate.rare;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.cellulate.simulate.sampling.FaultSpace;
import org.jspecify.annotations.Nullable;

/**
 * Runs populations in waves that grow, so that a short run ends some and a long one has large ones.
 */
final class Splitting {
  private static final int WAVE = 8;
  private static final int FIRST_SIZE = 4;
  private static final int LARGEST_SIZE = 256;
  private static final double GROWTH = 1.4;
  private static final int LARGEST_WAVE = 4096;
  private static final int MOST_STEPS_PER_FAULT = 60;

  /** A failure at the top of the ladder may take as long as a walk down this many rungs. */
  private static final int RUNGS_FOR_THE_TOP = 4;

  private static final int PILOT_SHOTS = 1024;

  private final Crew crew;
  private final Neighbours neighbours;
  private final Planting planting;
  private final int steps;

  /** The ways to raise the noise that are still to be tried. */
  private final Queue<Supplier<Boost>> boosts = new ArrayDeque<>();

  private @Nullable Ladder ladder;
  private Census census = new Census(false);
  private double pilotRate;
  private double walkers;
  private double earlierFloor;

  Splitting(FaultSpace space, Crew crew, long seed) {
    this.crew = crew;
    SplittableRandom random = new SplittableRandom(seed);
    neighbours = new Neighbours(space);
    planting = new Planting(space, LightLogicals.of(space, random), random);
    // Faults diffuse along a chain, in a time that grows as the square of its length.
    steps = (int) (planting.core() * Math.min(MOST_STEPS_PER_FAULT, 8 + 4 * planting.core()));
    boosts.add(() -> Boost.scaling(space.means()));
    boosts.add(() -> Boost.tempering(space.means()));
  }

  Census census() {
    return census;
  }

  /** Returns the last lower limit on the rate that any ladder gave, or 0. */
  double floor() {
    double floor = census.floor();
    return floor > 0 ? floor : earlierFloor;
  }

  boolean hasLogicals() {
    return !planting.isEmpty();
  }

  /** Says whether no ladder is left that finds failures. */
  boolean isStuck() {
    return ladder == null && boosts.isEmpty();
  }

  private boolean needsLadder() {
    // The last ladder goes on even so, as more walkers may yet find what was missed.
    return ladder == null || (census.keepsMissingFailures() && !boosts.isEmpty());
  }

  /** Finds the next ladder if one is needed, and otherwise runs a wave. */
  void advance() {
    if (needsLadder()) {
      findLadder(boosts.remove().get());
      return;
    }
    Ladder rungs = Objects.requireNonNull(ladder);
    int size = (int) Math.min(LARGEST_SIZE, walkers / WAVE);
    double guess = census.populations() == 0 ? pilotRate : census.mean();
    crew.run(
        (int) Math.min(LARGEST_WAVE, Math.floor(walkers / size / WAVE) * WAVE),
        trials -> new Population(rungs, neighbours, planting, steps, guess, trials).run(size),
        census::add);
    walkers *= GROWTH;
  }

  private void findLadder(Boost boost) {
    crew.run(
        1,
        trials -> {
          trials.rung.moveTo(boost, 0);
          pilotRate = planting.rate(trials, PILOT_SHOTS);
          return Ladder.find(boost, planting.core(), RUNGS_FOR_THE_TOP * steps, trials);
        },
        found -> {
          earlierFloor = floor();
          census = new Census(/* wary= */ ladder != null);
          ladder = found.orElse(null);
          walkers = WAVE * FIRST_SIZE;
        });
  }
}
