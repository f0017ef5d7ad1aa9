package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Words;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.deform.CheckCells.GridPoint;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.RenumberedCycle;

/**
 * The qubits of a sequence's circuit: the data by their own numbers, and then the ancillas. On a
 * die an ancilla belongs to a cell. Elsewhere a check keeps its ancilla, and a new check takes over
 * that of one which has ended, if it can from one on the same qubits.
 */
public final class SequenceLayout {
  /** Stim numbers qubits, and looks back through measurements, with 24 bits. */
  private static final int MOST_QUBITS = 8_000_000;

  private static final double[] NOWHERE = {};

  /** For each stage, the circuit's number for each of its data qubits and then of its ancillas. */
  private final List<int[]> numbers = new ArrayList<>();

  private final Map<Integer, GridPoint> corners = new HashMap<>();
  private final Map<GridPoint, Integer> ancillaOfCell = new HashMap<>();
  private final List<GridPoint> cells = new ArrayList<>();
  private final int data;
  private final boolean planar;
  private int qubits;

  /** Numbers the ancillas. */
  public SequenceLayout(CodeSequence sequence) {
    data = sequence.qubits();
    qubits = data;
    requireFewQubits(sequence);
    List<CodeStage> stages = sequence.stages();
    List<List<GridPoint>> placed = new ArrayList<>();
    if (placeData(stages)) {
      stages.forEach(stage -> CheckCells.of(stage.design()).ifPresent(placed::add));
    }
    planar = placed.size() == stages.size();
    AncillaPool pool = new AncillaPool(data);
    for (int i = 0; i < stages.size(); i++) {
      int[] ancillas =
          planar
              ? placed.get(i).stream().mapToInt(this::ancillaIn).toArray()
              : pool.assign(checks(stages.get(i)));
      numbers.add(
          IntStream.concat(IntStream.of(stages.get(i).qubits()), IntStream.of(ancillas)).toArray());
      qubits = Math.max(qubits, Arrays.stream(ancillas).max().orElse(-1) + 1);
    }
    requireFewQubits(sequence);
  }

  private void requireFewQubits(CodeSequence sequence) {
    if (qubits > MOST_QUBITS) {
      throw new BadInputException(
          "a circuit for %s needs qubits numbered up to %s, but the limit is %s."
              .formatted(sequence.name(), Words.number(qubits), Words.number(MOST_QUBITS)));
    }
  }

  /** Says whether each data qubit has a corner of its own, and the same in every stage. */
  private boolean placeData(List<CodeStage> stages) {
    for (CodeStage stage : stages) {
      Optional<List<GridPoint>> own = CheckCells.corners(stage.design());
      if (own.isEmpty()) {
        return false;
      }
      int[] numbered = stage.qubits();
      for (int i = 0; i < numbered.length; i++) {
        GridPoint known = corners.put(numbered[i], own.get().get(i));
        if (known != null && !known.equals(own.get().get(i))) {
          return false;
        }
      }
    }
    return new HashSet<>(corners.values()).size() == corners.size();
  }

  private int ancillaIn(GridPoint cell) {
    if (ancillaOfCell.putIfAbsent(cell, data + cells.size()) == null) {
      cells.add(cell);
    }
    return ancillaOfCell.getOrDefault(cell, -1);
  }

  private static List<Pauli> checks(CodeStage stage) {
    return stage.design().code().checks().stream().map(stage::renumbered).toList();
  }

  /** Says whether every gate joins a cell of one square grid to one of its corners. */
  public boolean isPlanar() {
    return planar;
  }

  /** Counts the data qubits and ancillas that some stage uses. */
  public int usedQubits() {
    BitSet used = new BitSet();
    numbers.forEach(own -> used.or(Span.bits(own)));
    return used.cardinality();
  }

  /** Counts those that one stage uses. */
  public int usedQubits(int stage) {
    return numbers.get(stage).length;
  }

  /** Moves a cycle of a stage's own code onto the circuit's qubits. */
  Cycle onCircuit(int stage, Cycle own) {
    return new RenumberedCycle(own, numbers.get(stage), qubits, this::coordinates);
  }

  private double[] coordinates(int qubit) {
    if (!planar) {
      return NOWHERE;
    }
    GridPoint point = qubit < data ? corners.get(qubit) : cells.get(qubit - data);
    double offset = qubit < data ? 0 : 0.5;
    return point == null ? NOWHERE : new double[] {point.x() + offset, point.y() + offset};
  }
}
