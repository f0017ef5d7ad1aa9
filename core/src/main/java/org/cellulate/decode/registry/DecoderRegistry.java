package org.cellulate.decode.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.cellulate.decode.belief.BeliefModel;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.matching.MatchingMethod;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;

/** The decoders by name. A new one is a {@link CompiledModel} and a line here. */
public final class DecoderRegistry {
  private static final Map<String, Function<ErrorModel, CompiledModel>> COMPILERS =
      new LinkedHashMap<>();

  static {
    for (MatchingMethod method : MatchingMethod.values()) {
      COMPILERS.put(method.toString(), method::compile);
    }
    COMPILERS.put("bp-osd", BeliefModel::new);
  }

  private DecoderRegistry() {}

  public static List<String> names() {
    return List.copyOf(COMPILERS.keySet());
  }

  /** Returns the name that {@code typed} spells in any case, or refuses. */
  public static String name(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    if (!COMPILERS.containsKey(name)) {
      throw new BadInputException(
          "there is no decoder " + Words.quote(typed) + ". Use " + Words.list(names(), "or") + ".");
    }
    return name;
  }

  /** Prepares {@code model} for the decoder of that name, or says which decoder can take it. */
  public static CompiledModel compile(String name, ErrorModel model) {
    return Objects.requireNonNull(COMPILERS.get(name(name))).apply(model);
  }
}
