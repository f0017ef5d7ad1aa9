package org.cellulate.io.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.AtomicFile;

/** Lets a design replace the files that it was read from only in their own format, and whole. */
public final class InPlaceWrites {
  private static final Set<String> WRITTEN_ARRAYS = Set.of("hx", "hz", "symplectic", "signs");

  private static final ReadSettings QUIET = ReadSettings.of(String::concat, warning -> {});

  private InPlaceWrites() {}

  /**
   * Refuses outputs that would lose something that the design's own files hold.
   *
   * @param outputs one file, or a file for each type of check
   * @param whole whether the outputs hold the checks of both types
   */
  public static void requireNoLoss(
      Design<?> design, String format, List<Path> outputs, boolean whole) {
    for (Path output : outputs) {
      for (Path input : design.files()) {
        if (!AtomicFile.isSameFile(output, input) || !Files.exists(input)) {
          continue;
        }
        if (!whole || !outputs.stream().allMatch(file -> isInput(design, file))) {
          throw refusal(output, "with only the checks of one type");
        }
        if (!FileNames.extension(input.toString()).equals(CodeWriter.fileExtension(format))) {
          throw refusal(output, "in another format, " + format);
        }
        if (!keepsAll(InputFile.of(input, QUIET), format, outputs.size() == 2)) {
          throw refusal(output, "and " + format + " would not keep all that it holds");
        }
      }
    }
  }

  private static boolean isInput(Design<?> design, Path file) {
    return design.files().stream().anyMatch(input -> AtomicFile.isSameFile(file, input));
  }

  /** Files of these formats come in several kinds, and may hold more than a code. */
  private static boolean keepsAll(InputFile old, String format, boolean pair) {
    return switch (format) {
      case "json", "checks" -> JsonReader.isKeptWhole(old, format.equals("checks"));
      case "npz" -> {
        NpzArchive archive = new NpzArchive(old);
        yield pair ? ScipySparse.isIn(archive) : WRITTEN_ARRAYS.containsAll(archive.names());
      }
      default -> true;
    };
  }

  private static BadInputException refusal(Path output, String how) {
    return new BadInputException(
        "writing %s would overwrite the code's own file, %s. Name another file."
            .formatted(output, how));
  }
}
