package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalPair;

/** Collects stages on one die, each a pattern of cells, and makes them a {@link CodeSequence}. */
final class CellStages {
  /**
   * A stage, with the letters of the change that leads into it: that in which the qubits that leave
   * are read, and that in which those that join are reset.
   */
  private record Entry(
      String name, CellGrid cells, int rounds, Basis read, Basis reset, boolean isTransient) {}

  private final List<Entry> entries = new ArrayList<>();

  CellStages(CellGrid first, int rounds) {
    add("memory", first, rounds, Basis.Z);
  }

  /** Adds a stage, as which begins qubits are read and reset in one letter. */
  void add(String name, CellGrid cells, int rounds, Basis letter) {
    add(name, cells, rounds, letter, letter);
  }

  void add(String name, CellGrid cells, int rounds, Basis read, Basis reset) {
    entries.add(new Entry(name, cells, rounds, read, reset, false));
  }

  /** Adds a stage that may have more logical qubits, which hold no data. */
  void addTransient(String name, CellGrid cells, int rounds, Basis read, Basis reset) {
    entries.add(new Entry(name, cells, rounds, read, reset, true));
  }

  boolean endsWith(CellGrid cells) {
    return Arrays.equals(entries.get(entries.size() - 1).cells.on, cells.on);
  }

  /** Lengthens the last stage. */
  void extend(int rounds) {
    Entry last = entries.remove(entries.size() - 1);
    add(last.name, last.cells, Math.addExact(last.rounds, rounds), last.read, last.reset);
  }

  /** Numbers the qubits in the order in which they first appear. */
  CodeSequence sequence(String name, List<CornerPair> inputs, List<CornerPair> outputs) {
    int[] numbers = new int[entries.get(0).cells.size()];
    Arrays.fill(numbers, -1);
    int count = 0;
    List<int[]> corners = new ArrayList<>();
    for (Entry entry : entries) {
      corners.add(entry.cells.qubits());
      for (int corner : corners.get(corners.size() - 1)) {
        if (numbers[corner] < 0) {
          numbers[corner] = count++;
        }
      }
    }
    int origin = origin();
    Map<BitSet, Design<CssCode>> designs = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    List<CodeStage> stages = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Entry before = entries.get(Math.max(0, i - 1));
      Entry after = entries.get(Math.min(entries.size() - 1, i + 1));
      int use = uses.merge(entry.name, 1, Integer::sum);
      stages.add(
          new CodeStage(
              use == 1 ? entry.name : entry.name + "-" + use,
              designs.computeIfAbsent(
                  checks(entry.cells), on -> design(name, entry.cells.width, origin, on)),
              numbered(corners.get(i), numbers),
              entry.rounds,
              Pauli.of(entry.reset, numbered(absent(corners.get(i), before.cells), numbers)),
              Pauli.of(after.read, numbered(absent(corners.get(i), after.cells), numbers)),
              entry.isTransient));
    }
    return new CodeSequence(name, stages, pairs(inputs, numbers), pairs(outputs, numbers));
  }

  private static BitSet checks(CellGrid cells) {
    BitSet checks = new BitSet();
    IntStream.range(0, cells.size()).filter(cells::hasCheck).forEach(checks::set);
    return checks;
  }

  /** Returns the cell that becomes every chip's first, so that none has an empty rim in common. */
  private int origin() {
    CellGrid all = entries.stream().map(Entry::cells).reduce(CellGrid::with).orElseThrow();
    BitSet on = checks(all);
    int column = on.stream().map(cell -> cell % all.width).min().orElseThrow();
    return on.nextSetBit(0) / all.width * all.width + column;
  }

  private static Design<CssCode> design(String name, int width, int origin, BitSet on) {
    int columns = on.stream().map(cell -> (cell - origin) % width).max().orElseThrow() + 1;
    int rows = (on.length() - 1 - origin) / width + 1;
    IntPredicate isOn = cell -> on.get(origin + cell / columns * width + cell % columns);
    return Design.of(name, Chip.of(rows, columns, CellGrid.type(origin), isOn));
  }

  private static int[] absent(int[] corners, CellGrid cells) {
    return Arrays.stream(corners).filter(corner -> !cells.hasQubit(corner)).toArray();
  }

  private static int[] numbered(int[] corners, int[] numbers) {
    return Arrays.stream(corners).map(corner -> numbers[corner]).toArray();
  }

  private static List<LogicalPair> pairs(List<CornerPair> pairs, int[] numbers) {
    return pairs.stream()
        .map(
            pair ->
                new LogicalPair(
                    Pauli.of(Basis.X, numbered(pair.x(), numbers)),
                    Pauli.of(Basis.Z, numbered(pair.z(), numbers))))
        .toList();
  }
}
