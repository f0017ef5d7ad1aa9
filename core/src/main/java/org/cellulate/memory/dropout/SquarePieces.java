package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;

/**
 * Cuts a die's squares of couplers into their live pieces.
 *
 * <p>A cell that is on gives two squares of its type: above and below its measure qubit for one
 * type, and left and right for the other. The measure qubit of a cell that is off is spare. It may
 * serve as the fourth corner of one square, and is then a piece of its own too, so that no qubit is
 * in three of one type.
 */
final class SquarePieces {
  /** Its corners run round from the cell's own measure qubit, so the third is the far one. */
  private record Square(Basis type, int x, int y, int[] corners) {}

  private final Damage damage;
  private final DieLayout die;
  private final List<Square> squares = new ArrayList<>();
  private final List<CheckPiece> pieces = new ArrayList<>();
  private final Map<Integer, Square> squareOfSpare = new HashMap<>();

  private SquarePieces(Damage damage) {
    this.damage = damage;
    die = damage.die();
  }

  /** Returns the pieces, where the squares of type {@code stacked} lie above and below. */
  static List<CheckPiece> pieces(Damage damage, Basis stacked) {
    SquarePieces all = new SquarePieces(damage);
    all.list(stacked);
    // Broken squares have first claim on the spares, since a spare can join their two halves.
    all.squares.stream().filter(all::isBroken).forEach(all::assignSpare);
    all.squares.forEach(all::assignSpare);
    all.squares.forEach(all::cut);
    return all.withoutLoneQubits();
  }

  private void list(Basis stacked) {
    for (int own = die.dataQubits(); own < die.qubits(); own++) {
      for (int side = -1; side <= 1 && die.hasCheck(own); side += 2) {
        Basis type = die.cellType(own);
        int dx = type == stacked ? 0 : side;
        int dy = side - dx;
        int x = die.x(own) + dx;
        int y = die.y(own) + dy;
        int[] corners = {
          own, die.at(x + dy, y + dx), die.at(x + dx, y + dy), die.at(x - dy, y - dx)
        };
        squares.add(new Square(type, x, y, corners));
      }
    }
  }

  private boolean isBroken(Square square) {
    return !joinsBothSides(square, square.corners[0]);
  }

  private boolean joinsBothSides(Square square, int qubit) {
    return damage.joins(qubit, square.corners[1]) && damage.joins(qubit, square.corners[3]);
  }

  private void assignSpare(Square square) {
    int far = square.corners[2];
    if (joinsBothSides(square, far) && !die.hasCheck(far)) {
      squareOfSpare.putIfAbsent(far, square);
    }
  }

  /** Adds a piece for each run of corners that live couplers join. */
  private void cut(Square square) {
    int[] ring = square.corners.clone();
    int far = ring[2];
    if (square.equals(squareOfSpare.get(far))) {
      pieces.add(new CheckPiece(square.type, die.x(far), die.y(far), new int[] {far}));
    } else if (!die.hasCheck(far)) {
      ring[2] = -1;
    }
    int gap = 0;
    while (gap < 3 && damage.joins(ring[gap], ring[gap + 1])) {
      gap++;
    }
    IntList run = new IntList();
    for (int step = 1; step <= 4; step++) {
      int qubit = ring[(gap + step) % 4];
      if (damage.isLive(qubit)) {
        run.add(qubit);
        if (step == 4 || !damage.joins(qubit, ring[(gap + step + 1) % 4])) {
          pieces.add(new CheckPiece(square.type, square.x, square.y, run.toArray()));
          run.clear();
        }
      }
    }
  }

  /** A qubit that no gate can reach is as good as dead. */
  private List<CheckPiece> withoutLoneQubits() {
    BitSet reached = new BitSet();
    for (CheckPiece piece : pieces) {
      for (int i = 0; piece.qubits().length > 1 && i < piece.qubits().length; i++) {
        reached.set(piece.qubits()[i]);
      }
    }
    return pieces.stream().filter(piece -> reached.get(piece.qubits()[0])).toList();
  }
}
