package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/**
 * A schedule as its file has it, before it meets a code: a row for each check, with its data qubit
 * in each layer.
 *
 * @param name what messages call the file
 */
public record ScheduleTable(String name, List<Row> rows) {
  /** Stands for a layer in which a check has no gate. */
  static final int IDLE = -1;

  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;:\"]+");
  private static final Pattern CHECK = Pattern.compile("([XZxz])(\\d{1,9})");
  private static final Pattern QUBIT = Pattern.compile("\\d{1,9}(\\.0+)?");
  private static final Pattern HEADING = Pattern.compile("(?i)checks?( (layer ?)?\\d+)*");

  /** An empty cell before a value, which would move the later gates to earlier layers. */
  private static final Pattern GAP = Pattern.compile("[^,;\\s][\\s\"]*[,;][\\s\"]*[,;].*[\\d-]");

  /** Check {@code index} of a type, on a line of the file. */
  record Row(long line, Basis type, int index, int[] qubits) {
    String check() {
      return type.name() + index;
    }
  }

  /** Reads a file, and closes it. */
  public static ScheduleTable read(TextFile file) {
    try (file) {
      List<Row> rows = new ArrayList<>();
      for (String line = file.nextContent(); line != null; line = file.nextContent()) {
        List<String> words = SEPARATORS.splitAsStream(line).filter(it -> !it.isEmpty()).toList();
        if (rows.isEmpty() && HEADING.matcher(String.join(" ", words)).matches()) {
          continue;
        }
        Row row = row(file, line, words);
        Row first = rows.isEmpty() ? row : rows.get(0);
        if (row.qubits.length != first.qubits.length) {
          throw file.error(
              "%s has %s, but %s on line %s has %s. Write - for each layer without a gate."
                  .formatted(
                      row.check(),
                      Words.count(row.qubits.length, "layer"),
                      first.check(),
                      first.line,
                      first.qubits.length));
        }
        rows.add(row);
      }
      return new ScheduleTable(file.name(), List.copyOf(rows));
    }
  }

  private static Row row(TextFile file, String line, List<String> words) {
    Matcher check = CHECK.matcher(words.isEmpty() ? "" : words.get(0));
    if (!check.matches()) {
      throw file.error(
          Words.quote(line)
              + " does not begin with a check. Write its name and then its qubit in each layer,"
              + " as in X0: 4 - 7 5.");
    }
    if (GAP.matcher(line).find()) {
      throw file.error("a cell is empty. Write - for each layer without a gate.");
    }
    int[] qubits = words.stream().skip(1).mapToInt(word -> qubit(file, word)).toArray();
    Basis type = check.group(1).equalsIgnoreCase("X") ? Basis.X : Basis.Z;
    return new Row(file.lineNumber(), type, Integer.parseInt(check.group(2)), qubits);
  }

  private static int qubit(TextFile file, String word) {
    if (word.equals("-")) {
      return IDLE;
    }
    if (!QUBIT.matcher(word).matches()) {
      throw file.error(
          Words.quote(word) + " is neither a qubit's number nor - for a layer without a gate.");
    }
    return (int) Double.parseDouble(word);
  }

  /** Returns the table of a schedule. Its lines are numbered as in its {@link #text}. */
  public static ScheduleTable of(String name, Schedule schedule) {
    Gates gates = schedule.gates();
    List<Row> rows = new ArrayList<>();
    for (int check = 0; check < gates.checks(); check++) {
      int[] qubits = new int[schedule.depth()];
      Arrays.fill(qubits, IDLE);
      for (int gate = gates.start(check); gate < gates.end(check); gate++) {
        qubits[schedule.layer(gate)] = gates.qubit(gate);
      }
      Basis type = gates.type(check);
      rows.add(new Row(check + 2L, type, check - gates.firstCheck(type), qubits));
    }
    return new ScheduleTable(name, List.copyOf(rows));
  }

  /** Returns the schedule for a code, or refuses the first line that does not suit it. */
  public Schedule on(CssCode code) {
    return new ScheduleValidator(this, new Gates(code)).schedule();
  }

  /** Returns the text of the file, in columns. */
  public String text() {
    int nameWidth = rows.stream().mapToInt(row -> row.check().length()).max().orElse(0) + 1;
    int highest = rows.stream().flatMapToInt(row -> IntStream.of(row.qubits)).max().orElse(0);
    int width = Integer.toString(highest).length() + 1;
    return rows.stream()
        .map(row -> line(row, nameWidth, width))
        .collect(
            Collectors.joining(
                "", "# Each check, and its data qubit in each layer, or - for none.\n", ""));
  }

  private static String line(Row row, int nameWidth, int width) {
    StringBuilder line = new StringBuilder(row.check()).append(':');
    for (int layer = 0; layer < row.qubits.length; layer++) {
      String cell = row.qubits[layer] == IDLE ? "-" : Integer.toString(row.qubits[layer]);
      int end = nameWidth + (layer + 1) * width;
      line.append(" ".repeat(end - line.length() - cell.length())).append(cell);
    }
    return line.append('\n').toString();
  }
}
