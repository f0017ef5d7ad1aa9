package org.cellulate.operate.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.cellulate.io.Codes;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalPair;
import org.cellulate.operate.deform.GivenLogicals;
import org.cellulate.operate.format.QubitPlaces.Place;

/** Reads a {@code .protocol} file. It sorts all the lines first, since any may place a qubit. */
public final class ProtocolFileReader {
  static final int VERSION = 1;

  private static final List<String> WORDS =
      Stream.concat(
              Stream.of("stage", "check", "prepare", "read", "input", "output", "place"),
              StageLines.SINGLE.stream())
          .toList();

  private final Path folder;
  private final QubitPlaces places = new QubitPlaces();
  private final List<StageLines> stages = new ArrayList<>();
  private final List<ProtocolLine> inputs = new ArrayList<>();
  private final List<ProtocolLine> outputs = new ArrayList<>();

  private ProtocolFileReader(Path folder) {
    this.folder = folder;
  }

  /** Reads a text, in which the names of other files start from a folder. */
  public static CodeSequence read(TextFile text, Path folder) {
    ProtocolFileReader reader = new ProtocolFileReader(folder);
    boolean isFirst = true;
    for (String content = text.nextContent(); content != null; content = text.nextContent()) {
      text.requireDecoded(content);
      ProtocolLine line = new ProtocolLine(text.name() + ":" + text.lineNumber(), content);
      if (isFirst && line.word().equals("protocol")) {
        requireVersion(line.rest());
      } else {
        reader.sort(line);
      }
      isFirst = false;
    }
    if (reader.stages.isEmpty()) {
      throw new BadInputException(text.name() + " has no stage. Begin one with: stage NAME");
    }
    return reader.sequence(text.name());
  }

  private static void requireVersion(ProtocolLine version) {
    if (version.number("the version") != VERSION) {
      throw version.error(
          "this is version %s of the format, and this release reads version %s. Upgrade Cellulate."
              .formatted(version.text(), VERSION));
    }
  }

  private void sort(ProtocolLine line) {
    switch (line.word()) {
      case "stage" -> {
        if (line.rest().text().isEmpty()) {
          throw line.error("a stage needs a name, as in: stage merged");
        }
        stages.add(new StageLines(line.rest()));
      }
      case "place" -> place(line.rest());
      case "input" -> inputs.add(line.rest());
      case "output" -> outputs.add(line.rest());
      case "prepare" -> stage(line).prepared.add(line.rest());
      case "read" -> stage(line).read.add(line.rest());
      case "check" -> stage(line).checks.add(line.rest());
      default -> sortOther(line);
    }
  }

  private void sortOther(ProtocolLine line) {
    if (StageLines.SINGLE.contains(line.word())) {
      stage(line).addSingle(line);
    } else if (line.text().matches("(?is)[XYZ][\\s,;\":=]*[\\d(].*")) {
      stage(line).checks.add(line);
    } else if (line.text().matches("(?is)[XZ.].*")) {
      stage(line).rows.add(line);
    } else {
      throw line.error(
          "%s begins no row of cells and no check, and is none of the words %s.%s"
              .formatted(
                  Words.quote(line.word()),
                  Words.list(WORDS, "and"),
                  Words.suggestion(line.word(), WORDS)));
    }
  }

  private StageLines stage(ProtocolLine line) {
    if (stages.isEmpty()) {
      throw line.error("this belongs to a stage. Begin one above it with: stage NAME");
    }
    return stages.get(stages.size() - 1);
  }

  private void place(ProtocolLine line) {
    int qubit = line.qubit(line.word());
    if (line.rest().text().isEmpty()) {
      throw line.error("give a qubit's number and its place, as in: place 0 (1,1)");
    }
    for (Place place : line.rest().places()) {
      if (!places.put(qubit++, place)) {
        throw line.error(
            "qubit %s already has a place, or %s already has a qubit.".formatted(qubit - 1, place));
      }
    }
  }

  private CodeSequence sequence(String name) {
    stages.forEach(StageLines::requireOneCode);
    List<Optional<Design<CssCode>>> pictures =
        stages.stream().map(it -> it.picture(places)).toList();
    List<CodeStage> plain = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      plain.add(stages.get(i).stage(places, pictures.get(i), plain, this::open));
    }
    List<CodeStage> whole = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      int[] before = i == 0 ? new int[0] : plain.get(i - 1).qubits();
      int[] after = i == stages.size() - 1 ? new int[0] : plain.get(i + 1).qubits();
      whole.add(stages.get(i).withLetters(plain.get(i), places, before, after));
    }
    return new CodeSequence(
        name, whole, pairs(inputs, plain.get(0)), pairs(outputs, plain.get(plain.size() - 1)));
  }

  private Design<?> open(String code) {
    List<Path> files = Codes.files(code);
    boolean isRelative = files.size() == 1 && !files.get(0).isAbsolute() && !code.contains(":");
    return Codes.open(isRelative ? folder.resolve(code).toString() : code);
  }

  private List<LogicalPair> pairs(List<ProtocolLine> lines, CodeStage stage) {
    Map<String, Pauli> operators = new HashMap<>();
    Map<String, ProtocolLine> lineOf = new HashMap<>();
    for (ProtocolLine line : lines) {
      if (!line.word().matches("[xz]\\d{1,9}")) {
        throw line.error("name a logical operator and then its qubits, as in: input X0 0 1 2");
      }
      Basis letter = line.letter();
      ProtocolLine list = new ProtocolLine(line.where(), letter + " " + line.rest().text());
      Pauli operator = Pauli.of(letter, list.afterLetter().qubits(places, stage::qubits));
      String name = letter.name() + Integer.parseInt(line.word().substring(1));
      if (operators.put(name, operator) != null) {
        throw line.error(name + " is given twice.");
      }
      lineOf.put(name, line);
    }
    List<LogicalPair> pairs = new ArrayList<>();
    while (2 * pairs.size() < lines.size()) {
      Pauli x = operators.get("X" + pairs.size());
      Pauli z = operators.get("Z" + pairs.size());
      if (x == null || z == null) {
        throw lines
            .get(lines.size() - 1)
            .error(
                "%s%s is missing. Give an X and a Z for each logical qubit, from 0."
                    .formatted(x == null ? "X" : "Z", pairs.size()));
      }
      pairs.add(new LogicalPair(x, z));
    }
    GivenLogicals.require(
        stage, pairs, (name, message) -> Objects.requireNonNull(lineOf.get(name)).error(message));
    return pairs;
  }
}
