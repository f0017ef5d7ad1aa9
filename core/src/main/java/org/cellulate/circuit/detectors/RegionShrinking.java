package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Adds one parity to another wherever that lowers a cost, until nothing does.
 *
 * <p>An error's <em>degree</em> is the number of regions that hold it. The cost is the sum of the
 * degrees, in which each region past an error's second counts several times, since matching can
 * take only two. So a region may grow a little if that keeps a circuit matchable.
 */
final class RegionShrinking {
  private static final int UNMATCHABLE = 3;

  /** What a third region costs on an error that must be matchable: more than a region saves. */
  private static final int FORBIDDEN = 1000;

  private static final int MOST_LINKED = 64;

  private final int[][] regions;
  private final int[] sizes;

  /** The regions from this one on may be added to others. */
  private final int firstTool;

  /** Lists the tools alone. */
  private final ErrorHolders holders;

  private final int[] degrees;

  /** The errors for which {@link #FORBIDDEN} is charged. */
  private final BitSet strict;

  private final boolean[] isInRegion;

  /** Adding a tool to the region being tried can help only if this exceeds the tool's size. */
  private final long[] shared;

  /** The tools that meet the region being tried, and those of them that are yet to be weighed. */
  private final IntList neighbours = new IntList();

  private final IntList promising = new IntList();
  private final boolean[] isPromising;
  private final IntList toggled = new IntList();

  /** The regions that have had a neighbour change since they were tried. */
  private final BitSet untried = new BitSet();

  private RegionShrinking(
      List<int[]> changing, List<int[]> fixed, int firstTool, int[] degrees, BitSet strict) {
    this.strict = strict;
    this.firstTool = firstTool;
    this.degrees = degrees;
    regions = Stream.concat(changing.stream(), fixed.stream()).toArray(int[][]::new);
    holders = new ErrorHolders(regions, firstTool, degrees.length);
    isInRegion = new boolean[degrees.length];
    isPromising = new boolean[regions.length];
    sizes = Arrays.stream(regions).mapToInt(region -> region.length).toArray();
    shared = new long[regions.length];
  }

  /** Shrinks some regions by adding each other, and by adding some that stay {@code fixed}. */
  static List<int[]> together(List<int[]> regions, List<int[]> fixed, int errors) {
    return together(regions, fixed, errors, new BitSet());
  }

  /** As the other, but first of all it lowers the degrees of the {@code strict} errors to two. */
  static List<int[]> together(List<int[]> regions, List<int[]> fixed, int errors, BitSet strict) {
    if (regions.isEmpty()) {
      return regions;
    }
    int[] degrees = degrees(Stream.concat(regions.stream(), fixed.stream()).toList(), errors);
    return new RegionShrinking(regions, fixed, 0, degrees, strict).shrink(regions.size());
  }

  /** Makes each region as small as adding {@code tools} can. None counts in another's cost. */
  static List<int[]> each(List<int[]> regions, List<int[]> tools, int errors) {
    if (regions.isEmpty() || tools.isEmpty()) {
      return regions;
    }
    return new RegionShrinking(regions, tools, regions.size(), new int[errors], new BitSet())
        .shrink(regions.size());
  }

  static int[] degrees(List<int[]> regions, int errors) {
    int[] degrees = new int[errors];
    for (int[] region : regions) {
      for (int error : region) {
        degrees[error]++;
      }
    }
    return degrees;
  }

  /** Returns how much the cost rises when one more region holds an error of this degree. */
  static int costOfError(int degree) {
    return degree < 2 ? 1 : UNMATCHABLE;
  }

  private int cost(int error) {
    return degrees[error] >= 2 && strict.get(error) ? FORBIDDEN : costOfError(degrees[error]);
  }

