package org.cellulate.io.format;

import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.jspecify.annotations.Nullable;

/**
 * What some formats need beyond the design, and where they say what they could not keep.
 *
 * @param p for {@code dem}, each qubit's chance of an error
 * @param errors for {@code dem}, Z for phase flips or X for bit flips
 */
public record WriteSettings(@Nullable Double p, Basis errors, Consumer<String> notes) {
  /** Returns settings for any format but {@code dem}. */
  public static WriteSettings plain(Consumer<String> notes) {
    return new WriteSettings(null, Basis.Z, notes);
  }

  /** Returns the code, for a format that holds X and Z checks without signs. */
  CssCode unsignedCss(Design<?> design, String holders) {
    if (!(design.code() instanceof CssCode code)) {
      throw new BadInputException(
          "%s is not a CSS code, which %s need. Write it as stabilizers, json or npz."
              .formatted(design.name(), holders));
    }
    if (code.checks().stream().anyMatch(Pauli::isNegative)) {
      note(holders + " hold no signs, so the minus signs are lost. Write .json to keep them.");
    }
    return code;
  }

  void note(String message) {
    notes.accept(message);
  }
}
