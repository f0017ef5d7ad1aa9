package org.cellulate.io.format;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;

/** Writes {@code .npz}: a code as dense arrays for NumPy, or one sparse matrix for SciPy. */
final class NpzWriter {
  private static final long MOST_DENSE_ENTRIES = 500_000_000;

  private NpzWriter() {}

  static void writeCode(Design<?> design, OutputStream out, WriteSettings settings)
      throws IOException {
    StabilizerCode code = design.code();
    List<Pauli> checks = code.checks();
    double entries = (double) checks.size() * code.n() * (code instanceof CssCode ? 1 : 2);
    if (entries > MOST_DENSE_ENTRIES) {
      throw new BadInputException(
          ("%s would have %s dense entries, but the limit is %s.\n"
                  + "Write .json, or two sparse matrices with -o hx.npz,hz.npz.")
              .formatted(design.name(), Words.number(entries), Words.number(MOST_DENSE_ENTRIES)));
    }
    Map<String, AtomicFile.Content<OutputStream>> arrays = new LinkedHashMap<>();
    if (checks.stream().anyMatch(Pauli::isNegative)) {
      arrays.put("signs.npy", ints(checks.size(), i -> checks.get(i).isNegative() ? -1 : 1));
    }
    if (code instanceof CssCode css) {
      arrays.put("hx.npy", dense(css.checks(Basis.X)));
      arrays.put("hz.npy", dense(css.checks(Basis.Z)));
    } else {
      arrays.put("symplectic.npy", dense(symplectic(code)));
    }
    Zip.write(arrays, out);
  }

  private static SparseMatrix symplectic(StabilizerCode code) {
    SparseMatrix.Builder rows = SparseMatrix.builder(2 * code.n());
    for (Pauli check : code.checks()) {
      Arrays.stream(check.part(Basis.Z)).forEach(qubit -> rows.add(code.n() + qubit));
      rows.addRow(check.part(Basis.X));
    }
    return rows.build();
  }

  static void writeSparse(SparseMatrix matrix, OutputStream out) throws IOException {
    Map<String, AtomicFile.Content<OutputStream>> arrays = new LinkedHashMap<>();
    arrays.put("indices.npy", ints(matrix.ones(), matrix::column));
    arrays.put("indptr.npy", ints(matrix.rows() + 1, row -> row == 0 ? 0 : matrix.end(row - 1)));
    arrays.put("format.npy", bytes("|S3", "", "csr".getBytes(StandardCharsets.US_ASCII)));
    arrays.put("shape.npy", ints(2, axis -> axis == 0 ? matrix.rows() : matrix.columns()));
    byte[] ones = new byte[matrix.ones()];
    Arrays.fill(ones, (byte) 1);
    arrays.put("data.npy", bytes("|u1", ones.length + ",", ones));
    Zip.write(arrays, out);
  }

  private static AtomicFile.Content<OutputStream> bytes(String type, String shape, byte[] data) {
    return out -> {
      writeHeader(out, type, shape);
      out.write(data);
    };
  }

  private static AtomicFile.Content<OutputStream> ints(int count, IntUnaryOperator value) {
    return out -> {
      writeHeader(out, "<i4", count + ",");
      DataOutputStream data = new DataOutputStream(out);
      for (int i = 0; i < count; i++) {
        data.writeInt(Integer.reverseBytes(value.applyAsInt(i)));
      }
    };
  }

  private static AtomicFile.Content<OutputStream> dense(SparseMatrix matrix) {
    return out -> {
      writeHeader(out, "|u1", matrix.rows() + ", " + matrix.columns());
      byte[] cells = new byte[matrix.columns()];
      for (int row = 0; row < matrix.rows(); row++) {
        Workers.checkInterrupt();
        Arrays.fill(cells, (byte) 0);
        for (int column : matrix.row(row)) {
          cells[column] = 1;
        }
        out.write(cells);
      }
    };
  }

  /** Writes a header of version 1.0, padded so that the data begin at a multiple of 64 bytes. */
  private static void writeHeader(OutputStream out, String type, String shape) throws IOException {
    String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
    String padded = fields + " ".repeat(Math.floorMod(-11 - fields.length(), 64)) + "\n";
    out.write(NpyArray.MAGIC.getBytes(StandardCharsets.ISO_8859_1));
    out.write(new byte[] {1, 0, (byte) padded.length(), 0});
    out.write(padded.getBytes(StandardCharsets.US_ASCII));
  }
}
