package org.cellulate.simulate.rare;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  /** A failure at the top of the ladder may take as long as a walk down this many rungs. */
  private static final int RUNGS_FOR_THE_TOP = 4;

  private static final int PILOT_SHOTS = 1024;

  /** Corridors pay only where a failure needs this many faults, amid several times as many. */
  private static final int LONG_CORE = 8;

  private static final int BYSTANDERS = 4;

  /** They must also cut the work to this share of a whole shot for each move. */
  private static final double WORTHWHILE = 0.7;

  private record Route(Ladder ladder, Gait gait) {}

  private final Crew crew;
  private final Neighbours neighbours;
  private final Planting planting;
  private final Corridors corridors;

  /** The ways to raise the noise that are still to be tried. */
  private final Queue<Supplier<Boost>> boosts = new ArrayDeque<>();

  private @Nullable Route route;
  private Census census = new Census(false);
  private double pilotRate;
  private double walkers;
  private double earlierFloor;

  Splitting(FaultSpace space, Crew crew, long seed) {
    this.crew = crew;
    SplittableRandom random = new SplittableRandom(seed);
    neighbours = new Neighbours(space);
    List<LightLogicals.Candidate> logicals = LightLogicals.of(space, random);
    planting = new Planting(space, logicals, random);
    double core = planting.core();
    boolean large = core >= LONG_CORE && Arrays.stream(space.means()).sum() >= BYSTANDERS * core;
    corridors = new Corridors(large ? logicals : List.of(), neighbours, space.means());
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
    return route == null && boosts.isEmpty();
  }

  private boolean needsLadder() {
    // The last ladder goes on even so, as more walkers may yet find what was missed.
    return route == null || (census.keepsMissingFailures() && !boosts.isEmpty());
  }

  /** Finds the next ladder if one is needed, and otherwise runs a wave. */
  void advance() {
    if (needsLadder()) {
      findLadder(boosts.remove().get());
      return;
    }
    Route way = Objects.requireNonNull(route);
    int size = (int) Math.min(LARGEST_SIZE, walkers / WAVE);
    double guess = census.populations() == 0 ? pilotRate : census.mean();
    crew.run(
        (int) Math.min(LARGEST_WAVE, Math.floor(walkers / size / WAVE) * WAVE),
        trials -> new Population(way.ladder, way.gait, planting, guess, trials).run(size),
        census::add);
    walkers *= GROWTH;
  }

  private void findLadder(Boost boost) {
    crew.run(
        1,
        trials -> {
          trials.rung.moveTo(boost, 0);
          pilotRate = planting.rate(trials, PILOT_SHOTS);
          return routeAlongCorridors(boost, trials)
              .or(() -> route(boost, Gait.plain(neighbours, planting.core()), trials));
        },
        found -> {
          earlierFloor = floor();
          census = new Census(/* wary= */ route != null);
          route = found.orElse(null);
          walkers = WAVE * FIRST_SIZE;
        });
  }

  private Optional<Route> routeAlongCorridors(Boost boost, Trials trials) {
    if (corridors.isEmpty()) {
      return Optional.empty();
    }
    return route(boost, Gait.along(corridors, neighbours, planting.core()), trials)
        .filter(found -> savesWork(found, trials));
  }

  /** Sends a population down. Corridors that hold few of its failures save little. */
  private boolean savesWork(Route way, Trials trials) {
    long before = trials.work;
    new Population(way.ladder, way.gait, planting, pilotRate, trials).run(FIRST_SIZE);
    double plain = FIRST_SIZE * way.gait.moves() * Arrays.stream(way.ladder.totals()).sum();
    return trials.work - before < WORTHWHILE * plain;
  }

  private Optional<Route> route(Boost boost, Gait gait, Trials trials) {
    return Ladder.find(boost, planting.core(), RUNGS_FOR_THE_TOP * gait.steps(), trials)
        .map(ladder -> new Route(ladder, gait));
  }
}
