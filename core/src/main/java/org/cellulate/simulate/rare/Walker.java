package org.cellulate.simulate.rare;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.cellulate.internal.support.IntList;

/**
 * A random walk over the sets of faults that fail. Each move is in detailed balance with the noise
 * of the present level, and is undone unless the result still fails. So the walk keeps the
 * distribution of failures.
 *
 * <p>Few of the faults, the <em>core</em>, cause the failure. A move touches about one of those and
 * the same share of the rest, so the rest cost no decodings of their own.
 */
sealed class Walker permits CorridorWalker {
  /** The shares of the moves that slide faults, and that redraw a span. The rest thin them all. */
  private static final double SLIDES = 0.4;

  private static final double SPANS = 0.35;

  /** The most faults of the core that a move touches, on average. */
  private static final double TOUCH = 3;

  private static final int HOPS = 4;

  private final Neighbours neighbours;
  private final double core;
  private final Worker worker;
  private IntList faults = new IntList();
  private IntList proposal = new IntList();
  private double loss;

  Walker(Neighbours neighbours, double core, Worker worker) {
    this.neighbours = neighbours;
    this.core = core;
    this.worker = worker;
  }

  void startAt(Failure failure) {
    faults.clear();
    for (int fault : failure.faults()) {
      faults.add(fault);
    }
    loss = failure.loss();
  }

  Failure snapshot() {
    return new Failure(faults.toArray(), loss);
  }

  IntList faults() {
    return faults;
  }

  double loss() {
    return loss;
  }

  void walk(int steps) {
    for (int step = 0; step < steps; step++) {
      step();
    }
  }

  void step() {
    move(1);
  }

  /** Makes some moves over the whole experiment. */
  void move(int moves) {
    for (int move = 0; move < moves; move++) {
      tryMove(fault -> true);
    }
  }

  /**
   * Makes some moves as if the corridor's were the only faults, and then draws the rest afresh. The
   * faults in it must fail by themselves. The result may not fail, and then has no {@link #loss}.
   */
  void moveWithin(BitSet corridor, int moves) {
    IntPredicate inside = corridor::get;
    faults.retain(0, inside);
    for (int move = 0; move < moves; move++) {
      tryMove(inside);
    }
    int held = faults.size();
    worker.level.draw(worker.random, faults);
    faults.retain(held, inside.negate());
    loss = worker.loss(faults);
  }

  private void tryMove(IntPredicate allowed) {
    SplittableRandom random = worker.random;
    double share = Math.min(1, TOUCH * (1 - random.nextDouble()) / core);
    int all = worker.level.faults();
    double move = random.nextDouble();
    boolean changed;
    proposal.clear();
    if (move < SLIDES) {
      changed = slide(share, allowed);
    } else if (move < SLIDES + SPANS) {
      // Faults are numbered in order of time, so a span of them often misses the whole core.
      int middle = random.nextInt(all);
      int reach = random.nextInt(all / 3 + 1);
      changed = redraw(Math.max(0, middle - reach), Math.min(all, middle + reach + 1), 1, allowed);
    } else {
      changed = redraw(0, all, share, allowed);
    }
    double after = changed ? worker.loss(proposal) : 0;
    if (after > 0) {
      IntList old = faults;
      faults = proposal;
      proposal = old;
      loss = after;
    }
  }

  /** Moves some of the faults a few hops, along the failing chain or across it. */
  private boolean slide(double share, IntPredicate allowed) {
    boolean changed = false;
    for (int i = 0; i < faults.size(); i++) {
      int fault = faults.get(i);
      if (worker.random.nextDouble() < share) {
        for (int hop = worker.random.nextInt(HOPS); hop >= 0; hop--) {
          fault = neighbours.hop(fault, worker.level, worker.random);
        }
        fault = allowed.test(fault) ? fault : faults.get(i);
      }
      changed |= fault != faults.get(i);
      proposal.add(fault);
    }
    return changed;
  }

  /** Drops a share of the faults in a span, and draws that share of the noise there afresh. */
  private boolean redraw(int from, int to, double share, IntPredicate allowed) {
    for (int i = 0; i < faults.size(); i++) {
      int fault = faults.get(i);
      if (fault < from || fault >= to || worker.random.nextDouble() >= share) {
        proposal.add(fault);
      }
    }
    int kept = proposal.size();
    worker.level.draw(worker.random, from, to, share, proposal);
    proposal.retain(kept, allowed);
    return kept < faults.size() || kept < proposal.size();
  }
}
