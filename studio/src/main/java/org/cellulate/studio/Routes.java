package org.cellulate.studio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.decode.matching.DecoderKind;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.draw.layout.Layout;
import org.cellulate.family.Families;
import org.cellulate.family.catalogue.Catalogue;
import org.cellulate.family.catalogue.Family;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.io.format.CodeWriter;
import org.cellulate.io.format.WriteSettings;
import org.cellulate.logical.LogicalBasis;
import org.jspecify.annotations.Nullable;

/** Every question that the page can ask. */
final class Routes {
  interface Route {
    Object answer(Question question) throws Exception;
  }

  private final Jobs jobs;
  private final Workshop workshop;

  /** Lets the page tell a reload, which keeps its work, from a new launch with a design. */
  private final String launch = UUID.randomUUID().toString();

  private volatile Map<String, @Nullable Object> opening = Map.of();

  Routes(Uploads uploads, Jobs jobs) {
    this.jobs = jobs;
    workshop = new Workshop(new Sources(uploads));
  }

  Map<String, Route> all() {
    return Map.of(
        "start", question -> start(),
        "opening", question -> opening,
        "design", this::design,
        "count",
            question ->
                Reports.findings(workshop.design(question), Effort.standard().withCounts(true)),
        "pair", this::pair,
        "decode", question -> Play.examine(workshop, question),
        "download",
            question -> Map.of("bytes", Downloads.write(workshop.design(question), question)),
        "curve", question -> jobs.start(Runs.curve(workshop.design(question), question)),
        "search", question -> jobs.start(Runs.search(workshop, question)),
        "job", jobs::poll);
  }

  /** A family goes to the page as its name. Anything else goes whole, as if it were an upload. */
  void beginWith(String code, Design<?> design) throws IOException {
    // Refuses, while the terminal can still say so, what could not be shown.
    Layout.of(StudioLimits.build(() -> design));
    opening = Json.object("code", code);
    if (!Families.isFamily(code) || code.contains(".")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      new CodeWriter(WriteSettings.plain(note -> {})).write(design, "json", out);
      opening = Json.object("code", code, "bytes", out.toByteArray());
    }
  }

  private Object start() {
    return Json.object(
        "launch", opening.isEmpty() ? null : launch,
        "families", Catalogue.families().stream().map(Routes::describe).toList(),
        "decoders", Arrays.stream(DecoderKind.values()).map(DecoderKind::toString).toList(),
        "limits",
            Map.of(
                "uploadBytes",
                StudioLimits.UPLOAD_BYTES,
                "jobSeconds",
                StudioLimits.JOB_TIME.toSeconds()));
  }

  private static Object describe(Family family) {
    Map<String, @Nullable Object> entry = family.describe();
    entry.put("arguments", family.arguments());
    return entry;
  }

  private Object design(Question question) {
    Recipe recipe = Recipe.in(question);
    return Reports.design(
        workshop,
        question.has("edit") ? Gestures.apply(workshop, recipe, question.part("edit")) : recipe);
  }

  private Object pair(Question question) {
    LogicalBasis basis = workshop.basis(Recipe.in(question));
    int pair = question.whole("pair");
    if (pair < 0 || pair >= basis.size()) {
      throw new BadInputException("this code has " + Words.count(basis.size(), "pair") + ".");
    }
    return Map.of(
        "operators", Stream.of(basis.x(pair), basis.z(pair)).map(Reports::pauli).toList());
  }
}
