package org.cellulate.operate.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Words;
import org.cellulate.io.format.ChipFile;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.format.QubitPlaces.Place;

/** The lines of one stage, from which its code and its letters are read. */
final class StageLines {
  /** The words that a stage may have one line of. */
  static final List<String> SINGLE = List.of("rounds", "code", "same", "qubits", "at", "transient");

  private static final Pauli NO_LETTERS = Pauli.of(Basis.Z);

  /** The stage's name, on its first line. */
  final ProtocolLine heading;

  final List<ProtocolLine> rows = new ArrayList<>();
  final List<ProtocolLine> checks = new ArrayList<>();
  final List<ProtocolLine> prepared = new ArrayList<>();
  final List<ProtocolLine> read = new ArrayList<>();
  private final Map<String, ProtocolLine> single = new HashMap<>();

  StageLines(ProtocolLine heading) {
    this.heading = heading;
  }

  void addSingle(ProtocolLine line) {
    if (single.put(line.word(), line.rest()) != null) {
      throw line.error("stage %s already has a line of %s.".formatted(heading.text(), line.word()));
    }
  }

  private Optional<ProtocolLine> line(String word) {
    return Optional.ofNullable(single.get(word));
  }

  /** Returns the design of the picture, if there is one, and numbers its qubits. */
  Optional<Design<CssCode>> picture(QubitPlaces places) {
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    ChipFile picture = new ChipFile();
    rows.forEach(row -> picture.addRow(row.text(), row::error));
    Chip chip =
        heading
            .blamed(picture::chip)
            .orElseThrow(() -> heading.error("the picture has no checks."));
    Design<CssCode> design = heading.blamed(() -> Design.of(heading.text(), chip));
    if (single.containsKey("at")) {
      ProtocolLine at = line("at").orElseThrow();
      if (at.places().size() != 1) {
        throw at.error("give one place for the picture's top left corner, as in at (4,0).");
      }
      design = moved(design, at.places().get(0));
    }
    QubitPlaces.of(design).forEach(places::number);
    return Optional.of(design);
  }

  private static Design<CssCode> moved(Design<CssCode> design, Place by) {
    double[] coordinates = design.qubitCoordinates().orElseThrow();
    Arrays.setAll(coordinates, i -> coordinates[i] + (i % 2 == 0 ? by.x() : by.y()));
    return design.withQubitCoordinates(coordinates);
  }

  /** Refuses a stage that gives its code in no way or in several. */
  void requireOneCode() {
    boolean isSame = single.containsKey("same");
    int ways =
        (rows.isEmpty() ? 0 : 1)
            + (checks.isEmpty() ? 0 : 1)
            + (single.containsKey("code") ? 1 : 0)
            + (isSame ? 1 : 0);
    if (ways > 1 || (ways == 0 && !single.containsKey("qubits"))) {
      throw heading.error(
          "stage %s needs just one of: a picture, a list of checks, a line of code, or a line of same."
              .formatted(heading.text()));
    }
    if (single.containsKey("qubits") && (isSame || !rows.isEmpty())) {
      throw line("qubits").orElseThrow().error("qubits is for a list of checks or a named code.");
    }
    if (single.containsKey("at") && rows.isEmpty()) {
      throw line("at").orElseThrow().error("at is for a picture.");
    }
    if (line("transient").filter(rest -> !rest.text().isEmpty()).isPresent()) {
      throw line("transient").orElseThrow().error("transient stands alone on its line.");
    }
  }

  /** Returns the stage without its letters, once every picture's qubits are numbered. */
  CodeStage stage(
      QubitPlaces places,
      Optional<Design<CssCode>> picture,
      List<CodeStage> earlier,
      Function<String, Design<?>> open) {
    int rounds =
        line("rounds")
            .orElseThrow(
                () ->
                    heading.error(
                        "stage %s needs a line such as rounds 3.".formatted(heading.text())))
            .number("the rounds");
    Optional<int[]> numbers = line("qubits").map(line -> line.qubits(places, places::qubits));
    Design<CssCode> design;
    int[] qubits;
    if (picture.isPresent()) {
      design = picture.get();
      qubits = QubitPlaces.of(design).stream().mapToInt(places::number).toArray();
    } else if (single.containsKey("same")) {
      CodeStage same = same(line("same").orElseThrow(), earlier);
      design = same.design();
      qubits = same.qubits();
    } else {
      List<Pauli> listed = checks.stream().map(line -> check(line, places)).toList();
      Optional<Design<CssCode>> named =
          line("code").map(line -> line.blamed(() -> open.apply(line.text()).asCss()));
      qubits = numbers.orElseGet(() -> usualQubits(named, listed));
      Design<CssCode> own = named.isPresent() ? named.get() : listedCode(listed, qubits);
      design =
          places
              .coordinates(qubits)
              .filter(all -> all.length == 2 * own.code().n())
              .map(own::withQubitCoordinates)
              .orElse(own);
    }
    return heading.blamed(
        () -> new CodeStage(heading.text(), design, qubits, rounds, NO_LETTERS, NO_LETTERS, false));
  }

