package org.cellulate.simulate;

import java.security.SecureRandom;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.cellulate.Progress;
import org.cellulate.internal.support.Workers;
import org.cellulate.simulate.sweep.LocalThreads;
import org.jspecify.annotations.Nullable;

/**
 * The settings of every run over experiments. A builder: each setter changes it and returns it.
 * Listeners are called on the thread that called {@code run}. An interrupt saves the results so
 * far, if there is a file, and throws {@link java.util.concurrent.CancellationException}.
 *
 * @param <T> the kind of run, which the setters return
 */
public abstract sealed class ExperimentRun<T extends ExperimentRun<T>>
    permits Simulation, TimedRun {
  /** Enough that no two runs draw the same seed, and few enough for any JSON reader. */
  private static final int SEED_BITS = 53;

  private @Nullable Long seed;
  private @Nullable Integer threads;
  Consumer<String> warnings = warning -> {};
  Progress progress = Progress.NONE;

  ExperimentRun() {}

  /** Sets the seed. Without one, each run draws its own. */
  public final T seed(long seed) {
    this.seed = seed;
    return self();
  }

  /** Sets the most threads, or tasks of a cluster, to use. The default is every core. */
  public final T threads(int threads) {
    this.threads = Workers.requireThreads(threads);
    return self();
  }

  /** Hears of whatever is odd, such as a circuit that loses distance. */
  public final T onWarning(Consumer<String> warnings) {
    this.warnings = warnings;
    return self();
  }

  /** Sets who hears how far the work has come. */
  public final T onProgress(Progress progress) {
    this.progress = progress;
    return self();
  }

  final long seedOfThisRun() {
    return seed != null ? seed : new SecureRandom().nextLong() >>> (Long.SIZE - SEED_BITS);
  }

  final int threadsOr(int otherwise) {
    return threads != null ? threads : otherwise;
  }

  final int localThreads() {
    return threadsOr(Runtime.getRuntime().availableProcessors());
  }

  /** Returns the cluster that the program provides, or else this machine. */
  final Cluster openCluster() {
    return ServiceLoader.load(Cluster.class).findFirst().orElse(new LocalThreads(localThreads()));
  }

  @SuppressWarnings("unchecked") // Each of the permitted classes names itself as T.
  final T self() {
    return (T) this;
  }
}
