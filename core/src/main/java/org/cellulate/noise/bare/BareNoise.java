package org.cellulate.noise.bare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.CssForm;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.TreeCotree;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Workers;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.symptom.Chances;
import org.jspecify.annotations.Nullable;

/**
 * A code's checks and some observables, from which each model of {@link
 * org.cellulate.noise.CodeNoise} is built in linear time. That class describes the models.
 */
public final class BareNoise {
  /** What errors of one type flip, with a row for each qubit. */
  private record QubitFlips(SparseMatrix detectors, SparseMatrix observables) {}

  private final StabilizerCode code;
  private final Lazy<List<Pauli>> logicalX;
  private final Lazy<List<Pauli>> logicalZ;

  /** The two types of error are those of this form. */
  private final @Nullable CssForm form;

  private final Lazy<QubitFlips> ofX = new Lazy<>(() -> seenByAll(Basis.X));
  private final Lazy<QubitFlips> ofZ = new Lazy<>(() -> seenByAll(Basis.Z));

  /** The models at all strengths share the rows of these, whose own chances are zero. */
  private final Lazy<ErrorModel> bitFlips = new Lazy<>(() -> flipErrors(Basis.X));

  private final Lazy<ErrorModel> phaseFlips = new Lazy<>(() -> flipErrors(Basis.Z));
  private final Lazy<ErrorModel> paulis = new Lazy<>(() -> pauliErrors(/* exclusive= */ false));

  private BareNoise(
      StabilizerCode code, Supplier<List<Pauli>> logicalX, Supplier<List<Pauli>> logicalZ) {
    this.code = code;
    this.logicalX = new Lazy<>(logicalX);
    this.logicalZ = new Lazy<>(logicalZ);
    form = code.cssForm().orElse(null);
  }

  /** Observes the operators of {@link LogicalBasis}. */
  public static BareNoise of(StabilizerCode code) {
    LogicalBasis basis = LogicalBasis.of(code);
    return new BareNoise(
        code,
        () -> IntStream.range(0, basis.size()).mapToObj(basis::x).toList(),
        () -> IntStream.range(0, basis.size()).mapToObj(basis::z).toList());
  }

  /** Observes the logicals that are quickest to find. Any basis tells whether a shot has failed. */
  public static BareNoise withAnyLogicals(StabilizerCode code) {
    CssForm form = code.cssForm().filter(css -> css.code().isGraphlike()).orElse(null);
    if (form == null) {
      return of(code);
    }
    Graph xChecks = Graph.of(form.code().checks(Basis.X));
    Graph zChecks = Graph.of(form.code().checks(Basis.Z));
    return new BareNoise(
        code,
        () -> loops(form, Basis.X, xChecks, zChecks),
        () -> loops(form, Basis.Z, zChecks, xChecks));
  }

  /** Observes nothing, which is enough to find a correction. */
  public static BareNoise withNoLogicals(StabilizerCode code) {
    return new BareNoise(code, List::of, List::of);
  }

  /** Returns logicals of one type, which are loops in the graph of the other type's checks. */
  private static List<Pauli> loops(CssForm form, Basis type, Graph ownChecks, Graph otherChecks) {
    return new TreeCotree(ownChecks, otherChecks)
        .dualCycles().stream().map(loop -> form.fromCss(Pauli.of(type, loop))).toList();
  }

  public ErrorModel flips(Basis errors, double p) {
    return onEachQubit((errors == Basis.X ? bitFlips : phaseFlips).get(), p);
  }

  public ErrorModel pauli(double x, double y, double z) {
    double[] exact = Chances.independent(x, y, z);
    return exact == null
        ? onEachQubit(pauliErrors(/* exclusive= */ true), x, y, z)
        : onEachQubit(paulis.get(), exact);
  }

  public ErrorModel independent(double x, double z) {
    ErrorModel.Builder model = start(1);
    addFlips(x, z, 0, model);
    return model.build();
  }

