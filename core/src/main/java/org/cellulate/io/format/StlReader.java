package org.cellulate.io.format;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import org.cellulate.design.Design;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.internal.text.TextFile;

/**
 * Reads {@code .stl} meshes, in text or binary. Its facets stand alone until corners are welded.
 */
final class StlReader {
  private static final int HEADER_BYTES = 84;
  private static final int FACET_BYTES = 50;
  private static final Set<String> OUTSIDE_FACETS = Set.of("facet", "solid", "endsolid");

  private final InputFile source;
  private final PointList points = new PointList();
  private final IntRows facets = new IntRows();
  // Number the distinct corners in order of first appearance: by x and y, then by that and z.
  private final WordTable columns = new WordTable();
  private final WordTable vertices = new WordTable();

  private StlReader(InputFile source) {
    this.source = source;
  }

  static Design<?> read(InputFile source) {
    StlReader stl = new StlReader(source);
    if (source.binary(StlReader::isBinary)) {
      return source.binary(stl::readBinary);
    }
    try (TextFile text = source.text()) {
      return stl.readText(text);
    }
  }

  /**
   * Many binary files begin with "solid" too. The top byte of their count is no character, but
   * neither is half of UTF-16, which shows itself by its keywords.
   */
  private static boolean isBinary(InputStream in) throws IOException {
    String start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
    return start.length() >= HEADER_BYTES
        && start.charAt(HEADER_BYTES - 1) < '\t'
        && !start.substring(HEADER_BYTES).replace("\0", "").matches("(?is).*vertex.*");
  }

  private Design<?> readBinary(InputStream bytes) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(bytes));
    ByteBuffer buffer = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    in.readFully(buffer.array());
    int count = buffer.getInt(HEADER_BYTES - Integer.BYTES);
    source.requireQubits(1.5 * count);
    for (int facet = 0; facet < count; facet++) {
      Workers.checkInterrupt();
      in.readFully(buffer.array(), 0, FACET_BYTES);
      buffer.position(3 * Float.BYTES); // After the normal.
      for (int corner = 0; corner < 3; corner++) {
        source.check(() -> addCorner(buffer.getFloat(), buffer.getFloat(), buffer.getFloat()));
      }
      facets.endRow();
    }
    source.requireOnlyPadding(in, Words.count(count, "facet"));
    return design();
  }

  private Design<?> readText(TextFile text) {
    String first = source.firstLine(text, line -> !line.matches("(?i)\"?(solid|facet)\\b.*"));
    boolean inFacet = false;
    boolean inSolid = false;
    int facetLine = 0;
    for (String line = first; line != null; line = text.nextContent()) {
      LineFields words = LineFields.ofNumbers(text, line);
      while (words.hasNext()) {
        String word = words.next("a keyword").toLowerCase(Locale.ROOT);
        boolean belongsInFacet = !OUTSIDE_FACETS.contains(word);
        if (belongsInFacet != inFacet) {
          throw unexpected(text, word);
        }
        switch (word) {
          case "solid", "endsolid" -> {
            inSolid = word.equals("solid");
            skipName(words);
          }
          case "facet" -> {
            inFacet = true;
            facetLine = (int) text.lineNumber();
          }
          case "normal" -> {
            for (int axis = 0; axis < 3 && words.hasNext(); axis++) {
              words.next("the normal");
            }
          }
          case "vertex" -> {
            addCorner(words.nextNumber("x"), words.nextNumber("y"), words.nextNumber("z"));
          }
          case "endfacet" -> {
            inFacet = false;
            endFacet(text, facetLine);
          }
          case "outer", "loop", "endloop" -> {}
          default -> throw unexpected(text, word);
        }
      }
    }
    if (inFacet || inSolid) {
      throw text.error("the file ends before \"endsolid\". Was it cut short?");
    }
    return design();
  }

  private static void skipName(LineFields words) {
    while (words.hasNext() && !words.startsWith("facet normal")) {
      words.next("the name");
    }
  }

  private void endFacet(TextFile text, int line) {
    facets.endRow(line);
    if (facets.end(facets.size() - 1) - facets.start(facets.size() - 1) < 3) {
      throw text.error("this facet has fewer than 3 vertices.");
    }
  }

  private static RuntimeException unexpected(TextFile text, String word) {
    return text.error("did not expect " + Words.quote(word) + " here in an STL file.");
  }

  private void addCorner(double x, double y, double z) {
    int vertex = vertices.number(columns.number(bits(x), bits(y)), bits(z));
    if (vertex == points.size()) {
      points.add(x, y, z);
    }
    facets.add(vertex);
  }

  /** Adding zero turns -0.0 into 0.0. */
  private static long bits(double coordinate) {
    return Double.doubleToLongBits(coordinate + 0.0);
  }

  private Design<?> design() {
    return Mesh.of(source, Mesh.weld(source, facets, vertex -> vertex), points, 0).design();
  }
}
