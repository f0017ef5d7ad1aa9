package org.cellulate.simulate.sweep;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cellulate.Progress;
import org.cellulate.simulate.results.ResultFile;
import org.cellulate.simulate.results.Stats;
import org.jspecify.annotations.Nullable;

/** Runs a plan to its end, reporting and saving on the way. */
public final class Monitor {
  private static final long REPORT_MILLIS = 100;
  private static final long SAVE_MILLIS = 1000;

  /** A large file or a slow disk is saved less often, to keep saving under 2% of the time. */
  private static final int WORK_PER_SAVE = 50;

  private static final int PROGRESS_STEPS = 1000;

  private final Plan plan;
  private final @Nullable ResultFile file;
  private final Runnable listener;
  private final Progress progress;
  private long savedShots;
  private long nextSave = millis();

  public Monitor(Plan plan, @Nullable ResultFile file, Runnable listener, Progress progress) {
    this.plan = plan;
    this.file = file;
    this.listener = listener;
    this.progress = progress;
  }

  /** Whatever ends the run, the shots that were counted are saved. */
  public void run(Engine engine) {
    try (Dispatcher dispatcher = new Dispatcher(engine, plan.tracks())) {
      for (long nextReport = millis(); !dispatcher.isDone(); dispatcher.step(REPORT_MILLIS)) {
        if (millis() >= nextReport) {
          if (millis() >= nextSave) {
            saveNewShots();
          }
          report();
          nextReport = millis() + REPORT_MILLIS;
        }
      }
    } finally {
      saveNewShots();
    }
    if (file != null) {
      file.createIfAbsent();
    }
    report();
  }

  private void report() {
    listener.run();
    progress.report("sampling", (long) (plan.fractionDone() * PROGRESS_STEPS), PROGRESS_STEPS);
  }

  private void saveNewShots() {
    if (file == null) {
      return;
    }
    List<Stats> added = plan.added();
    long shots = added.stream().mapToLong(Stats::shots).sum();
    if (shots > savedShots) {
      long begun = millis();
      file.save(added);
      // The first save is slow only because its classes must load.
      long pause = savedShots == 0 ? 0 : WORK_PER_SAVE * (millis() - begun);
      nextSave = millis() + Math.max(SAVE_MILLIS, pause);
      savedShots = shots;
    }
  }

  private static long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
