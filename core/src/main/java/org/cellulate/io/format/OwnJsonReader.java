package org.cellulate.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Makes a design from the fields of Cellulate's own JSON. */
final class OwnJsonReader {
  static final int VERSION = 1;

  private final InputFile source;
  private final KnownJsonFields json;

  OwnJsonReader(InputFile source, KnownJsonFields json) {
    this.source = source;
    this.json = json;
  }

  Design<?> design() {
    int version = json.get("format", Integer.class);
    if (version != VERSION) {
      throw source.refuse(
          "it is in format %s, but this Cellulate reads format %s.%s"
              .formatted(version, VERSION, version > VERSION ? " Use a newer Cellulate." : ""));
    }
    List<String> kinds =
        Stream.of("checks", "stabilizers", "surface", "chip").filter(json::has).toList();
    return switch (String.join(" ", kinds)) {
      case "checks" -> Design.of(source.name(), JsonReader.checks(source, json));
      case "stabilizers" -> Design.of(source.name(), stabilizers());
      case "surface" -> dressed(Design.of(source.name(), surface()));
      case "chip" -> chip();
      case "surface chip" -> dressed(chipAsSurface());
      default ->
          throw source.refuse(
              "format 1 needs one of \"surface\", \"chip\", \"checks\" and \"stabilizers\", but has "
                  + (kinds.isEmpty() ? "none" : Words.list(kinds, "and"))
                  + ".");
    };
  }

  private StabilizerCode stabilizers() {
    int n = JsonReader.qubits(source, json);
    String[] checks = json.get("stabilizers", String[].class);
    return source.named(
        () -> StabilizerCode.of(n, Arrays.stream(checks).map(Pauli::parse).toList()));
  }

  private Design<CssCode> chip() {
    ChipFile picture = new ChipFile();
    String[] rows = json.get("chip", String[].class);
    for (int row = 0; row < rows.length; row++) {
      String place = "row " + row + " of \"chip\": ";
      picture.addRow(rows[row], message -> source.refuse(place + message));
    }
    return picture.design(source);
  }

  private Design<CssCode> chipAsSurface() {
    Design<CssCode> design = chip().asSurface();
    if (!design.surface().equals(Optional.of(surface()))) {
      throw source.refuse("\"surface\" is not the one that \"chip\" forms. Leave one of them out.");
    }
    return design;
  }

  private Surface surface() {
    IntRows rows = json.get("surface.faces", IntRows.class);
    FaceList faces =
        new FaceList(source, false, edge -> "edge " + edge, "Give each edge its own number.");
    int sides = rows.values().size();
    for (int face = 0; face < rows.size(); face++) {
      for (int side = rows.start(face); side < rows.end(face); side++) {
        int walk = rows.values().get(side);
        int edge = walk < 0 ? ~walk : walk;
        if (edge >= sides) {
          throw source.refuse(
              "face %s has edge %s, but edges are numbered from 0 without gaps."
                  .formatted(face, edge));
        }
        faces.addSide(edge, walk < 0, face);
      }
      source.check(faces::endFace);
    }
    IntList open =
        (json.has("surface.open") ? json.get("surface.open", IntRows.class) : new IntRows())
            .values();
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i) < 0 || open.get(i) >= sides || faces.sides(open.get(i)) == 0) {
        throw source.refuse("the open edge " + open.get(i) + " is on no face.");
      }
      faces.open(open.get(i), source::refuse);
    }
    return faces.build();
  }

  /** Adds the surface's edge names and geometry. */
  private Design<CssCode> dressed(Design<CssCode> bare) {
    Design<CssCode> design = json.has("surface.edgeNames") ? bare.withEdgeNames(edgeNames()) : bare;
    if (!json.has("geometry")) {
      return design;
    }
    Geometry.Space space = space(json.get("geometry.space", String.class));
    PointList corners = json.get("geometry.corners", PointList.class);
    int sides = design.surface().orElseThrow().sides();
    if (corners.size() != sides) {
      throw source.refuse(
          "\"geometry.corners\" has %s, but needs one for each of the %s face sides."
              .formatted(Words.count(corners.size(), "point"), sides));
    }
    Geometry geometry = Geometry.of(space, corners.toArray(space.dimensions()));
    return design.withGeometry(() -> geometry);
  }

  private List<String> edgeNames() {
    List<String> names = List.of(json.get("surface.edgeNames", String[].class));
    for (String name : names) {
      if (name.indexOf(TextFile.UNDECODED) >= 0) {
        throw source.refuse("the name " + Words.quote(name) + " " + TextFile.NOT_UTF_8);
      }
    }
    return names;
  }

  private Geometry.Space space(String name) {
    for (Geometry.Space space : Geometry.Space.values()) {
      if (space.name().equalsIgnoreCase(name)) {
        return space;
      }
    }
    throw source.refuse(
        "\"geometry.space\" is " + Words.quote(name) + ", but must be plane, disc or solid.");
  }
}
