package org.cellulate.simulate.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.text.TextFile;

/** Reads and writes the CSV of sinter, Stim's sampling tool. */
public final class SinterCsv {
  private SinterCsv() {}

  /**
   * Reads files, and adds up the rows of each task, counting each shot once. Columns beyond
   * sinter's are ignored.
   *
   * @param warnings hears of a last row that was cut short
   */
  public static List<Stats> read(List<Path> files, Consumer<String> warnings) {
    return DistinctShots.totals(
        files.stream().flatMap(file -> sections(file, false, warnings).stream()).toList());
  }

  /**
   * Returns the rows under each header of a file.
   *
   * @param strict whether the file will be written back, and so must have nothing else to lose
   */
  static List<List<Stats>> sections(Path file, boolean strict, Consumer<String> warnings) {
    try (TextFile text = TextFile.open(file)) {
      return new SinterCsvReader(text, strict, warnings).sections();
    }
  }

  /** Writes a header and the rows, with numbers aligned as sinter aligns them. */
  public static void write(List<Stats> rows, Writer out) throws IOException {
    out.write("     shots,    errors,  discards, seconds,");
    out.write("decoder,strong_id,json_metadata,custom_counts\n");
    CSVFormat format = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    for (Stats row : rows) {
      out.write(
          String.format(
              Locale.ROOT,
              "%10d,%10d,%10d,%8.3f,",
              row.shots(),
              row.errors(),
              row.discards(),
              row.seconds()));
      Task task = row.task();
      String custom = row.customCounts().isEmpty() ? "" : Json.toText(row.customCounts());
      format.printRecord(out, task.decoder(), task.strongId(), task.metadata(), custom);
    }
  }
}
