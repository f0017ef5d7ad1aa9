package org.cellulate.studio;

import java.util.Map;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.decode.CodeDecoder;
import org.cellulate.decode.Decoders;
import org.cellulate.internal.support.Json;
import org.cellulate.logical.Effect;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.logical.LogicalChains;
import org.jspecify.annotations.Nullable;

/** What errors that were put on by hand do, and what a decoder makes of them. */
final class PlacedErrors {
  private PlacedErrors() {}

  static Object examine(DesignCache cache, PageRequest request) {
    Recipe recipe = Recipe.in(request);
    StabilizerCode code = cache.design(recipe).code();
    Supplier<LogicalBasis> basis = () -> cache.basis(recipe);
    Pauli errors = Pauli.of(request.indices("x", code.n()), request.indices("z", code.n()));
    Effect effect = Effect.of(code, errors, basis);
    Map<String, @Nullable Object> outcome =
        Json.object("weight", errors.weight(), "lit", effect.syndrome());
    if (request.has("decoder")) {
      if (!(code instanceof CssCode css) || !css.isGraphlike()) {
        throw new BadInputException(
            "the decoders need a CSS code with each qubit in at most two checks of each type.");
      }
      CodeDecoder decoder = CodeDecoder.of(css, Decoders.named(request.text("decoder")));
      Pauli correction = decoder.correct(effect.syndrome());
      outcome.put("correction", DesignReports.pauli(correction));
      outcome.put("correctionWeight", correction.weight());
      effect = Effect.of(code, errors.unsignedProduct(correction), basis);
    }
    if (effect.kind() == Effect.Kind.LOGICAL) {
      outcome.put(
          "chain", DesignReports.pauli(LogicalChains.of(code, basis.get(), effect.operator())));
    }
    outcome.put("kind", errors.weight() == 0 ? "none" : effect.kind().toString());
    return outcome;
  }
}
