package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cellulate.distance.bounds.ModelSearch.ModelBounds;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.ModelBlock.Place;

/**
 * Bounds the distance of a long model without unrolling it. A lightest logical is connected by its
 * detectors. So if a model that is {@link ErrorModel#shortened} for chains of w errors has a
 * logical of at most w, its bounds are those of the whole.
 */
public final class LoopSearch {
  /** A distance that goes on growing with the passes is sought in the whole model. */
  private static final int LONGEST_CHAIN = 100;

  private LoopSearch() {}

  /**
   * Gives nothing where a shortened model proves nothing, as when it has no logical.
   *
   * @param quick finds a witness at once
   * @param thorough takes all the time that there is
   */
  public static Optional<ModelBounds> of(
      ErrorModel model,
      Function<ErrorModel, ModelBounds> quick,
      Function<ErrorModel, ModelBounds> thorough) {
    for (int chain = 1, needed; chain <= LONGEST_CHAIN; chain = needed) {
      ErrorModel shortened = model.shortened(chain);
      needed = quick.apply(shortened).graphlike();
      if (needed == 0) {
        break;
      }
      if (needed <= chain) {
        ModelBounds found = thorough.apply(shortened);
        return moved(found.bounds().witness(), shortened.blocks(), model.blocks())
            .filter(witness -> witness.length <= found.graphlike())
            .map(witness -> new WeightBounds(found.bounds().lower(), witness, null))
            .map(bounds -> new ModelBounds(bounds, found.graphlike()));
      }
    }
    return Optional.empty();
  }

  /** Finds the same errors in the whole model, if they all shift alike. */
  private static Optional<int[]> moved(int[] witness, ModelBlock shortened, ModelBlock whole) {
    int last = witness[witness.length - 1];
    long skipped = skippedBefore(last, shortened, whole);
    if (last + skipped > Integer.MAX_VALUE) {
      return Optional.empty();
    }
    long shift =
        whole.locate(last + skipped).shift().detectors()
            - shortened.locate(last).shift().detectors();
    for (int error : witness) {
      Place from = shortened.locate(error);
      Place to = whole.locate(error + skipped);
      if (!to.stretch().equals(from.stretch())
          || to.error() != from.error()
          || to.shift().detectors() - from.shift().detectors() != shift) {
        return Optional.empty();
      }
    }
    return Optional.of(Arrays.stream(witness).map(error -> (int) (error + skipped)).toArray());
  }

  /** Counts the errors before one that were cut, if each loop round it lost its last passes. */
  private static long skippedBefore(long error, ModelBlock shortened, ModelBlock whole) {
    long ofPass = shortened.unrolledErrors() / shortened.repeats();
    long skipped = error / ofPass * (whole.unrolledErrors() / whole.repeats() - ofPass);
    long rest = error % ofPass;
    List<ModelBlock> body = shortened.body();
    for (int i = 0; i < body.size(); i++) {
      if (rest < body.get(i).unrolledErrors()) {
        return skipped + skippedBefore(rest, body.get(i), whole.body().get(i));
      }
      rest -= body.get(i).unrolledErrors();
      skipped += whole.body().get(i).unrolledErrors() - body.get(i).unrolledErrors();
    }
    return skipped;
  }
}
