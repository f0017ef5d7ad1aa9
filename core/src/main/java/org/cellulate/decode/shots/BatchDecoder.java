package org.cellulate.decode.shots;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.cellulate.BadInputException;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.PackedRows;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.window.WindowedModel;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file of shots a batch at a time, so memory does not grow with its length. Threads share
 * out each batch, and the results keep the file's order.
 */
public final class BatchDecoder {
  private static final int BATCH_BYTES = 1 << 23;
  private static final int BATCH_SHOTS = 1 << 16;

  /** Fewer shots than this are not worth a thread, whose decoder must first be made. */
  private static final int SHOTS_PER_THREAD = 64;

  /**
   * What a file of shots held.
   *
   * @param errors the kept shots with any wrong prediction, if the true observables were given
   * @param flipped the shots in which any observable is known to have flipped
   */
  public record Counts(long shots, OptionalLong errors, long discards, long flipped) {}

  private final List<PackedRows> decoders = new ArrayList<>();
  private final CompiledModel model;
  private final ShotReader reader;
  private final @Nullable ShotReader observables;
  private final ShotShape shape;
  private final int threads;

  /** What decodes the shots as it reads them, if they are too long to hold. */
  private final @Nullable StreamedShots streamed;

  private final int predictionBytes;
  private final byte[] rows;
  private final byte[] predictions;
  private final double[] weights;
  private final ShotFilter filter;
  private final boolean[] isDiscarded;

  /** A row for each shot, or none if no gaps are wanted. */
  private final double[] gaps;

  /** The true observables of the batch, laid out as the predictions are. */
  private final byte[] truths;

  /** Any reader of {@code observables} takes the place of those in the shots themselves. */
  public BatchDecoder(
      CompiledModel model,
      ShotReader reader,
      @Nullable ShotReader observables,
      int threads,
      boolean findsGaps,
      ShotFilter filter) {
    this.filter = filter;
    this.model = model;
    this.reader = reader;
    this.observables = observables;
    this.threads = threads;

    shape = reader.shape;
    predictionBytes = PackedRows.bytesFor(shape.observables());
    int gapsInRow = findsGaps ? shape.observables() : 0;
    int rowBytes = shape.bytes() + predictionBytes + gapsInRow * Double.BYTES;
    streamed =
        model instanceof WindowedModel it && shape.detectors() > StreamedShots.MOST_DETECTORS_HELD
            ? new StreamedShots(it.newDecoder(), reader)
            : null;
    int shots =
        streamed != null ? reader.shotsAtOnce() : Math.min(BATCH_SHOTS, 1 + BATCH_BYTES / rowBytes);
    gaps = new double[shots * gapsInRow];
    rows = new byte[streamed != null ? 0 : shots * shape.bytes()];
    predictions = new byte[shots * predictionBytes];
    weights = new double[shots];
    isDiscarded = new boolean[shots];
    truths = new byte[predictions.length];
  }

  /** Decodes every shot. Nothing of a batch is written if any of it is refused. */
  public Counts run(
      PredictionWriter output,
      @Nullable Writer weightsFile,
      @Nullable Writer gapsFile,
      @Nullable Writer discardsFile)
      throws IOException {
    long shots = 0;
    long errors = 0;
    long discards = 0;
    long flipped = 0;
    for (int count = readBatch(shots); count > 0; count = readBatch(shots)) {
      if (streamed == null) {
        decodeBatch(count, weightsFile != null);
      }
      for (int row = 0; row < count; row++) {
        int from = row * predictionBytes;
        output.write(predictions, from);
        if (weightsFile != null) {
          weightsFile.write(weights[row] + "\n");
        }
        if (gapsFile != null) {
          writeGaps(row, gapsFile);
        }
        if (discardsFile != null) {
          discardsFile.write(isDiscarded[row] ? "1\n" : "0\n");
        }
        discards += isDiscarded[row] ? 1 : 0;
        int wrong = 0;
        int any = 0;
        for (int i = from; i < from + predictionBytes; i++) {
          wrong |= truths[i] ^ predictions[i];
          any |= truths[i];
        }
        errors += wrong == 0 || isDiscarded[row] ? 0 : 1;
        flipped += any == 0 ? 0 : 1;
      }
      output.flush();
      shots += count;
    }
    boolean knowsTruth = observables != null || shape.includesObservables();
    return new Counts(
        shots, knowsTruth ? OptionalLong.of(errors) : OptionalLong.empty(), discards, flipped);
  }

  private void writeGaps(int row, Writer file) throws IOException {
    for (int i = 0; i < shape.observables(); i++) {
      file.write((i == 0 ? "" : " ") + gaps[row * shape.observables() + i]);
    }
    file.write('\n');
  }

  private int readBatch(long shotsBefore) {
    int count = streamed == null ? reader.read(rows) : streamed.decode(predictions, truths);
    if (observables != null) {
      int known = observables.read(truths);
      if (known != count) {
        throw new BadInputException(
            "%s ends after %s, but %s has more. The two must hold the same shots."
                .formatted(
                    (known < count ? observables : reader).name,
                    Words.count(shotsBefore + Math.min(known, count), "shot"),
                    (known < count ? reader : observables).name));
      }
    } else if (shape.includesObservables() && streamed == null) {
      copyAppendedObservables(count);
    }
    return count;
  }

  private void copyAppendedObservables(int count) {
    Arrays.fill(truths, (byte) 0);
    for (int row = 0; row < count; row++) {
      for (int i = 0; i < shape.observables(); i++) {
        if (ShotBits.isSet(rows, row * shape.bytes(), shape.detectors() + i)) {
          ShotBits.flip(truths, row * predictionBytes, i);
        }
      }
    }
  }

  private void decodeBatch(int count, boolean weighs) {
    int shares = Math.min(threads, 1 + count / SHOTS_PER_THREAD);
    while (decoders.size() < shares) {
      decoders.add(new PackedRows(model.newDecoder(), shape.detectors(), shape.observables()));
    }
    for (int failed :
        Workers.run(
            shares,
            i ->
                decodeRows(
                    decoders.get(i), count * i / shares, count * (i + 1) / shares, weighs))) {
      if (failed >= 0) {
        throw new BadInputException(reader.placeOf(failed) + ": " + ShotDecoder.UNEXPLAINED);
      }
    }
  }

  /** Returns the first row that no error explains, or -1. */
  private int decodeRows(PackedRows decoder, int from, int to, boolean weighs) {
    ByteBuffer in = ByteBuffer.wrap(rows).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer out = ByteBuffer.wrap(predictions);
    for (int row = from; row < to; row++) {
      if (!decoder.decode(in, row * shape.bytes(), out, row * predictionBytes)) {
        return row;
      }
      isDiscarded[row] = decoder.isDiscardedBy(filter);
      if (weighs) {
        weights[row] = decoder.weight();
      }
      if (gaps.length > 0) {
        System.arraycopy(decoder.gaps(), 0, gaps, row * shape.observables(), shape.observables());
      }
    }
    return -1;
  }
}
