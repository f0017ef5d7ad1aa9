package org.cellulate.simulate.rare;

import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;

/**
 * A Markov chain over the sets of faults that fail. Each move is in detailed balance with the noise
 * of the present level, and is undone unless the result still fails. So the chain keeps the
 * distribution of shots, given that they fail. A move costs at most one decoding.
 *
 * <p>Bravyi and Vargo's move flips one edge. Here a move changes many faults at once: about one of
 * the essential ones, and the same share of all the others, which so cost no decodings of their
 * own.
 */
final class MetropolisChain {
  /**
   * The shares of the moves that slide faults to neighbours, and that redraw a span of fault
   * numbers. The other moves redraw a share of all the faults.
   */
  private static final double SLIDES = 0.4;

  private static final double SPANS = 0.35;

  /** The most essential faults that a move touches, on average. */
  private static final double MOST_TOUCHED = 3;

  private static final int HOPS = 4;

  private final FaultNeighbours neighbours;

  /** About how many essential faults a failure has. */
  private final double failureSize;

  private final JobContext context;
  private IntList faults = new IntList();
  private IntList proposal = new IntList();
  private double failureChance;

  MetropolisChain(FaultNeighbours neighbours, double failureSize, JobContext context) {
    this.neighbours = neighbours;
    this.failureSize = failureSize;
    this.context = context;
  }

  void startAt(Failure failure) {
    faults.clear();
    for (int fault : failure.faults()) {
      faults.add(fault);
    }
    failureChance = failure.failureChance();
  }

  Failure snapshot() {
    return new Failure(faults.toArray(), failureChance);
  }

  IntList faults() {
    return faults;
  }

  double failureChance() {
    return failureChance;
  }

  void advance(int steps) {
    for (int step = 0; step < steps; step++) {
      step();
    }
  }

  void step() {
    SplittableRandom random = context.random;
    double share = Math.min(1, MOST_TOUCHED * (1 - random.nextDouble()) / failureSize);
    int all = context.level.faults();
    double move = random.nextDouble();
    boolean changed;
    proposal.clear();
    if (move < SLIDES) {
      changed = slide(share);
    } else if (move < SLIDES + SPANS) {
      // Faults are numbered in order of time, so a span of them often misses the essential ones.
      int middle = random.nextInt(all);
      int reach = random.nextInt(all / 3 + 1);
      changed = redraw(Math.max(0, middle - reach), Math.min(all, middle + reach + 1), 1);
    } else {
      changed = redraw(0, all, share);
    }
    double after = changed ? context.failureChance(proposal) : 0;
    if (after > 0) {
      IntList old = faults;
      faults = proposal;
      proposal = old;
      failureChance = after;
    }
  }

  /** Moves some of the faults a few hops, along the failing string of errors or across it. */
  private boolean slide(double share) {
    boolean changed = false;
    for (int i = 0; i < faults.size(); i++) {
      int fault = faults.get(i);
      if (context.random.nextDouble() < share) {
        for (int hop = context.random.nextInt(HOPS); hop >= 0; hop--) {
          fault = neighbours.hop(fault, context.level, context.random);
        }
      }
      changed |= fault != faults.get(i);
      proposal.add(fault);
    }
    return changed;
  }

  /** Drops a share of the faults in a span, and draws that share of the noise there afresh. */
  private boolean redraw(int from, int to, double share) {
    for (int i = 0; i < faults.size(); i++) {
      int fault = faults.get(i);
      if (fault < from || fault >= to || context.random.nextDouble() >= share) {
        proposal.add(fault);
      }
    }
    int kept = proposal.size();
    context.level.draw(context.random, from, to, share, proposal);
    return kept < faults.size() || kept < proposal.size();
  }
}
