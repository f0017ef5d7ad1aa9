package org.cellulate.simulate.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.WriterLock;

/**
 * The CSV that a sweep tops up. Each save replaces it whole, so a kill at any moment leaves a file
 * that opens. Its earlier rows stay as they were, and a run adds one row for each point.
 */
public final class ResultFile implements AutoCloseable {
  private final Path file;
  private final WriterLock lock;
  private final List<Stats> earlierRows;
  private final List<Stats> earlierTotals;

  private ResultFile(Path file, WriterLock lock, List<List<Stats>> sections) {
    this.file = file;
    this.lock = lock;
    earlierRows = sections.stream().flatMap(List::stream).toList();
    earlierTotals = DistinctShots.totals(sections);
  }

  /** Claims {@code file} for one run, and reads it if it exists. */
  public static ResultFile open(Path file, Consumer<String> warnings) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new BadInputException(
          "cannot write " + file + ": a sweep is saved as CSV, so end the name in .csv.");
    }
    AtomicFile.requireWritable(file);
    WriterLock lock = WriterLock.acquire(file);
    try {
      return new ResultFile(
          file, lock, Files.exists(file) ? SinterCsv.sections(file, true, warnings) : List.of());
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Returns the total of each task before this run, with each shot counted once. */
  public List<Stats> earlier() {
    return earlierTotals;
  }

  /** Saves everything that this run has {@code added} so far. */
  public void save(List<Stats> added) {
    List<Stats> rows = Stream.concat(earlierRows.stream(), added.stream()).toList();
    AtomicFile.writeText(file, out -> SinterCsv.write(rows, out));
  }

  /** Leaves a header where a run had nothing to add, as when shards outnumber the shots. */
  public void createIfAbsent() {
    if (!Files.exists(file)) {
      save(List.of());
    }
  }

  @Override
  public void close() {
    lock.close();
  }
}
