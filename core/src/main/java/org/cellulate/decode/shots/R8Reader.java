package org.cellulate.decode.shots;

import java.io.InputStream;
import org.cellulate.BadInputException;

/** Reads the {@code r8} format. */
final class R8Reader extends ShotReader {
  private final InputStream in;
  private final byte[] runs = new byte[CHUNK];
  private int at;
  private int filled;

  R8Reader(String name, InputStream in, ShotShape shape) {
    super(name, shape);
    this.in = in;
  }

  @Override
  int unpack(byte[] rows) {
    int bytes = shape.bytes();
    BitReceiver bits = (row, bit) -> ShotBits.flip(rows, row * bytes, bit);
    int count = 0;
    for (; count < rows.length / bytes && hasRun(); count++) {
      unpackShot(bits, count);
    }
    return count;
  }

  @Override
  boolean stream(BitReceiver bits) {
    boolean found = hasRun();
    if (found) {
      unpackShot(bits, 0);
    }
    return found;
  }

  private void unpackShot(BitReceiver bits, int row) {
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
        bits.set(row, bit++);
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
