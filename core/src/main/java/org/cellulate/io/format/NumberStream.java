package org.cellulate.io.format;

import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.internal.text.TextFile;

/** A file's numbers in order, for formats in which line breaks mean nothing. */
final class NumberStream extends LineFields implements AutoCloseable {
  /** Opens a file, and passes over any title. */
  NumberStream(InputFile source) {
    super(source.text(), "");
    try {
      moveTo(source.firstLine(text, line -> startsWithWord(text, line)));
    } catch (BadInputException e) {
      text.close();
      throw e;
    }
  }

  /** Goes on from what is {@code unread} of the line that {@code text} has just given. */
  NumberStream(TextFile text, String unread) {
    super(text, unread);
  }

  @Override
  boolean hasNext() {
    while (!super.hasNext()) {
      String next = text.nextContent();
      if (next == null) {
        return false;
      }
      moveTo(next);
    }
    return true;
  }

  @Override
  String next(String what) {
    if (!hasNext()) {
      throw error("the file ends before " + what + ". Was it cut short?");
    }
    return super.next(what);
  }

  List<String> restOfLine() {
    String rest = unread();
    moveTo("");
    return split(text, rest);
  }

  void requireEnd(String promised) {
    if (hasNext()) {
      throw error("expected " + promised + ", but the file goes on.");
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
