package org.cellulate.distance;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellulate.distance.bounds.DistanceBudget;
import org.cellulate.distance.bounds.LoopSearch;
import org.cellulate.distance.bounds.ModelSearch;
import org.cellulate.distance.bounds.WeightBounds;
import org.cellulate.noise.ErrorModel;

/**
 * The true distance of an error model: the fewest whole errors that together flip an observable and
 * no detector. It takes at most one case of each channel. Errors of probability 0 are left out, and
 * so are heralds, since knowing which qubits were erased does not tell what they suffered. How an
 * error is decomposed plays no part. Immutable.
 *
 * <p>The distance is known as a proved lower bound and a witness, which meet if the time allows.
 */
public final class ModelDistance {
  private final WeightBounds bounds;
  private final int graphlike;

  private ModelDistance(WeightBounds bounds, int graphlike) {
    this.bounds = bounds;
    this.graphlike = graphlike;
  }

  /** Finds the distance with {@link Effort#standard}. */
  public static ModelDistance of(ErrorModel model) {
    return of(model, Effort.standard());
  }

  /**
   * Finds the distance. However short the time limit, this decides whether there is a logical
   * error, and finds a witness and the graphlike distance. That is the whole answer for a model
   * that reduces to a graph, as a surface code's usually does, hooks and all. The cost of any other
   * proof grows exponentially with the distance. A long loop is unrolled only to count, or if a few
   * of its passes have no graphlike logical.
   *
   * @throws org.cellulate.BadInputException if errors of at most two detectors make no logical, and
   *     the elimination that must then find a witness cannot fit in memory
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public static ModelDistance of(ErrorModel model, Effort effort) {
    DistanceBudget budget = effort.start();
    Optional<ModelSearch.ModelBounds> inLoops =
        model.isLong() && !budget.counts()
            ? LoopSearch.of(
                model,
                shortened -> ModelSearch.of(shortened, effort.withTimeLimit(Duration.ZERO).start()),
                shortened -> ModelSearch.of(shortened, budget))
            : Optional.empty();
    ModelSearch.ModelBounds found = inLoops.orElseGet(() -> ModelSearch.of(model, budget));
    return new ModelDistance(found.bounds(), found.graphlike());
  }

  /** Says whether any errors flip an observable unseen. If not, both bounds are 0. */
  public boolean exists() {
    return upper() > 0;
  }

  /** Returns a number of errors that every unseen flip is proved to need. */
  public int lower() {
    return bounds.lower();
  }

  /** Returns the number of errors in the witness. */
  public int upper() {
    return bounds.witness().length;
  }

  /** Returns the distance, if it exists and the bounds meet. */
  public OptionalInt exact() {
    return exists() && lower() == upper() ? OptionalInt.of(lower()) : OptionalInt.empty();
  }

  /** Returns the fewest errors found that flip an observable unseen, by rising number. */
  public int[] witness() {
    return bounds.witness().clone();
  }

  /**
   * Returns the exact distance over the whole errors of at most two detectors, if they have one.
   */
  public OptionalInt graphlike() {
    return graphlike == 0 ? OptionalInt.empty() : OptionalInt.of(graphlike);
  }

  /**
   * Returns how many sets of errors reach the distance, if that was asked for and found in time.
   * Errors that flip the same detectors and observables count as one.
   */
  public Optional<BigInteger> count() {
    return Optional.ofNullable(bounds.count());
  }

  /** Writes the distance, or the two bounds as in {@code 6..8}, or {@code none}. */
  @Override
  public String toString() {
    if (!exists()) {
      return "none";
    }
    return lower() == upper() ? Integer.toString(lower()) : lower() + ".." + upper();
  }
}
