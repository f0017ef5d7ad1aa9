package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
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

  /** The checks that number their qubits, and whether any of them names qubit 0. */
  private final BitSet withNumbers = new BitSet();

  private boolean namesZero;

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
      return list.settled(source, first);
    }
  }

  /** Makes the choices that the text leaves open. {@code first} is its first line. */
  private StabilizerList settled(InputFile source, String first) {
    // One long operator is always a code, so a slip in a row of several must not choose it.
    if (checks.size() == 1
        && isRowOfOperators(first)
        && source.requireAnswer(
            Choice.SPLIT_CHECK,
            "its one operator is words of equal length.",
            Choice.SPLIT_CHECK.yes)) {
      StabilizerList words = new StabilizerList();
      Arrays.stream(String.join(" ", operators(first)).split("\\s+")).forEach(words::add);
      return words;
    }
    boolean lacksZero = letters < 0 && !namesZero && !checks.isEmpty();
    boolean fromOne =
        lacksZero
            ? source.choose(Choice.FROM_ONE, "no operator names qubit 0, so they may count from 1.")
            : source.settings().isChosen(Choice.FROM_ONE);
    if (fromOne && namesZero) {
      throw source.refuse("an operator names qubit 0, so they do not count from 1.");
    }
    if (fromOne) {
      withNumbers.stream().forEach(i -> checks.set(i, countedFromZero(checks.get(i))));
      numbered--;
    }
    return this;
  }

  private static Pauli countedFromZero(Pauli fromOne) {
    Pauli positive =
        Pauli.of(
            Arrays.stream(fromOne.part(Basis.X)).map(qubit -> qubit - 1).toArray(),
            Arrays.stream(fromOne.part(Basis.Z)).map(qubit -> qubit - 1).toArray());
    return fromOne.isNegative() ? positive.negate() : positive;
  }

  /** Says whether spaces cut a line into equal words, each of which could be an operator. */
  private static boolean isRowOfOperators(String line) {
    List<String> words = List.of(String.join(" ", operators(line)).split("\\s+"));
    return words.size() > 1
        && words.stream().allMatch(word -> word.matches("(?i)[+-]?[IXYZ_]{2,}+"))
        && words.stream().map(word -> word.replaceFirst("[+-]", "").length()).distinct().count()
            == 1;
  }

  /** Reads the list that follows {@code stabilizers:}. */
  static StabilizerCode parse(String typed, ReadSettings settings) {
    return listIn(typed, settings, "stabilizers: needs a list, as in stabilizers:XXXX,ZZZZ.")
        .code();
  }

  /** Reads the list that follows {@code gauge:}. */
  static SubsystemCode parseGauge(String typed, ReadSettings settings) {
    return listIn(
            typed, settings, "gauge: needs a file or a list, as in gauge:XXII,IIXX,ZIZI,IZIZ.")
        .subsystemCode();
  }

  private static StabilizerList listIn(String typed, ReadSettings settings, String ifEmpty) {
    StabilizerList list = new StabilizerList();
    Arrays.stream(TextFile.plain(typed).split("[,;\n]"))
        .filter(operator -> !operator.isBlank())
        .forEach(list::add);
    if (list.checks.isEmpty()) {
      throw new BadInputException(ifEmpty);
    }
    return list.settled(
        InputFile.of(Words.quote(typed), new byte[0], settings), TextFile.plain(typed).strip());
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
      withNumbers.set(checks.size() - 1);
      do {
        int qubit = Integer.parseInt(number.group());
        numbered = Math.max(numbered, qubit + 1);
        namesZero |= qubit == 0;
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
    boolean firstIsNamed = false;
    boolean lastIsNamed = false;
    for (Pauli check : design.code().checks()) {
      out.write(n <= MOST_LETTERS ? withLetters(check, n) : withNumbers(check));
      out.write('\n');
      firstIsNamed |= n <= MOST_LETTERS || check.letter(0) != 'I';
      lastIsNamed |= n <= MOST_LETTERS || check.letter(n - 1) != 'I';
    }
    if (!firstIsNamed || !lastIsNamed) {
      out.write((n > 1 ? "I0*I" + (n - 1) : "I0") + " # the first qubit and the last\n");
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
