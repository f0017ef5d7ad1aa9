package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * The regions of some certain parities. A region is a rising list of errors: first the flip of each
 * of its results, and then X, Z and Y after each slot. Regions add as their parities do.
 */
final class ParityRegions {
  private final Operations operations;

  /** The region of each parity. */
  final List<int[]> of;

  /** For each error past the results, the operation that it follows. The latest comes first. */
  private final IntList operationOf = new IntList();

  final int errors;

  ParityRegions(Operations operations, List<int[]> parities) {
    this.operations = operations;
    List<int[]> flipped = new ArrayList<>(List.of(transpose(parities, operations.results())));
    new BackwardWalk(operations)
        .walk(
            0,
            operations.count(),
            new BackwardWalk.Visitor() {
              @Override
              public int[] holding(int result) {
                return flipped.get(result);
              }

              @Override
              public void after(int operation, int slot, int[] byX, int[] byZ) {
                if (byX.length + byZ.length > 0) {
                  flipped.add(byX);
                  flipped.add(byZ);
                  flipped.add(IntList.sumOfRising(byX, byZ));
                  operationOf.add(operation);
                }
              }
            });
    errors = flipped.size();
    of = List.of(transpose(flipped, parities.size()));
  }

  /** Returns, for each column, the rows that list it. */
  private static int[][] transpose(List<int[]> rows, int columns) {
    int[] sizes = new int[columns];
    for (int[] row : rows) {
      for (int column : row) {
        sizes[column]++;
      }
    }
    int[][] transpose = new int[columns][];
    Arrays.setAll(
        transpose, column -> sizes[column] == 0 ? BackwardWalk.NONE : new int[sizes[column]]);
    for (int row = rows.size() - 1; row >= 0; row--) {
      for (int column : rows.get(row)) {
        transpose[column][--sizes[column]] = row;
      }
    }
    return transpose;
  }

  /** Returns how many results a region's parity has. */
  int results(int[] region) {
    int end = Arrays.binarySearch(region, operations.results());
    return end < 0 ? ~end : end;
  }

  Parity parity(int[] region) {
    int earliest = region[region.length - 1] - operations.results();
    int first = operations.operationOf(region[0]);
    return new Parity(
        Arrays.copyOf(region, results(region)),
        earliest < 0 ? first : Math.min(first, operationOf.get(earliest / 3)));
  }

  /**
   * Returns the errors that matching needs to flip at most two detectors. Of the three after each
   * slot, the one that flips most is left out, since it splits into the other two.
   */
  BitSet unsplit(int[] degrees) {
    BitSet unsplit = new BitSet(errors);
    unsplit.set(0, errors);
    for (int x = operations.results(); x < errors; x += 3) {
      int most = degrees[x] > degrees[x + 1] ? x : x + 1;
      unsplit.clear(degrees[most] > degrees[x + 2] ? most : x + 2);
    }
    return unsplit;
  }

  /** Returns the qubits at whose resets a region begins. */
  IntStream prepared(int[] region) {
    return Arrays.stream(region, results(region), region.length)
        .map(error -> operationOf.get((error - operations.results()) / 3))
        .filter(operation -> operations.kind(operation) == Operations.Kind.RESET)
        .map(reset -> operations.qubit(operations.start(reset)));
  }

  /**
   * Returns a basis of the same span in which each region lasts as short a time as it can. That
   * holds once no two begin with the same error, and no two end with the same result.
   */
  List<int[]> briefest(List<int[]> regions) {
    ParitySpan byBeginning = ParitySpan.of(regions, errors);
    int[][] endingAt = new int[operations.results()][];
    // Adding one that begins later leaves a region's beginning as it was.
    for (int[] region : byBeginning.rows()) {
      int[] rest = region;
      while (endingAt[rest[results(rest) - 1]] != null) {
        rest = IntList.sumOfRising(rest, endingAt[rest[results(rest) - 1]]);
      }
      endingAt[rest[results(rest) - 1]] = rest;
    }
    return Arrays.stream(endingAt).filter(Objects::nonNull).toList();
  }
}
