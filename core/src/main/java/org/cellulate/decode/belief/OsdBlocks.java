package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.decode.engine.SeededHash;
import org.cellulate.internal.support.IntList;

/**
 * Cuts the variables into <em>blocks</em>: connected pieces with few enough detectors for dense
 * elimination. The cuts fall elsewhere in each attempt.
 */
final class OsdBlocks {
  static final int MAX_ROWS = 2048;

  private final ActiveColumns active;

  /** The current block's detectors, and the place of each in that list or else -1. */
  final IntList detectors = new IntList();

  final int[] rowOf;

  /**
   * The current block's variables: those of the hard decision, then the others from the likeliest
   * down.
   */
  final IntList members = new IntList();

  /**
   * For each variable, its {@link QuantizedWeight} while it waits for a block, and otherwise -1.
   */
  private int[] waiting = new int[0];

  private final IntList found = new IntList();
  private final IntList foundWeights = new IntList();
  private final int[] weightStarts = new int[QuantizedWeight.COUNT + 1];
  private int firstSeed;
  private int seedsTried;

  OsdBlocks(MergedErrors matrix, ActiveColumns active) {
    this.active = active;
    rowOf = new int[matrix.detectors()];
    Arrays.fill(rowOf, -1);
  }

  void start(int attempt) {
    if (waiting.length < active.size) {
      waiting = new int[active.columns.length];
    }
    for (int variable = 0; variable < active.size; variable++) {
      waiting[variable] =
          active.decided[variable] ? 0 : QuantizedWeight.of(active.posteriors[variable]);
    }
    firstSeed = SeededHash.below(active.size, attempt, 0);
    seedsTried = 0;
  }

  /**
   * Moves to the next block that holds some of the hard decision, and says whether there was one.
   */
  boolean next() {
    while (seedsTried < active.size) {
      int seed = (firstSeed + seedsTried++) % active.size;
      if (waiting[seed] >= 0 && active.decided[seed]) {
        growFrom(seed);
        if (found.size() > 1) {
          sortByWeight();
          return true;
        }
      }
    }
    return false;
  }

  /** Fills the block by a breadth-first search. */
  private void growFrom(int seed) {
    while (!detectors.isEmpty()) {
      rowOf[detectors.removeLast()] = -1;
    }
    found.clear();
    foundWeights.clear();
    takeIfItFits(seed);
    for (int row = 0; row < detectors.size(); row++) {
      int edge = active.firstEdges[detectors.get(row)];
      for (; edge != ActiveColumns.NONE; edge = active.nextEdges[edge]) {
        if (waiting[active.edgeVariables[edge]] >= 0) {
          takeIfItFits(active.edgeVariables[edge]);
        }
      }
    }
  }

  private void takeIfItFits(int variable) {
    int before = detectors.size();
    for (int edge = active.starts[variable]; edge < active.starts[variable + 1]; edge++) {
      int detector = active.edgeDetectors[edge];
      if (rowOf[detector] < 0) {
        rowOf[detector] = detectors.size();
        detectors.add(detector);
      }
    }
    if (detectors.size() <= MAX_ROWS) {
      found.add(variable);
      foundWeights.add(waiting[variable]);
      waiting[variable] = -1;
    } else {
      while (detectors.size() > before) {
        rowOf[detectors.removeLast()] = -1;
      }
    }
  }

  private void sortByWeight() {
    Arrays.fill(weightStarts, 0);
    members.clear();
    for (int i = 0; i < found.size(); i++) {
      weightStarts[foundWeights.get(i) + 1]++;
      members.add(0);
    }
    for (int weight = 0; weight < QuantizedWeight.COUNT; weight++) {
      weightStarts[weight + 1] += weightStarts[weight];
    }
    for (int i = 0; i < found.size(); i++) {
      members.set(weightStarts[foundWeights.get(i)]++, found.get(i));
    }
  }
}
