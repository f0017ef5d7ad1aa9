package org.cellulate.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;

/** Makes a code of two matrix files, and works out which way round alist files are. */
final class MatrixPair {
  static final String HALF_A_CODE =
      "it holds one matrix, and a code needs two. Give both, X first, as in css:hx.mtx,hz.mtx.";

  private MatrixPair() {}

  static CssCode read(InputFile first, InputFile second) {
    return isZFirst(first, second) ? readInOrder(second, first) : readInOrder(first, second);
  }

  private static boolean isZFirst(InputFile first, InputFile second) {
    boolean namedZFirst =
        MatrixNames.basisOfFirst(first.name(), second.name()).equals(Optional.of(Basis.Z));
    if (!namedZFirst) {
      return first.settings().isChosen(Choice.Z_FIRST);
    }
    return first
        .renamed(first.name() + " and " + second.name())
        .choose(
            Choice.Z_FIRST,
            "the X checks come first, as in css:%s,%s, but these names say Z first."
                .formatted(second.name(), first.name()));
  }

  private static CssCode readInOrder(InputFile x, InputFile z) {
    List<SparseMatrix> xs = readings(x, Basis.X);
    List<SparseMatrix> zs = readings(z, Basis.Z);
    String both = x.name() + " and " + z.name();
    List<SparseMatrix[]> refused = new ArrayList<>();
    // Two files from one program agree, so opposite orders are tried only when nothing else fits.
    for (int offset = 0; offset < Math.min(xs.size(), zs.size()); offset++) {
      List<CssCode> codes = new ArrayList<>();
      for (int i = 0; i < Math.max(xs.size(), zs.size()); i++) {
        SparseMatrix[] pair = {xs.get(i % xs.size()), zs.get((i + offset) % zs.size())};
        code(pair).ifPresentOrElse(codes::add, () -> refused.add(pair));
      }
      if (codes.size() == 2 && !isSame(codes.get(0), codes.get(1))) {
        throw new BadInputException(
            ("%s: an alist does not say whether its columns or its rows come first, and these make"
                    + " a code either way (on %s or %s qubits).\n%s")
                .formatted(
                    both,
                    codes.get(0).n(),
                    codes.get(1).n(),
                    Choice.ALIST_ROWS.advice(x.settings())));
      }
      if (!codes.isEmpty()) {
        return codes.get(0);
      }
    }
    SparseMatrix[] likeliest =
        Collections.max(
            refused,
            Comparator.<SparseMatrix[], Boolean>comparing(p -> p[0].columns() == p[1].columns())
                .thenComparingInt(pair -> pair[0].columns() + pair[1].columns()));
    return x.renamed(both).named(() -> CssCode.of(likeliest[0], likeliest[1]));
  }

  /**
   * Returns what a file may mean: for an alist of unknown order, columns first, then rows first.
   */
  private static List<SparseMatrix> readings(InputFile source, Basis side) {
    MatrixFormat format =
        MatrixFormat.ofFile(source.name())
            .orElseThrow(() -> source.refuse("this is no matrix. " + MatrixFormat.naming()));
    SparseMatrix matrix = format.reading().read(source, side);
    if (!format.name().equals("alist") || source.settings().isChosen(Choice.ALIST_ROWS)) {
      return List.of(matrix);
    }
    return source.settings().isAnswered(Choice.ALIST_ROWS)
        ? List.of(matrix.transpose())
        : List.of(matrix.transpose(), matrix);
  }

  private static Optional<CssCode> code(SparseMatrix[] pair) {
    try {
      return Optional.of(CssCode.of(pair[0], pair[1])).filter(code -> code.n() > 0);
    } catch (BadInputException notThisWayRound) {
      return Optional.empty();
    }
  }

  private static boolean isSame(CssCode first, CssCode second) {
    return Stream.of(Basis.values())
        .allMatch(side -> first.checks(side).equals(second.checks(side)));
  }

  /** Says whether a code's alist files would also make a code when read the other way round. */
  static boolean needsAlistOrder(CssCode code) {
    SparseMatrix x = code.checks(Basis.X);
    SparseMatrix z = code.checks(Basis.Z);
    return x.rows() == z.rows()
        && code(new SparseMatrix[] {x.transpose(), z.transpose()})
            .filter(other -> !isSame(code, other))
            .isPresent();
  }
}
