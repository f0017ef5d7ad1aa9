package org.cellulate.distance.bounds;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cellulate.internal.support.Workers;

/** A moment at which a search must end. Hot loops call {@link #check} every so often. */
public final class Deadline {
  /** Unwinds a search whose time is up. All that it had recorded by then stays true. */
  static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Passed() {
      super(null, null, false, false);
    }
  }

  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final long end;

  /** Shared with the deadlines that {@link #part} makes. */
  private final AtomicReference<BooleanSupplier> isNeedless;

  private Deadline(long nanos, AtomicReference<BooleanSupplier> isNeedless) {
    this.isNeedless = isNeedless;
    end = System.nanoTime() + nanos;
  }

  public static Deadline after(Duration limit) {
    return new Deadline(
        (limit.compareTo(CENTURY) < 0 ? limit : CENTURY).toNanos(),
        new AtomicReference<>(() -> false));
  }

  /** Counts the time as up whenever a condition holds. It replaces any earlier one. */
  void endEarlyWhen(BooleanSupplier condition) {
    isNeedless.set(condition);
  }

  boolean hasPassed() {
    return System.nanoTime() - end >= 0 || Objects.requireNonNull(isNeedless.get()).getAsBoolean();
  }

  /** Throws {@link Passed} if the time is up, and cancels if this thread is interrupted. */
  void check() {
    Workers.checkInterrupt();
    if (hasPassed()) {
      throw new Passed();
    }
  }

  /** Returns the moment when {@code fraction} of the time that is left will have gone. */
  Deadline part(double fraction) {
    return new Deadline((long) (fraction * (end - System.nanoTime())), isNeedless);
  }

  /** Runs {@code work} until it ends or has used {@code fraction} of the time that is left. */
  void share(double fraction, Consumer<Deadline> work) {
    try {
      work.accept(part(fraction));
    } catch (Passed e) {
      Workers.checkInterrupt();
    }
  }
}
