package org.cellulate.simulate.rare;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * What every {@link RareEventMethod} needs to know of the faults, and the failures found so far.
 */
final class FaultSurvey {
  final FaultNeighbours neighbours;

  /** The likeliest logicals, the likeliest first. */
  final List<ImportanceSampler.Target> logicals;

  /** About how many essential faults the likeliest failure has. */
  final double failureSize;

  final FaultClasses classes;
  final KnownFailures known;
  final FailureSearch search;

  FaultSurvey(FaultSpace space, SeededJobRunner jobs, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    neighbours = jobs.tools.neighbours.get();
    logicals =
        LikelyLogicals.of(space, random).stream()
            .map(each -> ImportanceSampler.logical(space, each, random))
            .toList();
    failureSize =
        logicals.isEmpty() ? 1 : Math.ceil(space.failingShare() * logicals.get(0).faults().length);
    known = new KnownFailures(space.means());
    Random order = new Random(random.nextLong());
    classes = new FaultClasses(space.means(), neighbours, order);
    search = new FailureSearch(space.means(), neighbours, classes, jobs, known, order);
  }
}
