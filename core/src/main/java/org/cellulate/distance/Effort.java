package org.cellulate.distance;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.distance.bounds.Deadline;
import org.cellulate.distance.bounds.DistanceBudget;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * How hard {@link Parameters} and {@link ModelDistance} work. Immutable: each {@code with} method
 * returns a copy.
 */
public final class Effort {
  /** These are set before anybody sees them, and never again. */
  private final Settings settings;

  private static final class Settings {
    boolean counts;
    Duration timeLimit = Duration.ofSeconds(10);
    @Nullable Instant deadline;
    @Nullable Claim claim;
    int threads = Runtime.getRuntime().availableProcessors();
    long seed;
    Progress progress = Progress.NONE;
  }

  private Effort(Settings settings) {
    this.settings = settings;
  }

  /** Returns no counting, ten seconds, every core, seed 0 and no progress reports. */
  public static Effort standard() {
    return new Effort(new Settings());
  }

  private Effort with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.counts = settings.counts;
    copy.timeLimit = settings.timeLimit;
    copy.deadline = settings.deadline;
    copy.claim = settings.claim;
    copy.threads = settings.threads;
    copy.seed = settings.seed;
    copy.progress = settings.progress;
    change.accept(copy);
    return new Effort(copy);
  }

  /** Sets whether to count the lightest logical operators. */
  public Effort withCounts(boolean counts) {
    return with(copy -> copy.counts = counts);
  }

  /**
   * Sets how long to search. A graphlike code is solved however long that takes, unless there is a
   * deadline.
   */
  public Effort withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new BadInputException("the time limit cannot be negative.");
    }
    return with(copy -> copy.timeLimit = timeLimit);
  }

  /**
   * Sets a moment at which every search ends, even if its time limit has not passed. This binds a
   * large graphlike code too, which may then get only bounds, and no count. What every answer needs
   * is still done: finding k, a witness, and a model's graphlike distance.
   */
  public Effort withDeadline(Instant deadline) {
    return with(copy -> copy.deadline = deadline);
  }

  /** Moves the deadline, if there is one, to allow for time that went to other work. */
  public Effort withDeadlineDelayed(Duration delay) {
    Instant deadline = settings.deadline;
    return deadline == null || deadline.isAfter(Instant.MAX.minus(delay))
        ? this
        : withDeadline(deadline.plus(delay));
  }

  /**
   * Ends a costly search as soon as its bounds prove or refute a claim, so they may not have met.
   * This has no effect when counting. A model is held to the claim's distance alone.
   */
  public Effort withClaim(Claim claim) {
    return with(copy -> copy.claim = claim);
  }

  /** Sets the most threads to use. */
  public Effort withThreads(int threads) {
    return with(copy -> copy.threads = Workers.requireThreads(threads));
  }

  /** Sets the seed of the random search for witnesses. */
  public Effort withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets who hears how far the work has come. */
  public Effort withProgress(Progress progress) {
    return with(copy -> copy.progress = progress);
  }

  /** Returns how long a search that starts now may take. */
  public Duration timeLimit() {
    if (settings.deadline == null) {
      return settings.timeLimit;
    }
    Instant now = Instant.now();
    Duration left = isOverdue() ? Duration.ZERO : Duration.between(now, settings.deadline);
    return left.compareTo(settings.timeLimit) < 0 ? left : settings.timeLimit;
  }

  private boolean isOverdue() {
    return settings.deadline != null && !Instant.now().isBefore(settings.deadline);
  }

  /** Starts the clock for a model. */
  DistanceBudget start() {
    return start(Deadline.after(timeLimit()), true);
  }

  /** Starts the clock for a code, and then finds its k, which may decide the claim. */
  DistanceBudget start(int n, IntSupplier k) {
    Deadline end = Deadline.after(timeLimit());
    return start(end, settings.claim == null || settings.claim.allows(n, k.getAsInt()));
  }

  private DistanceBudget start(Deadline end, boolean isClaimOpen) {
    Claim claim = settings.claim;
    DistanceBudget.Goal goal =
        claim == null || settings.counts
            ? DistanceBudget.Goal.EXACT
            : (lower, upper) -> !isClaimOpen || claim.isDecidedBy(lower, upper);
    return new DistanceBudget(
        settings.counts,
        end,
        this::isOverdue,
        settings.threads,
        settings.seed,
        settings.progress,
        goal);
  }
}
