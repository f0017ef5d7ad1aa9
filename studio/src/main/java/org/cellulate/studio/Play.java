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
final class Play {
  private Play() {}

  static Object examine(Workshop workshop, Question question) {
    Recipe recipe = Recipe.in(question);
    StabilizerCode code = workshop.design(recipe).code();
    Supplier<LogicalBasis> basis = () -> workshop.basis(recipe);
    Pauli errors = Pauli.of(question.indices("x", code.n()), question.indices("z", code.n()));
    Effect effect = Effect.of(code, basis, errors);
    Map<String, @Nullable Object> outcome =
        Json.object("weight", errors.weight(), "lit", effect.syndrome());
    if (question.has("decoder")) {
      if (!(code instanceof CssCode css) || !css.isGraphlike()) {
        throw new BadInputException(
            "the decoders need a CSS code with each qubit in at most two checks of each type.");
      }
      DecoderKind kind = DecoderKind.named(question.text("decoder"));
      int[] x = correct(css, Basis.X, effect.syndrome(), kind);
      int[] z = correct(css, Basis.Z, effect.syndrome(), kind);
      Pauli correction = Pauli.of(x, z);
      outcome.put("correction", Reports.pauli(correction));
      outcome.put("correctionWeight", correction.weight());
      Pauli left = Pauli.of(both(x, errors.part(Basis.X)), both(z, errors.part(Basis.Z)));
      effect = Effect.of(code, basis, left);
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
