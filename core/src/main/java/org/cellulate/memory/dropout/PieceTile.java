package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;

/**
 * How a piece of a check is drawn, in the die's own coordinates.
 *
 * @param outline the x and y of each corner
 * @param link from the middle of its square to that of its stabilizer, if that is merged, or empty
 */
public record PieceTile(Basis type, double[] outline, double[] link) {
  private static final int DISC_CORNERS = 16;
  private static final double DISC_RADIUS = 0.175;

  static List<PieceTile> all(DieLayout die, MidCycleCode code) {
    List<PieceTile> tiles = new ArrayList<>();
    for (int[] stabilizer : code.stabilizers()) {
      List<CheckPiece> pieces = Arrays.stream(stabilizer).mapToObj(code.pieces()::get).toList();
      double x = pieces.stream().mapToDouble(CheckPiece::x).average().orElseThrow() / 2;
      double y = pieces.stream().mapToDouble(CheckPiece::y).average().orElseThrow() / 2;
      for (CheckPiece piece : pieces) {
        double[] link = {piece.x() / 2.0, piece.y() / 2.0, x, y};
        tiles.add(
            new PieceTile(
                piece.type(), outline(die, piece), pieces.size() > 1 ? link : new double[0]));
      }
    }
    return tiles;
  }

  /** One qubit gets a disc that leans into its square, and two a triangle with its middle. */
  private static double[] outline(DieLayout die, CheckPiece piece) {
    int[] qubits = piece.qubits();
    if (qubits.length == 1) {
      double x = (2 * die.x(qubits[0]) + piece.x()) / 6.0;
      double y = (2 * die.y(qubits[0]) + piece.y()) / 6.0;
      return IntStream.range(0, DISC_CORNERS)
          .mapToDouble(corner -> 2 * Math.PI * corner / DISC_CORNERS)
          .flatMap(
              a -> DoubleStream.of(x + DISC_RADIUS * Math.cos(a), y + DISC_RADIUS * Math.sin(a)))
          .toArray();
    }
    DoubleStream middle =
        qubits.length == 2 ? DoubleStream.of(piece.x() / 2.0, piece.y() / 2.0) : DoubleStream.of();
    return DoubleStream.concat(
            Arrays.stream(qubits).mapToObj(die::place).flatMapToDouble(Arrays::stream), middle)
        .toArray();
  }

  /** Says whether the piece is a gauge operator, and so part of a merged check. */
  public boolean isMerged() {
    return link.length > 0;
  }
}
