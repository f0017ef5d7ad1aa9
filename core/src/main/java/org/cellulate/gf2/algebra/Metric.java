package org.cellulate.gf2.algebra;

/**
 * What a vector's columns mean, and so what it weighs. A packed vector has column c at bit c of an
 * array of words.
 */
public enum Metric {
  /** One column for each qubit: one side of a CSS code. */
  BITS(0, -1L),
  /** Columns 2q and 2q + 1 are X and Z on qubit q, and the two together weigh one. */
  PAULIS(1, 0x5555_5555_5555_5555L);

  private final int shift;
  private final long firstColumns;

  Metric(int shift, long firstColumns) {
    this.shift = shift;
    this.firstColumns = firstColumns;
  }

  public int columnsPerQubit() {
    return 1 << shift;
  }

  public int qubit(int column) {
    return column >> shift;
  }

  public int weight(long word) {
    return Long.bitCount((word | word >>> shift) & firstColumns);
  }

  /** Returns the weight of the first {@code words} words. */
  public int weight(long[] packed, int words) {
    int weight = 0;
    for (int i = 0; i < words; i++) {
      weight += weight(packed[i]);
    }
    return weight;
  }

  /** Returns how many qubits the rising {@code columns} touch. */
  public int weight(int[] columns) {
    int weight = 0;
    for (int i = 0; i < columns.length; i++) {
      if (i == 0 || qubit(columns[i]) != qubit(columns[i - 1])) {
        weight++;
      }
    }
    return weight;
  }
}
