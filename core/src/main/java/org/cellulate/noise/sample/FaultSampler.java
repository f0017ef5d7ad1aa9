package org.cellulate.noise.sample;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.cellulate.internal.support.IntList;

/**
 * Draws independent errors, in time that grows with the number that happen.
 *
 * <p>Each error is a coin. A coin of probability p is a stretch of length -ln(1 - p) on a line, and
 * shows heads when a Poisson process of rate 1 falls on it. Coins of one probability lie side by
 * side, so a division finds the coin under a point. That is geometric skipping, but one draw can
 * skip many groups.
 */
final class FaultSampler implements ErrorSource {
  private static final int CELLS_PER_GROUP = 16;

  /** The coins by group. Those that always show heads come first. */
  private final int[] order;

  private final int certain;

  /** Group g is {@code order[starts[g]]} up to the next group's start. */
  private final int[] starts;

  private final double[] coinLengths;

  /** Where each group begins on the line, and then where the line ends. */
  private final double[] places;

  /** The line in equal cells, with the group in which each begins. */
  private final int[] groupOfCell;

  private final double cellsPerLength;

  FaultSampler(int count, IntToDoubleFunction probability) {
    Map<Double, IntList> groups = groupsOf(count, probability);
    IntList coins = new IntList(count);
    groups.values().forEach(coins::addAll);
    order = coins.toArray();
    IntList always = groups.remove(1.0);
    certain = always == null ? 0 : always.size();
    starts = new int[groups.size() + 1];
    coinLengths = new double[groups.size()];
    places = new double[groups.size() + 1];
    starts[0] = certain;
    int group = 0;
    for (Map.Entry<Double, IntList> entry : groups.entrySet()) {
      coinLengths[group] = -Math.log1p(-entry.getKey());
      places[group + 1] = places[group] + entry.getValue().size() * coinLengths[group];
      starts[group + 1] = starts[group] + entry.getValue().size();
      group++;
    }
    groupOfCell = new int[CELLS_PER_GROUP * groups.size() + 1];
    cellsPerLength = (groupOfCell.length - 1) / places[groups.size()];
    for (int cell = 1; cell < groupOfCell.length; cell++) {
      groupOfCell[cell] = groupAt(cell / cellsPerLength, groupOfCell[cell - 1]);
    }
  }

  /** Returns the coins that can show heads, by falling probability. */
  private static Map<Double, IntList> groupsOf(int count, IntToDoubleFunction probability) {
    Map<Double, IntList> groups = new TreeMap<>(Comparator.reverseOrder());
    int coin = 0;
    while (coin < count) {
      double p = probability.applyAsDouble(coin);
      IntList group = groups.computeIfAbsent(p, unused -> new IntList());
      do {
        group.add(coin++);
      } while (coin < count && probability.applyAsDouble(coin) == p);
    }
    groups.keySet().removeIf(p -> p == 0);
    return groups;
  }

  private int groupAt(double point, int from) {
    int group = from;
    while (point >= places[group + 1] && group + 1 < coinLengths.length) {
      group++;
    }
    return group;
  }

  /** Lists no error twice. */
  @Override
  public void draw(ShotRandom random, IntList heads) {
    heads.clear();
    for (int i = 0; i < certain; i++) {
      heads.add(order[i]);
    }
    double point = random.nextExponential();
    while (point < places[coinLengths.length]) {
      int group = groupAt(point, groupOfCell[(int) (point * cellsPerLength)]);
      int last = starts[group + 1] - starts[group] - 1;
      int coin = Math.min((int) ((point - places[group]) / coinLengths[group]), last);
      heads.add(order[starts[group] + coin]);
      point = places[group] + (coin + 1) * coinLengths[group] + random.nextExponential();
    }
  }
}