  public ErrorModel phenomenological(int rounds, double p) {
    int checks = code.checks().size();
    if (rounds > ErrorModel.MOST_UNROLLED_PASSES) {
      ErrorModel one = phenomenological(1, p);
      ModelBlock round = ModelBlock.stretch(one, new ModelBlock.Shift(checks, new double[0], 0));
      return ErrorModel.of(one.name(), List.of(ModelBlock.loop(rounds, List.of(round))));
    }
    ErrorModel.Builder model = start(rounds + 1);
    for (int first = 0, round = 0; round < rounds; round++, first += checks) {
      Workers.checkInterrupt();
      addFlips(p, p, first, model);
      for (int detector = first; detector < first + checks; detector++) {
        model.detector(detector).detector(detector + checks).endError(p);
      }
    }
    return model.build();
  }

  /** Gives the errors of each qubit these chances, in order. */
  private static ErrorModel onEachQubit(ErrorModel errors, double... chances) {
    double[] all = new double[errors.errors()];
    Arrays.setAll(all, error -> chances[error % chances.length]);
    return errors.withProbabilities(all);
  }

  private ErrorModel flipErrors(Basis errors) {
    if (!(code instanceof CssCode css)) {
      ErrorModel.Builder model = start(1);
      for (int qubit = 0; qubit < code.n(); qubit++) {
        addError(errors.name().charAt(0), qubit, 0, model).endError(0);
      }
      return model.build();
    }
    SparseMatrix checks = css.checks(errors.other());
    List<Pauli> observed = (errors == Basis.X ? logicalZ : logicalX).get();
    QubitFlips flips = new QubitFlips(checks.transpose(), seenBy(observed, errors));
    ErrorModel.Builder model = ErrorModel.builder().declareDetectors(checks.rows());
    for (int qubit = 0; qubit < code.n(); qubit++) {
      addPart(flips, qubit, 0, model).endError(0);
    }
    return model.declareObservables(observed.size()).build();
  }

  private ErrorModel pauliErrors(boolean exclusive) {
    ErrorModel.Builder model = start(1);
    for (int qubit = 0; qubit < code.n(); qubit++) {
      for (char letter = 'X'; letter <= 'Z'; letter++) {
        if (exclusive && letter != 'X') {
          model.excludingPrevious();
        }
        addError(letter, qubit, 0, model).endError(0);
      }
    }
    return model.build();
  }

  /** Starts a model in which every check is measured so many times. */
  private ErrorModel.Builder start(int times) {
    return ErrorModel.builder()
        .declareDetectors(times * code.checks().size())
        .declareObservables(logicalZ.get().size() + logicalX.get().size());
  }

  private void addFlips(double x, double z, int firstDetector, ErrorModel.Builder model) {
    for (int qubit = 0; qubit < code.n(); qubit++) {
      addError('X', qubit, firstDetector, model).endError(x);
      addError('Z', qubit, firstDetector, model).endError(z);
    }
  }

  private ErrorModel.Builder addError(
      char letter, int qubit, int firstDetector, ErrorModel.Builder model) {
    for (Basis role : Basis.values()) {
      if (letter == (form == null ? role.name().charAt(0) : form.letter(qubit, role))) {
        return addPart((role == Basis.X ? ofX : ofZ).get(), qubit, firstDetector, model);
      }
    }
    addPart(ofX.get(), qubit, firstDetector, model).separator();
    return addPart(ofZ.get(), qubit, firstDetector, model);
  }

  private static ErrorModel.Builder addPart(
      QubitFlips flips, int qubit, int firstDetector, ErrorModel.Builder model) {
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

  /** Looks at every check and every logical, and not just at those of the other type. */
  private QubitFlips seenByAll(Basis error) {
    List<Pauli> observables =
        Stream.concat(logicalZ.get().stream(), logicalX.get().stream()).toList();
    return new QubitFlips(seenBy(code.checks(), error), seenBy(observables, error));
  }

  /** Returns a row for each qubit, listing the operators that an error on it anticommutes with. */
  private SparseMatrix seenBy(List<Pauli> operators, Basis error) {
    SparseMatrix.Builder rows = SparseMatrix.builder(code.n());
    for (Pauli operator : operators) {
      rows.addRow((form == null ? operator : form.toCss(operator)).part(error.other()));
    }
    return rows.build().transpose();
  }
}
