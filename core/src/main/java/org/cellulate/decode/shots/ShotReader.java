package org.cellulate.decode.shots;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.cellulate.BadInputException;
import org.cellulate.decode.ShotMismatch;
import org.cellulate.decode.ShotMismatch.Setting;
import org.cellulate.internal.text.TextFile;

/** Streams the shots of a file, and refuses any that does not have the expected shape. */
public abstract class ShotReader {
  /** Takes a bit that is set in one of the shots that are being read. */
  interface BitReceiver {
    void set(int row, int bit);
  }

  /** The bytes that are read at a time, where a shot may be too long to hold. */
  static final int CHUNK = 1 << 16;

  /** What messages call the file. */
  final String name;

  final ShotShape shape;
  private long shotsBefore;
  private int lastCount;
  private long bytesRead;

  ShotReader(String name, ShotShape shape) {
    this.name = name;
    this.shape = shape;
  }

  /** Reads {@code in}, which holds {@code size} bytes, or -1 if that is not known. */
  public static ShotReader of(
      String name, InputStream in, long size, ShotFormat format, ShotShape shape) {
    return switch (format) {
      case ZERO_ONE, DETS, HITS -> new TextShotReader(TextFile.of(name, in), format, shape);
      case B8 -> new B8Reader(name, in, size, shape);
      case R8 -> new R8Reader(name, in, shape);
      case PTB64 -> new Ptb64Reader(name, in, size, shape);
    };
  }

  /** Fills {@code rows} with as many shots as fit or are left, and returns how many that is. */
  final int read(byte[] rows) {
    Arrays.fill(rows, (byte) 0);
    shotsBefore += lastCount;
    lastCount = unpack(rows);
    return lastCount;
  }

  /** Does the work of {@link #read}, on rows of zeros. */
  abstract int unpack(byte[] rows);

  /**
   * Hands over the set bits of the next {@link #shotsAtOnce} shots, rising in each, without holding
   * the shots. Returns how many there were, which is 0 at the end.
   */
  final int read(BitReceiver bits) {
    shotsBefore += lastCount;
    lastCount = stream(bits) ? shotsAtOnce() : 0;
    return lastCount;
  }

  /** Does the work of {@link #read(BitReceiver)}, and says whether any shot was left. */
  abstract boolean stream(BitReceiver bits);

  /** Returns how many shots the format interleaves. */
  int shotsAtOnce() {
    return 1;
  }

  /** Names, for a message, one of the shots that were read last. */
  String placeOf(int row) {
    return name + ", shot " + (shotsBefore + row + 1);
  }

  /** Fills {@code bytes} as far as a binary file goes, and returns how far that is. */
  final int fill(InputStream in, byte[] bytes) {
    return fill(in, bytes, bytes.length);
  }

  /** As {@link #fill(InputStream, byte[])}, but with no more than so many bytes. */
  final int fill(InputStream in, byte[] bytes, long most) {
    try {
      int filled = in.readNBytes(bytes, 0, (int) Math.min(most, bytes.length));
      bytesRead += filled;
      return filled;
    } catch (IOException e) {
      throw TextFile.unreadable(name, e);
    }
  }

  final long bytesRead() {
    return bytesRead;
  }

  /** Refuses the file. {@code otherFits} says whether it would fit {@link ShotShape#other}. */
  final BadInputException refusal(String message, boolean otherFits) {
    Setting ofEvents = otherFits ? Setting.APPENDED_OBSERVABLES : Setting.EVENT_FORMAT;
    return new BadInputException(
        message, new ShotMismatch(shape.detectors() == 0 ? Setting.OBSERVABLE_FORMAT : ofEvents));
  }
}
