package org.cellulate.code;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.frame.Frame;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Rank;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Limits;
import org.cellulate.surface.Surface;

/** A stabilizer code whose checks are each all X or all Z. The X checks are listed first. */
public final class CssCode extends StabilizerCode {
  private final SparseMatrix xChecks;
  private final SparseMatrix zChecks;
  private final BitSet negativeX;
  private final BitSet negativeZ;

  /** The rank of a graphlike code. One pass finds it, or that the code is not graphlike. */
  private final Lazy<OptionalInt> rankOfGraphs = new Lazy<>(this::findRankOfGraphs);

  private CssCode(SparseMatrix xChecks, SparseMatrix zChecks, BitSet negativeX, BitSet negativeZ) {
    this.xChecks = xChecks;
    this.zChecks = zChecks;
    this.negativeX = negativeX;
    this.negativeZ = negativeZ;
  }

  /**
   * Returns the code with a check for each row, and a qubit for each column, of two matrices.
   *
   * @throws BadInputException if the widths differ or two checks do not commute
   */
  public static CssCode of(SparseMatrix xChecks, SparseMatrix zChecks) {
    if (xChecks.columns() != zChecks.columns()) {
      throw new BadInputException(
          "the X checks have %s columns and the Z checks have %s, but both need one for each qubit."
              .formatted(xChecks.columns(), zChecks.columns()));
    }
    Limits.requireQubits("this code", xChecks.columns());
    int[] pair = CheckRules.oddOverlap(xChecks, zChecks);
    if (pair != null) {
      throw new BadInputException(
          "X check %s and Z check %s (counting from 0) do not commute: they share an odd number of qubits."
              .formatted(pair[0], pair[1]));
    }
    return new CssCode(xChecks, zChecks, new BitSet(), new BitSet());
  }

  /**
   * Returns the code of a surface: a qubit on each edge that is not open, an X check on each vertex
   * that is not open, and a Z check on each face, each in the surface's order. An edge that appears
   * twice in a check cancels. Takes linear time.
   */
  public static CssCode of(Surface surface) {
    CellNumbering numbers = CellNumbering.of(surface);
    SparseMatrix.Builder checksOfQubit = SparseMatrix.builder(numbers.xChecks());
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (!surface.isOpen(edge)) {
        addIfPresent(checksOfQubit, numbers.vertexCheck(surface.tail(edge)));
        addIfPresent(checksOfQubit, numbers.vertexCheck(surface.head(edge)));
        checksOfQubit.endRow();
      }
    }
    SparseMatrix.Builder faces = SparseMatrix.builder(numbers.qubits());
    for (int face = 0; face < surface.faces(); face++) {
      for (int side = surface.start(face); side < surface.end(face); side++) {
        addIfPresent(faces, numbers.qubit(surface.edge(side)));
      }
      faces.endRow();
    }
    return new CssCode(
        checksOfQubit.build().transpose(), faces.build(), new BitSet(), new BitSet());
  }

  private static void addIfPresent(SparseMatrix.Builder row, int column) {
    if (column >= 0) {
      row.add(column);
    }
  }

  /** Sorts checks by their types in a frame, and trusts that they form a code. */
  static CssCode of(int n, List<Pauli> checks, Frame frame) {
    SparseMatrix.Builder[] rows = {SparseMatrix.builder(n), SparseMatrix.builder(n)};
    BitSet[] negative = {new BitSet(), new BitSet()};
    int[] counts = new int[2];
    for (Pauli check : checks) {
      int type = frame.type(check) == Basis.X ? 0 : 1;
      rows[type].addRow(check.qubits());
      negative[type].set(counts[type]++, check.isNegative());
    }
    return new CssCode(rows[0].build(), rows[1].build(), negative[0], negative[1]);
  }

  BitSet negatives(Basis basis) {
    return basis == Basis.X ? negativeX : negativeZ;
  }

  @Override
  public Optional<CssForm> cssForm() {
    return Optional.of(new CssForm(this, Frame.PLAIN));
  }

  @Override
  public int n() {
    return xChecks.columns();
  }

  /** Returns the checks of one type, a row each, without their signs. */
  public SparseMatrix checks(Basis basis) {
    return basis == Basis.X ? xChecks : zChecks;
  }

  @Override
  public List<Pauli> checks() {
    return new AbstractList<>() {
      @Override
      public int size() {
        return xChecks.rows() + zChecks.rows();
      }

      @Override
      public Pauli get(int index) {
        return index < xChecks.rows()
            ? check(Basis.X, index)
            : check(Basis.Z, index - xChecks.rows());
      }
    };
  }

  private Pauli check(Basis basis, int row) {
    Pauli check = Pauli.of(basis, checks(basis).row(row));
    return negatives(basis).get(row) ? check.negate() : check;
  }

  /** Says whether each qubit is in at most two checks of each type, as in every surface code. */
  public boolean isGraphlike() {
    return rankOfGraphs.get().isPresent();
  }

  private OptionalInt findRankOfGraphs() {
    OptionalInt x = Rank.ofGraph(xChecks);
    OptionalInt z = x.isPresent() ? Rank.ofGraph(zChecks) : x;
    return z.isPresent() ? OptionalInt.of(x.getAsInt() + z.getAsInt()) : z;
  }

  /** Returns this code with X and Z exchanged. */
  public CssCode dual() {
    return new CssCode(zChecks, xChecks, negativeZ, negativeX);
  }

  @Override
  public int maxCheckWeight() {
    return Math.max(maxWeight(xChecks), maxWeight(zChecks));
  }

  private static int maxWeight(SparseMatrix checks) {
    return IntStream.range(0, checks.rows()).map(checks::weight).max().orElse(0);
  }

  @Override
  int findRank() {
    return rankOfGraphs
        .get()
        .orElseGet(() -> n() - Sector.of(Metric.BITS, xChecks, zChecks).dimension());
  }
}
