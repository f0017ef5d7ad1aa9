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
 * <p>It starts from a perfect chip's {@link FoldPattern}, and lowers the {@link FoldCosts} by local
 * search. A piece that is measured too seldom starts an ejection chain: it takes a round, the
 * neighbours whose folds clash with it are ejected and take other rounds, and so on. The chain is
 * then undone back to its cheapest point. A chain can move a whole row of squares, which is how a
 * dead coupler comes to cost nothing. The work is bounded for each dead part, and the same seed
 * always gives the same schedule.
 */
final class FoldSearch {
  private static final int PASSES = 6;
  private static final int PASSES_WHILE_UNMEASURED = 40;
  private static final int LONGEST_CHAIN = 200;
  private static final int MOST_EJECTED = 4;
  private static final int TUNING_NOISE = 8;

  /** What each step of {@link FoldPattern#misfit}, or of random noise, adds to a move's score. */
  private static final long TIE_BREAK = FoldCosts.UNIT / 2;

  private static final long NEVER_MEASURED = 1L << 40;

  private final FoldChoices choices;
  private final MidCycleCode code;
  private final int period;
  private final FoldPattern pattern;

  /** The {@link #squaredGaps} within the first four rounds, which are nearly all that are asked. */
  private final int[] commonGaps = new int[16];

  private final SplittableRandom random;

  /** At {@code piece * period + round}: the fold or -1, and the last chain that set it. */
  private final int[] chosen;

  private final int[] setBy;

  /** For each piece, a bit for each round in which it is measured. */
  private final long[] measured;

  /** The slot and the former fold of each move of the present chain. */
  private final IntList undo = new IntList();

  private final IntList ejected = new IntList();
  private FoldCosts costs;
  private int chain;
  private long costChange;

  private FoldSearch(FoldChoices choices, int period, int seed) {
    this.choices = choices;
    this.period = period;
    code = choices.code;
    costs = new FoldCosts(choices);
    pattern = FoldPattern.ALL.get(seed % FoldPattern.ALL.size());
    Arrays.setAll(commonGaps, this::squaredGaps);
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
      search.startFromPattern();
      if (search.improve()) {
        return search;
      }
    }
  }

  private void startFromPattern() {
    for (int piece = 0; piece < measured.length; piece++) {
      CheckPiece square = code.pieces().get(piece);
      int best = 0;
      for (int fold = 1; fold < choices.folds[piece].length; fold++) {
        best = misfit(piece, fold) < misfit(piece, best) ? fold : best;
      }
      if (square.qubits().length == 1 || !pattern.holds(choices.folds[piece][best])) {
        continue;
      }
      for (int round = pattern.firstRound(square); round < period; round += 2) {
        if (mayTake(piece, round) && ejectionCost(piece, round, best) == 0) {
          set(piece * period + round, best);
        }
      }
    }
  }

  private int misfit(int piece, int fold) {
    return pattern.misfit(choices.folds[piece][fold]);
  }

  /** Says whether every piece is then measured. */
  private boolean improve() {
    boolean complete = false;
    for (int pass = 0; pass < (complete ? PASSES : PASSES_WHILE_UNMEASURED); pass++) {
      Workers.checkInterrupt();
      for (int piece = 0; piece < measured.length; piece++) {
        if (pass < PASSES ? isMeasuredTooSeldom(piece) : measured[piece] == 0) {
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
      boolean heavy = costs.weights[piece] > 2 * FoldCosts.UNIT;
      if (isMeasuredTooSeldom(piece)) {
        runChain(piece, 2, -1);
      }
      for (int round = 0; round < period; round++) {
        int fold = chosen[piece * period + round];
        if (fold >= 0
            && (price(piece, fold) > FoldCosts.UNIT || (heavy && isMeasuredTooSeldom(piece)))) {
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
    costChange = 0;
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
      if (costChange < best) {
        best = costChange;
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
    for (int round = 0; round < period && isMeasuredTooSeldom(piece); round++) {
      long gain = cost(piece, measured[piece]) - cost(piece, measured[piece] | 1L << round);
      for (int fold = 0; mayTake(piece, round) && fold < choices.folds[piece].length; fold++) {
        long ejectionCost = ejectionCost(piece, round, fold);
        long score = ejectionCost - gain + costs.prices[piece][fold];
        if (ejectionCost >= 0 && score < least) {
          score += TIE_BREAK * (misfit(piece, fold) + random.nextInt(noise));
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
  private long ejectionCost(int piece, int round, int fold) {
    long ejectionCost = 0;
    for (FoldChoices.Neighbour other : choices.neighbours[piece]) {
      if (clashes(piece, round, fold, other)) {
        int neighbour = other.piece();
        if (setBy[neighbour * period + round] == chain) {
          return -1;
        }
        ejectionCost += cost(neighbour, measured[neighbour] & ~(1L << round));
        ejectionCost -= cost(neighbour, measured[neighbour]);
      }
    }
    return ejectionCost;
  }

  private boolean clashes(int piece, int round, int fold, FoldChoices.Neighbour other) {
    int theirs = chosen[other.piece() * period + round];
    return theirs >= 0
        && other.clashes(choices.folds[piece][fold], choices.folds[other.piece()][theirs]);
  }

  private boolean mayTake(int piece, int round) {
    return choices.isGauge[piece]
        ? measured[piece] == 0
            && (2 * round < period) == (code.pieces().get(piece).type() == Basis.X)
        : chosen[piece * period + round] < 0;
  }

  private boolean isMeasuredTooSeldom(int piece) {
    return measured[piece] == 0 || gapCost(piece, measured[piece]) > 2 * period;
  }

  private long cost(int piece, long rounds) {
    return rounds == 0 ? NEVER_MEASURED : costs.weights[piece] * gapCost(piece, rounds);
  }

  private long price(int piece, int fold) {
    return fold < 0 ? 0 : costs.prices[piece][fold];
  }

  /** A gauge operator has no choice, and pays what a piece of a perfect chip does. */
  private int gapCost(int piece, long rounds) {
    if (choices.isGauge[piece]) {
      return 2 * period;
    }
    return rounds < commonGaps.length ? commonGaps[(int) rounds] : squaredGaps(rounds);
  }

  /** A perfect chip has gaps of two rounds, and a shorter gap is counted as no gain on that. */
  private int squaredGaps(long rounds) {
    int sum = 0;
    int previous = Long.SIZE - 1 - Long.numberOfLeadingZeros(rounds) - period;
    for (long left = rounds; left != 0; left &= left - 1) {
      int gap = Long.numberOfTrailingZeros(left) - previous;
      sum += gap * Math.max(gap, 2);
      previous += gap;
    }
    return sum;
  }

  private void move(int slot, int fold) {
    undo.add(slot);
    undo.add(chosen[slot]);
    set(slot, fold);
  }

  private void set(int slot, int fold) {
    int piece = slot / period;
    long bit = 1L << (slot % period);
    costChange -= cost(piece, measured[piece]) + price(piece, chosen[slot]);
    measured[piece] = fold < 0 ? measured[piece] & ~bit : measured[piece] | bit;
    costChange += cost(piece, measured[piece]) + price(piece, fold);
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
