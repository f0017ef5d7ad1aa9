package org.cellulate.decode.matching;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;

/**
 * Decodes bit-packed shots of an error model into bit-packed predictions, exactly for any number of
 * observables. Serves one thread.
 *
 * <p>The layout is that of Stim's {@code b8} format and of sinter: each shot starts on a byte, and
 * its bit i is bit {@code i % 8} of byte {@code i / 8}.
 */
public final class BatchDecoder {
  private final DecodingGraph graph;
  private final SparseMatrix flips;
  private final DecoderKind kind;
  private final Decoder decoder;
  private final int[] fired;
  private final byte[] prediction;

  private BatchDecoder(DecodingGraph graph, SparseMatrix flips, DecoderKind kind) {
    this.graph = graph;
    this.flips = flips;
    this.kind = kind;
    decoder = kind.create(graph);
    fired = new int[graph.detectors()];
    prediction = new byte[bytesFor(flips.columns())];
  }

  /** Refuses a model that is not graphlike. */
  public static BatchDecoder of(ErrorModel model, DecoderKind kind) {
    ModelGraph parts = ModelGraph.of(model);
    return new BatchDecoder(DecodingGraph.of(parts.graph()), parts.observables(), kind);
  }

  /** Returns the decoder that users call {@code kind}, for the text of a {@code .dem} file. */
  public static BatchDecoder parse(String model, String kind) {
    return of(ErrorModel.parse(model), DecoderKind.named(kind));
  }

  /** Returns a decoder for another thread, which shares this one's graph. */
  public BatchDecoder copy() {
    return new BatchDecoder(graph, flips, kind);
  }

  public int detectors() {
    return graph.detectors();
  }

  public int observables() {
    return flips.columns();
  }

  /** Returns the predictions for {@code count} shots. */
  public byte[] decode(byte[] shots, int count) {
    long size = (long) Math.max(count, 0) * prediction.length;
    if (size >= Integer.MAX_VALUE) {
      throw new BadInputException("the predictions would pass 2 GB. Decode fewer shots at once.");
    }
    byte[] predictions = new byte[(int) size];
    decode(ByteBuffer.wrap(shots), count, ByteBuffer.wrap(predictions));
    return predictions;
  }

  /**
   * Decodes {@code count} shots, which fill {@code shots} from its position to its limit, and fills
   * {@code predictions} likewise. Neither position moves. Refuses a shot that no error explains.
   */
  public void decode(ByteBuffer shots, int count, ByteBuffer predictions) {
    int stride = bytesFor(detectors());
    requireSize(shots, count, detectors(), "detector");
    requireSize(predictions, count, observables(), "observable");
    ByteBuffer in = shots.slice().order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer out = predictions.slice();
    for (int shot = 0; shot < count; shot++) {
      if (!decodeShot(in, shot * stride, out, shot * prediction.length)) {
        throw new BadInputException("shot " + (shot + 1) + ": " + Decoder.UNEXPLAINED);
      }
    }
  }

  /** Decodes one shot of a little-endian buffer, and says whether any error explains it. */
  private boolean decodeShot(ByteBuffer shots, int from, ByteBuffer predictions, int to) {
    Workers.checkInterrupt();
    if (!decoder.tryDecode(fired, listFired(shots, from))) {
      return false;
    }
    if (graph.faults.signatures().isExact()) {
      for (int i = 0; i < prediction.length; i++) {
        long word = i < Long.BYTES ? decoder.low() : decoder.high();
        predictions.put(to + i, (byte) (word >>> (Byte.SIZE * (i % Long.BYTES))));
      }
    } else {
      sumObservables(decoder.uncancelledFaults());
      predictions.put(to, prediction);
    }
    return true;
  }

  private static int bytesFor(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  private int listFired(ByteBuffer shots, int from) {
    int count = 0;
    for (int bit = 0; bit < fired.length; bit += Long.SIZE) {
      int at = from + bit / Byte.SIZE;
      int left = fired.length - bit;
      long word = left >= Long.SIZE ? shots.getLong(at) : lastWord(shots, at, left);
      for (; word != 0; word &= word - 1) {
        fired[count++] = bit + Long.numberOfTrailingZeros(word);
      }
    }
    return count;
  }

  private static long lastWord(ByteBuffer shots, int at, int bits) {
    long word = 0;
    for (int i = 0; i < bytesFor(bits); i++) {
      word |= (shots.get(at + i) & 0xFFL) << (Byte.SIZE * i);
    }
    return word & ((1L << bits) - 1);
  }

  private void sumObservables(IntList faults) {
    Arrays.fill(prediction, (byte) 0);
    for (int i = 0; i < faults.size(); i++) {
      for (int one = flips.start(faults.get(i)); one < flips.end(faults.get(i)); one++) {
        prediction[flips.column(one) >> 3] ^= (byte) (1 << (flips.column(one) & 7));
      }
    }
  }

  private static void requireSize(ByteBuffer buffer, int count, int bits, String noun) {
    long needed = (long) count * bytesFor(bits);
    if (count < 0 || buffer.remaining() != needed) {
      throw new BadInputException(
          Words.count(count, "shot")
              + " of "
              + Words.count(bits, noun)
              + " would fill "
              + Words.count(needed, "byte")
              + ", not "
              + Words.number(buffer.remaining())
              + ". Pack each shot into bytes, eight bits to a byte.");
    }
  }
}
