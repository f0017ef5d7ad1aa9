package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.logical.LogicalBasis;

/**
 * The subsystem code that a damaged die holds half way through a round. Each piece is in just one
 * stabilizer, and is a gauge operator if it shares that with others.
 */
public final class MidCycleCode {
  private final int qubits;
  private final List<CheckPiece> pieces;
  private final List<int[]> stabilizers;
  private final int[] stabilizerOf;
  private final SparseMatrix piecesOfQubit;
  private final List<Lazy<CssCode>> fixed;
  private final List<Lazy<List<int[]>>> logicals;

  MidCycleCode(int qubits, List<CheckPiece> pieces, List<int[]> stabilizers) {
    this.qubits = qubits;
    this.pieces = pieces;
    this.stabilizers = stabilizers;
    piecesOfQubit = supports(pieces, qubits).transpose();
    stabilizerOf = new int[pieces.size()];
    for (int stabilizer = 0; stabilizer < stabilizers.size(); stabilizer++) {
      for (int piece : stabilizers.get(stabilizer)) {
        stabilizerOf[piece] = stabilizer;
      }
    }
    fixed = Stream.of(Basis.values()).map(type -> new Lazy<>(() -> fixGauge(type))).toList();
    logicals = Stream.of(Basis.values()).map(type -> new Lazy<>(() -> bare(type))).toList();
  }

  /** Returns the code with the most distance that moving one corner at a time finds. */
  static MidCycleCode of(Damage damage, Basis stacked) {
    GaugeChains chains = new GaugeChains(Squares.pieces(damage, stacked), damage.die().qubits());
    BitSet keepingZ = new BitSet();
    MidCycleCode best = chains.code(keepingZ);
    for (int corner : chains.corners()) {
      keepingZ.set(corner);
      MidCycleCode moved = chains.code(keepingZ);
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

  /** Ranks two distances by the lesser, and then by their sum. */
  static long merit(ToIntFunction<Basis> distance) {
    int x = distance.applyAsInt(Basis.X);
    int z = distance.applyAsInt(Basis.Z);
    return ((long) Math.min(x, z) << Integer.SIZE) + x + z;
  }

  long merit() {
    return merit(this::distance);
  }

  /** Returns the fewest errors that flip a logical of the basis unseen, or 0 if there is none. */
  int distance(Basis basis) {
    FaultGraph errors = FaultGraph.of(fixed.get(basis == Basis.X ? 0 : 1).get(), basis.other());
    return ShortestLogical.find(errors, Progress.NONE).length;
  }

  /** Measuring the other type's gauge leaves a code whose logicals of this type are bare. */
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

  private List<int[]> bare(Basis type) {
    LogicalBasis basis = LogicalBasis.of(fixed.get(type == Basis.X ? 0 : 1).get());
    return IntStream.range(0, basis.size())
        .mapToObj(i -> (type == Basis.X ? basis.x(i) : basis.z(i)).qubits())
        .toList();
  }

  /** Returns the qubits of each logical operator of a type. They commute with every piece. */
  List<int[]> logicals(Basis type) {
    return logicals.get(type == Basis.X ? 0 : 1).get();
  }

  public int logicalQubits() {
    return logicals(Basis.Z).size();
  }

  /** Returns the number of qubits on the die, used or not. */
  int qubits() {
    return qubits;
  }

  public int usedQubits() {
    return (int) IntStream.range(0, qubits).filter(this::uses).count();
  }

  public boolean uses(int qubit) {
    return piecesOfQubit.weight(qubit) > 0;
  }

  public List<CheckPiece> pieces() {
    return pieces;
  }

  int[] piecesOn(int qubit) {
    return piecesOfQubit.row(qubit);
  }

  /** Returns the pieces of each stabilizer. */
  public List<int[]> stabilizers() {
    return stabilizers;
  }

  int stabilizerOf(int piece) {
    return stabilizerOf[piece];
  }

  public boolean isGauge(int piece) {
    return stabilizers.get(stabilizerOf[piece]).length > 1;
  }
}
