package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.logical.LogicalBasis;

/**
 * The subsystem code that a damaged die holds half way through a round. Each piece is in just one
 * stabilizer, and is a gauge operator if it shares that with others, in a superstabilizer.
 */
public final class MidCycleCode {
  private final int qubits;
  private final List<CheckPiece> pieces;
  private final List<int[]> stabilizers;
  private final int[] stabilizerOf;
  private final BitSet used = new BitSet();
  private final SparseMatrix piecesOfQubit;
  private final PerBasis<CssCode> gaugeFixed = new PerBasis<>(this::fixGauge);
  private final PerBasis<List<int[]>> logicals = new PerBasis<>(this::bareLogicals);
  private final PerBasis<Integer> distances = new PerBasis<>(this::shortest);
  private final PerBasis<QubitSymptoms> unfolded =
      new PerBasis<>(type -> QubitSymptoms.unfolded(this, type));

  MidCycleCode(int qubits, List<CheckPiece> pieces, List<int[]> stabilizers) {
    this.qubits = qubits;
    this.pieces = pieces;
    this.stabilizers = stabilizers;
    piecesOfQubit = supports(pieces, qubits).transpose();
    IntStream.range(0, qubits).filter(qubit -> piecesOfQubit.weight(qubit) > 0).forEach(used::set);
    stabilizerOf = new int[pieces.size()];
    for (int stabilizer = 0; stabilizer < stabilizers.size(); stabilizer++) {
      for (int piece : stabilizers.get(stabilizer)) {
        stabilizerOf[piece] = stabilizer;
      }
    }
  }

  /**
   * Returns the {@code stacked} type, for {@link #of}, that gives the perfect die most distance.
   */
  public static Basis bestStacking(DieLayout die) {
    Damage none = Damage.none(die);
    return of(none, Basis.Z).merit() > of(none, Basis.X).merit() ? Basis.Z : Basis.X;
  }

  /**
   * Returns the code with the most distance that moving one corner at a time finds.
   *
   * @param stacked the type whose squares lie above and below their cells
   */
  public static MidCycleCode of(Damage damage, Basis stacked) {
    Superstabilizers groups =
        new Superstabilizers(SquarePieces.pieces(damage, stacked), damage.die().qubits());
    BitSet keepingZ = new BitSet();
    MidCycleCode best = groups.code(keepingZ);
    for (int corner : groups.corners()) {
      keepingZ.set(corner);
      MidCycleCode moved = groups.code(keepingZ);
      if (moved.merit() > best.merit()) {
        best = moved;
      } else {
        keepingZ.clear(corner);
      }
    }
    return best;
  }

  static SparseMatrix supports(List<CheckPiece> pieces, int qubits) {
    return SparseMatrix.of(qubits, pieces.stream().map(CheckPiece::qubits).toArray(int[][]::new));
  }

  /** Returns a number that ranks a pair of distances by the lesser, and then by their sum. */
  public static long merit(ToIntFunction<Basis> distance) {
    int x = distance.applyAsInt(Basis.X);
    int z = distance.applyAsInt(Basis.Z);
    return ((long) Math.min(x, z) << Integer.SIZE) + x + z;
  }

  long merit() {
    return merit(this::distance);
  }

  /**
   * Returns the fewest errors that flip an observable of the basis and no stabilizer, or 0 if there
   * is none.
   */
  int distance(Basis basis) {
    return distances.get(basis);
  }

  private int shortest(Basis basis) {
    FaultGraph errors = FaultGraph.of(gaugeFixed.get(basis), basis.other());
    return ShortestLogical.find(errors, Progress.NONE).length;
  }

  /**
   * Returns the code in which the other type's gauge operators are checks. Its logical operators of
   * this type are bare: they commute with every piece.
   */
  private CssCode fixGauge(Basis type) {
    SparseMatrix.Builder own = SparseMatrix.builder(qubits);
    SparseMatrix.Builder other = SparseMatrix.builder(qubits);
    for (int[] stabilizer : stabilizers) {
      IntList product = new IntList();
      for (int piece : stabilizer) {
        if (pieces.get(piece).type() == type) {
          Arrays.stream(pieces.get(piece).qubits()).forEach(product::add);
        } else {
          other.addRow(pieces.get(piece).qubits());
        }
      }
      product.cancelPairs(0);
      if (!product.isEmpty()) {
        own.addRow(product.toArray());
      }
    }
    IntStream.range(0, qubits).filter(qubit -> !uses(qubit)).forEach(other::addRow);
    return type == Basis.X
        ? CssCode.of(own.build(), other.build())
        : CssCode.of(other.build(), own.build());
  }

  private List<int[]> bareLogicals(Basis type) {
    LogicalBasis basis = LogicalBasis.of(gaugeFixed.get(type));
    return IntStream.range(0, basis.size())
        .mapToObj(i -> (type == Basis.X ? basis.x(i) : basis.z(i)).qubits())
        .toList();
  }

  /** Returns the qubits of each logical operator of a type. They commute with every piece. */
  List<int[]> logicals(Basis type) {
    return logicals.get(type);
  }

  QubitSymptoms unfolded(Basis type) {
    return unfolded.get(type);
  }

  public int logicalQubits() {
    return logicals(Basis.Z).size();
  }

  /** Returns the number of qubits on the die, used or not. */
  int qubits() {
    return qubits;
  }

  public int usedQubits() {
    return used.cardinality();
  }

  BitSet used() {
    return (BitSet) used.clone();
  }

  public boolean uses(int qubit) {
    return used.get(qubit);
  }

  List<CheckPiece> pieces() {
    return pieces;
  }

  int[] piecesOn(int qubit) {
    return piecesOfQubit.row(qubit);
  }

  /** Returns the pieces of each stabilizer. */
  List<int[]> stabilizers() {
    return stabilizers;
  }

  int stabilizerOf(int piece) {
    return stabilizerOf[piece];
  }

  boolean isGauge(int piece) {
    return stabilizers.get(stabilizerOf[piece]).length > 1;
  }
}
