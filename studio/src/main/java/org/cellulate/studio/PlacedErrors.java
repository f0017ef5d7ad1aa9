package org.cellulate.studio;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.matching.Decoder;
import org.cellulate.decode.matching.DecoderKind;
import org.cellulate.decode.matching.DecodingGraph;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Json;
import org.cellulate.logical.Effect;
import org.cellulate.logical.LogicalBasis;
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
      DecoderKind kind = DecoderKind.named(request.text("decoder"));
      int[] x = correct(css, Basis.X, effect.syndrome(), kind);
      int[] z = correct(css, Basis.Z, effect.syndrome(), kind);
      Pauli correction = Pauli.of(x, z);
      outcome.put("correction", DesignReports.pauli(correction));
      outcome.put("correctionWeight", correction.weight());
      Pauli left = Pauli.of(both(x, errors.part(Basis.X)), both(z, errors.part(Basis.Z)));
      effect = Effect.of(code, left, basis);
    }
    outcome.put("kind", errors.weight() == 0 ? "none" : effect.kind().toString());
    return outcome;
  }

  /** Errors of one type light the checks of the other, and the X checks are numbered first. */
  private static int[] correct(CssCode code, Basis errors, List<Integer> lit, DecoderKind kind) {
    // Any one probability below a half gives every qubit the same weight.
    FaultGraph faults = FaultGraph.of(code, errors).withProbability(0.1);
    int first = errors == Basis.X ? code.checks(Basis.X).rows() : 0;
    int[] fired =
        lit.stream()
            .mapToInt(check -> check - first)
            .filter(detector -> detector >= 0 && detector < faults.detectors())
            .toArray();
    Decoder decoder = kind.create(DecodingGraph.of(faults));
    decoder.decode(fired, fired.length);
    return decoder.correction();
  }

  private static int[] both(int[] first, int[] second) {
    BitSet product = Span.bits(first);
    product.xor(Span.bits(second));
    return product.stream().toArray();
  }
}
