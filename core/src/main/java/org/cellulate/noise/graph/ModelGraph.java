package org.cellulate.noise.graph;

import java.util.BitSet;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Numbering;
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
  private final Symptoms symptoms = new Symptoms();
  private final int[] faultOfPart;
  private final IntList symptomOfFault = new IntList();
  private final FaultGraph graph;
  private final SparseMatrix observables;
  private boolean leavesOutParts;

  private ModelGraph(ErrorModel model) {
    this.model = model;
    faultOfPart = new int[model.partDetectors().rows()];
    for (int error = 0; error < model.errors(); error++) {
      findSymptoms(error);
    }
    Numbering faults = new Numbering(symptoms.count());
    double[] merged = new double[symptoms.count()];
    for (int error = 0; error < model.errors(); error++) {
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        int symptom = faultOfPart[part];
        int fault = symptom == Symptoms.NONE ? NO_FAULT : faults.of(symptom);
        faultOfPart[part] = fault;
        if (fault == symptomOfFault.size()) {
          symptomOfFault.add(symptom);
        }
        if (fault != NO_FAULT) {
          merged[fault] = Chances.either(merged[fault], model.probability(error));
        }
      }
    }
    observables = listObservables();
    graph = new FaultGraph(model.detectors(), ends(), Signatures.of(observables), f -> merged[f]);
  }

  /** Returns the graph of a model, which is decomposed first if it must be. */
  public static ModelGraph of(ErrorModel model) {
    return new ModelGraph(model.decomposed());
  }

  /** Leaves each part's symptom in {@link #faultOfPart}. */
  private void findSymptoms(int error) {
    if (model.probability(error) == 0) {
      return;
    }
    int host = model.partStart(error);
    int seen = 0;
    for (int part = model.partStart(error); part < model.partEnd(error); part++) {
      if (model.partDetectors().weight(part) > 0) {
        host = part;
        seen++;
      }
    }
    for (int part = model.partStart(error); part < model.partEnd(error); part++) {
      int symptom = symptoms.ofRow(model.partDetectors(), model.partObservables(), part);
      if (symptoms.detectors(symptom) > 0 || seen <= 1) {
        int owner = symptoms.detectors(symptom) == 0 ? host : part;
        faultOfPart[owner] = symptoms.sum(faultOfPart[owner], symptom);
      } else {
        leavesOutParts |= symptom != Symptoms.NONE;
      }
    }
  }

  private int[] ends() {
    int[] ends = new int[2 * symptomOfFault.size()];
    for (int end = 0; end < ends.length; end++) {
      int symptom = symptomOfFault.get(end / 2);
      boolean seen = end % 2 < symptoms.detectors(symptom);
      ends[end] = seen ? symptoms.detector(symptom, end % 2) : model.detectors();
    }
    return ends;
  }

  private SparseMatrix listObservables() {
    SparseMatrix.Builder flips = SparseMatrix.builder(model.observables());
    for (int fault = 0; fault < symptomOfFault.size(); fault++) {
      for (int i = 0; i < symptoms.observables(symptomOfFault.get(fault)); i++) {
        flips.add(symptoms.observable(symptomOfFault.get(fault), i));
      }
      flips.endRow();
    }
    return flips.build();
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
    return symptoms.describe(symptomOfFault.get(fault));
  }
}
