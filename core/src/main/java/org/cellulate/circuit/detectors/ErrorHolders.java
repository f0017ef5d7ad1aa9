package org.cellulate.circuit.detectors;

import java.util.Arrays;

/** For each error, the regions that hold it. The lists share one array, and may change. */
final class ErrorHolders {
  private final int[] starts;
  private final int[] ends;

  /** Where the room of each list ends. */
  private final int[] limits;

  private int[] holders;
  private int used;

  /** Takes the regions from {@code first} on. */
  ErrorHolders(int[][] regions, int first, int errors) {
    starts = new int[errors];
    for (int region = first; region < regions.length; region++) {
      for (int error : regions[region]) {
        starts[error]++;
      }
    }
    for (int error = 0; error < errors; error++) {
      int count = starts[error];
      starts[error] = used;
      used += count;
    }
    ends = starts.clone();
    holders = new int[used + used / 8];
    for (int region = first; region < regions.length; region++) {
      for (int error : regions[region]) {
        holders[ends[error]++] = region;
      }
    }
    limits = ends.clone();
  }

  int start(int error) {
    return starts[error];
  }

  int end(int error) {
    return ends[error];
  }

  int get(int index) {
    return holders[index];
  }

  /** Takes a region out of an error's list, or else puts it in. */
  void toggle(int error, int region) {
    for (int at = starts[error]; at < ends[error]; at++) {
      if (holders[at] == region) {
        holders[at] = holders[--ends[error]];
        return;
      }
    }
    if (ends[error] == limits[error]) {
      moveToEnd(error);
    }
    holders[ends[error]++] = region;
  }

  /** Gives a list room to double. */
  private void moveToEnd(int error) {
    int count = ends[error] - starts[error];
    int start = used;
    used += 2 * count + 1;
    if (used > holders.length) {
      holders = Arrays.copyOf(holders, used + used / 2);
    }
    System.arraycopy(holders, starts[error], holders, start, count);
    starts[error] = start;
    ends[error] = start + count;
    limits[error] = used;
  }
}
