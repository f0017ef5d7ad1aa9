package org.cellulate.decode.matching;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Workers;

/**
 * Decodes a file of shots a batch at a time, so memory does not grow with its length. Threads share
 * out each batch, and the results keep the file's order.
 */
public final class ShotStream {
  private static final int BATCH_BYTES = 1 << 23;
  private static final int BATCH_SHOTS = 1 << 16;

  /** Fewer shots than this are not worth a thread, whose decoder must first be made. */
  private static final int SHOTS_PER_THREAD = 64;

  /** Takes each shot's result in order. */
  @FunctionalInterface
  public interface Sink {
    /** The prediction starts at byte {@code from}. The weight is 0 unless it was asked for. */
    void accept(byte[] predictions, int from, double weight) throws IOException;
  }

  /** How many shots there were, and how many were mispredicted if their observables were given. */
  public record Counts(long shots, long errors) {}

  private final List<BatchDecoder> decoders = new ArrayList<>();
  private final ShotReader reader;
  private final ShotShape shape;
  private final int threads;
  private final boolean weighs;
  private final int predictionBytes;
  private final byte[] rows;
  private final byte[] predictions;
  private final double[] weights;

  public ShotStream(BatchDecoder decoder, ShotReader reader, int threads, boolean weighs) {
    decoders.add(decoder);
    this.reader = reader;
    this.threads = threads;
    this.weighs = weighs;
    shape = reader.shape();
    predictionBytes = BatchDecoder.bytesFor(shape.observables());
    int shots = Math.min(BATCH_SHOTS, 1 + BATCH_BYTES / (shape.bytes() + predictionBytes));
    rows = new byte[shots * shape.bytes()];
    predictions = new byte[shots * predictionBytes];
    weights = new double[shots];
  }

  /** Decodes every shot. Nothing of a batch reaches {@code sink} if any of it is refused. */
  public Counts run(Sink sink) throws IOException {
    long shots = 0;
    long errors = 0;
    for (int count = reader.read(rows); count > 0; count = reader.read(rows)) {
      decodeBatch(count);
      for (int row = 0; row < count; row++) {
        sink.accept(predictions, row * predictionBytes, weights[row]);
        errors += shape.includesObservables() && isMispredicted(row) ? 1 : 0;
      }
      shots += count;
    }
    return new Counts(shots, errors);
  }

  private void decodeBatch(int count) {
    int shares = Math.min(threads, 1 + count / SHOTS_PER_THREAD);
    while (decoders.size() < shares) {
      decoders.add(decoders.get(0).copy());
    }
    for (int failed :
        Workers.run(
            shares,
            i -> decodeRows(decoders.get(i), count * i / shares, count * (i + 1) / shares))) {
      if (failed >= 0) {
        throw new BadInputException(reader.placeOf(failed) + ": " + Decoder.UNEXPLAINED);
      }
    }
  }

  /** Returns the first row that no error explains, or -1. */
  private int decodeRows(BatchDecoder decoder, int from, int to) {
    ByteBuffer in = ByteBuffer.wrap(rows).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer out = ByteBuffer.wrap(predictions);
    for (int row = from; row < to; row++) {
      if (!decoder.decodeShot(in, row * shape.bytes(), out, row * predictionBytes)) {
        return row;
      }
      if (weighs) {
        weights[row] = decoder.weight();
      }
    }
    return -1;
  }

  private boolean isMispredicted(int row) {
    for (int i = 0; i < shape.observables(); i++) {
      boolean flipped = ShotFormat.bit(rows, row * shape.bytes(), shape.detectors() + i);
      if (flipped != ShotFormat.bit(predictions, row * predictionBytes, i)) {
        return true;
      }
    }
    return false;
  }
}
