package org.cellulate.decode.shots;

import java.io.InputStream;
import org.cellulate.BadInputException;

/** Reads the {@code r8} format. */
final class R8Reader extends ShotReader {
  private final InputStream in;
  private final byte[] runs = new byte[1 << 16];
  private int at;
  private int filled;

  R8Reader(String name, InputStream in, ShotShape shape) {
    super(name, shape);
    this.in = in;
  }

  @Override
  int unpack(byte[] rows) {
    int count = 0;
    for (; count < rows.length / shape.bytes() && hasRun(); count++) {
      unpackShot(rows, count);
    }
    return count;
  }

  private void unpackShot(byte[] rows, int row) {
    int width = shape.bits();
    int bit = 0;
    while (hasRun()) {
      int zeros = runs[at++] & 0xFF;
      bit += zeros;
      if (bit > width) {
        throw mismatch(row, "a run of zeros goes past");
      }
      if (zeros != ShotFormat.LONGEST_RUN) {
        if (bit == width) {
          return;
        }
        ShotBits.flip(rows, row * shape.bytes(), bit++);
      }
    }
    throw mismatch(row, "the file ends short of");
  }

  /** Shots of another length go wrong at once, so a late fault is one of the file itself. */
  private BadInputException mismatch(int row, String fault) {
    return refusal(
        placeOf(row) + ": " + fault + " the model's " + shape.describe() + ".",
        shape.observables() > 0 && bytesRead() == filled && row < Long.SIZE);
  }

  private boolean hasRun() {
    if (at == filled) {
      at = 0;
      filled = fill(in, runs);
    }
    return at < filled;
  }
}
