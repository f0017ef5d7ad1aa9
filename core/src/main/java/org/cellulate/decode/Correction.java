package org.cellulate.decode;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cellulate.decode.engine.ShotDecoder;

/** What a decoder takes to have happened in one shot. Immutable. */
public final class Correction {
  private final int[] observables;
  private final double weight;
  private final Optional<int[]> errors;
  private final Optional<int[]> edges;
  private final Optional<List<Gap>> gaps;

  Correction(int[] observables, ShotDecoder decoder, Optional<List<Gap>> gaps) {
    this.gaps = gaps;
    this.observables = observables;
    weight = decoder.weight();
    errors = decoder.errors();
    edges = decoder.edges();
  }

  /** Returns the observables that it flips, rising. */
  public int[] observables() {
    return observables.clone();
  }

  /**
   * Returns the sum of ln((1 - p) / p) over it, under the probabilities that the decoder went by.
   */
  public double weight() {
    return weight;
  }

  /**
   * Returns errors of the model, rising, which together fire the shot's detectors and flip {@link
   * #observables}. It can be empty where a matched edge is only ever one part of an error, and
   * never a whole one.
   */
  public Optional<int[]> errors() {
    return errors.map(int[]::clone);
  }

  /**
   * Returns the matched edges, if the decoder works on a graph. Edge i joins the detectors at
   * {@code 2 * i} and {@code 2 * i + 1}, of which the second is -1 for the boundary.
   */
  public Optional<int[]> edges() {
    return edges.map(int[]::clone);
  }

  /** Returns each observable's gap, if this came from {@link Decoder#correctWithGaps}. */
  public Optional<List<Gap>> gaps() {
    return gaps;
  }

  @Override
  public String toString() {
    return "correction of weight " + weight + " flipping " + Arrays.toString(observables);
  }
}
