package org.cellulate.decode.window;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.symptom.Chances;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a buffer that takes as many errors to cross as a logical has. The open boundary then
 * misleads a window less often than the noise defeats the code. An error that is likelier than any
 * that flips an observable counts as a fraction of one: the square of the ratio of their weights.
 * The ratio alone is too little, since such errors also leave dense events, along which a wrong
 * choice is passed back.
 *
 * <p>A weak stage or a weak observable must not shorten the buffer of the others. So each loop is
 * searched alone, and again for the observables that its logicals so far do not flip. The longest
 * buffer wins. Further logicals count only if they are graphlike, as others are far from the
 * lightest.
 */
final class BufferSize {
  private static final int LEAST_DISTANCE = 3;

  /** An error of probability 1/2 weighs nothing, but counts as this much. */
  private static final double LEAST_FRACTION = 1.0 / 16;

  /** A distance that still grows when loops are cut for chains of this many errors has no bound. */
  private static final int LONGEST_CHAIN = 64;

  /** The searches for further observables stop once they have covered this many errors. */
  private static final long MOST_ERRORS_SEARCHED = 400_000;

  /** The errors in a logical, or 0 if there is none, and the observables that it flips. */
  private record Logical(int errors, int[] observables, boolean isGraphlike) {}

  private BufferSize() {}

  /** Returns a number of detectors, or nothing if a distance grows with the passes. */
  static OptionalInt of(ErrorModel model) {
    BitSet inNoLoop = new BitSet();
    inNoLoop.set(0, model.observables());
    double most = 0;
    for (ModelBlock loop : model.blocks().loops().filter(each -> each.repeats() > 1).toList()) {
      BitSet wanted = new BitSet();
      wanted.set(0, model.observables());
      most = Math.max(most, ofLogicals(model, ErrorModel.of(model.name(), List.of(loop)), wanted));
      inNoLoop.and(wanted);
    }
    most = Math.max(most, ofLogicals(model, model, inNoLoop));
    if (most == 0) {
      most = LEAST_DISTANCE * detectorsPerError(model, lightestFlip(model, observable -> true));
    }
    return Double.isInfinite(most) ? OptionalInt.empty() : OptionalInt.of((int) Math.ceil(most));
  }

  /**
   * Returns the detectors that the logicals of a part of the model ask for, which may be infinite.
   * It leaves {@code wanted} only with the observables that have no logical there.
   */
  private static double ofLogicals(ErrorModel model, ErrorModel part, BitSet wanted) {
    double most = 0;
    long errorsOfSearch = part.shortened(4).unrolledErrors();
    for (long searched = 0; !wanted.isEmpty(); searched += errorsOfSearch) {
      Logical logical = logical(part, wanted);
      if (logical == null || logical.errors == 0) {
        return logical == null ? Double.POSITIVE_INFINITY : most;
      }
      if (searched > MOST_ERRORS_SEARCHED || (searched > 0 && !logical.isGraphlike)) {
        wanted.clear();
        break;
      }
      double perError = detectorsPerError(model, lightestFlip(part, wanted::get));
      most = Math.max(most, Math.max(LEAST_DISTANCE, logical.errors) * perError);
      IntStream.of(logical.observables).forEach(wanted::clear);
    }
    return most;
  }

  /** Returns a light logical of the wanted observables, or null if more passes need more errors. */
  private static @Nullable Logical logical(ErrorModel model, BitSet wanted) {
    Effort quick = Effort.standard().withThreads(1).withTimeLimit(Duration.ZERO);
    int before = -1;
    for (int chain = 2; chain <= LONGEST_CHAIN; chain *= 2) {
      ErrorModel few = withObservables(model.shortened(chain).unrolled(), wanted::get);
      ModelDistance found = ModelDistance.of(few, quick);
      int[] witness = found.witness();
      if (witness.length <= before) {
        int[][] rows =
            IntStream.of(witness).mapToObj(few.errorObservables()::row).toArray(int[][]::new);
        return new Logical(
            witness.length, IntList.sum(rows), found.graphlike().orElse(0) == witness.length);
      }
      before = witness.length;
    }
    return null;
  }

  private static ErrorModel withObservables(ErrorModel model, IntPredicate isKept) {
    if (IntStream.range(0, model.observables()).allMatch(isKept)) {
      return model;
    }
    ErrorModel.Builder kept = ErrorModel.builder().name(model.name());
    for (int error = 0; error < model.errors(); error++) {
      if (model.channelStart(error) < error) {
        kept.excludingPrevious();
      } else if (model.isHeralded(error)) {
        kept.heralded();
      }
      IntStream.of(model.errorDetectors().row(error)).forEach(kept::detector);
      IntStream.of(model.errorObservables().row(error)).filter(isKept).forEach(kept::observable);
      kept.endError(model.probability(error));
    }
    return kept.declareObservables(model.observables()).build();
  }

  private static Stream<ErrorModel> stretches(ErrorModel model) {
    return model.blocks().stretches().map(ModelBlock::errors);
  }

  /** Returns the least weight of an error that flips a wanted observable, or 0 if none does. */
  private static double lightestFlip(ErrorModel model, IntPredicate isWanted) {
    return stretches(model)
        .flatMapToDouble(
            errors ->
                IntStream.range(0, errors.errors())
                    .filter(
                        error ->
                            IntStream.of(errors.errorObservables().row(error)).anyMatch(isWanted))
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
