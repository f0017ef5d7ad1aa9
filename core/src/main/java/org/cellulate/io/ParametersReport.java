package org.cellulate.io;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;
import org.jspecify.annotations.Nullable;

/**
 * A design's parameters, witnesses and topology, as the JSON that {@code cellulate params} prints.
 * Keys may be added, and are never removed. Immutable.
 */
public final class ParametersReport {
  private final Design<?> design;
  private final Parameters found;

  private ParametersReport(Design<?> design, Parameters found) {
    this.design = design;
    this.found = found;
  }

  /** Reports a design, with the parameters that were found for its code. */
  public static ParametersReport of(Design<?> design, Parameters parameters) {
    return new ParametersReport(design, parameters);
  }

  /** Returns one JSON object, on one line. */
  public String toJson() {
    Map<String, @Nullable Distance> distances = new LinkedHashMap<>();
    distances.put("", found.distance().orElse(null));
    boolean css = design.code() instanceof CssCode;
    if (css) {
      distances.put("X", found.distance(Basis.X).orElse(null));
      distances.put("Z", found.distance(Basis.Z).orElse(null));
    }
    Map<String, @Nullable Object> report =
        Json.object("code", design.name(), "n", found.n(), "k", found.k());
    Map<String, @Nullable Object> bounds = Json.object();
    Map<String, @Nullable Object> evidence = Json.object();
    distances.forEach(
        (side, distance) -> {
          boolean proved = distance != null && distance.exact().isPresent();
          report.put("d" + side, proved && distance != null ? distance.lower() : null);
          if (distance != null) {
            bounds.put("d" + side, new int[] {distance.lower(), distance.upper()});
            if (!css || !side.isEmpty()) {
              evidence.put(
                  "witness" + side,
                  css ? distance.witness().qubits() : distance.witness().toString());
              distance.count().ifPresent(count -> evidence.put("count" + side, count));
            }
          }
        });
    if (!bounds.isEmpty()) {
      report.put("bounds", bounds);
    }
    report.putAll(evidence);
    report.put("rate", found.rate());
    report.put("packing", found.packing().isPresent() ? found.packing().getAsDouble() : null);
    report.put("maxCheckWeight", design.code().maxCheckWeight());
    design.surface().ifPresent(surface -> report.put("surface", describe(surface)));
    return Json.toText(report);
  }

  private static Map<String, @Nullable Object> describe(Surface surface) {
    Topology topology = Topology.of(surface);
    Map<String, @Nullable Object> cells =
        Json.object(
            "vertices", surface.vertices(), "edges", surface.edges(), "faces", surface.faces());
    cells.put("euler", topology.euler());
    cells.put("components", topology.components());
    cells.put("orientable", topology.isOrientable());
    cells.put("genus", topology.genus());
    cells.put("holes", topology.holes());
    cells.put("openPaths", topology.openPaths());
    return cells;
  }
}
