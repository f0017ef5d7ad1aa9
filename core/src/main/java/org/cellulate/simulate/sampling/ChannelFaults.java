package org.cellulate.simulate.sampling;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Heralds;

/**
 * The {@link FaultSpace} of a model whose channels have several cases. Each error is a fault, and
 * of the faults of a channel that occur, the first happens.
 *
 * <p>A shot without faults must be the likeliest, or a failure could lie in a fault's absence,
 * where no search looks. So a case that is likelier than any other outcome of its channel is
 * <em>usual</em>: it happens unless a fault occurs there, and its own fault means that no case
 * does.
 */
final class ChannelFaults {
  /** The most ways for a shot to turn out that are all tried, to prove that none fails. */
  private static final int MOST_OUTCOMES = 1 << 16;

  private static final int NONE = -1;

  private final ErrorModel model;

  /** So many errors come first that happen if their faults occur an odd number of times. */
  private final int leading;

  private final IntList usualCases = new IntList();

  /** For each error, the usual case of its channel, or {@link #NONE}. */
  private final int[] usual;

  /** The chance of each fault's outcome. */
  private final double[] chances;

  private final double[] means;

  private ChannelFaults(ErrorModel model, int leading) {
    this.leading = leading;
    this.model = model;
    usual = new int[model.errors()];
    chances = model.probabilities();
    means = new double[model.errors()];
    for (int first = 0; first < model.errors(); first = model.channelEnd(first)) {
      addChannel(first, model.channelEnd(first));
    }
  }

  static FaultSpace of(ErrorModel model, int leading, Supplier<FailureOracle> failures) {
    ChannelFaults channels = new ChannelFaults(model, leading);

    ErrorModel unread = new Heralds(model).unread().withIndependentErrors();
    return new FaultSpace(
        channels.means,
        channels.effects(unread),
        error -> error,
        0.5,
        () -> FaultSpace.hasNoLogical(unread) || neverFails(model, failures.get()),
        () -> failures.get().after(channels::listErrors));
  }

  private void addChannel(int first, int end) {
    double nothing = 1 - Arrays.stream(chances, first, end).sum();
    int likeliest = first;
    for (int error = first; error < end; error++) {
      likeliest = chances[error] > chances[likeliest] ? error : likeliest;
    }
    boolean isUsual = chances[likeliest] > nothing;
    Arrays.fill(usual, first, end, isUsual ? likeliest : NONE);
    if (isUsual) {
      usualCases.add(likeliest);
      // Cases that add up to 1 may miss it by their rounding.
      chances[likeliest] = nothing > (end - first - 1) * Math.ulp(1.0) ? nothing : 0;
    }
    double left = 1;
    for (int error = first; error < end; error++) {
      means[error] = FaultSpace.meanForAny(chances[error] / left);
      left -= chances[error];
    }
  }

  /** Returns what each fault changes, which is its own case and the usual one that it replaces. */
  private ErrorModel effects(ErrorModel unread) {
    if (usualCases.isEmpty()) {
      return unread;
    }
    ErrorModel.Builder changes = ErrorModel.builder().name(model.name());
    for (int fault = 0; fault < chances.length; fault++) {
      forEachChange(
          fault,
          error -> {
            Arrays.stream(unread.errorDetectors().row(error)).forEach(changes::detector);
            Arrays.stream(unread.errorObservables().row(error)).forEach(changes::observable);
          });
      changes.endError(chances[fault]);
    }
    return changes.build();
  }

  private void forEachChange(int fault, IntConsumer action) {
    action.accept(fault);
    if (usual[fault] != NONE && usual[fault] != fault) {
      action.accept(usual[fault]);
    }
  }

  /** Lists the errors of a shot. One that is listed twice does not happen. */
  private void listErrors(IntList faults, IntList errors) {
    int[] sorted = faults.toArray();
    Arrays.sort(sorted);
    errors.addAll(usualCases);
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] < leading || model.channelStart(sorted[i]) > sorted[i - 1]) {
        forEachChange(sorted[i], errors::add);
      }
    }
  }

  private static boolean neverFails(ErrorModel model, FailureOracle oracle) {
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
      if (oracle.failureChance(errors) > 0) {
        return false;
      }
    }
    return outcomes <= MOST_OUTCOMES;
  }
}
