package org.cellulate.noise;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ModelBlock.Shift;
import org.cellulate.noise.symptom.Reach;

/** Unrolls, shortens and decomposes the blocks of a model that has loops. */
final class ModelLoops {
  /** The most errors, targets and coordinates that are ever unrolled. */
  private static final long MOST_UNROLLED = 1_000_000_000;

  private static final int BYTES_PER_ITEM = 24;

  /** An error splits into errors that it touches, so a chain of this many has room to spare. */
  private static final int SPLIT_CHAIN = 6;

  /** One pass through a stretch, whose first error has the number {@code first} once unrolled. */
  private record Visit(Shift shift, int first) {}

  private ModelLoops() {}

  static void requireUnrollable(ErrorModel model) {
    ModelBlock all = model.blocks();
    if (all.size() > MOST_UNROLLED || all.detectors() > Limits.MAX_QUBITS) {
      throw new BadInputException(
          ("%s: this needs the model unrolled, where it has %s and %s. The limits are %s detectors,"
                  + " and %s errors and targets. Use fewer rounds. Plain predictions and their error"
                  + " rate need no unrolling.")
              .formatted(
                  model.name(),
                  Words.count(all.detectors(), "detector"),
                  Words.count(all.unrolledErrors(), "error"),
                  Words.number(Limits.MAX_QUBITS),
                  Words.number((double) MOST_UNROLLED)));
    }
    Limits.requireMemory(
        model.name() + ": unrolling its loops", (double) all.size() * BYTES_PER_ITEM);
  }

  /** Returns a model with no loop, or refuses before it allocates. */
  static ErrorModel unrolled(ErrorModel model) {
    requireUnrollable(model);
    ModelBlock all = model.blocks();
    ErrorModel.Builder flat = ErrorModel.builder().name(model.name());
    all.unroll(
        0,
        Long.MAX_VALUE,
        (errors, shift) -> {
          flat.addErrors(errors, 0, errors.errors(), (int) shift.detectors());
          flat.addCoordinates(errors, shift);
        });
    flat.declareDetectors(model.detectors()).declareObservables(model.observables());
    return flat.origins(error -> model.origin(error).orElse(null)).build();
  }

  /**
   * Cuts each loop to the fewest passes that shift by more than so many detectors. One with no
   * shift keeps a pass for each of so many errors, since they may all be cases of one channel.
   */
  static ModelBlock shortened(ModelBlock block, int errors, long detectors) {
    if (!block.isLoop()) {
      return block;
    }
    long shift = block.shiftOfPass().detectors();
    return ModelBlock.loop(
        Math.min(block.repeats(), shift == 0 ? Math.max(2, errors) : 2 + detectors / shift),
        block.body().stream().map(inner -> shortened(inner, errors, detectors)).toList());
  }

  /**
   * Splits the errors of each stretch as they split on its middle visit in the shortened model. It
   * gives nothing if a part then names a detector from before its stretch.
   */
  static Optional<ModelBlock> decomposed(ErrorModel model) {
    ErrorModel shortened = model.shortened(SPLIT_CHAIN);
    ErrorModel split = new ModelDecomposition(shortened).result();
    IdentityHashMap<ErrorModel, List<Visit>> visits = new IdentityHashMap<>();
    int[] errorsBefore = {0};
    shortened
        .blocks()
        .unroll(
            0,
            Long.MAX_VALUE,
            (errors, shift) -> {
              visits
                  .computeIfAbsent(errors, unused -> new ArrayList<>())
                  .add(new Visit(shift, errorsBefore[0]));
              errorsBefore[0] += errors.errors();
            });
    IdentityHashMap<ErrorModel, ErrorModel> splitOf = new IdentityHashMap<>();
    for (var entry : visits.entrySet()) {
      Visit middle = entry.getValue().get(entry.getValue().size() / 2);
      int end = middle.first + entry.getKey().errors();
      if (Reach.lowest(split, middle.first, end) < middle.shift.detectors()) {
        return Optional.empty();
      }
      ErrorModel.Builder stretch = entry.getKey().builderWithoutErrors();
      stretch.addErrors(split, middle.first, end, (int) -middle.shift.detectors());
      splitOf.put(entry.getKey(), stretch.build());
    }
    return Optional.of(
        model.blocks().withErrors(errors -> Objects.requireNonNull(splitOf.get(errors))));
  }
}
