package org.cellulate.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;

/** Codes for tests, built without the families. */
public final class SampleCodes {
  private SampleCodes() {}

  /** Reads operators with a letter for each qubit. */
  public static StabilizerCode parse(String... checks) {
    int n = checks[0].replace("-", "").length();
    return StabilizerCode.of(n, Arrays.stream(checks).map(Pauli::parse).toList());
  }

  public static StabilizerCode fiveQubit() {
    return parse("XZZXI", "IXZZX", "XIXZZ", "ZXIXZ");
  }

  /** Returns a code of up to 30 qubits whose checks may repeat or depend on each other. */
  public static StabilizerCode random(int n, boolean css, Random random) {
    int rank = Math.max(1, n - 1 - random.nextInt(3));
    int[] x = new int[rank + 1];
    int[] z = new int[rank + 1];
    for (int i = 0; i < rank; i++) {
      (i % 2 == 0 ? x : z)[i] = 1 << i;
    }
    z[rank] = z[random.nextInt(rank)];
    for (int gate = random.nextInt(12 * n); gate > 0; gate--) {
      int control = random.nextInt(n);
      int target = random.nextInt(n);
      boolean hadamard = !css && random.nextBoolean();
      for (int i = 0; i <= rank; i++) {
        if (control != target) {
          x[i] ^= (x[i] >> control & 1) << target;
          z[i] ^= (z[i] >> target & 1) << control;
        }
        int swapped = hadamard ? (x[i] ^ z[i]) & 1 << control : 0;
        x[i] ^= swapped;
        z[i] ^= swapped;
      }
    }
    return StabilizerCode.of(
        n, IntStream.rangeClosed(0, rank).mapToObj(i -> pauli(x[i], z[i])).toList());
  }

  /** Returns the operator whose two parts are the bits of two numbers. */
  public static Pauli pauli(int x, int z) {
    return Pauli.of(bits(x), bits(z));
  }

  private static int[] bits(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(bit -> (mask >> bit & 1) == 1).toArray();
  }

  /** Returns the bivariate bicycle code of x^3 + y^a + y^b and y^3 + x + x^2 (Bravyi et al.). */
  public static CssCode bicycle(int l, int m, int a, int b) {
    return bicycle(l, m, new int[][] {{3, 0}, {0, a}, {0, b}, {0, 3}, {1, 0}, {2, 0}});
  }

  /** Takes the powers of x and y in the three terms of one polynomial, and then of the other. */
  public static CssCode bicycle(int l, int m, int[][] terms) {
    SparseMatrix.Builder x = SparseMatrix.builder(2 * l * m);
    SparseMatrix.Builder z = SparseMatrix.builder(2 * l * m);
    for (int cell = 0; cell < l * m; cell++) {
      for (int t = 0; t < terms.length; t++) {
        int i = terms[t][0];
        int j = terms[t][1];
        x.add(t / 3 * l * m + (cell / m + i) % l * m + (cell + j) % m);
        z.add(
            (1 - t / 3) * l * m + Math.floorMod(cell / m - i, l) * m + Math.floorMod(cell - j, m));
      }
      x.endRow();
      z.endRow();
    }
    return CssCode.of(x.build(), z.build());
  }

  /** Returns the code whose X checks and Z checks are both the shifts of one binary word. */
  public static CssCode cyclic(int n, int... word) {
    int[][] rows = new int[n][];
    Arrays.setAll(rows, shift -> Arrays.stream(word).map(q -> (q + shift) % n).toArray());
    return CssCode.of(SparseMatrix.of(n, rows), SparseMatrix.of(n, rows));
  }

  /** Returns the same code with its qubits and checks in a random order. */
  public static CssCode shuffled(CssCode code, Random random) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, code.n()).boxed().toList());
    Collections.shuffle(names, random);
    Function<SparseMatrix, SparseMatrix> rename =
        checks -> {
          List<int[]> rows = new ArrayList<>();
          for (int row = 0; row < checks.rows(); row++) {
            rows.add(Arrays.stream(checks.row(row)).map(names::get).toArray());
          }
          Collections.shuffle(rows, random);
          return SparseMatrix.of(code.n(), rows.toArray(int[][]::new));
        };
    return CssCode.of(rename.apply(code.checks(Basis.X)), rename.apply(code.checks(Basis.Z)));
  }
}
