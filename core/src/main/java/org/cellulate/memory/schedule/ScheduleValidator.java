package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.schedule.ScheduleTable.Row;

/** Turns a {@link ScheduleTable} into a code's {@link Schedule}, or says which line is wrong. */
final class ScheduleValidator {
  private static final int UNPLACED = -1;

  private final ScheduleTable table;
  private final Gates gates;
  private final Map<Integer, Row> rowOfCheck = new HashMap<>();
  private final int[] layers;

  ScheduleValidator(ScheduleTable table, Gates gates) {
    this.table = table;
    this.gates = gates;
    layers = new int[gates.count()];
    Arrays.fill(layers, UNPLACED);
  }

  Schedule schedule() {
    table.rows().forEach(this::place);
    for (int check = 0; check < gates.checks(); check++) {
      if (gates.weight(check) > 0 && !rowOfCheck.containsKey(check)) {
        int index = check - gates.firstCheck(gates.type(check));
        throw new BadInputException(
            "%s has no line for the check %s%s, which acts on %s."
                .formatted(table.name(), gates.type(check), index, qubitsOf(check)));
      }
    }
    gates.overlaps().forEach(this::requireCommuting);
    return new Schedule(gates, layers);
  }

  private void place(Row row) {
    int check = checkOf(row);
    for (int layer = 0; layer < row.qubits().length; layer++) {
      if (row.qubits()[layer] != ScheduleTable.IDLE) {
        placeGate(row, check, layer);
      }
    }
    for (int gate = gates.start(check); gate < gates.end(check); gate++) {
      if (layers[gate] == UNPLACED) {
        throw error(
            row,
            "%s lacks its gate on qubit %s. It acts on %s."
                .formatted(row.check(), gates.qubit(gate), qubitsOf(check)));
      }
    }
  }

  private int checkOf(Row row) {
    int first = gates.firstCheck(row.type());
    int count = gates.endCheck(row.type()) - first;
    if (row.index() >= count) {
      throw error(
          row,
          "there is no %s. The code has %s, numbered from 0."
              .formatted(row.check(), Words.count(count, row.type() + " check")));
    }
    Row earlier = rowOfCheck.putIfAbsent(first + row.index(), row);
    if (earlier != null) {
      throw error(row, "%s is already on line %s.".formatted(row.check(), earlier.line()));
    }
    return first + row.index();
  }

  private void placeGate(Row row, int check, int layer) {
    int qubit = row.qubits()[layer];
    int gate = qubit < gates.code().n() ? gates.gate(check, qubit) : -1;
    if (gate < 0) {
      throw error(
          row,
          "%s does not act on qubit %s. It acts on %s."
              .formatted(row.check(), qubit, qubitsOf(check)));
    }
    if (layers[gate] != UNPLACED) {
      throw error(
          row,
          "%s has qubit %s twice, in layers %s and %s."
              .formatted(row.check(), qubit, layers[gate] + 1, layer + 1));
    }
    for (int other : gates.on(qubit)) {
      if (layers[other] == layer) {
        throw clash(gate, other, "both use qubit %s in layer %s.".formatted(qubit, layer + 1));
      }
    }
    layers[gate] = layer;
  }

  /** Takes the gates of two checks as {@link Gates#overlaps} lists them. */
  private void requireCommuting(int[] overlap) {
    List<Integer> xFirst = new ArrayList<>();
    List<Integer> zFirst = new ArrayList<>();
    for (int i = 0; i < overlap.length; i += 2) {
      (layers[overlap[i]] < layers[overlap[i + 1]] ? xFirst : zFirst).add(gates.qubit(overlap[i]));
    }
    if (xFirst.size() % 2 == 1) {
      throw clash(
          overlap[0],
          overlap[1],
          ("%s comes first on %s, and %s on %s. Each must come first on an even number of the"
                  + " qubits that they share, or both results are random.")
              .formatted(
                  rowOf(overlap[0]).check(),
                  list(xFirst),
                  rowOf(overlap[1]).check(),
                  list(zFirst)));
    }
  }

  /** Blames the later line of two gates' checks. */
  private BadInputException clash(int gate, int other, String why) {
    boolean isLater = rowOf(gate).line() > rowOf(other).line();
    Row later = rowOf(isLater ? gate : other);
    Row earlier = rowOf(isLater ? other : gate);
    return error(
        later,
        "%s clashes with %s on line %s: %s"
            .formatted(later.check(), earlier.check(), earlier.line(), why));
  }

  private Row rowOf(int gate) {
    return Objects.requireNonNull(rowOfCheck.get(gates.check(gate)));
  }

  private String qubitsOf(int check) {
    return list(Arrays.stream(gates.qubits(check)).boxed().toList());
  }

  private static String list(List<Integer> qubits) {
    return qubits.isEmpty()
        ? "no qubit"
        : (qubits.size() == 1 ? "qubit " : "qubits ") + Words.list(qubits, "and");
  }

  private BadInputException error(Row row, String message) {
    return new BadInputException(table.name() + ":" + row.line() + ": " + message);
  }
}
