package org.cellulate.decode.shots;

import java.io.IOException;
import java.io.InputStream;
import org.cellulate.internal.text.TextFile;

/** What the readers of the binary formats share: the bytes, and the count of shots. */
abstract class BinaryShots implements ShotReader {
  final ShotShape shape;
  private final String name;
  private final InputStream in;
  private long shotsBefore;
  private int count;
  private long bytesRead;

  BinaryShots(String name, InputStream in, ShotShape shape) {
    this.name = name;
    this.in = in;
    this.shape = shape;
  }

  /** Does the work of {@link #read}. */
  abstract int unpack(byte[] rows);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final ShotShape shape() {
    return shape;
  }

  @Override
  public final int read(byte[] rows) {
    shotsBefore += count;
    count = unpack(rows);
    return count;
  }

  @Override
  public final String placeOf(int row) {
    return name + ", shot " + (shotsBefore + row + 1);
  }

  /** Fills {@code bytes} as far as the file goes, and returns how far that is. */
  final int fill(byte[] bytes) {
    try {
      int filled = in.readNBytes(bytes, 0, bytes.length);
      bytesRead += filled;
      return filled;
    } catch (IOException e) {
      throw TextFile.unreadable(name, e);
    }
  }

  final long bytesRead() {
    return bytesRead;
  }
}
