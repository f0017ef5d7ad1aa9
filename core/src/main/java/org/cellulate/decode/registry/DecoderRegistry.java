package org.cellulate.decode.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.cellulate.decode.belief.BeliefModel;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.herald.HeraldedModel;
import org.cellulate.decode.matching.MatchingMethod;
import org.cellulate.decode.window.WindowedModel;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/** The decoders by name. A new one is a {@link CompiledModel} and an entry here. */
public final class DecoderRegistry {
  /**
   * A decoder.
   *
   * @param method how it splits errors, if it works on a graph
   * @param revision a digest of its answers to some fixed shots. It is part of a sweep's id, so
   *     that shots never add to those of a decoder that answered otherwise. A test holds it true.
   */
  private record Entry(
      @Nullable MatchingMethod method,
      Function<ErrorModel, CompiledModel> compiler,
      String revision) {}

  private static final Map<String, Entry> DECODERS = new LinkedHashMap<>();

  static {
    DECODERS.put("matching", matching(MatchingMethod.MATCHING, "485be058"));
    DECODERS.put("union-find", matching(MatchingMethod.UNION_FIND, "9bda18f0"));
    DECODERS.put("correlated", matching(MatchingMethod.CORRELATED, "f58dfa45"));
    DECODERS.put("ensemble", matching(MatchingMethod.ENSEMBLE, "49c8b72b"));
    DECODERS.put(
        "bp-osd", new Entry(null, model -> HeraldedModel.of(model, BeliefModel::new), "58418c31"));
  }

  private DecoderRegistry() {}

  /** Splits the errors first, as the channels guide the split and the method never sees them. */
  private static Entry matching(MatchingMethod method, String revision) {
    return new Entry(
        method, model -> HeraldedModel.of(method.split(model), method::compile), revision);
  }

  public static List<String> names() {
    return List.copyOf(DECODERS.keySet());
  }

  /** Returns the name that {@code typed} spells in any case, or refuses. */
  public static String name(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    if (!DECODERS.containsKey(name)) {
      throw new BadInputException(
          "there is no decoder " + Words.quote(typed) + ". Use " + Words.list(names(), "or") + ".");
    }
    return name;
  }

  /** Prepares {@code model} for the decoder of that name, or says which decoder can take it. */
  public static CompiledModel compile(String name, ErrorModel model) {
    return entry(name).compiler.apply(model);
  }

  /** As {@link #compile}, for predictions alone. It gives nothing unless the model is long. */
  public static Optional<WindowedModel> compileInWindows(String name, ErrorModel model) {
    if (!model.isLong()) {
      return Optional.empty();
    }
    MatchingMethod method = entry(name).method;
    ErrorModel split = method == null ? model : method.split(model);
    return WindowedModel.of(split, /* byParts= */ method != null, entry(name).compiler);
  }

  /** Returns a text that changes whenever the decoder's answers do. */
  public static String revision(String name) {
    return entry(name).revision;
  }

  private static Entry entry(String name) {
    return Objects.requireNonNull(DECODERS.get(name(name)));
  }
}
