package org.cellulate.memory.dropout;

import java.util.Arrays;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;

/**
 * Every qubit and coupler that is made for a chip. Its integer coordinates are twice the true ones,
 * so that data qubits have even ones and measure qubits odd ones. Data qubits keep their numbers,
 * and measure qubits follow by rows. Couplers 4q to 4q + 3 are those of data qubit q.
 */
public final class DieLayout {
  /** Cells begin at -1, and a square is sought one step beyond them. */
  private static final int MARGIN = 3;

  private final Chip chip;
  private final int width;
  private final int[] qubitAt;
  private final IntList places = new IntList();
  private final int dataQubits;

  public DieLayout(Chip chip) {
    this.chip = chip;
    width = 2 * (chip.columns() + MARGIN) + 1;
    int height = 2 * (chip.rows() + MARGIN) + 1;
    Limits.requireMemory("the die", 4.0 * width * height);
    qubitAt = new int[width * height];
    Arrays.fill(qubitAt, -1);
    for (int row = 0; row <= chip.rows(); row++) {
      for (int column = 0; column <= chip.columns(); column++) {
        if (chip.hasQubit(row, column)) {
          add(2 * column, 2 * row);
        }
      }
    }
    dataQubits = qubits();
    for (int y = -1; y <= 2 * chip.rows() + 1; y += 2) {
      for (int x = -1; x <= 2 * chip.columns() + 1; x += 2) {
        if (Math.max(at(x - 1, y - 1), at(x + 1, y - 1)) >= 0
            || Math.max(at(x - 1, y + 1), at(x + 1, y + 1)) >= 0) {
          add(x, y);
        }
      }
    }
  }

  private void add(int x, int y) {
    qubitAt[(y + MARGIN) * width + x + MARGIN] = qubits();
    places.add(x);
    places.add(y);
  }

  public int qubits() {
    return places.size() / 2;
  }

  public int dataQubits() {
    return dataQubits;
  }

  public int couplers() {
    return 4 * dataQubits;
  }

  public int x(int qubit) {
    return places.get(2 * qubit);
  }

  public int y(int qubit) {
    return places.get(2 * qubit + 1);
  }

  /** Returns a qubit's true coordinates. */
  public double[] place(int qubit) {
    return new double[] {x(qubit) / 2.0, y(qubit) / 2.0};
  }

  /** Returns the true coordinates of a coupler's data qubit, and then of its measure qubit. */
  public double[] ends(int coupler) {
    double[] from = place(dataEnd(coupler));
    double[] to = place(measureEnd(coupler));
    return new double[] {from[0], from[1], to[0], to[1]};
  }

  /** Returns the qubit at doubled coordinates, or -1. */
  public int at(int x, int y) {
    long index = ((long) y + MARGIN) * width + x + MARGIN;
    boolean inside = x >= -MARGIN && x < width - MARGIN && index >= 0 && index < qubitAt.length;
    return inside ? qubitAt[(int) index] : -1;
  }

  /** Returns the coupler between two qubits, or -1. */
  public int coupler(int first, int second) {
    int data = Math.min(first, second);
    int dx = x(Math.max(first, second)) - x(data);
    int dy = y(Math.max(first, second)) - y(data);
    return Math.abs(dx) == 1 && Math.abs(dy) == 1 ? 4 * data + (dx + 1) / 2 + dy + 1 : -1;
  }

  int dataEnd(int coupler) {
    return coupler / 4;
  }

  int measureEnd(int coupler) {
    return at(x(coupler / 4) + 2 * (coupler & 1) - 1, y(coupler / 4) + (coupler & 2) - 1);
  }

  /** Says whether a qubit is the measure qubit of a cell that is on. */
  boolean hasCheck(int qubit) {
    return qubit >= dataQubits && chip.isOn(y(qubit) >> 1, x(qubit) >> 1);
  }

  Basis cellType(int qubit) {
    return chip.basis(y(qubit) >> 1, x(qubit) >> 1);
  }
}
