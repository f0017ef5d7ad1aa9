package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;

/**
 * MacKay's alist format: two sizes, two largest weights, the weights of both kinds of line, and
 * then the ones of each, from 1. Nothing in a file says whether its columns or its rows come first.
 */
final class Alist {
  private Alist() {}

  /** Returns the matrix whose rows are the file's first lists. */
  static SparseMatrix read(InputFile source) {
    try (NumberStream numbers = new NumberStream(source)) {
      int first = numbers.nextCount("rows or columns");
      int second = numbers.nextCount("rows or columns");
      source.requireQubits(Math.max(first, second));
      numbers.nextInt("the largest weight", 0, Limits.MAX_QUBITS);
      numbers.nextInt("the largest weight", 0, Limits.MAX_QUBITS);
      IntList firstWeights = weights(numbers, first, second);
      IntList secondWeights = weights(numbers, second, first);
      SparseMatrix matrix = lists(numbers, firstWeights, second);
      SparseMatrix again = lists(numbers, secondWeights, first).transpose();
      while (numbers.hasNext()) {
        if (numbers.nextNumber("padding") != 0) {
          throw numbers.error("there are more entries than the weights promise.");
        }
      }
      for (int row = 0; row < first; row++) {
        if (matrix.weight(row) != firstWeights.get(row)) {
          throw source.refuse("list " + (row + 1) + " has an entry twice.");
        }
        if (!Arrays.equals(matrix.row(row), again.row(row))) {
          throw source.refuse(
              "its two halves disagree about the entries in list " + (row + 1) + " of the first.");
        }
      }
      return matrix;
    }
  }

  private static IntList weights(NumberStream numbers, int count, int most) {
    IntList weights = new IntList();
    while (weights.size() < count) {
      weights.add(numbers.nextInt("a weight", 0, most));
    }
    return weights;
  }

  /** Entries count from 1, so every zero is padding, and both styles read alike. */
  private static SparseMatrix lists(NumberStream numbers, IntList weights, int width) {
    SparseMatrix.Builder lists = SparseMatrix.builder(width);
    for (int list = 0; list < weights.size(); list++) {
      for (int left = weights.get(list); left > 0; ) {
        int entry = numbers.nextInt("an entry", 0, width);
        if (entry > 0) {
          lists.add(entry - 1);
          left--;
        }
      }
      lists.endRow();
    }
    return lists.build();
  }

  /** Writes columns first and pads with zeros, as MacKay does. */
  static void write(SparseMatrix matrix, Writer out) throws IOException {
    List<SparseMatrix> halves = List.of(matrix.transpose(), matrix);
    out.write(matrix.columns() + " " + matrix.rows() + "\n");
    writeLine(out, 2, half -> largestWeight(halves.get(half)));
    for (SparseMatrix half : halves) {
      writeLine(out, half.rows(), half::weight);
    }
    for (SparseMatrix half : halves) {
      int width = largestWeight(half);
      for (int row = 0; row < half.rows(); row++) {
        int[] ones = half.row(row);
        writeLine(out, width, i -> i < ones.length ? ones[i] + 1 : 0);
      }
    }
  }

  private static int largestWeight(SparseMatrix matrix) {
    return IntStream.range(0, matrix.rows()).map(matrix::weight).max().orElse(0);
  }

  private static void writeLine(Writer out, int count, IntUnaryOperator value) throws IOException {
    for (int i = 0; i < count; i++) {
      out.write((i == 0 ? "" : " ") + value.applyAsInt(i));
    }
    out.write('\n');
  }
}
