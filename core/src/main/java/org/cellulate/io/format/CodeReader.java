package org.cellulate.io.format;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.SubsystemCode;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Opens whatever a CODE argument names, and uploads, which never touch the disk. */
public final class CodeReader {
  private static final Pattern SQUAB_FILE =
      Pattern.compile("(?is).*_(edges|faces|doEdges|coordinates)\\.txt");

  private static final String GAUGE = "gauge:";

  private final ReadSettings settings;

  public CodeReader(ReadSettings settings) {
    this.settings = settings;
  }

  /** Opens a family, a file, {@code css:HX,HZ}, {@code stabilizers:P,...} or {@code squab:NAME}. */
  public Design<?> open(String code) {
    String rest = afterPrefix(code);
    Design<?> design =
        switch (prefix(code)) {
          case "stabilizers:" -> only(each -> Design.of(code, StabilizerList.parse(rest, each)));
          case GAUGE ->
              throw new BadInputException(
                  Words.quote(code)
                      + " is a subsystem code, and this needs a stabilizer code. A subsystem code has only parameters, logical operators and the classification of errors.");
          case "css:" -> openPair(code, rest);
          case "squab:" -> only(each -> SquabReader.read(rest, each).withName(code));
          default -> isFile(code) ? read(FileNames.path(code)).withName(code) : family(code);
        };
    return design.withFiles(files(code));
  }

  /** Returns the files that opening a CODE would read. Some may be missing. */
  public static List<Path> files(String code) {
    String rest = afterPrefix(code);
    return switch (prefix(code)) {
      case "stabilizers:" -> List.of();
      case GAUGE -> isGaugeFile(rest) ? List.of(FileNames.path(rest)) : List.of();
      case "css:" -> FileNames.pair(rest).orElse(List.of());
      case "squab:" -> SquabReader.files(rest);
      default -> isFile(code) ? files(FileNames.path(code)) : List.of();
    };
  }

  /** Returns a file or, if it is missing, the two halves that writing it gave. */
  private static List<Path> files(Path file) {
    List<Path> halves = List.of(FileNames.half(file, Basis.X), FileNames.half(file, Basis.Z));
    boolean inHalves =
        !Files.exists(file)
            && MatrixFormat.ofFile(file.toString()).isPresent()
            && halves.stream().allMatch(Files::exists);
    return inHalves ? halves : List.of(file);
  }

  private static String prefix(String code) {
    return code.substring(0, code.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  private static String afterPrefix(String code) {
    return code.substring(code.indexOf(':') + 1);
  }

  /** Says whether CODE names a subsystem code. */
  public static boolean isSubsystem(String code) {
    return code.regionMatches(true, 0, GAUGE, 0, GAUGE.length());
  }

  /** Opens {@code gauge:FILE} or {@code gauge:P,P,...}. */
  public SubsystemCode openSubsystem(String code) {
    if (!isSubsystem(code)) {
      throw new BadInputException(
          Words.quote(code) + " is no subsystem code. Write gauge:FILE or gauge:P,P,...");
    }
    String rest = code.substring(GAUGE.length());
    InputFile source = isGaugeFile(rest) ? InputFile.of(FileNames.path(rest), settings) : null;
    SubsystemCode found =
        Readings.only(
            settings,
            each ->
                source == null
                    ? StabilizerList.parseGauge(rest, each)
                    : StabilizerList.readGauge(source.with(each)),
            (one, other) ->
                one.n() == other.n() && one.gaugeOperators().equals(other.gaugeOperators()));
    IdleQubits.warning(found)
        .ifPresent(warning -> settings.warnings().accept(code + ": " + warning));
    return found;
  }

  private static boolean isGaugeFile(String typed) {
    return typed.matches("(?s).*[./\\\\].*")
        || (typed.matches("[\\w-]{1,200}") && Files.isRegularFile(FileNames.path(typed)));
  }

  /** Says whether CODE means a file, even a missing one, and not a family, even a mistyped one. */
  private static boolean isFile(String code) {
    if (code.matches("(?s).*\\.\\p{Alpha}\\w*")) {
      return true;
    }
    return !Families.isFamily(code)
        && (code.matches("[^:]*/.*")
            || (!code.isEmpty() && Files.isRegularFile(FileNames.path(code))));
  }

  /** The catalogue suggests the nearest family, but knows nothing of the other prefixes. */
  private static Design<?> family(String code) {
    String name = code.replaceFirst("(?s):.*", "").toLowerCase(Locale.ROOT);
    if (name.startsWith("stab")
        || name.equals("css")
        || name.equals("squab")
        || name.equals("gauge")) {
      throw new BadInputException(
          Words.quote(code)
              + " is no code. Write stabilizers:XXXX,ZZZZ, css:HX,HZ, gauge:FILE or squab:NAME.");
    }
    return Families.open(code);
  }

  private Design<?> openPair(String code, String files) {
    List<Path> pair =
        FileNames.pair(files)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "css: needs two matrix files, X first, as in css:hx.mtx,hz.mtx. "
                            + MatrixFormat.naming()));
    return readPair(code, InputFile.of(pair.get(0), settings), InputFile.of(pair.get(1), settings));
  }