  private List<int[]> shrink(int count) {
    untried.set(0, count);
    for (int parity = 0; parity >= 0; ) {
      Workers.checkInterrupt();
      shrinkFully(parity, count);
      untried.clear(parity);
      parity = untried.nextSetBit(untried.length() > parity ? parity : 0);
    }
    return List.of(Arrays.copyOf(regions, count));
  }

  /** Adds tools to one region while any helps. */
  private void shrinkFully(int parity, int count) {
    int[] before = regions[parity];
    int counted = parity >= firstTool ? 1 : 0;
    for (int error : before) {
      degrees[error] -= counted;
      isInRegion[error] = true;
      updateShared(error);
    }
    while (!promising.isEmpty()) {
      int from = toggled.size();
      addPromising(parity);
      toggled.cancelPairs(from);
      for (int i = from; i < toggled.size(); i++) {
        updateShared(toggled.get(i));
      }
    }
    while (!neighbours.isEmpty()) {
      int other = neighbours.removeLast();
      shared[other] = 0;
      if (other < count && !toggled.isEmpty()) {
        untried.set(other);
      }
    }
    toggled.cancelPairs(0);
    regions[parity] = IntList.sumOfRising(before, toggled.toArray());
    sizes[parity] = regions[parity].length;
    for (int i = 0; i < toggled.size() && counted > 0; i++) {
      holders.toggle(toggled.get(i), parity);
    }
    toggled.clear();
    for (int error : regions[parity]) {
      isInRegion[error] = false;
      degrees[error] += counted;
    }
  }

  /** Weighs each promising tool once, and adds those that help. */
  private void addPromising(int parity) {
    for (int i = 0; i < promising.size(); i++) {
      int tool = promising.get(i);
      isPromising[tool] = false;
      if (tool == parity || shared[tool] <= sizes[tool] || addIfCheaper(regions[tool])) {
        continue;
      }
      // Only a tool that takes a strict error away is worth adding with others.
      if (shared[tool] > FORBIDDEN && !strict.isEmpty()) {
        addIfCheaper(withLinked(tool, parity));
      }
    }
    promising.clear();
  }

  /** Takes an error that has just entered or left the region being tried. */
  private void updateShared(int error) {
    // Losing an error saves its cost, and also the 1 at least that gaining it would cost.
    int change = (cost(error) + 1) * (isInRegion[error] ? 1 : -1);
    for (int at = holders.start(error), end = holders.end(error); at < end; at++) {
      int tool = holders.get(at);
      if (shared[tool] == 0) {
        neighbours.add(tool);
      }
      shared[tool] += change;
      if (shared[tool] > sizes[tool] && !isPromising[tool]) {
        isPromising[tool] = true;
        promising.add(tool);
      }
    }
  }

  /**
   * Returns the sum of a tool and those linked to it, or nothing if they are many. Two are linked
   * if they share a strict error, which adding just one of them would bring into the region.
   */
  private int[] withLinked(int tool, int parity) {
    List<Integer> linked = new ArrayList<>(List.of(tool));
    int[] sum = BackwardWalk.NONE;
    for (int i = 0; i < linked.size(); i++) {
      for (int error : regions[linked.get(i)]) {
        if (degrees[error] == 2 && strict.get(error) && !isInRegion[error]) {
          for (int at = holders.start(error); at < holders.end(error); at++) {
            if (holders.get(at) != parity && !linked.contains(holders.get(at))) {
              linked.add(holders.get(at));
            }
          }
        }
      }
      if (linked.size() > MOST_LINKED) {
        return BackwardWalk.NONE;
      }
      sum = IntList.sumOfRising(sum, regions[linked.get(i)]);
    }
    return sum;
  }

  private boolean addIfCheaper(int[] errors) {
    long rise = 0;
    for (int error : errors) {
      rise += isInRegion[error] ? -cost(error) : cost(error);
    }
    for (int i = 0; i < errors.length && rise < 0; i++) {
      isInRegion[errors[i]] ^= true;
      toggled.add(errors[i]);
    }
    return rise < 0;
  }
}
