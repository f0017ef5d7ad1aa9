package org.cellulate.decode.shots;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code 01}, {@code dets} and {@code hits} formats. Comments are passed over, and so are
 * blank lines, except in {@code hits}, where each is a shot.
 */
final class TextShotReader extends ShotReader {
  private static final Pattern WORD = Pattern.compile("[^\\x00- ,;\"]+");
  private static final Pattern TARGET = Pattern.compile("[DdLl]\\d{1,10}");

  /** With a leading zero, it is a line of the 01 format. */
  private static final Pattern POSITION = Pattern.compile("0|[1-9]\\d{0,9}");

  private final TextFile text;
  private final ShotFormat format;

  private long[] lines = new long[1];

  /** The digits so far of the present shot, or for {@code dets} its words. */
  private long items;

  /** The highest bit so far of a shot that is streamed. */
  private int lastBit;

  /** Takes a set bit, with the word that names it. */
  private interface WordReceiver {
    void set(String word, int bit);
  }

  TextShotReader(TextFile text, ShotFormat format, ShotShape shape) {
    super(text.name(), shape);
    this.text = text;
    this.format = format;
  }

  @Override
  int unpack(byte[] rows) {
    lines = new long[rows.length / shape.bytes()];
    for (int row = 0; row < lines.length; row++) {
      String line = format == ShotFormat.HITS ? nextHits() : text.nextContent();
      if (line == null) {
        return row;
      }
      lines[row] = text.lineNumber();
      int from = row * shape.bytes();
      items = 0;
      readPiece(line, (word, bit) -> setOnce(word, rows, from, bit));
      endShot();
    }
    return lines.length;
  }

  @Override
  boolean stream(BitReceiver bits) {
    items = 0;
    lastBit = -1;
    String unread = "";
    boolean isComment = false;
    for (String raw = text.nextPiece(); raw != null; raw = text.nextPiece()) {
      String piece = isComment ? "" : unread + TextFile.plain(raw);
      int end = piece.indexOf('#');
      isComment |= end >= 0;
      end = end >= 0 ? end : endOfWords(piece);
      readPiece(piece.substring(0, end), (word, bit) -> bits.set(0, requireRising(word, bit)));
      unread = isComment ? "" : piece.substring(end);
      if (!text.isMidLine()) {
        if (items > 0 || lastBit >= 0 || (format == ShotFormat.HITS && !isComment)) {
          lines[0] = text.lineNumber();
          endShot();
          return true;
        }
        isComment = false;
      }
    }
    return false;
  }

  /** Leaves out a last word that the next piece of the line may go on with. */
  private int endOfWords(String piece) {
    int end = piece.length();
    if (text.isMidLine() && format != ShotFormat.ZERO_ONE) {
      while (end > 0 && !TextFile.isSeparator(piece.charAt(end - 1))) {
        end--;
      }
    }
    return end == 0 ? piece.length() : end;
  }

  private int requireRising(String word, int bit) {
    if (bit <= lastBit) {
      throw text.error(
          word
              + " is out of order. A shot this long is decoded as it is read, so list what fired"
              + " once each, in rising order.");
    }
    lastBit = bit;
    return bit;
  }

  private void readPiece(String piece, WordReceiver bits) {
    switch (format) {
      case DETS -> readTargets(piece, bits);
      case HITS -> readPositions(piece, bits);
      default -> readDigits(piece, bits);
    }
  }

  @Override
  String placeOf(int row) {
    return name + ":" + lines[row];
  }

  private @Nullable String nextHits() {
    for (String raw = text.nextLine(); raw != null; raw = text.nextLine()) {
      String line = TextFile.plain(raw).strip();
      if (!line.startsWith("# ")) {
        return line.split("# ", 2)[0];
      }
    }
    return null;
  }

  private void readDigits(String line, WordReceiver bits) {
    long digits = items;
    int width = shape.bits();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '0' || c == '1') {
        if (c == '1' && digits < width) {
          bits.set("1", (int) digits);
        }
        digits++;
      } else if (!TextFile.isSeparator(c)) {
        throw misspelt("a shot in the 01 format has only 0 and 1", line.substring(i));
      }
    }
    items = digits;
  }

  private void endShot() {
    if (format == ShotFormat.ZERO_ONE && items != shape.bits()) {
      throw mismatch(
          "this shot has " + Words.count(items, "bit") + ", but the model has " + shape.describe(),
          items == shape.other().bits());
    }
  }

  private void readPositions(String line, WordReceiver bits) {
    for (String word : words(line)) {
      if (!POSITION.matcher(word).matches()) {
        throw misspelt("a shot in the hits format lists positions like 0,7,12", word);
      }
      long bit = Long.parseLong(word);
      if (bit >= shape.bits()) {
        throw mismatch(absent("position " + bit, shape.describe()), bit < shape.other().bits());
      }
      bits.set(word, (int) bit);
    }
  }

  private void readTargets(String line, WordReceiver bits) {
    for (String word : words(line)) {
      if (items++ > 0) {
        int bit = bitOf(word);
        if (bit < shape.bits()) {
          bits.set(word, bit);
        }
      } else if (!word.equalsIgnoreCase("shot")) {
        throw misspelt("a line in the dets format starts with \"shot\"", word);
      }
    }
  }

  private int bitOf(String word) {
    if (!TARGET.matcher(word).matches()) {
      throw text.error("a shot lists targets like D3 and L0, not " + Words.quote(word) + ".");
    }
    long number = Long.parseLong(word, 1, word.length(), 10);
    boolean detector = Character.toUpperCase(word.charAt(0)) == 'D';
    if (detector && shape.detectors() == 0) {
      throw misspelt("a file of observables lists targets like L0", word);
    }
    int limit = detector ? shape.detectors() : shape.observables();
    if (number >= limit) {
      throw mismatch(absent(word, Words.count(limit, detector ? "detector" : "observable")), false);
    }
    return (detector ? 0 : shape.detectors()) + (int) number;
  }

  private void setOnce(String word, byte[] rows, int from, int bit) {
    if (ShotBits.isSet(rows, from, bit)) {
      throw text.error(word + " is listed twice. List what fired once each.");
    }
    ShotBits.flip(rows, from, bit);
  }

  private static String[] words(String line) {
    return WORD.matcher(line).results().map(MatchResult::group).toArray(String[]::new);
  }

  private static String absent(String target, String present) {
    return "there is no " + target + ", since the model has " + present + ", counted from 0";
  }

  private BadInputException misspelt(String rule, String found) {
    return mismatch(rule + ", not " + Words.quote(found), false);
  }

  private BadInputException mismatch(String fault, boolean otherFits) {
    return refusal(name + ":" + text.lineNumber() + ": " + fault + ".", otherFits);
  }
}
