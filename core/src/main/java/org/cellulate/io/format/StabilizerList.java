package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Pauli stabilizers as text: typed after {@code stabilizers:}, or one a line in a file. */
final class StabilizerList {
  /** The most qubits that are written with a letter each. */
  private static final int MOST_LETTERS = 200;

  private static final Pattern LABEL = Pattern.compile("^\"?[\\p{L}\\d_]+\\s*[:=]");
  private static final Pattern CELL = Pattern.compile("(?i)[+-]?\\s*([IXYZ_]\\d*)?");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final List<Pauli> checks = new ArrayList<>();
  private int letters = -1;
  private int numbered;

  static Design<?> read(Source source) {
    StabilizerList list = new StabilizerList();
    try (TextFile text = source.text()) {
      String first = source.firstLine(text, StabilizerList::isTitle);
      for (String line = first; line != null; line = text.nextContent()) {
        try {
          operators(line).forEach(list::add);
        } catch (BadInputException e) {
          throw text.error(String.valueOf(e.getMessage()));
        }
      }
    }
    return Design.of(source.name(), source.named(list::code));
  }

  /** Reads the list that follows {@code stabilizers:}. */
  static StabilizerCode parse(String typed) {
    StabilizerList list = new StabilizerList();
    Arrays.stream(TextFile.plain(typed).split("[,;\n]"))
        .filter(operator -> !operator.isBlank())
        .forEach(list::add);
    if (list.checks.isEmpty()) {
      throw new BadInputException("stabilizers: needs a list, as in stabilizers:XXXX,ZZZZ.");
    }
    return list.code();
  }

  /** An operator with a slip in it is still mostly Paulis, and must be refused, not skipped. */
  private static boolean isTitle(String line) {
    String letters = String.join("", operators(line)).replaceAll("[^\\p{L}_]", "");
    return 2 * letters.replaceAll("(?i)[^IXYZ_]", "").length() < Math.max(letters.length(), 1);
  }

  /** A spreadsheet's row has one factor in each cell; longer cells are operators of their own. */
  private static List<String> operators(String line) {
    String body = LABEL.matcher(line).replaceFirst("").replace('"', ' ');
    List<String> cells =
        Arrays.stream(body.split("[,;\t]")).map(String::strip).filter(c -> !c.isEmpty()).toList();
    return cells.stream().allMatch(cell -> CELL.matcher(cell).matches())
        ? List.of(String.join(" ", cells))
        : cells;
  }

  private void add(String operator) {
    checks.add(Pauli.parse(operator));
    Matcher number = NUMBER.matcher(operator);
    if (number.find()) {
      do {
        numbered = Math.max(numbered, Integer.parseInt(number.group()) + 1);
      } while (number.find());
      return;
    }
    int length = (int) operator.chars().filter(c -> c == '_' || Character.isLetter(c)).count();
    if (letters >= 0 && length != letters) {
      throw new BadInputException(
          "%s has %s, but the stabilizers before it have %s. Write I for each idle qubit."
              .formatted(Words.quote(operator.strip()), Words.count(length, "letter"), letters));
    }
    letters = length;
  }

  private StabilizerCode code() {
    return StabilizerCode.of(letters >= 0 ? letters : numbered, checks);
  }

  static void write(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    int n = design.code().n();
    boolean lastIsNamed = false;
    for (Pauli check : design.code().checks()) {
      out.write(n <= MOST_LETTERS ? withLetters(check, n) : withNumbers(check));
      out.write('\n');
      lastIsNamed |= n <= MOST_LETTERS || check.letter(n - 1) != 'I';
    }
    if (!lastIsNamed) {
      out.write("I" + (n - 1) + " # the last qubit, which is in no check\n");
    }
  }

  private static String withLetters(Pauli check, int n) {
    StringBuilder text = new StringBuilder(check.isNegative() ? "-" : "");
    IntStream.range(0, n).forEach(qubit -> text.append(check.letter(qubit)));
    return text.toString();
  }

  private static String withNumbers(Pauli check) {
    return check.weight() == 0 ? "I0" : check.toString();
  }
}
