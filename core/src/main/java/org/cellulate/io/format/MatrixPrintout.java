package org.cellulate.io.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a matrix that was copied from a console or a script, without the prompts, comments,
 * rules and captions round them. It remembers any size that these state.
 */
final class MatrixPrintout {
  private static final String SAVE = " Print every entry, or save the matrix as .csv or .mtx.";

  private static final Pattern PLAIN = Pattern.compile("[01 ,.;\\[\\]\\t]++");
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?:(?:julia|gap|octave(?::\\d+)?)?>{1,3}|sage:|\\.{3,4}:|In ?\\[\\d+]:=?)\\s*");
  private static final Pattern RESULT = Pattern.compile("^Out ?\\[\\d+](//\\w+)?[:=]\\s*");
  private static final Pattern COMMENT =
      Pattern.compile(
          "%\\s*2(?=[\\s)\\];]*+$)|(?<![^\\s,;\\[\\])])%.*|//(?!.*Transpose).*|\\(\\*.*?\\*\\)");
  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)[\\w.]++\\s*=(\\s*GF array\\.)?|Array elements =|last modified:.*"
              + "|\\d+-element Vector.*:|\\[\\d+ rows x \\d+ columns]");
  private static final Pattern RULE = Pattern.compile("(?=.*---)[-+|:\\[\\]\\s]++|[|\\s]++");
  private static final Pattern SIZE_CAPTION =
      Pattern.compile(
          "(\\d{1,9})[×x](\\d{1,9}) (?:.*(?:Matrix|Array|adjoint|transpose|view).*:|\\w+ (?:array|matrix))");
  private static final Pattern SIZE_BEFORE =
      Pattern.compile(
          "(?i)(?<=matrix|matrixspace)\\((?:\\s*\\p{Alpha}\\w*\\s*,)?"
              + "\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*([,)])");
  private static final Pattern SIZE_AFTER =
      Pattern.compile(
          "(?:\\.reshape(?:\\((?=\\())?|\\bshape\\s*=\\s*)\\((\\d{1,9}),\\s*(\\d{1,9})\\)");
  private static final Pattern ELLIPSIS =
      Pattern.compile(
          "(?<![\\p{L}\\d.])\\.{3}(?![\\d.])|[⋮⋯⋱\u2801-\u28FF]|\\\\[cvdl]?dots|<<\\d+>>");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "[\\[\\s]*<an? .*(matrix|vector).*|\\d+ x \\d+ (dense|sparse) matrix over .*to see the entries.*"
              + "|<.*sparse (matrix|array) of .*|\\(\\d+, ?\\d+\\)\\s+(->\\s*)?\\d[\\d.]*");
  private static final Pattern TWO_BITS =
      Pattern.compile(
          "(?i)[\\[({']\\s*+((?:[01]\\.?0?|true|false)[\\s,;|]++([01]|true|false)|[01]{3})");

  private final TextFile text;
  private int rows = -1;
  private int columns = -1;
  private int squareDepth;
  private boolean afterPythonPrompt;
  private boolean begun;
  private boolean ended;

  MatrixPrintout(TextFile text) {
    this.text = text;
  }

  /** Says that the last line was data, so that a command or a caption now ends the matrix. */
  void begin() {
    begun = true;
  }

  @Nullable String next() {
    for (String raw = text.nextContent(); raw != null; raw = text.nextContent()) {
      String line = isPlain(raw) ? counted(raw) : clean(raw);
      if (!line.isEmpty()) {
        if (ended) {
          throw secondMatrix(text);
        }
        return line;
      }
    }
    return null;
  }

  static BadInputException secondMatrix(TextFile text) {
    return text.error(
        "the matrix has ended, but the file goes on. Keep one matrix in a file, and give two files"
            + " as css:HX,HZ.");
  }

  /** Most lines of a large file need none of the patterns. */
  private static boolean isPlain(String line) {
    return PLAIN.matcher(line).matches() && !line.contains("...");
  }

  private String counted(String line) {
    squareDepth += balance(line, "[", "]");
    return line;
  }

  /** Returns how many more brackets a line opens than it closes. */
  static int balance(String line, String opening, String closing) {
    return occurrences(line, opening) - occurrences(line, closing);
  }

  private static int occurrences(String line, String brackets) {
    int count = 0;
    for (int i = 0; i < brackets.length(); i++) {
      char bracket = brackets.charAt(i);
      for (int at = line.indexOf(bracket); at >= 0; at = line.indexOf(bracket, at + 1)) {
        count++;
      }
    }
    return count;
  }

  /** Says whether a line has a list that begins with bits. */
  static boolean listsBits(String line) {
    return TWO_BITS.matcher(line).find();
  }

  private String clean(String raw) {
    String line = joinContinued(withoutPrompt(raw));
    if (SUMMARY.matcher(line).matches()) {
      throw text.error("this is a summary of a matrix, or a list of its ones." + SAVE);
    }
    if (ELLIPSIS.matcher(line).find() && (begun || !line.matches("\\p{L}[^\\[({01]*+"))) {
      throw text.error("the matrix was shortened with \"...\" when it was printed." + SAVE);
    }
    Matcher caption = SIZE_CAPTION.matcher(line);
    if (caption.matches() || CAPTION.matcher(line).matches()) {
      if (!begun && caption.matches()) {
        stateSize(caption);
      }
      ended = begun;
      return "";
    }
    return RULE.matcher(line).matches() ? "" : withoutSize(line);
  }

  /** Simplifies a line, and empties it if it is a command that holds no matrix. */
  private String withoutPrompt(String raw) {
    Matcher prompt = PROMPT.matcher(raw);
    boolean typed = prompt.lookingAt();
    boolean continued = afterPythonPrompt && raw.matches("\\.{3}\\s+[\\[\\]()\\w].*");
    afterPythonPrompt = continued || raw.startsWith(">>>");
    String line = raw.substring(typed ? prompt.end() : continued ? 3 : 0);
    line = COMMENT.matcher(RESULT.matcher(line).replaceFirst("")).replaceAll("");
    line = MatrixNotation.simplify(text, MatrixNotation.withoutLatex(line)).strip();
    if (typed
        && line.matches("\\p{L}.*")
        && balance(line, "[({", "])}") == 0
        && (!begun || squareDepth == 0)
        && !listsBits(line)) {
      ended = begun;
      return "";
    }
    return counted(line);
  }

  /** GAP continues a line with a backslash, and MATLAB with dots inside its one bracket. */
  private String joinContinued(String first) {
    StringBuilder whole = new StringBuilder();
    String line = first;
    while (line.endsWith("\\") || (squareDepth == 1 && line.matches(".*[\\d\\[,;\\]]\\s*\\.{3}"))) {
      boolean dots = line.endsWith(".");
      whole.append(line, 0, line.length() - (dots ? 3 : 1));
      String next = text.nextContent();
      if (next == null) {
        throw text.error("the file ends in a line that is continued. Was it cut short?");
      }
      // The space that parted two entries may have begun the next line.
      whole.append(dots || line.contains(" ") ? " " : "");
      line = withoutPrompt(next);
    }
    return whole.append(line).toString();
  }

  private String withoutSize(String line) {
    Matcher before = SIZE_BEFORE.matcher(line);
    if (before.find()) {
      stateSize(before);
      return before.replaceFirst(before.group(3).equals(",") ? "(" : "");
    }
    Matcher after = SIZE_AFTER.matcher(line);
    if (!after.find()) {
      return line;
    }
    stateSize(after);
    int unclosed = after.group().contains("((") && line.startsWith(")", after.end()) ? 1 : 0;
    return line.substring(0, after.start()) + line.substring(after.end() + unclosed);
  }

  private void stateSize(Matcher size) {
    rows = Integer.parseInt(size.group(1));
    columns = Integer.parseInt(size.group(2));
  }

  /** Returns the number of columns that the text has stated, or -1. */
  int statedColumns() {
    return columns;
  }

  void requireStatedSize(SparseMatrix matrix) {
    if (rows >= 0 && (rows != matrix.rows() || columns != matrix.columns())) {
      throw text.error(
          "the matrix is said to be %s x %s, but is %s x %s. Was it cut short?"
              .formatted(rows, columns, matrix.rows(), matrix.columns()));
    }
  }
}
