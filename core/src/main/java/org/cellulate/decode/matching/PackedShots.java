package org.cellulate.decode.matching;

import java.io.IOException;
import java.io.InputStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads the {@code b8} format. */
final class PackedShots implements ShotReader {
  private final String name;
  private final InputStream in;
  private final ShotShape shape;
  private long shotsBefore;
  private int count;

  PackedShots(String name, InputStream in, long size, ShotShape shape) {
    this.name = name;
    this.in = in;
    this.shape = shape;
    if (size >= 0) {
      requireWholeShots(size);
    }
  }

  @Override
  public ShotShape shape() {
    return shape;
  }

  @Override
  public int read(byte[] rows) {
    shotsBefore += count;
    int filled;
    try {
      filled = in.readNBytes(rows, 0, rows.length);
    } catch (IOException e) {
      throw TextFile.unreadable(name, e);
    }
    requireWholeShots(shotsBefore * shape.bytes() + filled);
    count = filled / shape.bytes();
    int usedBits = shape.bits() - Byte.SIZE * (shape.bytes() - 1);
    for (int row = 0; row < count; row++) {
      if ((rows[(row + 1) * shape.bytes() - 1] & 0xFF) >> usedBits != 0) {
        throw new BadInputException(
            placeOf(row)
                + ": a bit is set past the model's "
                + shape.describe()
                + ". "
                + shape.advice(shape.other().bits() > shape.bits()));
      }
    }
    return count;
  }

  @Override
  public String placeOf(int row) {
    return name + ", shot " + (shotsBefore + row + 1);
  }

  private void requireWholeShots(long size) {
    if (size % shape.bytes() != 0) {
      throw new BadInputException(
          name
              + " has "
              + Words.count(size, "byte")
              + ", which is no whole number of shots: a shot of "
              + shape.describe()
              + " takes "
              + Words.count(shape.bytes(), "byte")
              + ". "
              + shape.advice(size % shape.other().bytes() == 0));
    }
  }
}
