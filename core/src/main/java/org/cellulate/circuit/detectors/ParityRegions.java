package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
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
    SparseMatrix holding =
        SparseMatrix.of(operations.results(), parities.toArray(int[][]::new)).transpose();
    SparseMatrix.Builder flipped = SparseMatrix.builder(parities.size());
    for (int result = 0; result < holding.rows(); result++) {
      flipped.addRow(holding.row(result));
    }
    new BackwardWalk(operations)
        .walk(
            0,
            operations.count(),
            new BackwardWalk.Visitor() {
              @Override
              public int[] holding(int result) {
                return holding.row(result);
              }

              @Override
              public void after(int operation, int slot, int[] byX, int[] byZ) {
                if (byX.length + byZ.length > 0) {
                  flipped.addRow(byX).addRow(byZ).addRow(IntList.sumOfRising(byX, byZ));
                  operationOf.add(operation);
                }
              }
            });
    SparseMatrix regions = flipped.build().transpose();
    errors = regions.columns();
    of = IntStream.range(0, parities.size()).mapToObj(regions::row).toList();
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
