package org.cellulate.decode.shots;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.cellulate.internal.support.Words;

/** Reads the {@code ptb64} format, a group of 64 shots at a time. */
final class Ptb64Reader extends ShotReader {
  private final InputStream in;
  private ByteBuffer group = ByteBuffer.allocate(0);

  /** How many shots of the group have been handed out. */
  private int taken = Long.SIZE;

  Ptb64Reader(String name, InputStream in, long size, ShotShape shape) {
    super(name, shape);
    this.in = in;
    if (size >= 0) {
      requireWholeGroups(size);
    }
  }

  @Override
  int unpack(byte[] rows) {
    int room = rows.length / shape.bytes();
    int count = 0;
    while (count < room && (taken < Long.SIZE || nextGroup())) {
      int shots = Math.min(room - count, Long.SIZE - taken);
      long wanted = -1L >>> (Long.SIZE - shots);
      for (int bit = 0; bit < shape.bits(); bit++) {
        long word = (group.getLong(bit * Long.BYTES) >>> taken) & wanted;
        for (; word != 0; word &= word - 1) {
          ShotBits.flip(rows, (count + Long.numberOfTrailingZeros(word)) * shape.bytes(), bit);
        }
      }
      taken += shots;
      count += shots;
    }
    return count;
  }

  @Override
  int shotsAtOnce() {
    return Long.SIZE;
  }

  @Override
  boolean stream(BitReceiver bits) {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
    for (int bit = 0; bit < shape.bits(); ) {
      int filled = fill(in, chunk.array(), (long) (shape.bits() - bit) * Long.BYTES);
      if (filled < Long.BYTES) {
        requireWholeGroups(bytesRead());
        return false;
      }
      for (int at = 0; at + Long.BYTES <= filled; at += Long.BYTES, bit++) {
        for (long word = chunk.getLong(at); word != 0; word &= word - 1) {
          bits.set(Long.numberOfTrailingZeros(word), bit);
        }
      }
    }
    return true;
  }

  private boolean nextGroup() {
    if (group.capacity() == 0) {
      group = ByteBuffer.allocate((int) groupBytes(shape)).order(ByteOrder.LITTLE_ENDIAN);
    }
    boolean found = fill(in, group.array()) > 0;
    requireWholeGroups(bytesRead());
    taken = found ? 0 : Long.SIZE;
    return found;
  }

  private static long groupBytes(ShotShape shape) {
    return (long) shape.bits() * Long.BYTES;
  }

  private void requireWholeGroups(long size) {
    if (size % groupBytes(shape) != 0) {
      throw refusal(
          "%s has %s, which is no whole number of groups: 64 shots of %s take %s."
              .formatted(
                  name,
                  Words.count(size, "byte"),
                  shape.describe(),
                  Words.count(groupBytes(shape), "byte")),
          size % groupBytes(shape.other()) == 0);
    }
  }
}
