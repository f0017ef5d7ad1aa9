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
  private static final Pattern TARGET = Pattern.compile("[DdLl]\\d{1,9}");

  /** With a leading zero, it is a line of the 01 format. */
  private static final Pattern POSITION = Pattern.compile("0|[1-9]\\d{0,8}");

  private final TextFile text;
  private final ShotFormat format;

  private long[] lines = new long[0];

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
      switch (format) {
        case DETS -> readTargets(line, rows, row * shape.bytes());
        case HITS -> readPositions(line, rows, row * shape.bytes());
        default -> readDigits(line, rows, row * shape.bytes());
      }
    }
    return lines.length;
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

  private void readDigits(String line, byte[] rows, int from) {
    int bits = 0;
    int width = shape.bits();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '0' || c == '1') {
        if (c == '1' && bits < width) {
          ShotBits.flip(rows, from, bits);
        }
        bits++;
      } else if (!TextFile.isSeparator(c)) {
        throw misspelt("a shot in the 01 format has only 0 and 1", line.substring(i));
      }
    }
    if (bits != width) {
      throw mismatch(
          "this shot has " + Words.count(bits, "bit") + ", but the model has " + shape.describe(),
          bits == shape.other().bits());
    }
  }

  private void readPositions(String line, byte[] rows, int from) {
    for (String word : words(line)) {
      if (!POSITION.matcher(word).matches()) {
        throw misspelt("a shot in the hits format lists positions like 0,7,12", word);
      }
      int bit = Integer.parseInt(word);
      if (bit >= shape.bits()) {
        throw mismatch(absent("position " + bit, shape.describe()), bit < shape.other().bits());
      }
      setOnce(word, rows, from, bit);
    }
  }

  private void readTargets(String line, byte[] rows, int from) {
    String[] words = words(line);
    if (!words[0].equalsIgnoreCase("shot")) {
      throw misspelt("a line in the dets format starts with \"shot\"", words[0]);
    }
    for (int i = 1; i < words.length; i++) {
      int bit = bitOf(words[i]);
      if (bit < shape.bits()) {
        setOnce(words[i], rows, from, bit);
      }
    }
  }

  private int bitOf(String word) {
    if (!TARGET.matcher(word).matches()) {
      throw text.error("a shot lists targets like D3 and L0, not " + Words.quote(word) + ".");
    }
    int number = Integer.parseInt(word, 1, word.length(), 10);
    boolean detector = Character.toUpperCase(word.charAt(0)) == 'D';
    if (detector && shape.detectors() == 0) {
      throw misspelt("a file of observables lists targets like L0", word);
    }
    int limit = detector ? shape.detectors() : shape.observables();
    if (number >= limit) {
      throw mismatch(absent(word, Words.count(limit, detector ? "detector" : "observable")), false);
    }
    return detector ? number : shape.detectors() + number;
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
