package org.cellulate.decode;

import java.io.Serializable;
import java.util.Optional;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.decode.window.WindowedModel;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/** A method of decoding, from {@link Decoders}. Immutable, and equal to any of the same name. */
public final class DecoderKind implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;

  DecoderKind(String name) {
    this.name = name;
  }

  /** Returns the name that {@link Decoders#named} takes, such as {@code "matching"}. */
  public String name() {
    return name;
  }

  /**
   * Prepares a decoder for the shots of {@code model}.
   *
   * @throws org.cellulate.BadInputException if this kind cannot take the model; the message names
   *     one that can
   */
  public Decoder compile(ErrorModel model) {
    Optional<WindowedModel> windows = DecoderRegistry.compileInWindows(name, model);
    return new Decoder(
        this, model, windows.isPresent() ? windows.get() : DecoderRegistry.compile(name, model));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DecoderKind that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
