package org.cellulate.io.format;

import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.internal.text.TextFile;

/** A file's numbers in order, for formats in which line breaks mean nothing. */
final class NumberStream implements AutoCloseable {
  private final TextFile text;
  private LineFields line;

  NumberStream(InputFile source) {
    text = source.text();
    try {
      line =
          LineFields.ofNumbers(
              text, source.firstLine(text, l -> LineFields.startsWithWord(text, l)));
    } catch (BadInputException e) {
      text.close();
      throw e;
    }
  }

  /** Goes on from {@code line}, which {@code text} has just given. */
  NumberStream(TextFile text, LineFields line) {
    this.text = text;
    this.line = line;
  }

  boolean hasNext() {
    while (!line.hasNext()) {
      String next = text.nextContent();
      if (next == null) {
        return false;
      }
      line = LineFields.ofNumbers(text, next);
    }
    return true;
  }

  private LineFields advance(String what) {
    if (!hasNext()) {
      throw text.error("the file ends before " + what + ". Was it cut short?");
    }
    return line;
  }

  String next(String what) {
    return advance(what).next(what);
  }

  List<String> restOfLine() {
    return line.rest();
  }

  int nextCount(String things) {
    return advance("the number of " + things).nextCount(things);
  }

  int nextInt(String what, int least, int most) {
    return advance(what).nextInt(what, least, most);
  }

  double nextNumber(String what) {
    return advance(what).nextNumber(what);
  }

  void requireEnd(String promised) {
    if (hasNext()) {
      throw text.error("expected " + promised + ", but the file goes on.");
    }
  }

  int lineNumber() {
    return (int) text.lineNumber();
  }

  BadInputException error(String message) {
    return text.error(message);
  }

  @Override
  public void close() {
    text.close();
  }
}
