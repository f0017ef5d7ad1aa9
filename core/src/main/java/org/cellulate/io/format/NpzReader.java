package org.cellulate.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Words;

/** Reads {@code .npz} files, which hold one matrix or a whole code. */
final class NpzReader {
  private NpzReader() {}

  /** Reads one side's checks: a sparse matrix, the only array, or the array named for the side. */
  static SparseMatrix readMatrix(InputFile source, Basis basis) {
    NpzArchive archive = new NpzArchive(source);
    if (ScipySparse.isIn(archive)) {
      return ScipySparse.read(source, archive);
    }
    List<String> names = archive.names();
    if (names.size() > 1) {
      return archive.matrix(nameOf(source, archive, basis));
    }
    MatrixNames.requireAgreement(source, names.get(0), basis);
    return archive.matrix(names.get(0));
  }

  static Design<?> readCode(InputFile source) {
    NpzArchive archive = new NpzArchive(source);
    if (archive.has("symplectic")) {
      SparseMatrix both = archive.matrix("symplectic");
      if (both.columns() % 2 == 1) {
        throw source.refuse(
            "\"symplectic\" needs two columns for each qubit, but its width is odd.");
      }
      return signed(
          source,
          archive,
          both.columns() / 2,
          SymplecticMatrix.paulis(SymplecticMatrix.interleave(both)));
    }
    if (ScipySparse.isIn(archive)) {
      return SymplecticMatrix.read(source, BarredMatrix.plain(ScipySparse.read(source, archive)));
    }
    if (archive.names().size() == 1) {
      String name = archive.names().get(0);
      if (name.matches("(?i)h_?[xz]")) {
        throw source.refuse(MatrixPair.HALF_A_CODE);
      }
      return SymplecticMatrix.read(source, BarredMatrix.plain(archive.matrix(name)));
    }
    SparseMatrix x = archive.matrix(nameOf(source, archive, Basis.X));
    SparseMatrix z = archive.matrix(nameOf(source, archive, Basis.Z));
    CssCode code = source.named(() -> CssCode.of(x, z));
    return archive.has("signs")
        ? signed(source, archive, code.n(), code.checks())
        : Design.of(source.name(), code);
  }

  private static Design<?> signed(
      InputFile source, NpzArchive archive, int n, List<Pauli> unsigned) {
    List<Pauli> checks = new ArrayList<>(unsigned);
    if (archive.has("signs")) {
      int[] signs = archive.wholes("signs");
      if (signs.length != checks.size() || Arrays.stream(signs).anyMatch(s -> s != 1 && s != -1)) {
        throw source.refuse(
            "\"signs\" needs 1 or -1 for each of the " + checks.size() + " checks.");
      }
      for (int i = 0; i < signs.length; i++) {
        checks.set(i, signs[i] < 0 ? checks.get(i).negate() : checks.get(i));
      }
    }
    return Design.of(source.name(), source.named(() -> StabilizerCode.of(n, checks)));
  }

  /** Finds hx, H_X, x, x_checks or the like; or one of two unnamed arrays. */
  private static String nameOf(InputFile source, NpzArchive archive, Basis basis) {
    List<String> names = archive.names();
    if (names.equals(List.of("arr_0", "arr_1"))) {
      boolean zFirst = source.choose(Choice.Z_FIRST, "its two arrays have no names.");
      return names.get((basis == Basis.Z) == zFirst ? 0 : 1);
    }
    for (String pattern : List.of("(?i)h_?#", "(?i)(checks?_?)?#(_?checks?)?")) {
      List<String> found =
          names.stream().filter(name -> name.matches(pattern.replace("#", basis.name()))).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw source.refuse(
        "it does not say which of its arrays (%s) holds the %s checks. Save them as numpy.savez(FILE, hx=..., hz=...)."
            .formatted(
                Words.list(names.stream().limit(8).map(Words::quote).toList(), "and"), basis));
  }
}
