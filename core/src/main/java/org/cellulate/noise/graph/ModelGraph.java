package org.cellulate.noise.graph;

import java.util.BitSet;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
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
  private final int[] faultOfPart;
  private final IntList partOfFault;
  private final boolean leavesOutParts;
  private final SparseMatrix observables;
  private final FaultGraph graph;

  private ModelGraph(ErrorModel model) {
    this.model = model;
    PartMerger merger = new PartMerger(model);
    faultOfPart = merger.faultOfPart;
    partOfFault = merger.partOfFault;
    leavesOutParts = merger.leavesOutParts;
    observables = merger.observables();
    double[] chances = merger.chances;
    graph =
        new FaultGraph(
            model.detectors(), merger.ends(), Signatures.of(observables), fault -> chances[fault]);
  }

  /** Returns the graph of a model, which is decomposed first if it must be. */
  public static ModelGraph of(ErrorModel model) {
    return new ModelGraph(model.decomposed());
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

  /** Adds the faults that are an error's parts. */
  public void addFaults(int error, IntList faults) {
    for (int part = model.partStart(error); part < model.partEnd(error); part++) {
      if (faultOfPart[part] != NO_FAULT) {
        faults.add(faultOfPart[part]);
      }
    }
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
    return Symptoms.describe(
        model.partDetectors().row(partOfFault.get(fault)), observables.row(fault));
  }
}
