package org.cellulate.decode.engine;

import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;

/**
 * Finds errors that explain a shot. It serves one thread, and {@link #tryDecode} allocates nothing
 * once its pools have grown to fit. Its answer to a shot does not depend on earlier shots. The
 * other methods describe the last shot, if that was explained.
 *
 * <pre>{@code
 * ShotDecoder decoder = compiled.newDecoder();
 * decoder.decode(fired, count);
 * boolean failed = decoder.low() != trueLow || decoder.high() != trueHigh;
 * }</pre>
 */
public interface ShotDecoder {
  /** Why a shot is refused, in every decoder. */
  String UNEXPLAINED =
      "no error explains this syndrome: no set of the model's errors fires just these detectors."
          + " Check that the shots belong to this model.";

  /** Why a decoder that weighs no second correction is refused where gaps are wanted. */
  String NO_GAPS = "this decoder gives no gaps. Use matching, correlated, ensemble or bp-osd.";

  /**
   * Decodes the shot in which the first {@code count} of {@code fired} fired, and says whether any
   * errors explain it. They are distinct detectors in any order, and are not changed.
   */
  boolean tryDecode(int[] fired, int count);

  /**
   * Returns a decoder for one shot in which the model's error {@code errors[i]} has the probability
   * {@code probabilities[i]}, for each i below {@code count}. The errors are distinct, and one that
   * is impossible in the model may become possible. Decode that shot with the result, before any
   * other call to this decoder.
   */
  ShotDecoder withProbabilities(int[] errors, double[] probabilities, int count);

  /** As {@link #tryDecode}, but refuses a shot that no errors explain. */
  default void decode(int[] fired, int count) {
    if (!tryDecode(fired, count)) {
      throw new BadInputException(UNEXPLAINED);
    }
  }

  /** Returns the low word of the prediction, as {@code Signatures} packs a model's observables. */
  long low();

  /** Returns the high word of the prediction. */
  long high();

  /** Adds the predicted observables to {@code flipped}, in any order. One added twice cancels. */
  void addObservables(IntList flipped);

  /** Returns the sum of ln((1 - p) / p) over the correction. */
  double weight();

  /**
   * Fills in each observable's gap, as a natural logarithm. It is never negative, and is infinite
   * if no correction flips that observable. The work is done here, and changes no other answer. Ask
   * {@link CompiledModel#gapKinds} first, which says what the numbers are, or refuses.
   */
  default void gaps(double[] gaps) {
    throw new BadInputException(NO_GAPS);
  }

  /** Returns the correction as the model's errors, rising, unless it is not made of whole ones. */
  Optional<int[]> errors();

  /**
   * Returns the correction as edges, if the decoder works on a graph: two detectors for each edge,
   * of which the second is -1 for the boundary.
   */
  default Optional<int[]> edges() {
    return Optional.empty();
  }

  /**
   * Adds enough of the correction to give the prediction, as faults of {@link CompiledModel#graph}.
   * Ask only if there is such a graph.
   */
  default void addGraphFaults(IntList faults) {
    throw new UnsupportedOperationException();
  }

  /**
   * Likewise adds the faults by which the lightest correction differs from its rival for one
   * observable. Ask only after {@link #gaps}, where that observable's was finite.
   */
  default void addRivalCycle(int observable, IntList faults) {
    throw new UnsupportedOperationException();
  }
}
