package org.cellulate.noise;

import java.util.Arrays;
import org.cellulate.BadInputException;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;

/** The distinct parts of a model's errors as a graph, found by hashing in linear time. */
final class ModelFaults {
  final FaultGraph graph;
  final SparseMatrix observables;

  /** For each fault, a part that equals it. */
  final IntList parts = new IntList();

  private final ErrorModel model;
  private final IntList ends = new IntList();

  /** Open addressing: a fault's number plus one, or zero. */
  private int[] table = new int[64];

  ModelFaults(ErrorModel model, String placeOfWideError) {
    this.model = model;
    double[] merged = new double[model.partDetectors().rows()];
    for (int error = 0; error < model.errors(); error++) {
      double p = model.probability(error);
      for (int part = model.partStart(error); p > 0 && part < model.partEnd(error); part++) {
        requireGraphlike(part, placeOfWideError);
        int fault = faultOf(part);
        merged[fault] = merged[fault] * (1 - p) + p * (1 - merged[fault]);
      }
    }
    SparseMatrix.Builder flips = SparseMatrix.builder(model.observables());
    for (int fault = 0; fault < parts.size(); fault++) {
      flips.addRow(model.partObservables().row(parts.get(fault)));
    }
    observables = flips.build();
    double[] probabilities = Arrays.copyOf(merged, parts.size());
    graph =
        new FaultGraph(
            model.detectors(), ends.toArray(), Signatures.of(observables), f -> probabilities[f]);
  }

  private void requireGraphlike(int part, String place) {
    int detectors = model.partDetectors().weight(part);
    if (detectors > 2) {
      throw new BadInputException(
          place
              + ": the error "
              + Words.quote(DemWriter.targets(model, part))
              + " flips "
              + detectors
              + " detectors, so it is not graphlike. Decompose it with ^ into parts of at most two"
              + " detectors, as Stim does with decompose_errors=True or --decompose_errors.");
    }
  }

  /** Returns the fault that equals {@code part}, which is new if there was none. */
  private int faultOf(int part) {
    int slot = slotOf(part);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    parts.add(part);
    ends.add(end(part, 0));
    ends.add(end(part, 1));
    table[slot] = parts.size();
    if (parts.size() > table.length / 2) {
      table = new int[2 * table.length];
      for (int fault = 0; fault < parts.size(); fault++) {
        table[slotOf(parts.get(fault))] = fault + 1;
      }
    }
    return parts.size() - 1;
  }

  private int slotOf(int part) {
    SparseMatrix flips = model.partObservables();
    int first = end(part, 0);
    int second = end(part, 1);
    long hash = mix(mix(first) + second);
    for (int one = flips.start(part); one < flips.end(part); one++) {
      hash = mix(hash + flips.column(one) + 1);
    }
    for (int slot = (int) (hash >>> 33); ; slot++) {
      slot &= table.length - 1;
      int fault = table[slot] - 1;
      if (fault < 0
          || (ends.get(2 * fault) == first
              && ends.get(2 * fault + 1) == second
              && flipTheSame(part, parts.get(fault)))) {
        return slot;
      }
    }
  }

  private static long mix(long value) {
    return (value ^ (value >>> 29)) * 0x9E3779B97F4A7C15L;
  }

  /** Returns a part's first or second detector, or the boundary where it has too few. */
  private int end(int part, int which) {
    SparseMatrix rows = model.partDetectors();
    return which < rows.weight(part) ? rows.column(rows.start(part) + which) : model.detectors();
  }

  private boolean flipTheSame(int part, int other) {
    SparseMatrix flips = model.partObservables();
    if (flips.weight(part) != flips.weight(other)) {
      return false;
    }
    for (int i = 0; i < flips.weight(part); i++) {
      if (flips.column(flips.start(part) + i) != flips.column(flips.start(other) + i)) {
        return false;
      }
    }
    return true;
  }
}
