package org.cellulate.decode.window;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.window.WindowPlan.Twin;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.symptom.Heralds;
import org.cellulate.noise.symptom.Reach;

/**
 * Cuts the model of each window from the shortened model.
 *
 * <p>Each detector of the carry becomes one more observable, and errors that are not committed flip
 * no observable. So a decoder's prediction is all that the next window needs, and it never has to
 * list its correction.
 *
 * <p>What is committed is a <em>unit</em>: a part of an error for a decoder on a graph, and
 * otherwise a whole error. A unit lies at its lowest detector that is not passive.
 */
final class WindowCutter {
  /**
   * A window, ready to decode. Its detectors are numbered from its lookback.
   *
   * @param reads the detectors that it must be given if they fire
   * @param carry the detector of each observable beyond the model's own
   */
  record CompiledWindow(CompiledModel model, BitSet reads, int[] carry) {}

  private final WindowPlan plan;
  private final ErrorModel model;
  private final boolean byParts;
  private final SparseMatrix unitDetectors;
  private final SparseMatrix unitObservables;
  private final BitSet passive;

  WindowCutter(WindowPlan plan, boolean byParts) {
    this.plan = plan;
    this.byParts = byParts;
    model = plan.shortened.unrolled();
    unitDetectors = byParts ? model.partDetectors() : model.errorDetectors();
    unitObservables = byParts ? model.partObservables() : model.errorObservables();
    passive = new Heralds(model).detectors();
    addGraphsThatFlipNothing();
  }

  private int firstUnit(int error) {
    return byParts ? model.partStart(error) : error;
  }

  private void addGraphsThatFlipNothing() {
    int flipping = model.detectors();
    UnionFind graphs = new UnionFind(flipping + 1);
    for (int error = 0; error < model.errors(); error++) {
      boolean hasLoneFlip = false;
      for (int unit = firstUnit(error); unit < firstUnit(error + 1); unit++) {
        hasLoneFlip |= unitObservables.weight(unit) > 0 && lowestActive(unit) == Reach.NO_DETECTOR;
      }
      for (int unit = firstUnit(error); unit < firstUnit(error + 1); unit++) {
        int root = hasLoneFlip || unitObservables.weight(unit) > 0 ? flipping : lowestActive(unit);
        for (int one = unitDetectors.start(unit); one < unitDetectors.end(unit); one++) {
          if (!passive.get(unitDetectors.column(one))) {
            graphs.union(root, unitDetectors.column(one));
          }
        }
      }
    }
    joinPasses(plan.shortened.blocks(), 0, graphs);
    for (int detector = 0; detector < flipping; detector++) {
      if (graphs.find(detector) != graphs.find(flipping)) {
        passive.set(detector);
      }
    }
  }

  /** Graphs may trade places from pass to pass, and one twin stands for every pass. */
  private void joinPasses(ModelBlock block, int start, UnionFind graphs) {
    int period = (int) block.shiftOfPass().detectors();
    long end = Math.min(model.detectors(), start + WindowPlan.length(block));
    for (int detector = start + plan.margin - plan.lookback; detector + period < end; detector++) {
      graphs.union(detector, detector + period);
    }
    int at = start;
    for (int pass = 0; pass < block.repeats(); pass++) {
      for (ModelBlock inner : block.body()) {
        joinPasses(inner, at, graphs);
        at += (int) WindowPlan.length(inner);
      }
    }
  }

  private int lowestActive(int unit) {
    for (int one = unitDetectors.start(unit); one < unitDetectors.end(unit); one++) {
      if (!passive.get(unitDetectors.column(one))) {
        return unitDetectors.column(one);
      }
    }
    return Reach.NO_DETECTOR;
  }

  CompiledWindow compile(Twin twin, Function<ErrorModel, CompiledModel> compiler) {
    Cut cut = new Cut(twin);
    return new CompiledWindow(compiler.apply(cut.build()), cut.reads, cut.carry.toArray());
  }

  /** The model of one window, as it is built. */
  private final class Cut {
    private final int origin;
    private final int start;
    private final int cut;
    private final int end;
    private final ErrorModel.Builder window = ErrorModel.builder().name(model.name());
    private final BitSet reads = new BitSet();
    private final IntList carry = new IntList();
    private final Map<Integer, Integer> observableOfCarry = new HashMap<>();

    Cut(Twin twin) {
      start = twin.start();
      origin = start - plan.lookback;
      cut = start + twin.commit();
      end = start + twin.length();
    }

    ErrorModel build() {
      for (int first = 0; first < model.errors(); first = model.channelEnd(first)) {
        boolean isOpen = false;
        for (int error = first; error < model.channelEnd(first); error++) {
          if (addUnits(error)) {
            if (isOpen) {
              window.excludingPrevious();
            } else if (model.isHeralded(error)) {
              window.heralded();
            }
            window.endError(model.probability(error));
            isOpen = true;
          }
        }
      }
      reads.set(plan.lookback, end - origin);
      reads.stream().forEach(d -> window.coordinates(d, model.coordinates(origin + d)));
      return window.declareObservables(model.observables()).build();
    }

    /** Adds what the window sees of an error, and says whether that is anything. */
    private boolean addUnits(int error) {
      int first = firstUnit(error);
      int last = firstUnit(error + 1);
      int lowest = Reach.NO_DETECTOR;
      for (int unit = first; unit < last; unit++) {
        lowest = Math.min(lowest, lowestActive(unit));
      }
      lowest = lowest == Reach.NO_DETECTOR ? Reach.lowest(model, error, error + 1) : lowest;
      boolean isSeen = false;
      for (int unit = first; unit < last; unit++) {
        // A unit with no place of its own goes with the rest of its error.
        int place = lowestActive(unit) == Reach.NO_DETECTOR ? lowest : lowestActive(unit);
        int[] seen =
            Arrays.stream(unitDetectors.row(unit))
                .filter(d -> d >= origin && d < end && (passive.get(d) || place >= start))
                .toArray();
        boolean isCommitted = place >= start && place < cut;
        if (seen.length > 0 || (isCommitted && unitObservables.weight(unit) > 0)) {
          if (isSeen) {
            window.separator();
          }
          isSeen = true;
          addUnit(unit, seen, isCommitted);
        }
      }
      return isSeen;
    }

    private void addUnit(int unit, int[] seen, boolean isCommitted) {
      for (int detector : seen) {
        window.detector(detector - origin);
        reads.set(detector - origin);
        if (isCommitted && detector >= cut && !passive.get(detector)) {
          window.observable(observableOfCarry.computeIfAbsent(detector, this::addCarry));
        }
      }
      for (int one = unitObservables.start(unit); one < unitObservables.end(unit); one++) {
        if (isCommitted) {
          window.observable(unitObservables.column(one));
        }
      }
    }

    private int addCarry(int detector) {
      carry.add(detector - origin);
      return model.observables() + carry.size() - 1;
    }
  }
}
