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
import org.cellulate.code.SubsystemCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Pauli stabilizers as text: typed after {@code stabilizers:}, or one a line in a file. */
final class StabilizerList {
  /** The most qubits that are written with a letter each. */
  private static final int MOST_LETTERS = 200;

  private static final int SAMPLED_LINES = 20;
  private static final int SAMPLED_LETTERS = 10_000;

  private static final Pattern OPERATORS =
      Pattern.compile("(?i)[-+\\s]*+[IXYZ_][-+*IXYZ_\\d\\s]*+");
  private static final Pattern LOOSE_DIGIT = Pattern.compile("\\s\\d");
  private static final Pattern BIT = Pattern.compile("(?i)[01.]|true|false");
  private static final Pattern OPENING =
      Pattern.compile("\\b(?:\\w++\\.)?(?:Pauli\\w*+|array)\\(|[\\[({<'\"]");
  private static final Pattern LABEL = Pattern.compile("^\"?[\\p{L}\\d_]+\\s*[:=]");
  private static final Pattern CELL = Pattern.compile("(?i)[+-]?\\s*([IXYZ_]\\d*)?");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final List<Pauli> checks = new ArrayList<>();
  private int letters = -1;
  private int numbered;

  /** Says whether the top of a text has more Pauli letters in operators than it has bits. */
  static boolean isIn(InputFile source) {
    long balance = 0;
    try (TextFile text = source.text()) {
      String line = text.nextContent();
      for (int i = 0; i < SAMPLED_LINES && line != null; i++, line = text.nextContent()) {
        String sample = line.substring(0, Math.min(line.length(), SAMPLED_LETTERS));
        String body = String.join(" ", operators(sample));
        balance +=
            OPERATORS.matcher(body).matches() && !LOOSE_DIGIT.matcher(body).find()
                ? body.chars().filter(Character::isLetter).count()
                : -BIT.matcher(sample).results().count();
      }
    }
    return balance > 0;
  }

  static Design<?> read(InputFile source) {
    return Design.of(source.name(), source.named(listIn(source)::code));
  }

  static SubsystemCode readGauge(InputFile source) {
    return source.named(listIn(source)::subsystemCode);
  }

  private static StabilizerList listIn(InputFile source) {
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
      if (list.checks.size() == 1 && isRowOfOperators(first)) {
        source.warn("each word of its one line is read as a stabilizer.");
        list = new StabilizerList();
        LineFields.split(text, operators(first).get(0)).forEach(list::add);
      }
    }
    return list;
  }

  /** Spaces group the letters of an operator, but nobody's code is one operator in equal groups. */
  private static boolean isRowOfOperators(String line) {
    List<String> words = List.of(String.join(" ", operators(line)).split("\\s+"));
    return words.size() > 1
        && words.stream().allMatch(word -> word.matches("(?i)[+-]?[IXYZ_]{2,}+"))
        && words.stream().map(word -> word.replaceFirst("[+-]", "").length()).distinct().count()
            == 1;
  }

  /** Reads the list that follows {@code stabilizers:}. */
  static StabilizerCode parse(String typed) {
    return listIn(typed, "stabilizers: needs a list, as in stabilizers:XXXX,ZZZZ.").code();
  }

  /** Reads the list that follows {@code gauge:}. */
  static SubsystemCode parseGauge(String typed) {
    return listIn(typed, "gauge: needs a file or a list, as in gauge:XXII,IIXX,ZIZI,IZIZ.")
        .subsystemCode();
  }

  private static StabilizerList listIn(String typed, String ifEmpty) {
    StabilizerList list = new StabilizerList();
    Arrays.stream(TextFile.plain(typed).split("[,;\n]"))
        .filter(operator -> !operator.isBlank())
        .forEach(list::add);
    if (list.checks.isEmpty()) {
      throw new BadInputException(ifEmpty);
    }
    return list;
  }

  /** An operator with a slip in it is still mostly Paulis, and must be refused, not skipped. */
  private static boolean isTitle(String line) {
    String letters = String.join("", operators(line)).replaceAll("[^\\p{L}_]", "");
    return !line.endsWith("[")
        && 2 * letters.replaceAll("(?i)[^IXYZ_]", "").length() < Math.max(letters.length(), 1);
  }

  /**
   * Splits a line, which may be a program's list of strings. A closing bracket ends an operator.
   */
  private static List<String> operators(String line) {
    String body = LABEL.matcher(line).replaceFirst("").replace("' '", ",");
    return Arrays.stream(OPENING.matcher(body).replaceAll(" ").split("[\\])}>]"))
        .flatMap(row -> cells(row).stream())
        .toList();
  }

  /** A spreadsheet's row has one factor in each cell; longer cells are operators of their own. */
  private static List<String> cells(String row) {
    List<String> cells =
        Arrays.stream(row.split("[,;\t]")).map(String::strip).filter(c -> !c.isEmpty()).toList();
    return !cells.isEmpty() && cells.stream().allMatch(cell -> CELL.matcher(cell).matches())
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

  private SubsystemCode subsystemCode() {
    return SubsystemCode.of(letters >= 0 ? letters : numbered, checks);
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
