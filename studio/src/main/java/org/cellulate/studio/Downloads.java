package org.cellulate.studio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.draw.DiePicture;
import org.cellulate.draw.Figure;
import org.cellulate.draw.Picture;
import org.cellulate.internal.support.Words;
import org.cellulate.io.CodeFormat;
import org.cellulate.io.Codes;
import org.cellulate.io.WriteOptions;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.cellulate.memory.MemoryReport;
import org.cellulate.simulate.Results;

/** The files that can be taken away, each as the command line would write it. */
final class Downloads {
  private Downloads() {}

  /** Returns a file's bytes. Its name only chooses a format. */
  static Map<String, Object> answer(DesignCache cache, PageRequest request) throws IOException {
    String file = request.text("file");
    return file.equals("memory.stim") || file.equals("memory.dem")
        ? circuit(cache, request, file)
        : Map.of("bytes", write(cache, request, file));
  }

  /** Returns a memory's file, with what it holds in words, and its warnings. */
  private static Map<String, Object> circuit(DesignCache cache, PageRequest request, String file)
      throws IOException {
    Memory memory = memory(cache, request);
    NoiseModel noise = NoiseModel.named(request.text("noise"), request.number("p"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
      if (file.endsWith(".dem")) {
        memory.errorModel(noise).write(text);
      } else {
        memory.circuit(noise).write(text);
      }
    }
    MemoryReport report = memory.report(noise);
    String about =
        "%s noise, basis %s, %s of %s. Circuit distance: %s. In basis %s: %s."
            .formatted(
                noise.name(),
                memory.basis(),
                Words.count(memory.rounds(), "round"),
                Words.count(report.depth(), "layer"),
                report,
                memory.basis().other(),
                report.in(memory.basis().other()));
    return Map.of("bytes", out.toByteArray(), "about", about, "warnings", report.warnings());
  }

  private static byte[] write(DesignCache cache, PageRequest request, String file)
      throws IOException {
    Recipe recipe = Recipe.in(request);
    Design<?> design = cache.design(recipe);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (file) {
      case "design.json" -> Codes.write(design, out, as("json"));
      case "design.faces" -> Codes.write(design, out, as("faces"));
      case Recipe.CHIP_FILE -> Codes.write(design, out, as("chip"));
      case Recipe.DEAD_FILE ->
          out.write(cache.die(recipe).dead().toString().getBytes(StandardCharsets.UTF_8));
      case "checks.json" -> Codes.write(design, out, as("checks"));
      case "checks.npz" -> Codes.write(design, out, as("npz"));
      case "code.stabilizers" -> Codes.write(design, out, as("stabilizers"));
      case "code_X.mtx" -> Codes.write(design, out, as("mtx").withBasis(Basis.X));
      case "code_Z.mtx" -> Codes.write(design, out, as("mtx").withBasis(Basis.Z));
      case "picture.svg" ->
          out.write(picture(cache, request).toSvg().getBytes(StandardCharsets.UTF_8));
      case "picture.png" -> out.write(picture(cache, request).toPng());
      default -> throw new BadInputException("there is no download " + Words.quote(file) + ".");
    }
    return out.toByteArray();
  }

  /** Returns the plot of some rows of a sweep, as {@code cellulate plot} would write it. */
  static byte[] plot(PageRequest request) throws IOException {
    String kind = request.text("kind");
    if (!List.of("svg", "png", "pdf").contains(kind)) {
      throw new BadInputException("there is no kind of picture " + Words.quote(kind) + ".");
    }
    try (TemporaryFolder temporary = TemporaryFolder.create()) {
      Path rows = Files.writeString(temporary.folder().resolve("rates.csv"), request.text("csv"));
      Path picture = temporary.folder().resolve("rates." + kind);
      Results.read(rows).plot().write(picture);
      return Files.readAllBytes(picture);
    }
  }

  private static WriteOptions as(String format) {
    return WriteOptions.defaults().withFormat(CodeFormat.named(format));
  }

  private static Figure picture(DesignCache cache, PageRequest request) {
    Recipe recipe = Recipe.in(request);
    if (cache.deadParts(recipe).isPresent()) {
      return DiePicture.of(cache.die(recipe));
    }
    return Picture.of(cache.design(recipe))
        .withDual(request.flag("dual"))
        .withLogicals(request.flag("logicals"))
        .withWitness(request.flag("witness"))
        .withLabels(request.flag("labels"))
        .withAutoLayout(request.flag("auto-layout"));
  }

  private static Memory memory(DesignCache cache, PageRequest request) {
    Memory memory = cache.memory(Recipe.in(request), Effort.standard());
    if (request.has("basis")) {
      memory = memory.basis(request.text("basis").equals("X") ? Basis.X : Basis.Z);
    }
    if (request.has("layers")) {
      memory = memory.layers(Layers.atMost(request.whole("layers")));
    }
    return request.has("rounds") ? memory.rounds(request.whole("rounds")) : memory;
  }
}
