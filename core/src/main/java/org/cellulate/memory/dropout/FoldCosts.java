package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cellulate.code.Basis;

/**
 * What a search pays for a piece: its weight times its {@link Staleness}, and the price of its fold
 * in each round that measures it. At first all pieces weigh the same, and all folds are free.
 */
final class FoldCosts {
  /** The weight of a piece through which no light logical passes. */
  static final long UNIT = 32;

  /** The weight of a piece that has an even share of a line across the die. */
  private static final double HOT_WEIGHT = 4 * UNIT;

  /** The price of a hook that every lightest logical needs. */
  private static final double MOST_PRICE = 30 * UNIT;

  /** A scale for {@link LogicalPathSum} at which only the lightest logicals count. */
  private static final double COLD = 0.02;

  /** About the root of a hook's chance. */
  private static final double HOOK_WEIGHT = 0.06;

  /** A hook that would multiply the cold sum by this much makes a lighter logical. */
  private static final double SHORTCUT = 2;

  private static final long BARRED = 10_000 * UNIT;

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

  /** Adds to each piece's weight by its share of the risk. */
  FoldCosts weighPieces(RatedFoldSchedule rated) {
    MidCycleCode code = choices.code;
    for (int piece = 0; piece < weights.length; piece++) {
      LogicalPathSum walks = rated.walks(code.pieces().get(piece).type());
      double share = Math.min(1, walks.through(code.stabilizerOf(piece)) / rated.risk());
      weights[piece] += (long) (HOT_WEIGHT * Math.sqrt(weights.length) * share);
    }
    return this;
  }

  /** Adds to the price of each fold by the lightest logicals of a basis that its hooks shorten. */
  void priceHooks(FoldSchedule schedule, Basis basis) {
    addPrices(schedule, basis, share -> MOST_PRICE * Math.min(1, share));
  }

  /** Prices out the hooks that would make a logical lighter than the schedule's lightest. */
  FoldCosts barShortcuts(FoldSchedule schedule) {
    for (Basis basis : Basis.values()) {
      addPrices(schedule, basis, share -> share > SHORTCUT ? BARRED : 0);
    }
    return this;
  }

  private void addPrices(FoldSchedule schedule, Basis basis, DoubleUnaryOperator priceOfShare) {
    DieLayout die = choices.die;
    QubitSymptoms checks = choices.code.unfolded(basis);
    LogicalPathSum walks = new LogicalPathSum(new PeriodicFaultGraph(schedule, basis), COLD);
    long[] hooks = new long[die.couplers()];
    for (int coupler = 0; coupler < hooks.length; coupler++) {
      double gain = walks.across(checks.onEither(die.dataEnd(coupler), die.measureEnd(coupler)));
      hooks[coupler] = (long) priceOfShare.applyAsDouble(COLD * HOOK_WEIGHT * gain / walks.sum());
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
