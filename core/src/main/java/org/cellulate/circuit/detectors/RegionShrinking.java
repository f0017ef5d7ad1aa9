package org.cellulate.circuit.detectors;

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

  private final int[][] regions;

  /** The regions from this one on may be added to others. */
  private final int firstTool;

  /** For each error, the tools whose regions hold it or once did. */
  private final IntList[] holders;

  private final int[] degrees;
  private final boolean[] isInRegion;

  /** Adding a tool to the region being tried can help only if this exceeds the tool's size. */
  private final int[] shared;

  /** The regions that have changed, or have had a neighbour change, since they were tried. */
  private final BitSet untried = new BitSet();

  private RegionShrinking(List<int[]> changing, List<int[]> fixed, int firstTool, int[] degrees) {
    this.firstTool = firstTool;
    this.degrees = degrees;
    regions = Stream.concat(changing.stream(), fixed.stream()).toArray(int[][]::new);
    holders = new IntList[degrees.length];
    isInRegion = new boolean[degrees.length];
    shared = new int[regions.length];
    for (int parity = firstTool; parity < regions.length; parity++) {
      for (int error : regions[parity]) {
        hold(error, parity);
      }
    }
  }

  /** Shrinks some regions by adding each other, and by adding some that stay {@code fixed}. */
  static List<int[]> together(List<int[]> regions, List<int[]> fixed, int errors) {
    if (regions.isEmpty()) {
      return regions;
    }
    int[] degrees = degrees(Stream.concat(regions.stream(), fixed.stream()).toList(), errors);
    return new RegionShrinking(regions, fixed, 0, degrees).shrink(regions.size());
  }

  /** Makes each region as small as adding {@code tools} can. None counts in another's cost. */
  static List<int[]> each(List<int[]> regions, List<int[]> tools, int errors) {
    if (regions.isEmpty() || tools.isEmpty()) {
      return regions;
    }
    return new RegionShrinking(regions, tools, regions.size(), new int[errors])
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

  private void hold(int error, int parity) {
    if (holders[error] == null) {
      holders[error] = new IntList(2);
    }
    holders[error].add(parity);
  }

  private List<int[]> shrink(int count) {
    untried.set(0, count);
    for (int parity = 0;
        parity > 0 || untried.previousSetBit(count - 1) >= 0;
        parity = (parity + 1) % count) {
      while (untried.get(parity)) {
        Workers.checkInterrupt();
        untried.clear(parity);
        shrinkOnce(parity);
      }
    }
    return List.of(Arrays.copyOf(regions, count));
  }

  /** Tries each neighbour of a parity once. */
  private void shrinkOnce(int parity) {
    int[] before = regions[parity];
    int counted = parity >= firstTool ? 1 : 0;
    for (int error : before) {
      isInRegion[error] = true;
      degrees[error] -= counted;
    }
    IntList toggled = new IntList();
    IntList neighbours = neighbours(before);
    for (int i = 0; i < neighbours.size(); i++) {
      int other = neighbours.get(i);
      if (other != parity && shared[other] > regions[other].length) {
        addIfCheaper(regions[other], toggled);
      }
      shared[other] = 0;
    }
    for (int i = 0; i < neighbours.size() && counted > 0 && !toggled.isEmpty(); i++) {
      untried.set(neighbours.get(i));
    }
    int[] change = toggled.isEmpty() ? BackwardWalk.NONE : IntList.sum(toggled.toArray());
    untried.set(parity, change.length > 0);
    for (int error : change) {
      if (isInRegion[error] && counted > 0) {
        hold(error, parity);
      }
    }
    regions[parity] = IntList.sumOfRising(before, change);
    for (int error : regions[parity]) {
      isInRegion[error] = false;
      degrees[error] += counted;
    }
  }

  /** Lists the tools that meet a region, and fills {@link #shared} for them. */
  private IntList neighbours(int[] region) {
    IntList neighbours = new IntList();
    for (int error : region) {
      IntList others = holders[error];
      for (int i = 0; others != null && i < others.size(); i++) {
        if (shared[others.get(i)] == 0) {
          neighbours.add(others.get(i));
        }
        // Losing an error saves its cost, and also the 1 at least that gaining it would cost.
        shared[others.get(i)] += costOfError(degrees[error]) + 1;
      }
    }
    return neighbours;
  }

  private void addIfCheaper(int[] other, IntList toggled) {
    long rise = 0;
    for (int error : other) {
      rise += isInRegion[error] ? -costOfError(degrees[error]) : costOfError(degrees[error]);
    }
    if (rise < 0) {
      for (int error : other) {
        isInRegion[error] ^= true;
        toggled.add(error);
      }
    }
  }
}
