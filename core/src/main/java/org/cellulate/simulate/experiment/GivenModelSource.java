package org.cellulate.simulate.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.window.WindowPlan;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.jspecify.annotations.Nullable;

/** One error model for each p, from any function. Its metadata comes from its name. */
public final class GivenModelSource extends ModelSource {
  private static final Pattern KEY_AND_VALUE = Pattern.compile("([^=]+)=([^=]*)");

  /** What the metadata and the sizes of batches need of the model at the reference strength. */
  private record Size(int observables, long errors, long held, double meanErrors) {
    static Size of(ErrorModel model) {
      long held = WindowPlan.of(model).map(WindowPlan::errorsHeld).orElse(model.unrolledErrors());
      return new Size(model.observables(), model.unrolledErrors(), held, mean(model.blocks()));
    }

    private static double mean(ModelBlock block) {
      return block.isLoop()
          ? (double) block.repeats() * block.body().stream().mapToDouble(Size::mean).sum()
          : Arrays.stream(block.errors().probabilities()).sum();
    }
  }

  private final String name;
  private final @Nullable String noise;
  private final DoubleFunction<ErrorModel> model;
  private final Lazy<Size> size = new Lazy<>(() -> Size.of(models(REFERENCE_P).get(0)));

  private GivenModelSource(String name, @Nullable String noise, DoubleFunction<ErrorModel> model) {
    this.name = name;
    this.noise = noise;
    this.model = model;
  }

  /** Returns a model that does not depend on p. It is built once, when first needed. */
  public static ModelSource fixed(String name, Supplier<ErrorModel> model) {
    Lazy<ErrorModel> kept = new Lazy<>(model);
    return new GivenModelSource(name, null, p -> kept.get());
  }

  /** Returns a function of the noise that has one of {@link NoiseModel#names}. */
  public static ModelSource under(
      String noise, String name, Function<NoiseModel, ErrorModel> model) {
    return new GivenModelSource(name, noise, p -> model.apply(NoiseModel.named(noise, p)));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean needsStrength() {
    return noise != null;
  }

  @Override
  public void requireStrength(double p) {
    if (noise != null) {
      NoiseModel unused = NoiseModel.named(noise, p);
    }
  }

  @Override
  List<ErrorModel> buildModels(double p) {
    return List.of(model.apply(p));
  }

  @Override
  void prepare(@Nullable DecoderKind chosen, Progress progress) {
    ErrorModel reference = models(REFERENCE_P).get(0);
    if (size.get().observables == 0) {
      throw new BadInputException(name + " has no observable, so nothing can fail.");
    }
    if (chosen != null && !reference.isGraphlike()) {
      // A decoder that cannot take the model says so now, before any shot is saved.
      Decoder unused = chosen.compile(reference);
    }
  }

  /** A name such as {@code d=5,p=0.001.stim} is its own metadata, as it is to sinter. */
  @Override
  Map<String, Object> metadata(double p) {
    Map<String, Object> fields = new TreeMap<>();
    for (String term : fileName().replaceFirst("(?i)\\.(stim|dem)$", "").split(",", -1)) {
      Matcher parts = KEY_AND_VALUE.matcher(term);
      if (!parts.matches()) {
        fields = new TreeMap<>(Map.of("code", fileName()));
        break;
      }
      fields.put(parts.group(1), value(parts.group(2)));
    }
    if (noise != null) {
      fields.putAll(Map.of("noise", noise, "p", p));
    }
    // Readers take a shot to have one observable, or k, unless they are told.
    if (size.get().observables > 1 || fields.containsKey("k")) {
      fields.put("observables", size.get().observables);
    }
    return fields;
  }

  private static Object value(String text) {
    if (text.matches("[+-]?\\d{1,18}")) {
      return Long.valueOf(text);
    }
    try {
      double number = new BigDecimal(text).doubleValue();
      return Double.isFinite(number) ? number : text;
    } catch (NumberFormatException notANumber) {
      return text;
    }
  }

  /** Leaves out the folder, so that a sweep can be topped up from any. */
  private String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  @Override
  String label() {
    return fileName() + (noise == null ? "" : "\n" + noise);
  }

  @Override
  public double faults() {
    return (double) size.get().errors;
  }

  @Override
  public double faultsHeld() {
    return (double) size.get().held;
  }

  @Override
  public double workPerShot(double p) {
    return noise == null ? size.get().meanErrors : size.get().meanErrors * p / REFERENCE_P;
  }
}
