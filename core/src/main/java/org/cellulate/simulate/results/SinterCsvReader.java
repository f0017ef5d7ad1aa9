package org.cellulate.simulate.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one of sinter's CSV files, also after a spreadsheet, cat or a kill. */
final class SinterCsvReader {
  private static final List<String> REQUIRED =
      List.of("shots", "errors", "discards", "seconds", "decoder", "strong_id", "json_metadata");
  private static final String OPTIONAL = "custom_counts";

  /** How many lines of titles may stand above the header. */
  private static final int MAX_TITLES = 10;

  private final TextFile text;
  private final boolean strict;
  private final Consumer<String> warnings;
  private CSVFormat format = CSVFormat.RFC4180;
  private List<String> columns = List.of();

  /** A {@code strict} reader refuses whatever would be lost in writing the rows back. */
  SinterCsvReader(TextFile text, boolean strict, Consumer<String> warnings) {
    this.text = text;
    this.strict = strict;
    this.warnings = warnings;
  }

  /** Returns the rows under each header, of which files that were joined have several. */
  List<List<Stats>> sections() {
    List<Stats> rows = new ArrayList<>();
    List<List<Stats>> sections = new ArrayList<>(List.of(rows));
    findHeader();
    for (String line = nextLine(); line != null; line = nextLine()) {
      if (readHeader(line)) {
        rows = new ArrayList<>();
        sections.add(rows);
      } else {
        try {
          rows.add(row(cells(line)));
        } catch (BadInputException fault) {
          long number = text.lineNumber();
          if (!isCutShort(line) || nextLine() != null) {
            throw fault;
          }
          warnings.accept(text.name() + ":" + number + ": skipped a last row that is cut short.");
        }
      }
    }
    return sections;
  }

  private @Nullable String nextLine() {
    String line = text.nextLine();
    while (line != null && line.chars().allMatch(c -> TextFile.isSeparator((char) c))) {
      line = text.nextLine();
    }
    return line;
  }

  private void findHeader() {
    String first = nextLine();
    String line = first;
    for (int titles = 0; first != null && (line == null || !readHeader(line)); titles++) {
      if (strict || titles == MAX_TITLES) {
        throw notResults(first);
      }
      line = nextLine();
    }
  }

  private BadInputException notResults(String firstLine) {
    List<String> words = List.of(firstLine.toLowerCase(Locale.ROOT).split("\\W+", -1));
    List<String> missing = REQUIRED.stream().filter(name -> !words.contains(name)).toList();
    return new BadInputException(
        "%s is not a CSV of results: its first line has no column %s. Name %s."
            .formatted(
                text.name(),
                Words.list(missing.isEmpty() ? REQUIRED : missing, "or"),
                strict ? "another file" : "a file that simulate or sinter wrote"));
  }

  /** Takes the columns and their delimiter from {@code line}, if it is a header. */
  private boolean readHeader(String line) {
    String plain = TextFile.plain(line).toLowerCase(Locale.ROOT).replace("\"", "");
    if (!plain.contains("strong_id")) {
      return false;
    }
    for (char delimiter : ",;\t|".toCharArray()) {
      List<String> names =
          Stream.of(plain.split("[" + delimiter + "]", -1)).map(String::strip).toList();
      if (names.containsAll(REQUIRED)) {
        requireKnown(names);
        columns = names;
        format = format.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
        return true;
      }
    }
    return false;
  }

  private void requireKnown(List<String> names) {
    for (String name : names) {
      boolean known = REQUIRED.contains(name) || name.equals(OPTIONAL);
      if (known && Collections.frequency(names, name) > 1) {
        throw text.error("there are two columns called " + name + ". Remove one.");
      }
      if (strict && !known) {
        throw text.error(
            "the column "
                + Words.quote(name)
                + " is not one of sinter's, and adding rows would lose it. Name another file.");
      }
    }
  }

  private List<String> cells(String line) {
    List<String> cells = split(line);
    if (cells.isEmpty()) {
      throw text.error("a quotation mark is out of place, or never closed.");
    }
    int needed = 1 + REQUIRED.stream().mapToInt(columns::indexOf).max().orElseThrow();
    if (cells.size() < needed || cells.stream().skip(columns.size()).anyMatch(c -> !c.isEmpty())) {
      throw text.error(
          "this row has %s, but the header has %s."
              .formatted(Words.count(cells.size(), "column"), columns.size()));
    }
    return cells;
  }

  /** Returns no cells if the quotation marks are wrong. */
  private List<String> split(String line) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Says whether {@code line} is the start of a row, as a writer that was killed leaves it. */
  private boolean isCutShort(String line) {
    List<String> cells = split(line);
    int metadata = columns.indexOf("json_metadata");
    return line.matches("\\s*\\d+([,;\\t|].*)?")
        && cells.size() < columns.size() + (line.endsWith("\"") ? 1 : 0)
        && (cells.size() <= metadata || !cells.get(cells.size() - 1).endsWith("}"));
  }

  private Stats row(List<String> cells) {
    cells.forEach(text::requireDecoded);
    String metadata = cell(cells, "json_metadata");
    Task task =
        new Task(
            cell(cells, "strong_id"),
            cell(cells, "decoder"),
            metadata,
            json("json_metadata", metadata));
    if (task.strongId().isEmpty()) {
      throw text.error("strong_id is empty, so this row belongs to no task.");
    }
    long shots = count("shots", cell(cells, "shots"));
    long errors = count("errors", cell(cells, "errors"));
    long discards = count("discards", cell(cells, "discards"));
    if (errors + discards > shots) {
      throw text.error("this row has more errors and discards than shots.");
    }
    Map<String, Long> custom = new TreeMap<>();
    if (!cell(cells, OPTIONAL).isEmpty()) {
      json(OPTIONAL, cell(cells, OPTIONAL))
          .forEach((key, n) -> custom.put(key, count(Words.quote(key), n.toString())));
    }
    return new Stats(task, shots, errors, discards, seconds(cell(cells, "seconds")), custom);
  }

  private String cell(List<String> cells, String column) {
    int index = columns.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : cells.get(index).strip();
  }

  private Map<String, Object> json(String column, String cell) {
    try {
      return JsonValues.parseFields(cell);
    } catch (IOException e) {
      throw text.error(column + " must be JSON, not " + Words.quote(cell) + ".");
    }
  }

  private long count(String what, String cell) {
    // A spreadsheet may add ".0". But 1.000 might be a thousand, and is refused.
    String digits = TextFile.plain(cell).strip().replaceFirst("[.,]00?$", "");
    if (!digits.matches("\\d{1,18}")) {
      throw text.error(
          what + " must be a count below 10^18, in digits alone, not " + Words.quote(cell) + ".");
    }
    return Long.parseLong(digits);
  }

  private double seconds(String cell) {
    String number = TextFile.plain(cell).strip().replace(',', '.');
    if (!number.matches("(\\d{1,18}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw text.error("seconds must be a number from 0 up, not " + Words.quote(cell) + ".");
    }
    return Double.parseDouble(number);
  }
}
