package org.cellulate.io.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads Geomview's {@code .off} meshes in text, with or without colours, normals and textures. */
final class OffReader {
  /** Some writers leave out the line break, or even the space, before the counts. */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)\"?((?:ST)?[CN]{0,2})(4?n?)OFF(\\W*BINARY.*|[^\\p{L}]*+|\\s*\\d[-+.\\de\\s]*+)");

  /** What line breaks mean. Only a line's end can tell a colour from the next face. */
  private enum Breaks {
    AFTER_EACH_RECORD,
    ANYWHERE,
    AFTER_EACH_COLOUR
  }

  private final Breaks breaks;
  private final PointList points = new PointList();
  private final IntRows cycles = new IntRows();

  private String prefix = "";
  private int passedOver;

  private OffReader(InputFile source, Breaks breaks) {
    this.breaks = breaks;
    try (TextFile text = source.text()) {
      readBody(text, counts(source, text));
    }
  }

  static Design<?> read(InputFile source) {
    OffReader off = firstThatFits(source);
    if (off.passedOver > 0) {
      source.warn(
          "passed over %s of one or two vertices: points and edges are no faces."
              .formatted(Words.count(off.passedOver, "element")));
    }
    return Mesh.of(source, off.cycles, off.points, 0).design();
  }

  /** A reading must account for the whole file. If none does, the usual one names the fault. */
  private static OffReader firstThatFits(InputFile source) {
    try {
      return new OffReader(source, Breaks.AFTER_EACH_RECORD);
    } catch (BadInputException usual) {
      for (Breaks breaks : new Breaks[] {Breaks.ANYWHERE, Breaks.AFTER_EACH_COLOUR}) {
        try {
          return new OffReader(source.withoutWarnings(), breaks);
        } catch (BadInputException other) {
          usual.addSuppressed(other);
        }
      }
      throw usual;
    }
  }

  private void readBody(TextFile text, LineFields counts) {
    if (breaks == Breaks.AFTER_EACH_RECORD) {
      readLines(text, counts);
    } else {
      readRun(new NumberStream(text, counts.unread()));
    }
  }

  private void readLines(TextFile text, LineFields counts) {
    int vertices = counts.nextCount("vertices");
    int faces = counts.nextCount("faces");
    while (points.size() < vertices) {
      points.add(LineFields.nextLine(text, () -> "vertex " + points.size() + " of " + vertices));
    }
    for (int i = 0; i < faces; i++) {
      int number = i;
      LineFields face = LineFields.nextLine(text, () -> "face " + number + " of " + faces);
      readFace(face, (int) text.lineNumber());
    }
    LineFields.requireEnd(text, Words.count(faces, "face"));
  }

  private void readRun(NumberStream numbers) {
    int vertices = numbers.nextCount("vertices");
    int faces = numbers.nextCount("faces");
    numbers.nextCount("edges");
    int extras =
        (prefix.contains("N") ? 3 : 0)
            + (prefix.contains("C") ? 4 : 0)
            + (prefix.contains("ST") ? 2 : 0);
    while (points.size() < vertices) {
      points.add(numbers.nextNumber("x"), numbers.nextNumber("y"), numbers.nextNumber("z"));
      for (int i = 0; i < extras; i++) {
        numbers.nextNumber("a normal, colour or texture");
      }
    }
    for (int i = 0; i < faces; i++) {
      numbers.hasNext();
      readFace(numbers, numbers.lineNumber());
      if (breaks == Breaks.AFTER_EACH_COLOUR && numbers.restOfLine().size() > 4) {
        throw numbers.error("a colour has at most 4 numbers.");
      }
    }
    numbers.requireEnd(Words.count(faces, "face"));
  }

  private void readFace(LineFields face, int line) {
    int corners = face.nextInt("a face's number of vertices", 1, Limits.MAX_QUBITS);
    for (int corner = 0; corner < corners; corner++) {
      int vertex = face.nextInt("a vertex's number", 0, points.size() - 1);
      if (corners > 2) {
        cycles.add(vertex);
      }
    }
    if (corners > 2) {
      cycles.endRow(line);
    } else {
      passedOver++;
    }
  }

  /** Reads the keyword, which is optional, and returns the line of counts. */
  private LineFields counts(InputFile source, TextFile text) {
    String first =
        source.firstLine(
            text,
            line -> !KEYWORD.matcher(line).matches() && LineFields.startsWithWord(text, line));
    Matcher keyword = KEYWORD.matcher(first);
    if (!keyword.matches()) {
      return new LineFields(text, first);
    }
    if (keyword.group(3).matches("(?i)\\W*BINARY.*")) {
      throw text.error("this is a binary OFF file. Save the mesh as text.");
    }
    if (!keyword.group(2).isEmpty() || first.contains("nOFF")) {
      throw text.error("only OFF files with points in 3 dimensions are read, not 4OFF or nOFF.");
    }
    prefix = keyword.group(1).toUpperCase(Locale.ROOT);
    LineFields rest = new LineFields(text, keyword.group(3));
    return rest.hasNext()
        ? rest
        : LineFields.nextLine(text, () -> "the numbers of vertices and faces");
  }
}
