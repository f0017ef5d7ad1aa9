package org.cellulate.circuit.stim;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes Stim's circuit format, with every number read back exactly. */
public final class StimWriter {
  private static final String INDENT = "    ";

  private StimWriter() {}

  public static void write(List<Instruction> instructions, Writer out) throws IOException {
    write(instructions, "", out);
  }

  private static void write(List<Instruction> instructions, String indent, Writer out)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (Instruction instruction : instructions) {
      line.setLength(0);
      line.append(indent).append(instruction.gate().name());
      if (!instruction.tag().isEmpty()) {
        line.append('[').append(instruction.tag()).append(']');
      }
      if (instruction.gate() == Gate.REPEAT) {
        out.append(line.append(' ').append(instruction.repeats()).append(" {\n"));
        write(instruction.body(), indent + INDENT, out);
        out.append(indent).append("}\n");
      } else {
        appendOperands(instruction, line);
        out.append(line.append('\n'));
      }
    }
  }

  private static void appendOperands(Instruction instruction, StringBuilder line) {
    double[] arguments = instruction.arguments();
    for (int i = 0; i < arguments.length; i++) {
      line.append(i == 0 ? "(" : ", ").append(number(arguments[i]));
    }
    line.append(arguments.length > 0 ? ")" : "");
    boolean joined = false;
    for (int target : instruction.targets()) {
      Target.append(line.append(joined ? '*' : ' '), target);
      joined = Target.isJoined(target);
    }
  }

  public static String number(double value) {
    return value == (int) value
        ? Integer.toString((int) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toString();
  }

  /** Returns the instructions with the lines that they would be written on. */
  public static List<Instruction> numbered(List<Instruction> instructions) {
    return numbered(instructions, new int[1]);
  }

  private static List<Instruction> numbered(List<Instruction> instructions, int[] lastLine) {
    List<Instruction> numbered = new ArrayList<>();
    for (Instruction it : instructions) {
      int line = ++lastLine[0];
      List<Instruction> body = List.of();
      if (it.gate() == Gate.REPEAT) {
        body = numbered(it.body(), lastLine);
        lastLine[0]++;
      }
      numbered.add(
          new Instruction(
              it.gate(), it.tag(), it.arguments(), it.targets(), line, it.repeats(), body));
    }
    return numbered;
  }
}
