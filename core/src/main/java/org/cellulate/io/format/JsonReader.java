package org.cellulate.io.format;

import static java.util.Map.entry;

import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Words;

/** Reads the three kinds of {@code .json}: Cellulate's own, check lists and vertex cycles. */
final class JsonReader {
  private static final Map<String, JsonShape> SHAPES =
      Map.ofEntries(
          entry("n", JsonShape.WHOLE),
          entry("checks", JsonShape.OBJECT),
          entry("checks.X", JsonShape.ROWS),
          entry("checks.Z", JsonShape.ROWS),
          entry("locality", JsonShape.OBJECT),
          entry("locality.coordinates", JsonShape.POINTS),
          entry("faces", JsonShape.ROWS),
          entry("open", JsonShape.ROWS),
          entry("coordinates", JsonShape.POINTS),
          entry("format", JsonShape.WHOLE),
          entry("stabilizers", JsonShape.TEXTS),
          entry("chip", JsonShape.TEXTS),
          entry("surface", JsonShape.OBJECT),
          entry("surface.faces", JsonShape.ROWS),
          entry("surface.open", JsonShape.WHOLES),
          entry("surface.edgeNames", JsonShape.TEXTS),
          entry("geometry", JsonShape.OBJECT),
          entry("geometry.space", JsonShape.TEXT),
          entry("geometry.corners", JsonShape.POINTS));

  private JsonReader() {}

  static Design<?> read(InputFile source) {
    KnownJsonFields json = new KnownJsonFields(source, SHAPES);
    // Other programs' files may have a "format" of their own, in quotes.
    boolean foreign = json.isQuoted("format") && (json.isValid("checks") || json.isValid("faces"));
    if (json.isValid("format") && !foreign) {
      return placeQubits(source, json, new OwnJsonReader(source, json).design());
    }
    if (json.isValid("checks") || (json.has("checks") && !json.has("faces"))) {
      return placeQubits(source, json, Design.of(source.name(), checks(source, json)));
    }
    if (json.has("faces")) {
      return vertexCycles(source, json);
    }
    if (json.has("format")) {
      json.get("format", Integer.class);
    }
    throw source.refuse(
        "this JSON holds no code. It needs \"n\" and \"checks\" (check lists), \"faces\" (vertex"
            + " cycles) or \"format\" (Cellulate's own).");
  }

  /** Says whether Cellulate's own JSON, or else a check list, has room for all in a file. */
  static boolean isKeptWhole(InputFile source, boolean asCheckList) {
    KnownJsonFields json = new KnownJsonFields(source, SHAPES);
    boolean hasSurface = json.has("faces") || json.has("surface") || json.has("chip");
    return json.unknown().stream().allMatch("name"::equals)
        && !(json.has("checks") && hasSurface)
        && (!asCheckList || (json.has("checks") && !json.has("format")));
  }

  /** Refuses a key that would be passed over, though its name says that it is part of the code. */
  private static void refuseUnknown(
      InputFile source, KnownJsonFields json, String pattern, String advice) {
    for (String key : json.unknown()) {
      if (key.matches(pattern)) {
        throw source.refuse("the key " + Words.quote(key) + " is not read. " + advice);
      }
    }
  }

  static int qubits(InputFile source, KnownJsonFields json) {
    int n = json.get("n", Integer.class);
    if (n < 1) {
      throw source.refuse("\"n\" is " + n + ", but a code needs at least one qubit.");
    }
    source.requireQubits(n);
    return n;
  }

  static CssCode checks(InputFile source, KnownJsonFields json) {
    int n = qubits(source, json);
    refuseUnknown(
        source, json, "(?i)checks\\.[xyz]", "Give one list of X checks and one of Z checks.");
    SparseMatrix x = matrix(source, Basis.X, json.get("checks.X", IntRows.class), n);
    SparseMatrix z = matrix(source, Basis.Z, json.get("checks.Z", IntRows.class), n);
    return source.named(() -> CssCode.of(x, z));
  }

  private static SparseMatrix matrix(InputFile source, Basis basis, IntRows rows, int n) {
    MatrixEntries entries = new MatrixEntries(source);
    for (int row = 0; row < rows.size(); row++) {
      for (int at = rows.start(row); at < rows.end(row); at++) {
        int qubit = rows.values().get(at);
        if (qubit < 0 || qubit >= n) {
          throw source.refuse(
              "%s check %s (counting from 0) lists qubit %s, but with n = %s qubits run from 0 to %s."
                  .formatted(basis, row, qubit, n, n - 1));
        }
        entries.addOne(row, qubit);
      }
    }
    return entries.build(rows.size(), n, basis + " check");
  }

  private static Design<?> placeQubits(InputFile source, KnownJsonFields json, Design<?> design) {
    if (!json.has("locality.coordinates")) {
      return design;
    }
    PointList points = json.get("locality.coordinates", PointList.class);
    if (points.size() != design.code().n()) {
      throw source.refuse(
          "\"locality.coordinates\" has %s, but needs one for each of the %s qubits."
              .formatted(Words.count(points.size(), "point"), design.code().n()));
    }
    return design.withQubitCoordinates(points.toArray(2));
  }

  private static Design<?> vertexCycles(InputFile source, KnownJsonFields json) {
    refuseUnknown(source, json, "(?i)open.*(edge|bound).*", "List the open edges under \"open\".");
    PointList points = json.has("coordinates") ? json.get("coordinates", PointList.class) : null;
    Mesh mesh = Mesh.of(source, json.get("faces", IntRows.class), points, 0);
    IntRows open = json.has("open") ? json.get("open", IntRows.class) : new IntRows();
    for (int pair = 0; pair < open.size(); pair++) {
      if (open.end(pair) - open.start(pair) != 2) {
        throw source.refuse("item " + pair + " of \"open\" must be an edge's two vertices.");
      }
      mesh.open(open.values().get(open.start(pair)), open.values().get(open.start(pair) + 1));
    }
    return mesh.design();
  }
}
