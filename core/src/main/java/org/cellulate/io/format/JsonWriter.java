package org.cellulate.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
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
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator out;

  private JsonWriter(Writer text) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultIndenter indent = new DefaultIndenter(" ", "\n");
    out = FACTORY.createGenerator(text);
    out.setPrettyPrinter(
        new DefaultPrettyPrinter(separators).withObjectIndenter(indent).withArrayIndenter(indent));
    out.writeStartObject();
  }

  static void writeOwn(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    JsonWriter json = new JsonWriter(out);
    Optional<Geometry> geometry = design.surface().flatMap(surface -> design.geometry());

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
    out.writeObjectFieldStart("checks");
    for (Basis basis : Basis.values()) {
      SparseMatrix checks = code.checks(basis);
      list(basis.name(), checks.rows(), row -> Arrays.toString(checks.row(row)));
    }
    out.writeEndObject();
  }

  private void surface(Surface surface, List<String> edgeNames) throws IOException {
    out.writeObjectFieldStart("surface");
    list("faces", surface.faces(), face -> Arrays.toString(walks(surface, face)));
    int[] open = IntStream.range(0, surface.edges()).filter(surface::isOpen).toArray();
    out.writeFieldName("open");
    out.writeRawValue(Arrays.toString(open));
    if (!edgeNames.isEmpty()) {
      field("edgeNames", edgeNames);
    }
    out.writeEndObject();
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
    out.writeObjectFieldStart("geometry");
    field("space", geometry.space().name().toLowerCase(Locale.ROOT));
    list(
        "corners",
        geometry.corners(),
        side -> point(geometry.space().dimensions(), axis -> geometry.coordinate(side, axis)));
    out.writeEndObject();
  }

  private void finish(Design<?> design) throws IOException {
    Optional<double[]> placed = design.qubitCoordinates();
    if (placed.isPresent()) {
      double[] xy = placed.orElseThrow();
      out.writeObjectFieldStart("locality");
      list("coordinates", xy.length / 2, qubit -> point(2, axis -> xy[2 * qubit + axis]));
      out.writeEndObject();
    }
    out.writeEndObject();
    out.writeRaw('\n');
    out.flush();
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
    out.writeArrayFieldStart(key);
    for (int i = 0; i < size; i++) {
      Workers.checkInterrupt();
      out.writeRawValue(item.apply(i));
    }
    out.writeEndArray();
  }

  private void field(String key, Object value) throws IOException {
    out.writeFieldName(key);
    out.writeRawValue(Json.toText(value));
  }
}
