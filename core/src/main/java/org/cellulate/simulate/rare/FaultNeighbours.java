package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.CumulativeWeights;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Which faults share a detector. A <em>hop</em> moves a fault to such a neighbour, which is
 * proposed by the square root of its mean: about how often it lies on a failing string of errors.
 */
final class FaultNeighbours {
  private final SparseMatrix detectorsOf;
  private final SparseMatrix faultsAt;
  private final double[] roots;

  /** For each one of {@link #faultsAt}, the sum of its row's roots up to and with it. */
  private final double[] sums;

  FaultNeighbours(FaultSpace space) {
    ErrorModel effects = space.effects();
    SparseMatrix.Builder rows = SparseMatrix.builder(effects.detectors());
    for (int fault = 0, error = 0; fault < space.faults(); fault++) {
      for (; error < effects.errors() && space.faultOf().applyAsInt(error) == fault; error++) {
        Arrays.stream(effects.errorDetectors().row(error)).forEach(rows::add);
      }
      rows.endRow();
    }
    detectorsOf = rows.build();
    faultsAt = detectorsOf.transpose();
    roots = Arrays.stream(space.means()).map(Math::sqrt).toArray();
    sums = new double[faultsAt.ones()];
    Arrays.setAll(sums, one -> roots[faultsAt.column(one)]);
    for (int detector = 0; detector < faultsAt.rows(); detector++) {
      CumulativeWeights.accumulate(sums, faultsAt.start(detector), faultsAt.end(detector));
    }
  }

  /** Returns how many detectors a fault flips. */
  int detectors(int fault) {
    return detectorsOf.weight(fault);
  }

  /** Says whether a fault flips more detectors than an edge of a graph does. */
  boolean isHyperedge(int fault) {
    return detectors(fault) > 2;
  }

  /** Returns the mean number of faults at a fault's detectors. */
  double count(int fault) {
    return Arrays.stream(detectorsOf.row(fault)).map(faultsAt::weight).average().orElse(0);
  }

  /** Adds a fault's detectors to those that have {@code fired}, mod 2. */
  void flip(int fault, IntList fired) {
    for (int one = detectorsOf.start(fault); one < detectorsOf.end(fault); one++) {
      fired.add(detectorsOf.column(one));
    }
    fired.cancelPairs(0);
  }

  int anyDetectorOf(int fault, SplittableRandom random) {
    return detectorsOf.column(detectorsOf.start(fault) + random.nextInt(detectors(fault)));
  }

  int anyAt(int detector, SplittableRandom random) {
    return faultsAt.column(faultsAt.start(detector) + random.nextInt(faultsAt.weight(detector)));
  }

  /** Draws a fault at a detector, by the square root of its mean. */
  int likelyAt(int detector, SplittableRandom random) {
    return faultsAt.column(
        CumulativeWeights.draw(sums, faultsAt.start(detector), faultsAt.end(detector), random));
  }

  /** Returns a neighbour or the fault itself, in detailed balance with the level's means. */
  int hop(int fault, NoiseLevel level, SplittableRandom random) {
    int ways = detectors(fault);
    if (ways == 0) {
      return fault;
    }
    int other = likelyAt(anyDetectorOf(fault, random), random);
    double there = level.mean(other) / roots[other] / detectorsOf.weight(other);
    double here = level.mean(fault) / roots[fault] / ways;
    return random.nextDouble() * here < there ? other : fault;
  }
}
