package org.cellulate.internal.text;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BOMInputStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The one place that decodes text. Text is UTF-8, unless a byte-order mark names another encoding.
 * It streams numbered lines, whatever their ends, and turns every failure into a {@link
 * BadInputException} that names the file.
 */
public final class TextFile implements AutoCloseable {
  /** Stands for a byte that is not UTF-8. That is harmless in a comment, but would merge names. */
  public static final char UNDECODED = '\uFFFD';

  /** What to say of text that has {@link #UNDECODED} in it. */
  public static final String NOT_UTF_8 = "has a byte that is not UTF-8. Save the file as UTF-8.";

  private static final int LONGEST_LINE = 100_000_000;

  /** These begin like a comment, and would silently take the rest of their row with them. */
  private static final Pattern FAILED_CELL =
      Pattern.compile("#(N/A\\b|NAME\\?|(REF|VALUE|DIV/0|NUM|NULL)!)");

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private int at;
  private int filled;
  private boolean afterReturn;
  private long lineNumber;
  private boolean isMidLine;

  /** The latest line whose content had a byte that is not UTF-8, or 0. */
  private long undecodedLine;

  private TextFile(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** Opens a file, or a pipe. */
  public static TextFile open(Path file) {
    return of(file.toString(), bytes(file));
  }

  /** Reads bytes in memory, calling them {@code name} in messages. */
  public static TextFile of(String name, byte[] bytes) {
    return of(name, new ByteArrayInputStream(bytes));
  }

  /** Reads a stream, which {@link #close} closes. */
  public static TextFile of(String name, InputStream in) {
    try {
      BOMInputStream text =
          BOMInputStream.builder()
              .setInputStream(in)
              .setByteOrderMarks(UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
              .get();
      String charset = Objects.requireNonNullElse(text.getBOMCharsetName(), "UTF-8");
      return new TextFile(name, new InputStreamReader(text, charset));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Opens a file's bytes, undecoded, or says why that cannot be done. */
  public static InputStream bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot read " + file + ": it is a folder. Name a file.");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Returns the refusal for a file whose reading failed. */
  public static BadInputException unreadable(String name, IOException cause) {
    Workers.checkInterrupt();
    return new BadInputException(
        "cannot read " + name + ": " + AtomicFile.reason(cause) + ".", cause);
  }

  public String name() {
    return name;
  }

  /** Returns the number, from 1, of the line that was read last. */
  public long lineNumber() {
    return lineNumber;
  }

  /**
   * Returns the next line as it stands, without its line end, or null after the last. Markdown's
   * code fences are passed over.
   */
  public @Nullable String nextLine() {
    while (readLine(LONGEST_LINE)) {
      if (line.length() > LONGEST_LINE) {
        throw new BadInputException(
            name + " has a line of over " + Words.number(LONGEST_LINE) + " characters, the limit.");
      }
      String unfenced = Fences.remove(line.toString());
      if (unfenced != null) {
        return unfenced;
      }
    }
    return null;
  }

  /**
   * As {@link #nextLine}, for lines of any length: a long one comes in pieces, of which all but the
   * last leave this {@link #isMidLine}.
   */
  public @Nullable String nextPiece() {
    while (true) {
      boolean continues = isMidLine;
      lineNumber -= continues ? 1 : 0;
      long before = lineNumber;
      boolean found = readLine(buffer.length);
      if (!found && !continues) {
        return null;
      }
      isMidLine = found && lineNumber == before;
      lineNumber = before + 1;
      String piece = continues || isMidLine ? line.toString() : Fences.remove(line.toString());
      if (piece != null) {
        return piece;
      }
    }
  }

  public boolean isMidLine() {
    return isMidLine;
  }

  /** Reads to the end of a line, or until it has over {@code most} characters, if any is left. */
  private boolean readLine(int most) {
    line.setLength(0);
    while (line.length() <= most && (at < filled || fill())) {
      if (afterReturn) {
        afterReturn = false;
        at += buffer[at] == '\n' ? 1 : 0;
      }
      int from = at;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r' && buffer[at] != 0) {
        at++;
      }
      // A string is made and appended in bulk, where an array is appended a character at a time.
      line.append(new String(buffer, from, at - from));
      if (at < filled && buffer[at] == 0) {
        throw new BadInputException(
            name
                + " is not a text file, or is UTF-16 without a byte-order mark. Save it as UTF-8 text.");
      }
      if (at < filled) {
        afterReturn = buffer[at++] == '\r';
        lineNumber++;
        return true;
      }
    }
    lineNumber += line.isEmpty() || line.length() > most ? 0 : 1;
    return !line.isEmpty();
  }

  /**
   * Returns the next line that says something, or null after the last. It is {@link #plain}, and
   * has lost its {@code #} comment and outer spaces. A spreadsheet's empty row counts as blank.
   */
  public @Nullable String nextContent() {
    for (String raw = nextLine(); raw != null; raw = nextLine()) {
      int comment = raw.indexOf('#');
      if (comment >= 0 && FAILED_CELL.matcher(raw).region(comment, raw.length()).lookingAt()) {
        throw error(
            "a cell holds a spreadsheet's error, "
                + Words.quote(raw.substring(comment))
                + ". Mend it.");
      }
      String content = plain(comment < 0 ? raw : raw.substring(0, comment)).strip();
      undecodedLine = content.indexOf(UNDECODED) < 0 ? undecodedLine : lineNumber;
      for (int i = 0; i < content.length(); i++) {
        if (!isSeparator(content.charAt(i))) {
          return content;
        }
      }
    }
    return null;
  }

  /** Says whether a character parts values: a space, tab, comma, semicolon or double quote. */
  public static boolean isSeparator(char c) {
    return c <= ' ' || c == ',' || c == ';' || c == '"';
  }

  /** Undoes what word processors do to spaces, quotes, dots and minus signs, and drops colours. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) == '\u001B') {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
            .replaceAll("\\p{Cf}|\\e\\[[\\d;]*m", "")
            .replaceAll("\\p{Z}", " ")
            .replaceAll("[‘’′´]", "'")
            .replaceAll("[“”]", "\"")
            .replaceAll("[−–]", "-")
            .replace("…", "...");
      }
    }
    return text;
  }

  /**
   * Returns the rest of the text for a JSON parser, with an empty line for each code fence. Its
   * lines may be of any length.
   */
  public Reader reader() {
    return new Reader() {
      private CharBuffer piece = CharBuffer.allocate(0);

      @Override
      public int read(char[] into, int offset, int length) {
        while (!piece.hasRemaining()) {
          long before = lineNumber;
          if (!readLine(buffer.length)) {
            return -1;
          }
          String text = Objects.requireNonNullElse(Fences.remove(line.toString()), "");
          piece = CharBuffer.wrap((lineNumber > before ? text + "\n" : text).toCharArray());
        }
        int count = Math.min(length, piece.remaining());
        piece.get(into, offset, count);
        return count;
      }

      @Override
      public void close() {
        TextFile.this.close();
      }
    };
  }

  /** Refuses names that have a byte which is not UTF-8, since different ones would look alike. */
  public void requireDecoded(String names) {
    if (names.indexOf(UNDECODED) >= 0) {
      throw error("a name " + NOT_UTF_8);
    }
  }

  /** Returns a refusal that begins with the file and the line that was read last. */
  public BadInputException error(String message) {
    String hint = undecodedLine == 0 ? "" : "\nLine " + undecodedLine + " " + NOT_UTF_8;
    return new BadInputException(
        name + (lineNumber > 0 ? ":" + lineNumber : "") + ": " + message + hint);
  }

  private boolean fill() {
    Workers.checkInterrupt();
    try {
      at = 0;
      filled = Math.max(reader.read(buffer), 0);
      return filled > 0;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }
}
