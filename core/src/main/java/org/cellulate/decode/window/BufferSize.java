package org.cellulate.decode.window;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.symptom.Chances;

/**
 * Chooses a buffer that takes as many errors to cross as a logical has. The open boundary then
 * misleads a window less often than the noise defeats the code. An error that is likelier than any
 * that flips an observable counts as a fraction of one: the square of the ratio of their weights.
 * The ratio alone is too little, since such errors also leave dense events, along which a wrong
 * choice is passed back.
 */
final class BufferSize {
  private static final int LEAST_DISTANCE = 3;

  /** An error of probability 1/2 weighs nothing, but counts as this much. */
  private static final double LEAST_FRACTION = 1.0 / 16;

  /** A distance that still grows when loops are cut for chains of this many errors has no bound. */
  private static final int LONGEST_CHAIN = 64;

  private BufferSize() {}

  /** Returns a number of detectors, or nothing if the distance grows with the passes. */
  static OptionalInt of(ErrorModel model) {
    ErrorModel bulk = withLoopsAlone(model);
    int distance = distance(bulk);
    double lightestFlip = lightestFlip(distance == 0 ? model : bulk);
    distance = distance == 0 ? distance(model) : distance;
    double detectors = Math.max(LEAST_DISTANCE, distance) * detectorsPerError(model, lightestFlip);
    return distance < 0 ? OptionalInt.empty() : OptionalInt.of((int) Math.ceil(detectors));
  }

  /** A weak start or end must not shorten the buffer of all the rounds between. */
  private static ErrorModel withLoopsAlone(ErrorModel model) {
    ErrorModel none = ErrorModel.builder().build();
    List<ModelBlock> blocks =
        model.blocks().body().stream()
            .map(block -> block.isLoop() ? block : ModelBlock.stretch(none, block.shiftOfPass()))
            .toList();
    return ErrorModel.of(model.name(), blocks);
  }

  /** Returns the errors in some logical, 0 if there is none, or -1 if more passes need more. */
  private static int distance(ErrorModel model) {
    Effort quick = Effort.standard().withThreads(1).withTimeLimit(Duration.ZERO);
    int before = -1;
    for (int chain = 2; chain <= LONGEST_CHAIN; chain *= 2) {
      int found = ModelDistance.of(model.shortened(chain).unrolled(), quick).upper();
      if (found <= before) {
        return found;
      }
      before = found;
    }
    return -1;
  }

  private static Stream<ErrorModel> stretches(ErrorModel model) {
    return model.blocks().stretches().map(ModelBlock::errors);
  }

  /** Returns the least weight of an error that flips an observable, or 0 if there is none. */
  private static double lightestFlip(ErrorModel model) {
    return stretches(model)
        .flatMapToDouble(
            errors ->
                IntStream.range(0, errors.errors())
                    .filter(error -> errors.errorObservables().weight(error) > 0)
                    .mapToDouble(error -> weight(errors, error)))
        .min()
        .orElse(0);
  }

  /** Returns the most detectors that a chain advances for each error that it counts. */
  private static double detectorsPerError(ErrorModel model, double lightestFlip) {
    double most = 1;
    for (ErrorModel errors : stretches(model).toList()) {
      SparseMatrix parts = errors.partDetectors();
      for (int error = 0; error < errors.errors(); error++) {
        double weight = weight(errors, error);
        double fraction =
            weight >= lightestFlip ? 1 : (weight * weight) / (lightestFlip * lightestFlip);
        for (int part = errors.partStart(error); part < errors.partEnd(error); part++) {
          if (parts.weight(part) > 1) {
            int span = parts.column(parts.end(part) - 1) - parts.column(parts.start(part));
            most = Math.max(most, span / Math.max(LEAST_FRACTION, fraction));
          }
        }
      }
    }
    return most;
  }

  /** The same on every machine, since the buffer bears on the answers. */
  private static double weight(ErrorModel errors, int error) {
    double p = Chances.unlikelier(errors.probability(error));
    return StrictMath.log((1 - p) / p);
  }
}
