package org.cellulate.decode.shots;

import java.io.InputStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** Reads the {@code b8} format. */
final class B8Reader extends ShotReader {
  private final InputStream in;

  B8Reader(String name, InputStream in, long size, ShotShape shape) {
    super(name, shape);
    this.in = in;
    if (size >= 0) {
      requireWholeShots(size);
    }
  }

  @Override
  int unpack(byte[] rows) {
    int count = fill(in, rows) / shape.bytes();
    requireWholeShots(bytesRead());
    int usedBits = shape.bits() - Byte.SIZE * (shape.bytes() - 1);
    for (int row = 0; row < count; row++) {
      if ((rows[(row + 1) * shape.bytes() - 1] & 0xFF) >> usedBits != 0) {
        throw bitPastEnd(row);
      }
    }
    return count;
  }

  @Override
  boolean stream(BitReceiver bits) {
    byte[] chunk = new byte[CHUNK];
    for (int done = 0, filled; done < shape.bytes(); done += filled) {
      filled = fill(in, chunk, shape.bytes() - done);
      if (filled == 0) {
        requireWholeShots(bytesRead());
        return false;
      }
      for (int i = 0; i < filled; i++) {
        for (int rest = chunk[i] & 0xFF; rest != 0; rest &= rest - 1) {
          int bit = (done + i) * Byte.SIZE + Integer.numberOfTrailingZeros(rest);
          if (bit >= shape.bits()) {
            throw bitPastEnd(0);
          }
          bits.set(0, bit);
        }
      }
    }
    return true;
  }

  private BadInputException bitPastEnd(int row) {
    return refusal(
        placeOf(row) + ": a bit is set past the model's " + shape.describe() + ".",
        shape.other().bits() > shape.bits());
  }

  private void requireWholeShots(long size) {
    if (size % shape.bytes() != 0) {
      throw refusal(
          "%s has %s, which is no whole number of shots: a shot of %s takes %s."
              .formatted(
                  name,
                  Words.count(size, "byte"),
                  shape.describe(),
                  Words.count(shape.bytes(), "byte")),
          size % shape.other().bytes() == 0);
    }
  }
}
