package org.cellulate.noise.sample;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.cellulate.internal.support.IntList;

/**
 * Draws independent errors, in time that grows with the number that happen.
 *
 * <p>An error of probability p is a segment of length -ln(1 - p) on a line, and happens when a
 * Poisson process of rate 1 falls on it. The errors of one probability are a <em>group</em> and lie
 * side by side, so a division finds the error under a point. That is geometric skipping, but one
 * draw can skip many groups.
 */
final class FaultSampler implements ErrorSource {
  private static final int CELLS_PER_GROUP = 16;

  /** The errors by group. Those that always happen come first. */
  private final int[] order;

  private final int certain;

  /** Group g is {@code order[starts[g]]} up to the next group's start. */
  private final int[] starts;

  private final double[] lengths;

  /** Where each group begins on the line, and then where the line ends. */
  private final double[] places;

  /** The line in equal cells, with the group in which each begins. */
  private final int[] groupOfCell;

  private final double cellsPerLength;

  FaultSampler(int count, IntToDoubleFunction probability) {
    Map<Double, IntList> groups = groupsOf(count, probability);
    IntList errors = new IntList(count);
    groups.values().forEach(errors::addAll);
    order = errors.toArray();
    IntList always = groups.remove(1.0);
    certain = always == null ? 0 : always.size();
    starts = new int[groups.size() + 1];
    lengths = new double[groups.size()];
    places = new double[groups.size() + 1];
    starts[0] = certain;
    int group = 0;
    for (Map.Entry<Double, IntList> entry : groups.entrySet()) {
      lengths[group] = -Math.log1p(-entry.getKey());
      places[group + 1] = places[group] + entry.getValue().size() * lengths[group];
      starts[group + 1] = starts[group] + entry.getValue().size();
      group++;
    }
    groupOfCell = new int[CELLS_PER_GROUP * groups.size() + 1];
    cellsPerLength = (groupOfCell.length - 1) / places[groups.size()];
    for (int cell = 1; cell < groupOfCell.length; cell++) {
      groupOfCell[cell] = groupAt(cell / cellsPerLength, groupOfCell[cell - 1]);
    }
  }

  /** Returns the errors that can happen, by falling probability. */
  private static Map<Double, IntList> groupsOf(int count, IntToDoubleFunction probability) {
    Map<Double, IntList> groups = new TreeMap<>(Comparator.reverseOrder());
    int error = 0;
    while (error < count) {
      double p = probability.applyAsDouble(error);
      IntList group = groups.computeIfAbsent(p, unused -> new IntList());
      do {
        group.add(error++);
      } while (error < count && probability.applyAsDouble(error) == p);
    }
    groups.keySet().removeIf(p -> p == 0);
    return groups;
  }

  private int groupAt(double point, int from) {
    int group = from;
    while (point >= places[group + 1] && group + 1 < lengths.length) {
      group++;
    }
    return group;
  }

  /** Lists no error twice. */
  @Override
  public void draw(ShotRandom random, IntList happened) {
    happened.clear();
    for (int i = 0; i < certain; i++) {
      happened.add(order[i]);
    }
    double point = random.nextExponential();
    while (point < places[lengths.length]) {
      int group = groupAt(point, groupOfCell[(int) (point * cellsPerLength)]);
      int last = starts[group + 1] - starts[group] - 1;
      int error = Math.min((int) ((point - places[group]) / lengths[group]), last);
      happened.add(order[starts[group] + error]);
      point = places[group] + (error + 1) * lengths[group] + random.nextExponential();
    }
  }
}
