package org.cellulate.operate.deform;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.noise.ErrorModel;
import org.cellulate.protocol.Outcome;
import org.cellulate.protocol.Outcome.Moment;
import org.cellulate.protocol.OutcomeParity;
import org.cellulate.protocol.StageDetector.OfRounds;

/**
 * Merges each check's detectors over time, within each half of a cut stage and across a change that
 * the check passes alone. What is left of each change is about as large as one round.
 *
 * <p>Faults that are fewer than a stage's rounds leave one of them quiet. Those before it then
 * behave as faults of the first half do here, and those after it as faults of the second. Merging
 * detectors hides no logical, so the distance here is a lower bound on such faults.
 *
 * <p>An observable that holds a check's result at a change gets that half's detectors of the check
 * added to it. That changes no logical, and keeps a wrong result from passing for one.
 */
final class MergedHalves {
  private record HalfCheck(int stage, boolean isLate, int check) {
    static HalfCheck of(Outcome result) {
      return new HalfCheck(result.stage(), result.moment() == Moment.LAST_ROUND, result.index());
    }
  }

  private final CutProtocol cut;

  /** The nodes are the detectors, and after them each half's checks. */
  private final Map<HalfCheck, Integer> nodes = new HashMap<>();

  /** Each detector's node in an error of a first half, and in one of a second. */
  private final int[] early;

  private final int[] late;

  /**
   * For each node, the detector that it is merged into, and the observables that it is added to.
   */
  private final int[] merged;

  private final int[][] addedTo;
  private final IntList sum = new IntList();

  private MergedHalves(CutProtocol cut) {
    this.cut = cut;
    early = new int[cut.detectors.size()];
    late = new int[early.length];
    Arrays.setAll(early, detector -> node(detector, false));
    Arrays.setAll(late, detector -> node(detector, true));
    merged = mergeAcrossChanges();
    addedTo = new int[merged.length][0];
    for (int observable = 0; observable < cut.observables.size(); observable++) {
      for (Outcome result : checks(cut.observables.get(observable))) {
        Integer node = nodes.get(HalfCheck.of(result));
        if (node != null) {
          addedTo[node] = IntList.sumOfRising(addedTo[node], new int[] {observable});
        }
      }
    }
  }

  /** Returns the model of a protocol whose halves have two rounds each. */
  static ErrorModel of(CutProtocol cut) {
    return new MergedHalves(cut).model();
  }

  private int node(int detector, boolean isLate) {
    return cut.detectors.get(detector) instanceof OfRounds own && cut.isCut(own.stage())
        ? nodes.computeIfAbsent(
            new HalfCheck(own.stage(), isLate, own.check()), check -> early.length + nodes.size())
        : detector;
  }

  private int[] mergeAcrossChanges() {
    int[] numbers = new int[early.length + nodes.size()];
    UnionFind sets = new UnionFind(numbers.length);
    for (int detector = 0; detector < early.length; detector++) {
      if (cut.detectors.get(detector) instanceof OutcomeParity parity && areLone(checks(parity))) {
        for (Outcome result : checks(parity)) {
          sets.union(detector, nodes.getOrDefault(HalfCheck.of(result), detector));
        }
      }
    }
    Map<Integer, Integer> compact = new HashMap<>();
    for (int[] side : List.of(early, late)) {
      for (int node : side) {
        numbers[node] = compact.computeIfAbsent(sets.find(node), root -> compact.size());
      }
    }
    return numbers;
  }

  private static List<Outcome> checks(OutcomeParity parity) {
    return parity.outcomes().stream().filter(it -> it.moment() != Moment.READOUT).toList();
  }

  /** Says whether there is at most one old check and one new. */
  private static boolean areLone(List<Outcome> checks) {
    return checks.size() < 2
        || (checks.size() == 2 && checks.get(0).moment() != checks.get(1).moment());
  }

  /** An error that flips the middle detectors alone can be on either side of the quiet round. */
  private ErrorModel model() {
    ErrorModel.Builder model = ErrorModel.builder().declareObservables(cut.errors.observables());
    for (int error = 0; error < cut.errors.errors(); error++) {
      boolean isLate = cut.flipsRound(error, cut.half + 1);
      add(error, isLate ? late : early, model);
      if (!isLate && cut.flipsRound(error, cut.half) && !cut.flipsRound(error, cut.half - 1)) {
        add(error, late, model);
      }
    }
    return model.build();
  }

  private void add(int error, int[] side, ErrorModel.Builder model) {
    SparseMatrix flips = cut.errors.errorDetectors();
    int[] observables = cut.errors.errorObservables().row(error);
    sum.clear();
    for (int one = flips.start(error); one < flips.end(error); one++) {
      int node = side[flips.column(one)];
      sum.add(merged[node]);
      observables = IntList.sumOfRising(observables, addedTo[node]);
    }
    sum.cancelPairs(0);
    if (sum.size() + observables.length > 0) {
      for (int i = 0; i < sum.size(); i++) {
        model.detector(sum.get(i));
      }
      for (int observable : observables) {
        model.observable(observable);
      }
      model.endError(cut.errors.probability(error));
    }
  }
}
