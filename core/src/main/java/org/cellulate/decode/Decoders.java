package org.cellulate.decode;

import java.util.List;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.decode.registry.SplitLoss;
import org.cellulate.noise.ErrorModel;

/**
 * The kinds of decoder.
 *
 * <pre>{@code
 * Decoder decoder = Decoders.correlated().compile(model);
 * int[] flipped = decoder.predict(3, 7, 12);
 * }</pre>
 *
 * <p>All but {@link #bpOsd} work on a graph. They take a model whose errors split into parts of at
 * most two detectors, and split them if that has not been done.
 */
public final class Decoders {
  private Decoders() {}

  /** Returns exact minimum-weight matching, by sparse blossom (arXiv:2303.15933). */
  public static DecoderKind matching() {
    return named("matching");
  }

  /** Returns weighted union-find (arXiv:1709.06218), which makes more errors than matching. */
  public static DecoderKind unionFind() {
    return named("union-find");
  }

  /** Returns two-pass matching, in which one part of an error makes its other parts likelier. */
  public static DecoderKind correlated() {
    return named("correlated");
  }

  /**
   * Returns correlated matching that runs an ensemble of perturbed matchings on the shots that need
   * it.
   */
  public static DecoderKind ensemble() {
    return named("ensemble");
  }

  /** Returns belief propagation with ordered statistics (arXiv:2005.07016), for any model. */
  public static DecoderKind bpOsd() {
    return named("bp-osd");
  }

  /** Returns the decoder with a name such as {@code "union-find"}, in any case, or refuses. */
  public static DecoderKind named(String name) {
    return new DecoderKind(DecoderRegistry.name(name));
  }

  /** Returns every kind. */
  public static List<DecoderKind> all() {
    return DecoderRegistry.names().stream().map(DecoderKind::new).toList();
  }

  /**
   * Returns {@link #correlated} where splitting the model's errors loses nothing, and otherwise
   * {@link #bpOsd}.
   */
  public static DecoderKind defaultFor(ErrorModel model) {
    return SplitLoss.isNothing(model) ? correlated() : bpOsd();
  }
}
