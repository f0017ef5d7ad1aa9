package org.cellulate.simulate.results;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.simulate.Rate;

/**
 * Saves the estimates of one run as they end. Each save rewrites the file, so those that end close
 * together are saved together.
 */
public final class EstimateSaver {
  private static final long SHORTEST_PAUSE = Duration.ofSeconds(1).toNanos();

  /** A pause is this many times as long as the save before it, however large the file is. */
  private static final int PAUSE_PER_SAVE = 20;

  private final Path file;
  private final boolean overwrite;
  private final Consumer<String> onReplaced;
  private final Consumer<String> onKept;

  /** Each with the words that name its point. */
  private final Map<EstimateRow, String> unsaved = new LinkedHashMap<>();

  private long due = System.nanoTime();

  /** The listeners hear what became of each estimate of the same point that the file had. */
  public EstimateSaver(
      Path file, boolean overwrite, Consumer<String> onReplaced, Consumer<String> onKept) {
    this.file = file;
    this.overwrite = overwrite;
    this.onReplaced = onReplaced;
    this.onKept = onKept;
  }

  public void add(EstimateRow row, String point) {
    unsaved.put(row, point);
  }

  /** Saves, unless the last save was just now. A failure is left for {@link #finish} to report. */
  public void saveIfDue() {
    long begun = System.nanoTime();
    if (unsaved.isEmpty() || begun - due < 0) {
      return;
    }
    try {
      finish();
    } catch (BadInputException mayPass) {
      // The run goes on, and its estimates wait for the next try.
    }
    long now = System.nanoTime();
    due = now + Math.max(SHORTEST_PAUSE, PAUSE_PER_SAVE * (now - begun));
  }

  /** Saves all that is left, even on a thread that has been interrupted. */
  public void finish() {
    if (unsaved.isEmpty()) {
      return;
    }
    List<Runnable> messages = new ArrayList<>();
    // An interrupted thread can read and write no file.
    boolean interrupted = Thread.interrupted();
    try {
      EstimateFile.save(
          List.copyOf(unsaved.keySet()),
          file,
          (old, row) -> {
            boolean replaces = overwrite || EstimateRow.BEST_FIRST.compare(row, old) <= 0;
            messages.add(() -> announce(old, row, replaces));
            return replaces;
          });
      messages.forEach(Runnable::run);
      unsaved.clear();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void announce(EstimateRow old, EstimateRow row, boolean replaced) {
    String both = "%s, %s, ".formatted(unsaved.get(row), describe(old));
    if (replaced) {
      onReplaced.accept(
          "In %s, the old estimate of %sis replaced by the new one, %s."
              .formatted(file, both, describe(row)));
    } else {
      onKept.accept(
          "%s keeps its old estimate of %swhich is better than the new one, %s."
              .formatted(file, both, describe(row)));
    }
  }

  private static String describe(EstimateRow row) {
    Rate rate = row.rate();
    return String.format(Locale.ROOT, "%.2e to %.2e", rate.low(), rate.high())
        + (row.converged() ? "" : " and not converged");
  }
}
