package org.cellulate.simulate.sampling;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Heralds;

/**
 * The {@link FaultSpace} of a model whose channels have several cases. Each error is a fault, and
 * of the cases of a channel that strike, the first happens.
 */
final class ChannelFaults {
  /** The most ways for a shot to turn out that are all tried, to prove that none fails. */
  private static final int MOST_OUTCOMES = 1 << 16;

  private ChannelFaults() {}

  static FaultSpace of(ErrorModel model, CompiledModel decoders) {
    double[] means = new double[model.errors()];
    double left = 1;
    for (int error = 0; error < means.length; error++) {
      left = model.channelStart(error) == error ? 1 : left - model.probability(error - 1);
      means[error] = left > 0 ? FaultSpace.meanForAny(model.probability(error) / left) : 0;
    }
    Supplier<ModelSampler> samplers = ModelSampler.judges(model, decoders);
    ErrorModel unread = new Heralds(model).unread().withIndependentErrors();
    return new FaultSpace(
        means,
        unread,
        error -> error,
        0.5,
        () -> FaultSpace.hasNoLogical(unread) || neverFails(model, samplers.get()),
        () -> {
          ModelSampler sampler = samplers.get();
          IntList errors = new IntList();
          return faults -> {
            listFirstCases(model, faults, errors);
            return sampler.fails(errors) ? 1 : 0;
          };
        });
  }

  private static void listFirstCases(ErrorModel model, IntList faults, IntList errors) {
    int[] sorted = faults.toArray();
    Arrays.sort(sorted);
    errors.clear();
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || model.channelStart(sorted[i]) > sorted[i - 1]) {
        errors.add(sorted[i]);
      }
    }
  }

  private static boolean neverFails(ErrorModel model, ModelSampler sampler) {
    int[] firsts =
        IntStream.range(0, model.errors()).filter(e -> model.channelStart(e) == e).toArray();
    double outcomes = 1;
    for (int first : firsts) {
      outcomes *= 1 + model.channelEnd(first) - first;
    }
    IntList errors = new IntList();
    for (int outcome = 0; outcome < outcomes && outcomes <= MOST_OUTCOMES; outcome++) {
      errors.clear();
      int digits = outcome;
      for (int first : firsts) {
        int cases = model.channelEnd(first) - first;
        int choice = digits % (cases + 1);
        digits /= cases + 1;
        if (choice < cases && model.probability(first + choice) > 0) {
          errors.add(first + choice);
        }
      }
      if (sampler.fails(errors)) {
        return false;
      }
    }
    return outcomes <= MOST_OUTCOMES;
  }
}
