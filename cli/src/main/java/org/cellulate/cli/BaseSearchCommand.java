package org.cellulate.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.ShutdownHook;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.io.ParametersReport;
import org.cellulate.search.Search;
import org.cellulate.search.SearchBudget;
import org.cellulate.search.SearchFile;
import org.cellulate.search.SearchResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the searches share: the budget, saving each new best, and printing it after Ctrl-C. */
abstract class BaseSearchCommand extends BaseCommand {
  private static final double DEFAULT_SECONDS = 30;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to search (default: 30, unless --steps is given).")
  private @Nullable Double seconds;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "How many moves to try, such as 5e8. Without --seconds, a seed then gives the same result"
              + " on any machine and any number of threads.")
  private @Nullable Double steps;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Where to save the best so far. An old result there stays if it is as good.")
  private @Nullable Path file;

  @Option(names = "--overwrite", description = "Replace what -o holds, even a better result.")
  private boolean overwrite;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private WorkOptions work;

  private @Nullable SearchFile saved;
  private @Nullable SearchResult best;
  private boolean concluded;
  private long stepsDone;

  /** Returns what a line of progress says after [[n,k,d]]. */
  abstract String progressDetail(SearchResult found);

  /** Returns what the result shows, for people, after its parameters. */
  abstract String conclusion(SearchResult found);

  /** Reads the two numbers of an option, or refuses it with the {@code rule} that it breaks. */
  static int[] numbers(Pattern form, String text, String rule) {
    Matcher parts = form.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(rule + ", not " + Words.quote(text) + ".");
    }
    return new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))};
  }

  /**
   * Runs a search and prints its result.
   *
   * @param failure what to say if nothing is found
   */
  final int search(String failure, Search search) {
    SearchBudget budget = budget();
    saved = openFile(search);
    ShutdownHook onSignal = ShutdownHook.add(() -> conclude("stopped before anything was found."));
    long begun = System.nanoTime();
    try (TerminalProgress progress = new TerminalProgress()) {
      Progress counting =
          (stage, done, total) -> {
            stepsDone = done;
            progress.report(stage, done, total);
          };
      search.run(
          budget.withProgress(counting), found -> keep(found, (System.nanoTime() - begun) / 1e9));
    } finally {
      onSignal.remove();
    }
    return conclude(failure);
  }

  private SearchBudget budget() {
    if (steps != null && !(steps >= 0 && steps == Math.rint(steps))) {
      throw new BadInputException(
          "--steps must be a whole number, zero or more, not " + steps + ".");
    }
    long seed =
        work.seed != null ? work.seed : steps != null ? 0 : new SplittableRandom().nextLong();
    SearchBudget budget = SearchBudget.ofSteps(steps == null ? Long.MAX_VALUE : steps.longValue());
    if (seconds != null || steps == null) {
      budget = budget.withTimeLimit(Workers.duration(seconds == null ? DEFAULT_SECONDS : seconds));
    }
    return budget.withSeed(seed).withThreads(work.threads());
  }

  private @Nullable SearchFile openFile(Search search) {
    if (file == null && overwrite) {
      throw new BadInputException("--overwrite is for a file. Name it with -o.");
    }
    if (file == null) {
      return null;
    }
    try {
      return overwrite ? SearchFile.overwriting(search, file) : SearchFile.of(search, file);
    } catch (BadInputException e) {
      throw new BadInputException(
          String.valueOf(e.getMessage()).replace("SearchFile.overwriting", "--overwrite"), e);
    }
  }

  private synchronized void keep(SearchResult found, double elapsed) {
    if (concluded) {
      return;
    }
    best = found;
    if (saved != null) {
      save(saved, found);
    }
    String line =
        String.format(
            Locale.ROOT, "%7.1f s  %-16s %s", elapsed, found.parameters(), progressDetail(found));
    if (seconds == null && steps != null) {
      line += "; --steps " + stepsDone;
    }
    // On a terminal the line replaces the progress bar, which then comes back below it.
    note(Boolean.getBoolean("cellulate.terminal") ? "\r%-79s".formatted(line) : line);
  }

  /** A result that cannot be saved is printed before the failure ends the search. */
  private void save(SearchFile output, SearchResult found) {
    try {
      output.save(found);
    } catch (BadInputException e) {
      concluded = true;
      print(found, found.design().name());
      throw e;
    }
  }

  private synchronized int conclude(String failure) {
    if (!concluded) {
      concluded = true;
      if (best == null) {
        note("cellulate: " + failure + (file == null ? "" : " No file was written."));
      } else if (saved == null) {
        print(best, best.design().name());
      } else {
        print(saved.best().orElse(best), saved.path().toString());
        note(saved.summary());
      }
    }
    return best == null ? Main.OUT_OF_TIME : Main.DONE;
  }

  private void print(SearchResult found, String name) {
    Design<CssCode> design = found.design().withName(name);
    if (json) {
      out().println(ParametersReport.of(design, found.parameters()).toJson());
    } else {
      ParamsText.print(design, found.parameters(), out());
      out().println(conclusion(found));
      if (file == null) {
        out().println("Nothing was saved: give -o FILE for that.");
      }
    }
    out().flush();
  }
}
