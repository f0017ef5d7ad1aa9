package org.cellulate.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.CssForm;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.noise.symptom.Chances;
import org.jspecify.annotations.Nullable;

/**
 * Pauli noise on the qubits of a bare code, as error models. Each takes time linear in the checks
 * and in the logical operators of {@link LogicalBasis}.
 *
 * <p>Unless a method says otherwise, detector i is check i of {@link StabilizerCode#checks}.
 * Logical qubit j has two observables: j, which its logical X flips, and k + j, which its logical Z
 * flips.
 *
 * <p>Noise is in the code's own letters. Where it has a {@link CssForm}, the letter that plays Y on
 * a qubit is the one with two parts, so a surface code in disguise can be matched.
 */
public final class CodeNoise {
  private final int n;
  private final int checks;
  private final int observables;

  /** What errors of one type flip, with a row for each qubit. */
  private record Flips(SparseMatrix detectors, SparseMatrix observables) {}

  private final Flips ofX;
  private final Flips ofZ;

  /** The two types of error above are those of this form. */
  private final @Nullable CssForm form;

  private CodeNoise(int n, List<Pauli> checks, List<Pauli> observables, @Nullable CssForm form) {
    this.form = form;
    this.n = n;
    this.checks = checks.size();
    this.observables = observables.size();
    ofX = new Flips(seenBy(checks, Basis.X), seenBy(observables, Basis.X));
    ofZ = new Flips(seenBy(checks, Basis.Z), seenBy(observables, Basis.Z));
  }

  private static CodeNoise of(StabilizerCode code) {
    LogicalBasis basis = LogicalBasis.of(code);
    List<Pauli> observables = new ArrayList<>(operators(basis, Basis.Z));
    observables.addAll(operators(basis, Basis.X));
    return new CodeNoise(code.n(), code.checks(), observables, code.cssForm().orElse(null));
  }

  /**
   * Returns errors of one type, each with chance {@code p}. Error q strikes qubit q. For a CSS code
   * detector i is check i of the other type, and observable j is logical qubit j.
   */
  public static ErrorModel flips(StabilizerCode code, Basis errors, double p) {
    CodeNoise noise = code instanceof CssCode css ? sideOf(css, errors.other()) : of(code);
    ErrorModel.Builder model = noise.start(1);
    for (int qubit = 0; qubit < code.n(); qubit++) {
      noise.addError(errors.name().charAt(0), qubit, 0, model).endError(p);
    }
    return model.build();
  }

  private static CodeNoise sideOf(CssCode code, Basis type) {
    SparseMatrix rows = code.checks(type);
    List<Pauli> checks =
        IntStream.range(0, rows.rows()).mapToObj(row -> Pauli.of(type, rows.row(row))).toList();
    return new CodeNoise(code.n(), checks, operators(LogicalBasis.of(code), type), null);
  }

  /**
   * Returns the channel that gives each qubit X, Y or Z with the given chances. Errors 3q, 3q + 1
   * and 3q + 2 are those three on qubit q, and a Y has its X and its Z as parts.
   *
   * <p>Their probabilities are those at which independent errors make that very channel. Where
   * there are none, as beyond full depolarizing, they are as given and the model {@link
   * ErrorModel#isApproximate is approximate}.
   */
  public static ErrorModel pauli(StabilizerCode code, double x, double y, double z) {
    if (!(x >= 0 && y >= 0 && z >= 0 && x + y + z <= 1 + 1e-12)) {
      throw new BadInputException(
          "the chances of X, Y and Z must be from 0 up and add up to at most 1, not %s, %s and %s."
              .formatted(x, y, z));
    }
    double[] exact = Chances.independent(x, y, z);
    double[] chances = exact == null ? new double[] {x, y, z} : exact;
    CodeNoise noise = of(code);
    ErrorModel.Builder model = noise.start(1).approximate(exact == null);
    for (int qubit = 0; qubit < code.n(); qubit++) {
      for (int letter = 0; letter < chances.length; letter++) {
        noise.addError("XYZ".charAt(letter), qubit, 0, model).endError(chances[letter]);
      }
    }
    return model.build();
  }

  /** Returns independent X and Z errors. Errors 2q and 2q + 1 are those two on qubit q. */
  public static ErrorModel independent(StabilizerCode code, double x, double z) {
    CodeNoise noise = of(code);
    ErrorModel.Builder model = noise.start(1);
    noise.addFlips(x, z, 0, model);
    return model.build();
  }

  /**
   * Returns some noisy rounds and then a perfect one. Before each noisy round every qubit gets X
   * and Z independently, and in it every check is misread, all with chance {@code p}. The detectors
   * go round by round, and each compares a check with the round before.
   */
  public static ErrorModel phenomenological(StabilizerCode code, int rounds, double p) {
    if (rounds < 1) {
      throw new BadInputException("the number of rounds must be at least 1, not " + rounds + ".");
    }
    Limits.requireQubits(
        "this code over " + Words.count(rounds, "round"),
        (rounds + 1.0) * Math.max(code.n(), code.checks().size()));
    CodeNoise noise = of(code);
    ErrorModel.Builder model = noise.start(rounds + 1);
    for (int first = 0, round = 0; round < rounds; round++, first += noise.checks) {
      Workers.checkInterrupt();
      noise.addFlips(p, p, first, model);
      for (int detector = first; detector < first + noise.checks; detector++) {
        model.detector(detector).detector(detector + noise.checks).endError(p);
      }
    }
    return model.build();
  }

  private ErrorModel.Builder start(int times) {
    return ErrorModel.builder().declareDetectors(times * checks).declareObservables(observables);
  }

  private void addFlips(double x, double z, int firstDetector, ErrorModel.Builder model) {
    for (int qubit = 0; qubit < n; qubit++) {
      addError('X', qubit, firstDetector, model).endError(x);
      addError('Z', qubit, firstDetector, model).endError(z);
    }
  }

  private ErrorModel.Builder addError(
      char letter, int qubit, int firstDetector, ErrorModel.Builder model) {
    for (Basis role : Basis.values()) {
      if (letter == (form == null ? role.name().charAt(0) : form.letter(qubit, role))) {
        return addPart(role, qubit, firstDetector, model);
      }
    }
    addPart(Basis.X, qubit, firstDetector, model).separator();
    return addPart(Basis.Z, qubit, firstDetector, model);
  }

  private ErrorModel.Builder addPart(
      Basis error, int qubit, int firstDetector, ErrorModel.Builder model) {
    Flips flips = error == Basis.X ? ofX : ofZ;
    SparseMatrix seen = flips.detectors;
    for (int one = seen.start(qubit); one < seen.end(qubit); one++) {
      model.detector(firstDetector + seen.column(one));
    }
    SparseMatrix flipped = flips.observables;
    for (int one = flipped.start(qubit); one < flipped.end(qubit); one++) {
      model.observable(flipped.column(one));
    }
    return model;
  }

  private SparseMatrix seenBy(List<Pauli> operators, Basis error) {
    SparseMatrix.Builder rows = SparseMatrix.builder(n);
    for (Pauli operator : operators) {
      rows.addRow((form == null ? operator : form.toCss(operator)).part(error.other()));
    }
    return rows.build().transpose();
  }

  private static List<Pauli> operators(LogicalBasis basis, Basis type) {
    return IntStream.range(0, basis.size())
        .mapToObj(type == Basis.X ? basis::x : basis::z)
        .toList();
  }
}
