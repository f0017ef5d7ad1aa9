package org.cellulate.decode.window;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.ModelBlock;
import org.cellulate.noise.symptom.Reach;

/**
 * Where the windows of a long model lie. Each has a twin in a shortened model, which has the same
 * errors. Cuts keep step with the loops, so that a few twins serve any number of windows: for one
 * loop, a first, a periodic and a last. Immutable.
 */
public final class WindowPlan {
  /** Every detector of a buffer is decoded twice, which costs one part in this many. */
  private static final int COMMIT_PER_BUFFER = 4;

  /** Below this many detectors, the cost of starting a window would show. */
  private static final int LEAST_COMMIT = 4096;

  /**
   * A window of the shortened model. The last has no buffer.
   *
   * @param commit the detectors in its commit region
   * @param length those in both regions
   */
  record Twin(int start, int commit, int length) {}

  final ErrorModel model;
  final ErrorModel shortened;

  /** How far before its start a window reads passive detectors. */
  final int lookback;

  /** How far into a loop a window must start to meet nothing from before it. */
  final int margin;

  private final int buffer;
  private final int commit;

  private WindowPlan(ErrorModel model, Reach reach, int buffer) {
    this.model = model;
    this.buffer = buffer;
    lookback = reach.ofChannel();
    margin = lookback + reach.overhang();
    commit = Math.max(Math.min(LEAST_COMMIT, model.detectors() / 4), COMMIT_PER_BUFFER * buffer);
    long longest =
        buffer + model.blocks().loops().mapToLong(this::stepIn).reduce(commit, Math::max);
    shortened = model.shortened((int) (longest / lookback) + 2);
  }

  /** Gives nothing for a model that must be decoded whole, or that one window would cover. */
  public static Optional<WindowPlan> of(ErrorModel model) {
    if (!model.isLong() || model.blocks().stretches().anyMatch(WindowPlan::presumesUnseenFlip)) {
      return Optional.empty();
    }
    Reach reach = Reach.of(model);
    int most = model.detectors() / (COMMIT_PER_BUFFER + 1);
    // The passes of a loop with no shift lie on top of each other, and cannot be cut.
    if (reach.ofChannel() >= most
        || model.blocks().loops().anyMatch(loop -> loop.repeats() > 1 && length(loop) == 0)) {
      return Optional.empty();
    }
    OptionalInt buffer = BufferSize.of(model);
    if (buffer.orElse(most) >= most) {
      return Optional.empty();
    }
    int size = Math.max(buffer.getAsInt(), reach.ofChannel());
    ErrorModel few = model.shortened(size / reach.ofChannel() + 2).unrolled();
    return DeadEnds.existIn(few, size)
        ? Optional.empty()
        : Optional.of(new WindowPlan(model, reach, size));
  }

  /** An error with no detector lies in no window, which matters if it is likelier than not. */
  private static boolean presumesUnseenFlip(ModelBlock stretch) {
    ErrorModel errors = stretch.errors();
    return IntStream.range(0, errors.errors())
        .anyMatch(e -> errors.probability(e) > 0.5 && errors.errorDetectors().weight(e) == 0);
  }

  /** Returns about how many errors a window has. */
  public long errorsHeld() {
    return shortened.unrolledErrors();
  }

  /** Returns the twin of the window that starts at a detector. */
  Twin at(int start) {
    int left = model.detectors() - start;
    int step = (int) commitAt(model.blocks(), start);
    int length = Math.min(left, step + buffer);
    long skipped = skippedBefore(start, length, model.blocks(), shortened.blocks());
    return new Twin((int) (start - skipped), length == left ? left : step, length);
  }

  static long length(ModelBlock block) {
    return block.repeats() * block.shiftOfPass().detectors();
  }

  /** Returns a commit region of whole passes, or 0 if the loop has no passes so short. */
  private long stepIn(ModelBlock loop) {
    long period = loop.shiftOfPass().detectors();
    return loop.repeats() == 1 || period > commit ? 0 : (commit + period - 1) / period * period;
  }

  /** Cuts at the start of each long pass and just inside each long loop, to keep in step. */
  private long commitAt(ModelBlock loop, long start) {
    if (stepIn(loop) > 0) {
      return stepIn(loop);
    }
    long period = loop.repeats() == 1 ? Long.MAX_VALUE : loop.shiftOfPass().detectors();
    long rest = start % period;
    long toNextPass = period - rest;
    for (ModelBlock inner : loop.body()) {
      if (inner.isLoop() && length(inner) > Math.max(rest, commit)) {
        return Math.min(
            toNextPass, rest < margin ? Math.min(commit, margin - rest) : commitAt(inner, rest));
      }
      rest -= length(inner);
    }
    return Math.min(toNextPass, commit);
  }

  /** Returns how far back a window's twin lies: in the earliest pass that looks the same. */
  private long skippedBefore(long start, int size, ModelBlock whole, ModelBlock cut) {
    long period = whole.shiftOfPass().detectors();
    if (!whole.isLoop() || period == 0) {
      return 0;
    }
    long passesBack =
        start + size > length(whole)
            ? whole.repeats() - cut.repeats()
            : Math.max(0, start - margin) / period;
    long pass = Math.min(start / period, whole.repeats() - 1);
    long skipped = pass * period - (pass - passesBack) * cut.shiftOfPass().detectors();
    long rest = start - pass * period;
    for (int i = 0; i < whole.body().size(); i++) {
      ModelBlock inner = whole.body().get(i);
      if (rest < length(inner)) {
        return skipped + skippedBefore(rest, size, inner, cut.body().get(i));
      }
      rest -= length(inner);
      skipped += length(inner) - length(cut.body().get(i));
    }
    return skipped;
  }

  /**
   * Says what decides the windows of a model. It is part of a sweep's id, so reword it if they
   * answer otherwise.
   */
  @Override
  public String toString() {
    return "windows that commit " + commit + " detectors, with a buffer of " + buffer;
  }
}
