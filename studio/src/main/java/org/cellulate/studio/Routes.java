package org.cellulate.studio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.draw.Scene;
import org.cellulate.draw.Viewpoint;
import org.cellulate.family.Families;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.io.Codes;
import org.cellulate.io.WriteOptions;
import org.cellulate.logical.LogicalBasis;
import org.jspecify.annotations.Nullable;

/** Every request that the page can make. */
final class Routes {
  interface Route {
    Object answer(PageRequest request) throws Exception;
  }

  private final BackgroundJobs jobs;
  private final DesignCache cache;

  /** Lets the page tell a reload, which keeps its work, from a new launch with a design. */
  private final String launch = UUID.randomUUID().toString();

  private volatile Map<String, @Nullable Object> opening = Map.of();

  Routes(Uploads uploads, BackgroundJobs jobs) {
    this.jobs = jobs;
    cache = new DesignCache(new RecipeSources(uploads));
  }

  Map<String, Route> all() {
    Map<String, Route> routes = new HashMap<>();
    routes.put("start", request -> start());
    routes.put("opening", request -> opening);
    routes.put("design", this::design);
    routes.put(
        "count",
        request ->
            DesignReports.findings(cache.design(request), Effort.standard().withCounts(true)));
    routes.put("cost", request -> Costs.circuit(cache, Recipe.in(request)));
    routes.put("pair", this::pair);
    routes.put("decode", request -> PlacedErrors.examine(cache, request));
    routes.put("download", request -> Downloads.answer(cache, request));
    routes.put("plot", request -> Map.of("bytes", Downloads.plot(request)));
    routes.put("curve", request -> jobs.start(CurveJob.of(cache, request)));
    routes.put("search", request -> jobs.start(new ChipSearchJob(cache, request)));
    routes.put("saving", request -> jobs.start(Costs.saving(cache, Recipe.in(request))));
    routes.put("job", jobs::poll);
    return routes;
  }

  /** A family goes to the page as its name. Anything else goes whole, as if it were an upload. */
  void beginWith(String code, List<String> options, Design<?> design) throws IOException {
    // Refuses, while the terminal can still say so, what could not be shown.
    Scene.of(StudioLimits.build(() -> design), false, Viewpoint.USUAL);
    opening = Json.object("code", code);
    if (!Families.isFamily(code) || code.contains(".")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Codes.write(design, out, WriteOptions.defaults());
      opening = Json.object("code", code, "options", options, "bytes", out.toByteArray());
    }
  }

  private Object start() {
    return Json.object(
        "launch",
        opening.isEmpty() ? null : launch,
        "families",
        Families.catalogue(),
        "decoders",
        Stream.of(Decoders.matching(), Decoders.unionFind()).map(DecoderKind::name).toList(),
        "allDecoders",
        Decoders.all().stream().map(DecoderKind::name).toList(),
        "circuitNoises",
        NoiseModel.names(),
        "usualNoise",
        NoiseModel.usualName(),
        "limits",
        Map.of(
            "uploadBytes",
            StudioLimits.UPLOAD_BYTES,
            "jobSeconds",
            StudioLimits.JOB_TIME.toSeconds()));
  }

  private Object design(PageRequest request) {
    Recipe recipe = RecipeSources.inOrder(Recipe.in(request));
    return DesignReports.design(
        cache,
        request.has("edit") ? ClickEdits.apply(cache, recipe, request.part("edit")) : recipe,
        request.has("turn")
            ? new Viewpoint(request.number("turn"), request.number("tilt"))
            : Viewpoint.USUAL,
        request.has("knownScene") ? request.text("knownScene") : "");
  }

  private Object pair(PageRequest request) {
    LogicalBasis basis = cache.basis(Recipe.in(request));
    int pair = request.whole("pair");
    if (pair < 0 || pair >= basis.size()) {
      throw new BadInputException("this code has " + Words.count(basis.size(), "pair") + ".");
    }
    return Map.of(
        "operators", Stream.of(basis.x(pair), basis.z(pair)).map(DesignReports::pauli).toList());
  }
}
