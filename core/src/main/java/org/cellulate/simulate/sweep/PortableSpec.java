package org.cellulate.simulate.sweep;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.io.CodeFormat;
import org.cellulate.io.Codes;
import org.cellulate.io.OpenOptions;
import org.cellulate.io.WriteOptions;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Layers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.ExperimentSpec;
import org.cellulate.simulate.sampling.NoiseKind;
import org.jspecify.annotations.Nullable;

/** An experiment that can be sent to another machine, with its subject as the text of a file. */
public record PortableSpec(
    String name,
    Form form,
    String text,
    @Nullable NoiseKind noise,
    int rounds,
    List<Basis> bases,
    Layers layers,
    @Nullable String dead,
    @Nullable String decoder)
    implements Serializable {

  /** What the text is of. */
  public enum Form {
    DESIGN,
    CIRCUIT,
    MODEL
  }

  public static PortableSpec of(ExperimentSpec spec) {
    Design<?> design = spec.design();
    Form form = design != null ? Form.DESIGN : spec.circuit() != null ? Form.CIRCUIT : Form.MODEL;
    String text =
        design != null
            ? json(design)
            : String.valueOf(form == Form.CIRCUIT ? spec.circuit() : spec.model());
    return new PortableSpec(
        spec.name(),
        form,
        text,
        spec.noise(),
        spec.rounds(),
        spec.bases(),
        spec.layers(),
        spec.dead() == null ? null : spec.dead().toString(),
        spec.decoder());
  }

  private static String json(Design<?> design) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Codes.write(design, out, WriteOptions.defaults().withFormat(CodeFormat.named("json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  public ExperimentSpec unpack() {
    return new ExperimentSpec(
        form == Form.DESIGN ? design() : null,
        form == Form.CIRCUIT ? Circuit.parse(text).withName(name) : null,
        form == Form.MODEL ? ErrorModel.parse(text).withName(name) : null,
        noise,
        rounds,
        bases,
        layers,
        dead == null ? null : DeadParts.parse(dead),
        decoder);
  }

  private Design<?> design() {
    OpenOptions quiet = OpenOptions.defaults().withWarnings(warning -> {});
    return Codes.read("sent.json", text.getBytes(StandardCharsets.UTF_8), quiet).withName(name);
  }
}
