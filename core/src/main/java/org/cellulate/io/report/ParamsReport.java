package org.cellulate.io.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;
import org.jspecify.annotations.Nullable;

/** The {@code params} object, which the command line, the studio and Python all give. */
public final class ParamsReport {
  private ParamsReport() {}

  /** Returns the object, ready for {@link Json}. */
  public static Map<String, @Nullable Object> of(Design<?> design, Parameters found) {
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
    report.put("rate", rate(found));
    report.put("packing", packing(found).orElse(null));
    report.put("maxCheckWeight", design.code().maxCheckWeight());
    design.surface().ifPresent(surface -> report.put("surface", describe(surface)));
    return report;
  }

  /** Returns k/n. */
  public static double rate(Parameters found) {
    return found.n() == 0 ? 0 : (double) found.k() / found.n();
  }

  /** Returns kd²/n, if d is proved. */
  public static Optional<Double> packing(Parameters found) {
    return found
        .distance()
        .filter(d -> d.exact().isPresent())
        .map(d -> (double) found.k() * d.lower() * d.lower() / found.n());
  }

  /** Returns what is legal but probably not meant, a sentence each. */
  public static List<String> warnings(Design<?> design) {
    Surface surface = design.surface().orElse(null);
    if (surface == null) {
      return List.of();
    }
    int[] edges =
        IntStream.range(0, surface.edges())
            .filter(
                e ->
                    !surface.isOpen(e)
                        && surface.isOpenVertex(surface.tail(e))
                        && surface.isOpenVertex(surface.head(e)))
            .toArray();
    if (edges.length == 0) {
      return List.of();
    }
    String first =
        design.edgeNames().isEmpty()
            ? Integer.toString(edges[0])
            : Words.quote(design.edgeNames().get(edges[0]));
    return List.of(
        "edge "
            + first
            + " is not open but has two open ends, which can make the distance 1"
            + (edges.length == 1 ? "." : " (" + edges.length + " such edges in all)."));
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
