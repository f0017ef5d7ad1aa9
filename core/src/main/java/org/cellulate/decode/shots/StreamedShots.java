package org.cellulate.decode.shots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.decode.engine.PackedRows;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.window.ShotStream;
import org.cellulate.decode.window.WindowedDecoder;
import org.cellulate.internal.support.IntList;

/** Decodes shots that are too long to hold, as they are read, on one thread. */
final class StreamedShots {
  /** A shot of more detectors than this is streamed. Threads share out batches of shorter ones. */
  static final int MOST_DETECTORS_HELD = 1 << 20;

  private final ShotReader reader;
  private final ShotShape shape;
  private final List<ShotStream> shots = new ArrayList<>();

  StreamedShots(WindowedDecoder decoder, ShotReader reader) {
    this.reader = reader;
    shape = reader.shape;
    while (shots.size() < reader.shotsAtOnce()) {
      shots.add(decoder.newShot());
    }
  }

  /**
   * Fills a row of {@code predictions} for each of the next shots, and one of {@code truths} with
   * any observables that follow its detectors. Returns how many shots that is.
   */
  int decode(byte[] predictions, byte[] truths) {
    int rowBytes = PackedRows.bytesFor(shape.observables());
    Arrays.fill(predictions, (byte) 0);
    Arrays.fill(truths, (byte) 0);
    shots.forEach(ShotStream::start);
    int count =
        reader.read(
            (row, bit) -> {
              if (bit < shape.detectors()) {
                shots.get(row).add(bit);
              } else {
                ShotBits.flip(truths, row * rowBytes, bit - shape.detectors());
              }
            });
    for (int row = 0; row < count; row++) {
      if (!shots.get(row).finish()) {
        throw new BadInputException(reader.placeOf(row) + ": " + ShotDecoder.UNEXPLAINED);
      }
      IntList flipped = shots.get(row).prediction();
      for (int i = 0; i < flipped.size(); i++) {
        ShotBits.flip(predictions, row * rowBytes, flipped.get(i));
      }
    }
    return count;
  }
}
