package org.cellulate.operate.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalPair;
import org.cellulate.operate.format.QubitPlaces.Place;

/**
 * Writes a {@code .protocol} file. Each stage gets the shortest form that reads back with the same
 * qubits and checks in the same order, since the order decides the schedule.
 */
public final class ProtocolFileWriter {
  private static final int PLACES_IN_A_LINE = 12;

  private final List<CodeStage> stages;
  private final Writer out;
  private final QubitPlaces places = new QubitPlaces();

  /** For each stage that can be a picture, where that has its top left corner. */
  private final List<Optional<Place>> origins = new ArrayList<>();

  private ProtocolFileWriter(List<CodeStage> stages, Writer out) {
    this.stages = stages;
    this.out = out;
    for (CodeStage stage : stages) {
      List<Place> own = QubitPlaces.of(stage.design());
      int[] qubits = stage.qubits();
      boolean fits = true;
      for (int i = 0; i < own.size(); i++) {
        fits &= places.put(qubits[i], own.get(i));
      }
      origins.add(fits ? origin(stage.design()) : Optional.empty());
    }
  }

  /** Writes a sequence. */
  public static void write(CodeSequence sequence, Writer out) throws IOException {
    ProtocolFileWriter writer = new ProtocolFileWriter(sequence.stages(), out);
    out.write("protocol " + ProtocolFileReader.VERSION + "\n");
    writer.writePlaces();
    writer.writePairs("input", sequence.inputs());
    writer.writePairs("output", sequence.outputs());
    for (int stage = 0; stage < sequence.stages().size(); stage++) {
      writer.writeStage(stage);
    }
  }

  private static Optional<Place> origin(Design<CssCode> design) {
    List<Place> own = QubitPlaces.of(design);
    Optional<Design<CssCode>> drawn = design.chip().map(chip -> Design.of(design.name(), chip));
    if (own.isEmpty() || drawn.filter(it -> hasSameChecks(it, design)).isEmpty()) {
      return Optional.empty();
    }
    List<Place> plain = QubitPlaces.of(drawn.orElseThrow());
    Place by = new Place(own.get(0).x() - plain.get(0).x(), own.get(0).y() - plain.get(0).y());
    List<Place> moved =
        plain.stream().map(at -> new Place(at.x() + by.x(), at.y() + by.y())).toList();
    return moved.equals(own) ? Optional.of(by) : Optional.empty();
  }

  private static boolean hasSameChecks(Design<CssCode> one, Design<CssCode> other) {
    return Arrays.stream(Basis.values())
        .allMatch(type -> one.code().checks(type).equals(other.code().checks(type)));
  }

  /** Writes none if the pictures give them all. */
  private void writePlaces() throws IOException {
    QubitPlaces implied = new QubitPlaces();
    for (int i = 0; i < stages.size(); i++) {
      if (origins.get(i).isPresent()) {
        QubitPlaces.of(stages.get(i).design()).forEach(implied::number);
      }
    }
    int[] qubits = implied.isSameAs(places) ? new int[0] : places.qubits();
    for (int i = 0; i < qubits.length; ) {
      StringBuilder line = new StringBuilder("place " + qubits[i]);
      int first = i;
      while (i < qubits.length
          && i - first < PLACES_IN_A_LINE
          && qubits[i] - qubits[first] == i - first) {
        line.append(' ').append(places.place(qubits[i++]).orElseThrow());
      }
      out.write(line + "\n");
    }
  }

  private void writePairs(String word, List<LogicalPair> pairs) throws IOException {
    for (int i = 0; i < pairs.size(); i++) {
      out.write("%s X%s %s\n".formatted(word, i, list(pairs.get(i).x().qubits())));
      out.write("%s Z%s %s\n".formatted(word, i, list(pairs.get(i).z().qubits())));
    }
  }

  private void writeStage(int number) throws IOException {
    CodeStage stage = stages.get(number);
    out.write("\nstage %s\nrounds %s\n".formatted(stage.name(), stage.rounds()));
    out.write(stage.isTransient() ? "transient\n" : "");
    writeLetters("prepare", stage.prepared(), stage, number - 1);
    Optional<String> same = earlierName(number);
    Optional<Place> origin = origins.get(number);
    if (same.isPresent()) {
      out.write("same " + same.get() + "\n");
    } else if (origin.isPresent()) {
      out.write(origin.get().equals(new Place(0, 0)) ? "" : "at " + origin.get() + "\n");
      out.write(stage.design().chip().orElseThrow().toString());
    } else {
      out.write("qubits " + ranges(stage.qubits()) + "\n");
      if (isFamily(stage.design())) {
        out.write("code " + stage.design().name() + "\n");
      } else {
        writeChecks(stage);
      }
    }
    writeLetters("read", stage.read(), stage, number + 1);
  }

  /** A name stands for the latest stage that has it. */
  private Optional<String> earlierName(int number) {
    CodeStage stage = stages.get(number);
    List<String> names = stages.subList(0, number).stream().map(CodeStage::name).toList();
    return names.stream()
        .filter(
            name -> {
              CodeStage other = stages.get(names.lastIndexOf(name));
              return Arrays.equals(other.qubits(), stage.qubits())
                  && hasSameChecks(other.design(), stage.design());
            })
        .findFirst();
  }

  /** A family's name keeps its surface, for pictures. */
  private static boolean isFamily(Design<CssCode> design) {
    try {
      return design.surface().isPresent()
          && Families.isFamily(design.name())
          && hasSameChecks(Families.open(design.name()).asCss(), design);
    } catch (BadInputException noSuchFamily) {
      return false;
    }
  }

  private void writeChecks(CodeStage stage) throws IOException {
    int[] qubits = stage.qubits();
    for (Basis type : Basis.values()) {
      SparseMatrix checks = stage.design().code().checks(type);
      for (int check = 0; check < checks.rows(); check++) {
        int[] own = Arrays.stream(checks.row(check)).map(qubit -> qubits[qubit]).sorted().toArray();
        out.write(own.length == 0 ? "check " + type + "\n" : type + " " + list(own) + "\n");
      }
    }
  }

  private void writeLetters(String word, Pauli letters, CodeStage stage, int neighbour)
      throws IOException {
    BitSet changing = Span.bits(stage.qubits());
    if (neighbour >= 0 && neighbour < stages.size()) {
      changing.andNot(Span.bits(stages.get(neighbour).qubits()));
    }
    for (Basis type : Basis.values()) {
      int[] qubits = letters.part(type);
      if (qubits.length > 0) {
        String list = Span.bits(qubits).equals(changing) ? "" : " " + list(qubits);
        out.write(word + " " + type + list + "\n");
      }
    }
  }

  /** Beside pictures a qubit is easier to find by its place. */
  private String list(int[] qubits) {
    return origins.stream().allMatch(Optional::isPresent) && places.coordinates(qubits).isPresent()
        ? Arrays.stream(qubits)
            .mapToObj(qubit -> places.place(qubit).orElseThrow().toString())
            .collect(Collectors.joining(" "))
        : ranges(qubits);
  }

  private static String ranges(int[] qubits) {
    StringJoiner text = new StringJoiner(" ");
    for (int first = 0; first < qubits.length; ) {
      int end = first + 1;
      while (end < qubits.length && qubits[end] == qubits[end - 1] + 1) {
        end++;
      }
      boolean isLong = end - first > 4;
      text.add(qubits[first] + (isLong ? ".." + qubits[end - 1] : ""));
      first = isLong ? end : first + 1;
    }
    return text.toString();
  }
}
