package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads the {@code 01} and {@code dets} formats. Blank lines and comments are passed over. */
final class TextShots implements ShotReader {
  private static final Pattern WORD = Pattern.compile("[^\\x00- ,;\"]+");
  private static final Pattern TARGET = Pattern.compile("[DdLl]\\d{1,9}");

  private final TextFile text;
  private final ShotFormat format;
  private final ShotShape shape;
  private long[] lines = new long[0];

  TextShots(TextFile text, ShotFormat format, ShotShape shape) {
    this.text = text;
    this.format = format;
    this.shape = shape;
  }

  @Override
  public ShotShape shape() {
    return shape;
  }

  @Override
  public int read(byte[] rows) {
    Arrays.fill(rows, (byte) 0);
    lines = new long[rows.length / shape.bytes()];
    for (int row = 0; row < lines.length; row++) {
      String line = text.nextContent();
      if (line == null) {
        return row;
      }
      lines[row] = text.lineNumber();
      if (format == ShotFormat.DETS) {
        readTargets(line, rows, row * shape.bytes());
      } else {
        readDigits(line, rows, row * shape.bytes());
      }
    }
    return lines.length;
  }

  @Override
  public String placeOf(int row) {
    return text.name() + ":" + lines[row];
  }

  private void readDigits(String line, byte[] rows, int from) {
    int bits = 0;
    int width = shape.bits();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '0' || c == '1') {
        if (c == '1' && bits < width) {
          ShotFormat.flip(rows, from, bits);
        }
        bits++;
      } else if (!TextFile.isSeparator(c)) {
        throw text.error(
            "a shot in the 01 format has only 0 and 1, not "
                + Words.quote(line.substring(i))
                + ". Check --in-format.");
      }
    }
    if (bits != width) {
      throw text.error(
          "this shot has "
              + Words.count(bits, "bit")
              + ", but the model has "
              + shape.describe()
              + ". "
              + shape.advice(bits == shape.other().bits()));
    }
  }

  private void readTargets(String line, byte[] rows, int from) {
    String[] words = WORD.matcher(line).results().map(MatchResult::group).toArray(String[]::new);
    if (!words[0].equalsIgnoreCase("shot")) {
      throw text.error(
          "a line in the dets format starts with \"shot\", not "
              + Words.quote(words[0])
              + ". Check --in-format.");
    }
    for (int i = 1; i < words.length; i++) {
      int bit = bitOf(words[i]);
      if (bit >= shape.bits()) {
        continue;
      }
      if (ShotFormat.bit(rows, from, bit)) {
        throw text.error(words[i] + " is listed twice. List what fired once each.");
      }
      ShotFormat.flip(rows, from, bit);
    }
  }

  private int bitOf(String word) {
    if (!TARGET.matcher(word).matches()) {
      throw text.error("a shot lists targets like D3 and L0, not " + Words.quote(word) + ".");
    }
    int number = Integer.parseInt(word, 1, word.length(), 10);
    boolean detector = Character.toUpperCase(word.charAt(0)) == 'D';
    int limit = detector ? shape.detectors() : shape.observables();
    if (number >= limit) {
      throw text.error(
          "there is no "
              + word
              + ", since the model has "
              + Words.count(limit, detector ? "detector" : "observable")
              + ", counted from 0. "
              + shape.advice(false));
    }
    return detector ? number : shape.detectors() + number;
  }
}
