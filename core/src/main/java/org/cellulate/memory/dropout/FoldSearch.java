package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Chooses the rounds in which each piece is measured, and its fold in each.
 *
 * <p>It starts from the perfect chip's pattern, in which alternate diagonal rows of squares are
 * folded in alternate rounds. A piece that is left wanting then starts an ejection chain: it takes
 * a place, those that it ejects take others, and the chain is cut back to its best point. A chain
 * can turn a whole row over, which is how a dead coupler comes to cost nothing. The work is bounded
 * for each dead part, and the same seed always gives the same schedule.
 */
final class FoldSearch {
  private static final int PASSES = 6;
  private static final int PASSES_WHILE_UNMEASURED = 40;
  private static final int LONGEST_CHAIN = 200;
  private static final int MOST_EJECTED = 4;
  private static final int TUNING_NOISE = 8;

  /** What oddness and noise add to a move's score, for each of their steps. */
  private static final long NUDGE = FoldCosts.UNIT / 2;

  private static final long NEVER_MEASURED = 1L << 40;

  private final FoldChoices choices;
  private final MidCycleCode code;
  private final int period;
  private final FoldPattern pattern;
  private final Staleness staleness;
  private final SplittableRandom random;

  /** At {@code piece * period + round}: the fold or -1, and the last chain that set it. */
  private final int[] chosen;

  private final int[] setBy;

  /** For each piece, a bit for each round in which it is measured. */
  private final long[] measured;

  private final IntList undo = new IntList();
  private final IntList ejected = new IntList();
  private FoldCosts costs;
  private int chain;
  private long change;

  private FoldSearch(FoldChoices choices, int period, int seed) {
    this.choices = choices;
    this.period = period;
    code = choices.code;
    costs = new FoldCosts(choices);
    pattern = FoldPattern.ALL.get(seed % FoldPattern.ALL.size());
    staleness = new Staleness(period);
    random = new SplittableRandom(seed);
    measured = new long[choices.folds.length];
    chosen = new int[measured.length * period];
    setBy = new int[chosen.length];
    Arrays.fill(chosen, -1);
  }

  /** A piece has at most eight neighbours, so half of 32 rounds always has room for it. */
  static FoldSearch run(FoldChoices choices, int seed) {
    for (int period = 4; ; period *= 2) {
      FoldSearch search = new FoldSearch(choices, period, seed);
      search.layPattern();
      if (search.improve()) {
        return search;
      }
    }
  }

  private void layPattern() {
    for (int piece = 0; piece < measured.length; piece++) {
      CheckPiece square = code.pieces().get(piece);
      int best = 0;
      for (int fold = 1; fold < choices.folds[piece].length; fold++) {
        best = oddness(piece, fold) < oddness(piece, best) ? fold : best;
      }
      if (square.qubits().length == 1 || !pattern.holds(choices.folds[piece][best])) {
        continue;
      }
      for (int round = pattern.firstRound(square); round < period; round += 2) {
        if (isOpen(piece, round) && harm(piece, round, best) == 0) {
          set(piece * period + round, best);
        }
      }
    }
  }

  private int oddness(int piece, int fold) {
    return pattern.oddness(choices.folds[piece][fold]);
  }

  private boolean improve() {
    boolean complete = false;
    for (int pass = 0; pass < (complete ? PASSES : PASSES_WHILE_UNMEASURED); pass++) {
      Workers.checkInterrupt();
      for (int piece = 0; piece < measured.length; piece++) {
        if (pass < PASSES ? isWanting(piece) : measured[piece] == 0) {
          runChain(piece, 2 + 4 * pass, -1);
        }
      }
      complete = Arrays.stream(measured).allMatch(rounds -> rounds != 0);
    }
    return complete;
  }

  /** Runs chains from the pieces that new costs make dear. */
  void tune(FoldCosts next) {
    Workers.checkInterrupt();
    costs = next;
    for (int piece = 0; piece < measured.length; piece++) {
      boolean hot = costs.weights[piece] > 2 * FoldCosts.UNIT;
      if (isWanting(piece)) {
        runChain(piece, 2, -1);
      }
      for (int round = 0; round < period; round++) {
        int fold = chosen[piece * period + round];
        if (fold >= 0 && (price(piece, fold) > FoldCosts.UNIT || (hot && isWanting(piece)))) {
          runChain(piece, TUNING_NOISE, round);
        }
      }
    }
  }

  /** Returns the state of the search, for {@link #restore}. */
  int[] folds() {
    return chosen.clone();
  }

  void restore(int[] folds) {
    for (int slot = 0; slot < folds.length; slot++) {
      set(slot, folds[slot]);
    }
  }

