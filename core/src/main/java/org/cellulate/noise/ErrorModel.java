package org.cellulate.noise;

import java.util.Map;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Lazy;

/**
 * Independent errors, each with a probability and one or more parts. A part flips some detectors
 * and observables, and an error flips the sum of its parts. Loops are unrolled. Immutable.
 *
 * <p>To sample error e, flip the rows {@code partStart(e)} to {@code partEnd(e)} of {@link
 * #partDetectors} and {@link #partObservables}.
 */
public final class ErrorModel {
  private final double[] probabilities;
  private final int[] partStarts;
  private final SparseMatrix partDetectors;
  private final SparseMatrix partObservables;
  private final Map<Integer, double[]> coordinates;
  private final Lazy<ModelFaults> faults;

  /** Where {@code placeOfWideError} names the first error that is not graphlike, if any is. */
  ErrorModel(
      double[] probabilities,
      int[] partStarts,
      SparseMatrix partDetectors,
      SparseMatrix partObservables,
      Map<Integer, double[]> coordinates,
      String placeOfWideError) {
    this.probabilities = probabilities;
    this.partStarts = partStarts;
    this.partDetectors = partDetectors;
    this.partObservables = partObservables;
    this.coordinates = coordinates;
    faults = new Lazy<>(() -> new ModelFaults(this, placeOfWideError));
  }

  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Returns the model whose errors are the faults of {@code graph}, with a row of flips each. */
  public static ErrorModel of(FaultGraph graph, SparseMatrix observables) {
    ModelBuilder model = builder();
    model.declareDetectors(graph.detectors()).declareObservables(observables.columns());
    for (int fault = 0; fault < graph.faults(); fault++) {
      if (graph.first(fault) != graph.boundary()) {
        model.detector(graph.first(fault));
      }
      if (graph.second(fault) != graph.boundary()) {
        model.detector(graph.second(fault));
      }
      for (int one = observables.start(fault); one < observables.end(fault); one++) {
        model.observable(observables.column(one));
      }
      model.endError(graph.probability(fault));
    }
    return model.build();
  }

  public int detectors() {
    return partDetectors.columns();
  }

  public int observables() {
    return partObservables.columns();
  }

  public int errors() {
    return probabilities.length;
  }

  public double probability(int error) {
    return probabilities[error];
  }

  /** Returns the number of the first part of {@code error}. */
  public int partStart(int error) {
    return partStarts[error];
  }

  /** Returns the number after the last part of {@code error}. */
  public int partEnd(int error) {
    return partStarts[error + 1];
  }

  /** Returns a row for each part, listing its detectors. */
  public SparseMatrix partDetectors() {
    return partDetectors;
  }

  /** Returns a row for each part, listing its observables. */
  public SparseMatrix partObservables() {
    return partObservables;
  }

  /** Returns a detector's coordinates, or none if it was given none. */
  public double[] coordinates(int detector) {
    double[] given = coordinates.get(detector);
    return given == null ? new double[0] : given.clone();
  }

  /**
   * Returns the graph with a fault for each distinct part that can happen, in linear time on the
   * first call. Equal parts merge as independent events. Refuses a part with three or more
   * detectors.
   */
  public FaultGraph graph() {
    return faults.get().graph;
  }

  /** Returns a row for each fault of {@link #graph}, listing its observables. */
  public SparseMatrix faultObservables() {
    return faults.get().observables;
  }

  /** Writes a fault of {@link #graph} as Stim would, as in {@code D3 D7 L0}. */
  public String describe(int fault) {
    return DemWriter.targets(this, faults.get().parts.get(fault));
  }
}
