package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cellulate.code.Basis;

/**
 * What {@link FoldSearch} minimises. A piece costs its weight times the sum of the squared gaps
 * between its measurements, plus the price of its fold in each round that measures it. At first all
 * pieces weigh the same, and all folds are free.
 */
final class FoldCosts {
  /** The weight of a piece through which no light logical passes. */
  static final long UNIT = 32;

  /** The added weight of a piece with 1/√n of the failure score, as in a line across n pieces. */
  private static final double WEIGHT_OF_SHARE = 4 * UNIT;

  /** The price of a hook that every lightest logical needs. */
  private static final double MOST_PRICE = 30 * UNIT;

  /** A scale for {@link LogicalPathSum} at which only the lightest logicals count. */
  private static final double SHORTEST_ONLY = 0.02;

  /** About the square root of a hook's probability. */
  private static final double HOOK_WEIGHT = 0.06;

  /** A hook that would multiply the sum at that scale by this much makes a lighter logical. */
  private static final double SHORTENING_GAIN = 2;

  private static final long FORBIDDEN = 10_000 * UNIT;

  final long[] weights;
  final long[][] prices;
  private final FoldChoices choices;

  FoldCosts(FoldChoices choices) {
    this.choices = choices;
    weights = new long[choices.folds.length];
    Arrays.fill(weights, UNIT);
    prices = new long[weights.length][];
    Arrays.setAll(prices, piece -> new long[choices.folds[piece].length]);
  }

  /** Adds to each piece's weight by its share of the failure score. */
  FoldCosts weighPieces(RatedFoldSchedule rated) {
    MidCycleCode code = choices.code;
    for (int piece = 0; piece < weights.length; piece++) {
      LogicalPathSum paths = rated.paths(code.pieces().get(piece).type());
      double share = Math.min(1, paths.through(code.stabilizerOf(piece)) / rated.failureScore());
      weights[piece] += (long) (WEIGHT_OF_SHARE * Math.sqrt(weights.length) * share);
    }
    return this;
  }

  /** Adds to the price of each fold by the lightest logicals of a basis that its hooks shorten. */
  void priceHooks(FoldSchedule schedule, Basis basis) {
    addPrices(schedule, basis, share -> MOST_PRICE * Math.min(1, share));
  }

  /** Prices out the hooks that would make a logical lighter than the schedule's lightest. */
  FoldCosts forbidShorteningHooks(FoldSchedule schedule) {
    for (Basis basis : Basis.values()) {
      addPrices(schedule, basis, share -> share > SHORTENING_GAIN ? FORBIDDEN : 0);
    }
    return this;
  }

  /** Prices each hook by the share that it would add to the sum over the lightest logicals. */
  private void addPrices(FoldSchedule schedule, Basis basis, DoubleUnaryOperator priceOfShare) {
    DieLayout die = choices.die;
    QubitSymptoms checks = choices.code.unfolded(basis);
    LogicalPathSum paths =
        new LogicalPathSum(new PeriodicFaultGraph(schedule, basis), SHORTEST_ONLY);
    long[] hooks = new long[die.couplers()];
    for (int coupler = 0; coupler < hooks.length; coupler++) {
      double gain =
          paths.gainFromEdge(checks.onBoth(die.dataEnd(coupler), die.measureEnd(coupler)));
      hooks[coupler] =
          (long) priceOfShare.applyAsDouble(SHORTEST_ONLY * HOOK_WEIGHT * gain / paths.sum());
    }
    for (int piece = 0; piece < prices.length; piece++) {
      int[] qubits = choices.code.pieces().get(piece).qubits();
      // To the other type of check, a fault of the second gate looks like one of a first.
      int layers = choices.code.pieces().get(piece).type() == basis ? 2 : 1;
      for (int fold = 0; fold < prices[piece].length; fold++) {
        for (int at = 0; at < layers * qubits.length; at++) {
          int target = choices.folds[piece][fold].target(at / layers, at % layers);
          prices[piece][fold] += target < 0 ? 0 : hooks[die.coupler(qubits[at / layers], target)];
        }
      }
    }
  }
}