  /** The first piece begins by giving up a round, unless that is -1. */
  private void runChain(int first, int noise, int givenUp) {
    chain++;
    change = 0;
    undo.clear();
    ejected.clear();
    ejected.add(first);
    if (givenUp >= 0) {
      move(first * period + givenUp, -1);
    }
    long best = 0;
    int keep = 0;
    for (int next = 0; next < Math.min(ejected.size(), LONGEST_CHAIN); next++) {
      if (ejected.size() - next > MOST_EJECTED) {
        break;
      }
      place(ejected.get(next), next == 0 ? noise : 2);
      if (change < best) {
        best = change;
        keep = undo.size();
      }
    }
    while (undo.size() > keep) {
      int fold = undo.removeLast();
      set(undo.removeLast(), fold);
    }
  }

  /** Gives a piece the further round that does most good, if the chain has left it one. */
  private void place(int piece, int noise) {
    long least = Long.MAX_VALUE;
    int bestRound = -1;
    int bestFold = -1;
    for (int round = 0; round < period && isWanting(piece); round++) {
      long gain = cost(piece, measured[piece]) - cost(piece, measured[piece] | 1L << round);
      for (int fold = 0; isOpen(piece, round) && fold < choices.folds[piece].length; fold++) {
        long harm = harm(piece, round, fold);
        long score = harm - gain + costs.prices[piece][fold];
        if (harm >= 0 && score < least) {
          score += NUDGE * (oddness(piece, fold) + random.nextInt(noise));
          if (score < least) {
            least = score;
            bestRound = round;
            bestFold = fold;
          }
        }
      }
    }
    if (bestRound >= 0) {
      for (FoldChoices.Neighbour other : choices.neighbours[piece]) {
        if (clashes(piece, bestRound, bestFold, other)) {
          move(other.piece() * period + bestRound, -1);
          ejected.add(other.piece());
        }
      }
      move(piece * period + bestRound, bestFold);
      setBy[piece * period + bestRound] = chain;
    }
  }

  /** Returns what a fold would cost those that it ejects, or -1 if this chain placed one. */
  private long harm(int piece, int round, int fold) {
    long harm = 0;
    for (FoldChoices.Neighbour other : choices.neighbours[piece]) {
      if (clashes(piece, round, fold, other)) {
        int rival = other.piece();
        if (setBy[rival * period + round] == chain) {
          return -1;
        }
        harm += cost(rival, measured[rival] & ~(1L << round));
        harm -= cost(rival, measured[rival]);
      }
    }
    return harm;
  }

  private boolean clashes(int piece, int round, int fold, FoldChoices.Neighbour other) {
    int theirs = chosen[other.piece() * period + round];
    return theirs >= 0
        && other.clashes(choices.folds[piece][fold], choices.folds[other.piece()][theirs]);
  }

  private boolean isOpen(int piece, int round) {
    return choices.isGauge[piece]
        ? measured[piece] == 0
            && (2 * round < period) == (code.pieces().get(piece).type() == Basis.X)
        : chosen[piece * period + round] < 0;
  }

  private boolean isWanting(int piece) {
    return measured[piece] == 0 || staleness(piece, measured[piece]) > staleness.usual();
  }

  private long cost(int piece, long rounds) {
    return rounds == 0 ? NEVER_MEASURED : costs.weights[piece] * staleness(piece, rounds);
  }

  private long price(int piece, int fold) {
    return fold < 0 ? 0 : costs.prices[piece][fold];
  }

  private int staleness(int piece, long rounds) {
    return choices.isGauge[piece] ? staleness.usual() : staleness.of(rounds);
  }

  private void move(int slot, int fold) {
    undo.add(slot);
    undo.add(chosen[slot]);
    set(slot, fold);
  }

  private void set(int slot, int fold) {
    int piece = slot / period;
    long bit = 1L << (slot % period);
    change -= cost(piece, measured[piece]) + price(piece, chosen[slot]);
    measured[piece] = fold < 0 ? measured[piece] & ~bit : measured[piece] | bit;
    change += cost(piece, measured[piece]) + price(piece, fold);
    chosen[slot] = fold;
  }

  FoldSchedule schedule() {
    return new FoldSchedule(
        code, IntStream.range(0, period).mapToObj(this::step).toList(), measured.clone());
  }

  private FoldSchedule.Step step(int round) {
    return FoldSchedule.Step.of(
        code,
        piece ->
            chosen[piece * period + round] < 0
                ? null
                : choices.folds[piece][chosen[piece * period + round]]);
  }
}
