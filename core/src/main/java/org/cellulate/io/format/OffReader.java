package org.cellulate.io.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.design.Design;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads Geomview's {@code .off} meshes in text, with or without colours, normals and textures. */
final class OffReader {
  /** Some writers leave out the line break, or even the space, before the counts. */
  private static final Pattern KEYWORD =
      Pattern.compile("(?i)\"?(?:ST)?[CN]{0,2}(4?n?)OFF(\\W*BINARY.*|[^\\p{L}]*)");

  private OffReader() {}

  static Design<?> read(Source source) {
    try (TextFile text = source.text()) {
      Fields counts = counts(source, text);
      int vertices = counts.nextCount("vertices");
      int faces = counts.nextCount("faces");
      Points points = new Points();
      while (points.size() < vertices) {
        points.add(Fields.nextLine(text, () -> "vertex " + points.size() + " of " + vertices));
      }
      Rows cycles = new Rows();
      IntList lines = new IntList();
      while (cycles.size() < faces) {
        Fields face = Fields.nextLine(text, () -> "face " + cycles.size() + " of " + faces);
        int corners = face.nextInt("a face's number of vertices", 0, Limits.MAX_QUBITS);
        for (int corner = 0; corner < corners; corner++) {
          cycles.add(face.nextInt("a vertex's number", 0, vertices - 1));
        }
        cycles.endRow();
        lines.add((int) text.lineNumber());
      }
      Fields.requireEnd(text, Words.count(faces, "face"));
      return new Mesh(source, cycles, points, lines, 0).design();
    }
  }

  /** Reads the keyword, which is optional, and returns the line of counts. */
  private static Fields counts(Source source, TextFile text) {
    String first =
        source.firstLine(
            text, line -> !KEYWORD.matcher(line).matches() && Fields.startsWithWord(text, line));
    Matcher keyword = KEYWORD.matcher(first);
    if (!keyword.matches()) {
      return new Fields(text, first);
    }
    if (keyword.group(2).chars().anyMatch(Character::isLetter)) {
      throw text.error("this is a binary OFF file. Save the mesh as text.");
    }
    if (!keyword.group(1).isEmpty() || first.contains("nOFF")) {
      throw text.error("only OFF files with points in 3 dimensions are read, not 4OFF or nOFF.");
    }
    Fields rest = new Fields(text, keyword.group(2));
    return rest.hasNext() ? rest : Fields.nextLine(text, () -> "the numbers of vertices and faces");
  }
}
