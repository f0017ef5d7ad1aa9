package org.cellulate.search;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.WriterLock;
import org.cellulate.internal.text.TextFile;
import org.cellulate.io.CodeFormat;
import org.cellulate.io.Codes;
import org.cellulate.io.OpenOptions;
import org.cellulate.io.WriteOptions;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchGoal;
import org.cellulate.search.common.SearchRank;
import org.jspecify.annotations.Nullable;

/**
 * The file to which one run of a search saves. It keeps the better of the result that it had and
 * the new one, even while other runs save to it.
 *
 * <pre>{@code
 * SearchFile file = SearchFile.of(search, Path.of("best.chip"));
 * search.run(budget, file::save);
 * System.out.println(file.summary());
 * }</pre>
 *
 * <p>A saved surface records its request, and only the same request may replace it. Any other
 * design with more distance than the new one may answer another request, so it stays too. A new
 * result that is otherwise better then goes beside it, as in {@code best-2.chip}.
 */
public final class SearchFile {
  private static final Pattern REQUEST =
      Pattern.compile("cellulate search (surface|hyperbolic)( --[a-z-]++ [\\d,]++)++(?=\"?,?\\R)");

  private final SearchGoal goal;
  private final Path file;
  private final boolean overwrite;

  /**
   * The file's bytes when it was last read or written, which show whether another run has saved.
   */
  private byte[] lastBytes = new byte[0];

  /** The result that the file had from another run. */
  private @Nullable OldResult old;

  private boolean holdsSomethingElse;

  /** Where results go while the file must stay as it is, such as {@code best-2.chip}. */
  private @Nullable Path sideFile;

  private @Nullable SearchResult latest;

  /** Where the latest result went, or null if the old one is as good. */
  private @Nullable Path savedTo;

  private record OldResult(SearchResult result, SearchRank rank, boolean isSameRequest) {}

  private SearchFile(Search search, Path file, boolean overwrite) {
    goal = search.goal();
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(goal.extension()) && !name.endsWith(".json")) {
      throw new BadInputException(
          "cannot write %s: its name must end in %s or .json. Export gives other formats."
              .formatted(file, goal.extension()));
    }
    AtomicFile.requireWritable(file);

    this.file = file;
    this.overwrite = overwrite;
  }

  /**
   * Returns a file that keeps the better result.
   *
   * @throws BadInputException if it cannot be written, or holds anything but a design that meets
   *     the search's request
   */
  public static SearchFile of(Search search, Path file) {
    SearchFile opened = new SearchFile(search, file, false);
    try {
      opened.readIfChanged();
    } catch (BadInputException e) {
      throw new BadInputException(
          "%s holds no result of this search, so it is left as it is: %s\nName another file, or replace it with SearchFile.overwriting."
              .formatted(file, e.getMessage()),
          e);
    }
    return opened;
  }

  /** Returns a file that the first result replaces, whatever it held. */
  public static SearchFile overwriting(Search search, Path file) {
    return new SearchFile(search, file, true);
  }

  /** Saves the run's new best, atomically, unless the file has one as good. */
  public synchronized void save(SearchResult found) {
    WriterLock lock = WriterLock.await(file);
    try (lock) {
      Path target = overwrite ? file : placeFor(found);
      if (target != null) {
        AtomicFile.write(target, out -> write(found, out));
        lastBytes = target.equals(file) ? bytes() : lastBytes;
      }
      latest = found;
      savedTo = target;
    }
  }

  /** The request is the design's name in JSON, and otherwise a comment. */
  private void write(SearchResult found, OutputStream out) throws IOException {
    CodeFormat format = CodeFormat.of(file);
    // Nobody relies yet on the numbers of a result's qubits, so they may change.
    WriteOptions options = WriteOptions.defaults().withFormat(format).withWarnings(note -> {});
    Optional<String> request = goal.command();
    Codes.write(request.map(found.design()::withName).orElse(found.design()), out, options);
    if (request.isPresent() && !format.name().equals("json")) {
      AtomicFile.writeText(out, text -> text.write("# Found by " + request.get() + "\n"));
    }
  }

  private @Nullable Path placeFor(SearchResult found) {
    try {
      readIfChanged();
    } catch (BadInputException notAResult) {
      holdsSomethingElse = true;
    }
    if (holdsSomethingElse) {
      return sideFile();
    }
    OldResult previous = old;
    if (previous == null) {
      return file;
    }
    SearchRank rank = goal.rank(found.measured());
    if (!rank.beats(previous.rank())) {
      return null;
    }
    return previous.isSameRequest() || rank.hasDistancesOf(previous.rank()) ? file : sideFile();
  }

  private void readIfChanged() {
    byte[] now = bytes();
    if (Arrays.equals(now, lastBytes)) {
      return;
    }
    lastBytes = now;
    old = null;
    holdsSomethingElse = false;
    if (now.length > 0) {
      var design =
          Codes.read(file.toString(), now, OpenOptions.defaults().withWarnings(note -> {}));
      Matcher recorded = REQUEST.matcher(new String(now, StandardCharsets.UTF_8));
      boolean hasRequest = recorded.find();
      if (hasRequest && !goal.command().equals(Optional.of(recorded.group()))) {
        throw new BadInputException("it was found by " + recorded.group() + ".");
      }
      goal.requireKind(design);
      MeasuredDesign measured = MeasuredDesign.of(design.asCss());
      old = new OldResult(new SearchResult(measured), goal.rank(measured), hasRequest);
    }
  }

  private byte[] bytes() {
    try {
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      throw TextFile.unreadable(file.toString(), e);
    }
  }

  private Path sideFile() {
    Path chosen = sideFile;
    for (int number = 2; chosen == null; number++) {
      Path beside = Path.of(file.toString().replaceFirst("\\.\\w+$", "-" + number + "$0"));
      chosen = Files.exists(beside) ? null : beside;
    }
    sideFile = chosen;
    return chosen;
  }

  /** Returns the better of the old result and the new, once the run has found any. */
  public synchronized Optional<SearchResult> best() {
    return Optional.ofNullable(
        latest != null && savedTo == null && old != null ? old.result() : latest);
  }

  /** Returns the file that holds {@link #best}. */
  public synchronized Path path() {
    return savedTo == null ? file : savedTo;
  }

  /** Says whether the file has the run's best result, and not one from before. */
  public synchronized boolean hasNewResult() {
    return file.equals(savedTo);
  }

  /** Says in a sentence which result the file has. */
  public synchronized String summary() {
    if (latest == null) {
      return "No file was written.";
    }
    if (hasNewResult()) {
      return old == null
          ? "Saved the new result, %s, to %s.".formatted(latest, file)
          : "The new result, %s, is better, and replaced the old %s in %s."
              .formatted(latest, old.result(), file);
    }
    if (old == null) {
      return "%s was changed during the search, and is kept. The new result, %s, is in %s."
          .formatted(file, latest, savedTo);
    }
    return savedTo == null
        ? "Kept the old result, %s, in %s. The new one, %s, is no better."
            .formatted(old.result(), file, latest)
        : "Kept the old result, %s, in %s, since it has more distance. The new one, %s, is in %s."
            .formatted(old.result(), file, latest, savedTo);
  }
}
