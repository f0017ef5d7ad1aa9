package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Workers;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Streams Cellulate's own JSON and the check-list JSON, with a line for each face or check. */
final class JsonWriter {
  private final Writer out;
  private String indent = "\n";
  private boolean first = true;

  private JsonWriter(Writer out) {
    this.out = out;
  }

  static void writeOwn(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    JsonWriter json = new JsonWriter(out);
    Optional<Geometry> geometry = design.surface().flatMap(surface -> design.geometry());
    json.begin('{');
    json.field("format", OwnJsonReader.VERSION);
    json.field("name", design.name());
    if (design.chip().isPresent()) {
      List<String> rows = design.chip().orElseThrow().toString().lines().toList();
      json.list("chip", rows.size(), row -> Json.toText(rows.get(row)));
    }
    if (design.surface().isPresent()) {
      json.surface(design.surface().orElseThrow(), design.edgeNames());
    } else if (design.chip().isEmpty()) {
      json.code(design.code());
    }
    if (geometry.isPresent()) {
      json.geometry(geometry.orElseThrow());
    }
    json.finish(design);
  }

  static void writeChecks(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    CssCode code = settings.unsignedCss(design, "check lists");
    JsonWriter json = new JsonWriter(out);
    json.begin('{');
    json.field("name", design.name());
    json.checks(code);
    json.finish(design);
  }

  private void code(StabilizerCode code) throws IOException {
    List<Pauli> checks = code.checks();
    if (code instanceof CssCode css && checks.stream().noneMatch(Pauli::isNegative)) {
      checks(css);
    } else {
      field("n", code.n());
      list("stabilizers", checks.size(), check -> "\"" + checks.get(check) + "\"");
    }
  }

  private void checks(CssCode code) throws IOException {
    field("n", code.n());
    object("checks");
    for (Basis basis : Basis.values()) {
      SparseMatrix checks = code.checks(basis);
      list(basis.name(), checks.rows(), row -> Arrays.toString(checks.row(row)));
    }
    end('}');
  }

  private void surface(Surface surface, List<String> edgeNames) throws IOException {
    object("surface");
    list("faces", surface.faces(), face -> Arrays.toString(walks(surface, face)));
    int[] open = IntStream.range(0, surface.edges()).filter(surface::isOpen).toArray();
    key("open");
    out.write(Arrays.toString(open));
    if (!edgeNames.isEmpty()) {
      field("edgeNames", edgeNames);
    }
    end('}');
  }

  private static int[] walks(Surface surface, int face) {
    int[] walks = new int[surface.end(face) - surface.start(face)];
    for (int i = 0; i < walks.length; i++) {
      int side = surface.start(face) + i;
      walks[i] = surface.isBackward(side) ? ~surface.edge(side) : surface.edge(side);
    }
    return walks;
  }

  private void geometry(Geometry geometry) throws IOException {
    object("geometry");
    field("space", geometry.space().name().toLowerCase(Locale.ROOT));
    list(
        "corners",
        geometry.corners(),
        side -> point(geometry.space().dimensions(), axis -> geometry.coordinate(side, axis)));
    end('}');
  }

  private void finish(Design<?> design) throws IOException {
    Optional<double[]> placed = design.qubitCoordinates();
    if (placed.isPresent()) {
      double[] xy = placed.orElseThrow();
      object("locality");
      list("coordinates", xy.length / 2, qubit -> point(2, axis -> xy[2 * qubit + axis]));
      end('}');
    }
    end('}');
    out.write('\n');
  }

  private static String point(int dimensions, IntToDoubleFunction coordinate) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int axis = 0; axis < dimensions; axis++) {
      double value = coordinate.applyAsDouble(axis);
      text.add(value == (int) value ? Integer.toString((int) value) : Double.toString(value));
    }
    return text.toString();
  }

  private void list(String key, int size, IntFunction<String> item) throws IOException {
    key(key);
    begin('[');
    for (int i = 0; i < size; i++) {
      Workers.checkInterrupt();
      newItem();
      out.write(item.apply(i));
    }
    end(']');
  }

  private void field(String key, Object value) throws IOException {
    key(key);
    Json.write(value, out);
  }

  private void object(String key) throws IOException {
    key(key);
    begin('{');
  }

  private void key(String key) throws IOException {
    newItem();
    out.write("\"" + key + "\": ");
  }

  private void newItem() throws IOException {
    out.write(first ? "" : ",");
    out.write(indent);
    first = false;
  }

  private void begin(char bracket) throws IOException {
    out.write(bracket);
    indent += " ";
    first = true;
  }

  private void end(char bracket) throws IOException {
    indent = indent.substring(0, indent.length() - 1);
    out.write((first ? "" : indent) + bracket);
    first = false;
  }
}
