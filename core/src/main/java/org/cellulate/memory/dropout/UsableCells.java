package org.cellulate.memory.dropout;

import java.util.BitSet;
import org.cellulate.design.Chip;

/** The cells of a damaged die from which any chip can be made without a dead part. */
public final class UsableCells {
  private final Chip chip;
  private final DieLayout die;
  private final BitSet off = new BitSet();

  private UsableCells(Chip chip, DieLayout die) {
    this.chip = chip;
    this.die = die;
  }

  /** Returns {@code chip}, whose die has the damage, with the other cells switched off. */
  public static Chip of(Chip chip, Damage damage) {
    DieLayout die = damage.die();
    UsableCells cells = new UsableCells(chip, die);
    damage.qubits().stream().filter(die::hasCheck).forEach(cells::switchOff);
    damage.qubits().stream().filter(qubit -> qubit < die.dataQubits()).forEach(cells::leaveOut);
    damage.couplers().stream()
        .filter(coupler -> cells.isUsed(die.dataEnd(coupler)))
        .forEach(coupler -> cells.switchOff(die.measureEnd(coupler)));
    int columns = chip.columns();
    return Chip.of(
        chip.rows(),
        columns,
        chip.basis(0, 0),
        cell -> chip.isOn(cell / columns, cell % columns) && !cells.off.get(cell));
  }

  /**
   * A data qubit is used only if both an X and a Z check touch it. The two cells of one type lie on
   * one diagonal, so this switches off the diagonal that has fewer cells on.
   */
  private void leaveOut(int data) {
    int slope = cellsOn(data, 1) <= cellsOn(data, -1) ? 1 : -1;
    switchOff(neighbour(data, 1, slope));
    switchOff(neighbour(data, -1, -slope));
  }

  private boolean isUsed(int data) {
    return cellsOn(data, 1) > 0 && cellsOn(data, -1) > 0;
  }

  private int cellsOn(int data, int slope) {
    return (isOn(neighbour(data, 1, slope)) ? 1 : 0) + (isOn(neighbour(data, -1, -slope)) ? 1 : 0);
  }

  private int neighbour(int data, int dx, int dy) {
    return die.at(die.x(data) + dx, die.y(data) + dy);
  }

  private boolean isOn(int measureQubit) {
    return die.hasCheck(measureQubit) && !off.get(cell(measureQubit));
  }

  private void switchOff(int measureQubit) {
    if (die.hasCheck(measureQubit)) {
      off.set(cell(measureQubit));
    }
  }

  private int cell(int measureQubit) {
    return die.y(measureQubit) / 2 * chip.columns() + die.x(measureQubit) / 2;
  }
}