  /**
   * Reads a file in the format that its extension names. Where {@code NAME.mtx} is missing, it
   * reads the {@code NAME_X.mtx} and {@code NAME_Z.mtx} that writing it gives.
   */
  public Design<?> read(Path file) {
    List<Path> files = files(file);
    if (files.size() == 2) {
      return new CodeReader(settings.with(Choice.Z_FIRST, false))
          .readPair(
              file.toString(),
              InputFile.of(files.get(0), settings),
              InputFile.of(files.get(1), settings))
          .withFiles(files);
    }
    if (!Files.exists(file)) {
      throw TextFile.unreadable(file.toString(), new NoSuchFileException(file.toString()));
    }
    return read(InputFile.of(file, settings)).withFiles(files);
  }

  /** Reads an upload in the format that the extension of {@code name} names. */
  public Design<?> read(String name, byte[] bytes) {
    return read(InputFile.of(name, bytes, settings));
  }

  /** Reads two uploaded check matrices. */
  public Design<?> readPair(String xName, byte[] x, String zName, byte[] z) {
    return readPair(
        "css:" + xName + "," + zName,
        InputFile.of(xName, x, settings),
        InputFile.of(zName, z, settings));
  }

  private Design<?> readPair(String name, InputFile x, InputFile z) {
    return only(each -> Design.of(name, MatrixPair.read(x.with(each), z.with(each))));
  }

  private Design<?> read(InputFile source) {
    if (SQUAB_FILE.matcher(source.name()).matches()) {
      String stem = source.name().replaceFirst("_[^_]*$", "");
      throw source.refuse("open SQUAB's files together, as squab:" + stem + ".");
    }
    DesignFormat.Reading reading =
        DesignFormat.ofFile(source.name())
            .map(DesignFormat::reading)
            .orElseThrow(() -> source.refuse(whyNoCode(source.name())));
    return only(each -> reading.read(source.with(each)));
  }

  /** Returns the one design that a reader can give, whichever way its open choices are made. */
  private Design<?> only(Function<ReadSettings, Design<?>> reader) {
    Design<?> design =
        Readings.<Design<?>>only(
            settings,
            each -> withQubits(reader.apply(each)),
            (one, other) ->
                one.code().n() == other.code().n()
                    && one.code().checks().equals(other.code().checks()));
    if (design.chip().isEmpty() && design.surface().isEmpty()) {
      IdleQubits.warning(design.code())
          .ifPresent(warning -> settings.warnings().accept(design.name() + ": " + warning));
    }
    return design;
  }

  private static Design<?> withQubits(Design<?> design) {
    if (design.code().n() == 0) {
      throw new BadInputException(design.name() + ": this code has no qubits.");
    }
    return design;
  }

  private static String whyNoCode(String file) {
    String extension = FileNames.extension(file);
    if (extension.equals(".protocol")) {
      return "this is a protocol, not one code. It is for circuit, draw, simulate and estimate.";
    }
    if (extension.equals(".stim") || extension.equals(".dem")) {
      return "this is %s, not a code. The commands analyze, simulate and estimate take one."
          .formatted(extension.equals(".stim") ? "a circuit" : "a detector error model");
    }
    if (MatrixFormat.ofFile(file).isPresent()) {
      return MatrixPair.HALF_A_CODE;
    }
    List<String> known =
        DesignFormat.ALL.stream()
            .filter(f -> f.reading() != null)
            .map(DesignFormat::extension)
            .toList();
    return "the name of a code's file must end in " + Words.list(known, "or") + ".";
  }
}
