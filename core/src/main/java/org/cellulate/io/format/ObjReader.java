package org.cellulate.io.format;

import java.util.Locale;
import java.util.Set;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads the vertices and faces of Wavefront's {@code .obj} meshes. */
final class ObjReader {
  /** Version 2 of the format called a face's outline fo, and a reader takes that for f. */
  private static final Set<String> FACE = Set.of("f", "fo");

  /** Statements that say nothing about the polygons. */
  private static final Set<String> IGNORED =
      Set.of(
          "vt",
          "vn",
          "vp",
          "o",
          "g",
          "s",
          "mg",
          "l",
          "p",
          "mtllib",
          "usemtl",
          "maplib",
          "usemap",
          "bevel",
          "c_interp",
          "d_interp",
          "lod",
          "shadow_obj",
          "trace_obj");

  private final TextFile text;
  private final PointList points = new PointList();
  private final IntRows cycles = new IntRows();

  private ObjReader(TextFile text) {
    this.text = text;
  }

  static Design<?> read(InputFile source) {
    try (TextFile text = source.text()) {
      ObjReader obj = new ObjReader(text);
      String first = source.firstLine(text, obj::isTitle);
      for (String line = first; line != null; line = text.nextContent()) {
        obj.readStatement(line);
      }
      return Mesh.of(source, obj.cycles, obj.points, 1).design();
    }
  }

  private boolean isTitle(String line) {
    String keyword = keyword(new LineFields(text, line));
    boolean known = keyword.equals("v") || FACE.contains(keyword) || IGNORED.contains(keyword);
    // A word with only numbers after it is a mistyped statement, which must be refused.
    return !known && !line.matches("\\S+\\s[-+.\\d\\s]+");
  }

  private static String keyword(LineFields statement) {
    return statement.next("a statement").toLowerCase(Locale.ROOT);
  }

  private void readStatement(String line) {
    int number = (int) text.lineNumber();
    LineFields statement = LineFields.ofNumbers(text, continued(line));
    String keyword = keyword(statement);
    if (keyword.equals("v")) {
      points.add(statement);
    } else if (FACE.contains(keyword)) {
      while (statement.hasNext()) {
        cycles.add(vertex(statement));
      }
      cycles.endRow(number);
    } else if (!IGNORED.contains(keyword)) {
      throw text.error(
          Words.quote(keyword) + " is no statement of a polygon mesh, which is v and f lines.");
    }
  }

  /** Joins the lines that a backslash continues. */
  private String continued(String first) {
    StringBuilder whole = new StringBuilder();
    String line = first;
    while (line.endsWith("\\")) {
      whole.append(line, 0, line.length() - 1).append(' ');
      line = text.nextContent();
      if (line == null) {
        throw text.error("the file ends after a backslash. Was it cut short?");
      }
    }
    return whole.append(line).toString();
  }

  /** Reads v, v/vt, v//vn or v/vt/vn. A negative v counts back from the latest vertex. */
  private int vertex(LineFields face) {
    String word = face.next("a vertex's number");
    int slash = word.indexOf('/');
    String number = slash < 0 ? word : word.substring(0, slash);
    int vertex = face.whole(number, "a vertex's number", -points.size(), Limits.MAX_QUBITS);
    return vertex < 0 ? points.size() + vertex : vertex - 1;
  }
}