  private static CodeStage same(ProtocolLine name, List<CodeStage> earlier) {
    List<String> names = earlier.stream().map(CodeStage::name).toList();
    if (!names.contains(name.text())) {
      throw name.error(
          "no earlier stage is named %s.%s"
              .formatted(Words.quote(name.text()), Words.suggestion(name.text(), names)));
    }
    return earlier.get(names.lastIndexOf(name.text()));
  }

  private static Pauli check(ProtocolLine line, QubitPlaces places) {
    return Pauli.of(line.letter(), line.afterLetter().qubits(places, places::qubits));
  }

  private static int[] usualQubits(Optional<Design<CssCode>> named, List<Pauli> listed) {
    BitSet all = new BitSet();
    named.ifPresent(design -> all.set(0, design.code().n()));
    listed.forEach(check -> Arrays.stream(check.qubits()).forEach(all::set));
    return all.stream().toArray();
  }

  private Design<CssCode> listedCode(List<Pauli> listed, int[] qubits) {
    Map<Integer, Integer> own = new HashMap<>();
    Arrays.stream(qubits).forEach(qubit -> own.put(qubit, own.size()));
    SparseMatrix.Builder x = SparseMatrix.builder(qubits.length);
    SparseMatrix.Builder z = SparseMatrix.builder(qubits.length);
    for (int i = 0; i < listed.size(); i++) {
      SparseMatrix.Builder matrix = checks.get(i).letter() == Basis.X ? x : z;
      for (int qubit : listed.get(i).qubits()) {
        if (!own.containsKey(qubit)) {
          throw checks.get(i).error("qubit " + qubit + " is not in this stage's line of qubits.");
        }
        matrix.add(own.getOrDefault(qubit, -1));
      }
      matrix.endRow();
    }
    try {
      return heading.blamed(() -> Design.of(heading.text(), CssCode.of(x.build(), z.build())));
    } catch (BadInputException refusal) {
      throw clash(listed).orElse(refusal);
    }
  }

  /** Blames the first check that does not commute with an earlier one. */
  private Optional<BadInputException> clash(List<Pauli> listed) {
    for (int i = 0; i < listed.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!listed.get(i).commutesWith(listed.get(j))) {
          String message =
              "this check does not commute with the one at %s: they share an odd number of qubits.";
          return Optional.of(checks.get(i).error(message.formatted(checks.get(j).where())));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the stage with its letters, given the qubits of the stages before and after. */
  CodeStage withLetters(CodeStage stage, QubitPlaces places, int[] before, int[] after) {
    return new CodeStage(
        stage.name(),
        stage.design(),
        stage.qubits(),
        stage.rounds(),
        letters(prepared, stage.qubits(), before, places),
        letters(read, stage.qubits(), after, places),
        single.containsKey("transient"));
  }

  /** A letter alone is for all the qubits that the other stage lacks, and no other line lists. */
  private Pauli letters(List<ProtocolLine> lines, int[] own, int[] other, QubitPlaces places) {
    BitSet present = Span.bits(own);
    Map<Integer, Basis> letters = new HashMap<>();
    List<ProtocolLine> alone = new ArrayList<>();
    for (ProtocolLine line : lines) {
      Basis letter = line.letter();
      int[] qubits = line.afterLetter().qubits(places, () -> own);
      if (qubits.length == 0) {
        alone.add(line);
      }
      for (int qubit : qubits) {
        String name = "qubit " + places.place(qubit).map(Place::toString).orElse("" + qubit);
        if (!present.get(qubit)) {
          throw line.error("stage %s has no %s.".formatted(heading.text(), name));
        }
        if (letters.put(qubit, letter) != null) {
          throw line.error(name + " already has a letter.");
        }
      }
    }
    present.andNot(Span.bits(other));
    for (ProtocolLine line : alone) {
      int[] rest = present.stream().filter(qubit -> !letters.containsKey(qubit)).toArray();
      if (rest.length == 0) {
        throw line.error(
            "no qubit is left for this letter. Qubits are prepared in the stage that they join, and"
                + " read in the last that has them.");
      }
      Arrays.stream(rest).forEach(qubit -> letters.put(qubit, line.letter()));
    }
    return Pauli.of(withLetter(letters, Basis.X), withLetter(letters, Basis.Z));
  }

  private static int[] withLetter(Map<Integer, Basis> letters, Basis letter) {
    return letters.keySet().stream()
        .filter(it -> letters.get(it) == letter)
        .mapToInt(it -> it)
        .toArray();
  }
}
