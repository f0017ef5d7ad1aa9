package org.cellulate.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/** Writes designs in every export format, to files and to streams. */
public final class CodeWriter {
  /**
   * What was written.
   *
   * @param code the CODE that opens it again, or null if it is no whole code
   * @param needsAlistOrder whether it opens only once its columns are known to come first
   */
  public record Written(List<Path> files, @Nullable String code, boolean needsAlistOrder) {}

  private final WriteSettings settings;

  public CodeWriter(WriteSettings settings) {
    this.settings = settings;
  }

  /** Returns the names of the formats that can be written. */
  public static List<String> formats() {
    return Stream.concat(
            DesignFormat.ALL.stream()
                .filter(format -> format.writing() != null)
                .map(DesignFormat::name),
            MatrixFormat.ALL.stream()
                .filter(format -> format.writing() != null)
                .map(MatrixFormat::name))
        .distinct()
        .toList();
  }

  /** Returns the format that a user named, in any letter case. */
  public static String formatNamed(String typed) {
    String name = typed.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    if (!formats().contains(name)) {
      throw new BadInputException(
          "there is no format %s to write.%s The formats are %s."
              .formatted(
                  Words.quote(typed),
                  Words.suggestion(name, formats()),
                  Words.list(formats(), "and")));
    }
    return name;
  }

  /** Returns the format that a file's extension names. */
  public static String formatOf(Path file) {
    String name = FileNames.extension(file.toString()).replace(".", "");
    if (!formats().contains(name)) {
      List<String> known = formats().stream().map(CodeWriter::fileExtension).distinct().toList();
      throw new BadInputException(
          "cannot write " + file + ": its name must end in " + Words.list(known, "or") + ".");
    }
    return name;
  }

  /** Says whether a format holds one matrix, so that a code takes two files. */
  public static boolean takesTwoFiles(String format) {
    return whole(format).isEmpty();
  }

  /** Returns what the names of a format's files end in. */
  public static String fileExtension(String format) {
    return whole(format).map(DesignFormat::extension).orElse("." + format);
  }

  private static Optional<DesignFormat> whole(String name) {
    return DesignFormat.ALL.stream().filter(format -> format.name().equals(name)).findFirst();
  }

  /** Writes to a stream, and leaves it open. Two files go as one zip archive. */
  public void write(Design<?> design, String format, OutputStream out) throws IOException {
    String name = formatNamed(format);
    Optional<DesignFormat.Writing> writing = whole(name).map(DesignFormat::writing);
    if (writing.isPresent()) {
      writing.orElseThrow().write(design, out, settings);
      return;
    }
    CssCode code = settings.unsignedCss(design, name + " files");
    Map<String, AtomicFile.Content<OutputStream>> files = new LinkedHashMap<>();
    files.put("hx." + name, matrix(code, Basis.X, name));
    files.put("hz." + name, matrix(code, Basis.Z, name));
    Zip.write(files, out);
  }

  /** Writes the checks of one type, in a format that holds one matrix. */
  public void writeSide(Design<?> design, Basis side, String format, OutputStream out)
      throws IOException {
    matrix(settings.unsignedCss(design, format + " files"), side, format).writeTo(out);
  }

  /** Writes a file atomically; or two, where the format needs that or the name is "HX,HZ". */
  public Written write(Design<?> design, String format, Path file) {
    String name = formatNamed(format);
    Optional<List<Path>> named = FileNames.pair(file.toString());
    if (named.isPresent()) {
      return writePair(design, name, named.orElseThrow().get(0), named.orElseThrow().get(1));
    }
    if (takesTwoFiles(name)) {
      AtomicFile.requireWritable(file);
      return writePair(design, name, FileNames.half(file, Basis.X), FileNames.half(file, Basis.Z));
    }
    InPlaceWrites.requireNoLoss(design, name, List.of(file), true);
    AtomicFile.write(file, out -> write(design, name, out));
    boolean opens = DesignFormat.ofFile(fileExtension(name)).map(DesignFormat::reading).isPresent();
    return new Written(
        List.of(file), opens && isNamedFor(name, file) ? file.toString() : null, false);
  }

  private Written writePair(Design<?> design, String format, Path x, Path z) {
    if (AtomicFile.isSameFile(x, z)) {
      throw new BadInputException(
          "the X and Z checks need two different files, not " + x + " twice.");
    }
    if (MatrixNames.basisOfFirst(x.toString(), z.toString()).equals(Optional.of(Basis.Z))) {
      throw new BadInputException(
          "the X checks are written first, but these names say Z first. Give %s,%s."
              .formatted(z, x));
    }
    InPlaceWrites.requireNoLoss(design, format, List.of(x, z), true);
    CssCode code = settings.unsignedCss(design, format + " files");
    // Nested, so that neither file is replaced until both have been written out.
    AtomicFile.write(
        x,
        out -> {
          matrix(code, Basis.X, format).writeTo(out);
          out.flush();
          AtomicFile.write(z, matrix(code, Basis.Z, format));
        });
    if (!isNamedFor(format, x) || !isNamedFor(format, z)) {
      return new Written(List.of(x, z), null, false);
    }
    boolean ambiguous = format.equals("alist") && MatrixPair.needsAlistOrder(code);
    return new Written(List.of(x, z), "css:" + x + "," + z, ambiguous);
  }

  /** Files are opened by their extensions, so one that names another format is worth a note. */
  private boolean isNamedFor(String format, Path file) {
    boolean fits = FileNames.extension(file.toString()).equals(fileExtension(format));
    if (!fits && Files.isRegularFile(file)) {
      settings.note(
          file + " opens again only once its name ends in " + fileExtension(format) + ".");
    }
    return fits;
  }

  private static AtomicFile.Content<OutputStream> matrix(CssCode code, Basis side, String format) {
    MatrixFormat.Writing writing =
        MatrixFormat.ofFile("." + format)
            .map(MatrixFormat::writing)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "one type's checks alone are written as mtx, alist or npz, not "
                            + format
                            + "."));
    return out -> writing.write(code.checks(side), out);
  }
}
