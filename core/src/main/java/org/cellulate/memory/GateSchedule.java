package org.cellulate.memory;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.cellulate.code.CssCode;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.text.TextFile;
import org.cellulate.memory.schedule.Schedule;
import org.cellulate.memory.schedule.ScheduleTable;

/**
 * The order of the two-qubit gates in a round. Immutable.
 *
 * <p>As text, each line has a check and then its data qubit in each layer, or a dash for none.
 * Qubits are numbered from 0, and so are the checks of each type:
 *
 * <pre>
 * X0: 0 1 2 3 - -
 * Z0: - - 0 1 2 3
 * </pre>
 *
 * <p>It is checked when it meets a code, as in {@link Memory#schedule}.
 */
public final class GateSchedule {
  private final ScheduleTable table;

  GateSchedule(ScheduleTable table) {
    this.table = table;
  }

  /** Says whether a file's name ends in {@code .schedule}. */
  public static boolean isFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".schedule");
  }

  /** Reads a file. */
  public static GateSchedule read(Path file) {
    return new GateSchedule(ScheduleTable.read(TextFile.open(file)));
  }

  /** Reads the text of such a file. */
  public static GateSchedule parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new GateSchedule(ScheduleTable.read(TextFile.of("schedule", bytes)));
  }

  /** Writes a file that {@link #read} reads. */
  public void write(Path file) {
    AtomicFile.writeText(file, out -> out.write(toString()));
  }

  Schedule on(CssCode code) {
    return table.on(code);
  }

  /** Returns the text of the file. */
  @Override
  public String toString() {
    return table.text();
  }
}
