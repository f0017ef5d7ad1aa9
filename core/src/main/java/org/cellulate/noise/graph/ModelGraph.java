package org.cellulate.noise.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Symptoms;

/**
 * The distinct parts of a graphlike model's errors, as the faults of a graph. Equal parts merge as
 * independent events. Building it takes linear time.
 *
 * <p>A part with no detector is no fault of its own, as it never happens without the rest of its
 * error. Its observables go to the error's other part if there is just one, and are left out if
 * there are more.
 */
public final class ModelGraph {
  /** What {@link #faultOfPart} gives for a part that cannot happen, or that joined another. */
  public static final int NO_FAULT = -1;

  private final ErrorModel model;
  private final SparseMatrix detectors;

  /** Numbers sets of observables. Few parts have any, so detectors are compared apart from them. */
  private final Symptoms flips = new Symptoms();

  private final RowIndex sameDetectors;

  /** Faults that have the detectors of an earlier one, by that fault and their own observables. */
  private final Map<List<Integer>, Integer> parallelFaults = new HashMap<>();

  private final int[] faultOfPart;
  private final IntList partOfFault = new IntList();
  private final IntList flipsOfFault = new IntList();
  private final FaultGraph graph;
  private final SparseMatrix observables;
  private double[] chances = new double[16];
  private boolean leavesOutParts;

  private ModelGraph(ErrorModel model) {
    this.model = model;
    detectors = model.partDetectors();
    sameDetectors = new RowIndex(detectors);
    faultOfPart = new int[detectors.rows()];
    Arrays.fill(faultOfPart, NO_FAULT);
    for (int error = 0; error < model.errors(); error++) {
      if (model.probability(error) > 0) {
        addError(model.partStart(error), model.partEnd(error), model.probability(error));
      }
    }
    observables = listObservables();
    double[] merged = chances;
    graph = new FaultGraph(model.detectors(), ends(), Signatures.of(observables), f -> merged[f]);
  }

  /** Returns the graph of a model, which is decomposed first if it must be. */
  public static ModelGraph of(ErrorModel model) {
    return new ModelGraph(model.decomposed());
  }

  private void addError(int firstPart, int endPart, double chance) {
    int seen = 0;
    int unseenFlips = Symptoms.NONE;
    boolean hasUnseenFlips = false;
    for (int part = firstPart; part < endPart; part++) {
      if (detectors.weight(part) > 0) {
        seen++;
      } else {
        unseenFlips = flips.sum(unseenFlips, flipsOf(part));
        hasUnseenFlips |= flipsOf(part) != Symptoms.NONE;
      }
    }
    leavesOutParts |= seen > 1 && hasUnseenFlips;
    if (seen == 0 && unseenFlips != Symptoms.NONE) {
      addPart(firstPart, unseenFlips, chance);
    }
    for (int part = firstPart; part < endPart; part++) {
      if (detectors.weight(part) > 0) {
        addPart(part, flips.sum(flipsOf(part), seen == 1 ? unseenFlips : Symptoms.NONE), chance);
      }
    }
  }

  private int flipsOf(int part) {
    SparseMatrix rows = model.partObservables();
    return rows.weight(part) == 0 ? Symptoms.NONE : flips.ofObservables(rows, part);
  }

  private void addPart(int part, int flipped, double chance) {
    int fresh = partOfFault.size();
    int twin = sameDetectors.add(part);
    int fault = twin == part ? fresh : faultOfPart[twin];
    if (fault != fresh && flipsOfFault.get(fault) != flipped) {
      fault = parallelFaults.computeIfAbsent(List.of(fault, flipped), unused -> fresh);
    }
    if (fault == fresh) {
      partOfFault.add(part);
      flipsOfFault.add(flipped);
      chances = fresh < chances.length ? chances : Arrays.copyOf(chances, 2 * fresh);
    }
    faultOfPart[part] = fault;
    chances[fault] = Chances.either(chances[fault], chance);
  }

  private int[] ends() {
    int[] ends = new int[2 * partOfFault.size()];
    for (int end = 0; end < ends.length; end++) {
      int part = partOfFault.get(end / 2);
      int one = detectors.start(part) + end % 2;
      ends[end] = one < detectors.end(part) ? detectors.column(one) : model.detectors();
    }
    return ends;
  }

  private SparseMatrix listObservables() {
    SparseMatrix.Builder rows = SparseMatrix.builder(model.observables());
    for (int fault = 0; fault < flipsOfFault.size(); fault++) {
      for (int i = 0; i < flips.observables(flipsOfFault.get(fault)); i++) {
        rows.add(flips.observable(flipsOfFault.get(fault), i));
      }
      rows.endRow();
    }
    return rows.build();
  }

  /** Returns the graphlike model whose parts these are. */
  public ErrorModel model() {
    return model;
  }

  /** Says whether the faults of some error do not add up to its observables. */
  public boolean leavesOutParts() {
    return leavesOutParts;
  }

  public FaultGraph graph() {
    return graph;
  }

  /** Returns a row for each fault, listing its observables. */
  public SparseMatrix observables() {
    return observables;
  }

  /** Returns the fault that a part of {@link #model} is, or {@link #NO_FAULT}. */
  public int faultOfPart(int part) {
    return faultOfPart[part];
  }

  /** Returns the faults that are the whole of some error. */
  public BitSet occurAlone() {
    BitSet alone = new BitSet();
    for (int error = 0; error < model.errors(); error++) {
      int last = NO_FAULT;
      int count = 0;
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        if (faultOfPart[part] != NO_FAULT) {
          last = faultOfPart[part];
          count++;
        }
      }
      if (count == 1) {
        alone.set(last);
      }
    }
    return alone;
  }

  /** Writes a fault as Stim would, as in {@code D3 D7 L0}. */
  public String describe(int fault) {
    return Symptoms.describe(detectors.row(partOfFault.get(fault)), observables.row(fault));
  }
}
