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
import org.cellulate.decode.herald.HeraldedModel;
import org.cellulate.decode.matching.MatchingMethod;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;

/** The decoders by name. A new one is a {@link CompiledModel} and an entry here. */
public final class DecoderRegistry {
  /**
   * A decoder.
   *
   * @param revision a digest of its answers to some fixed shots. It is part of a sweep's id, so
   *     that shots never add to those of a decoder that answered otherwise. A test holds it true.
   */
  private record Entry(Function<ErrorModel, CompiledModel> compiler, String revision) {}

  private static final Map<String, Entry> DECODERS = new LinkedHashMap<>();

  static {
    DECODERS.put("matching", new Entry(MatchingMethod.MATCHING::compile, "26ba11d0"));
    DECODERS.put("union-find", new Entry(MatchingMethod.UNION_FIND::compile, "769bf42c"));
    DECODERS.put("correlated", new Entry(MatchingMethod.CORRELATED::compile, "67280c7e"));
    DECODERS.put("ensemble", new Entry(MatchingMethod.ENSEMBLE::compile, "48e90047"));
    DECODERS.put("bp-osd", new Entry(BeliefModel::new, "76063f76"));
  }

  private DecoderRegistry() {}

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
    return HeraldedModel.of(model, entry(name).compiler);
  }

  /** Returns a text that changes whenever the decoder's answers do. */
  public static String revision(String name) {
    return entry(name).revision;
  }

  private static Entry entry(String name) {
    return Objects.requireNonNull(DECODERS.get(name(name)));
  }
}
