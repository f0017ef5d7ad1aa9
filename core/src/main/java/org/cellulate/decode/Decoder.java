package org.cellulate.decode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.PackedRows;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.window.WindowedModel;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the shots of one error model, exactly for any number of observables. Get one from {@link
 * DecoderKind#compile}. Its answer to a shot never depends on earlier shots. It keeps working
 * space, so it serves one thread at a time: give each other thread a {@link #copy}.
 *
 * <p>A {@linkplain ErrorModel#isLong long} model's shots are predicted in sliding windows. A
 * correction, a gap or a shot's own probabilities need the {@link #whole} decoder, and use it.
 *
 * <p>Each method throws {@link BadInputException} for a shot that no errors of the model explain.
 */
public final class Decoder {
  private final DecoderKind kind;
  private final ErrorModel model;
  private final CompiledModel compiled;
  private final ShotDecoder decoder;
  private final PackedRows rows;
  private final Lazy<Decoder> whole;

  Decoder(DecoderKind kind, ErrorModel model, CompiledModel compiled) {
    this.kind = kind;
    this.model = model;
    this.compiled = compiled;
    decoder = compiled.newDecoder();
    rows = new PackedRows(decoder, model.detectors(), model.observables());
    whole =
        new Lazy<>(
            () ->
                compiled instanceof WindowedModel it ? new Decoder(kind, model, it.whole()) : this);
  }

  /** Says whether this predicts in sliding windows. */
  public boolean isWindowed() {
    return compiled instanceof WindowedModel;
  }

  /**
   * Returns a decoder for the same thread that takes each shot at once: this, unless it {@link
   * #isWindowed}.
   *
   * @throws BadInputException at once, if the unrolled model cannot fit
   */
  public Decoder whole() {
    return whole.get();
  }

  /** Returns the method of decoding. */
  public DecoderKind kind() {
    return kind;
  }

  /** Returns the model that this was compiled for. */
  public ErrorModel model() {
    return model;
  }

  /**
   * Returns what kind of number each observable's gap is.
   *
   * @throws BadInputException if this kind of decoder gives no gaps
   */
  public List<GapKind> gapKinds() {
    return whole().compiled.gapKinds();
  }

  /** Returns a decoder for another thread, which shares this one's tables. */
  public Decoder copy() {
    return new Decoder(kind, model, compiled);
  }

  /** Returns the observables, rising, that flipped in the shot in which {@code fired} fired. */
  public int[] predict(int... fired) {
    requireDistinct(fired, "detector", "model", model.detectors());
    decoder.decode(fired, fired.length);
    return observables(decoder);
  }

  /**
   * Predicts a shot of which more is known: for it alone, the model's error {@code errors[i]} has
   * the probability {@code probabilities[i]}. Give each error on an erased qubit a half, and each
   * measurement error the chance that its soft readout implies.
   */
  public int[] predict(int[] fired, int[] errors, double[] probabilities) {
    return observables(decodeWith(fired, errors, probabilities));
  }

  /** Returns what happened in the shot in which the detectors {@code fired} fired. */
  public Correction correct(int... fired) {
    return new Correction(whole().predict(fired), whole().decoder, Optional.empty());
  }

  /** Returns what happened, by the probabilities of {@link #predict(int[], int[], double[])}. */
  public Correction correct(int[] fired, int[] errors, double[] probabilities) {
    ShotDecoder used = decodeWith(fired, errors, probabilities);
    return new Correction(observables(used), used, Optional.empty());
  }

  /** As {@link #correct(int...)}, with each observable's gap, which takes longer. */
  public Correction correctWithGaps(int... fired) {
    return correctWithGaps(fired, new int[0], new double[0]);
  }

  /** As {@link #correct(int[], int[], double[])}, with each observable's gap. */
  public Correction correctWithGaps(int[] fired, int[] errors, double[] probabilities) {
    List<GapKind> kinds = gapKinds();
    ShotDecoder used = decodeWith(fired, errors, probabilities);
    double[] values = new double[kinds.size()];
    used.gaps(values);
    List<Gap> gaps =
        IntStream.range(0, values.length).mapToObj(i -> new Gap(values[i], kinds.get(i))).toList();
    return new Correction(observables(used), used, Optional.of(gaps));
  }

  /**
   * Decodes {@code count} shots, which fill {@code shots} from its position to its limit, and fills
   * {@code predictions} likewise. Neither position moves.
   *
   * <p>The layout is that of Stim's {@code b8} format and of sinter: each shot starts on a byte,
   * and its bit i is bit {@code i % 8} of byte {@code i / 8}. A shot that is refused is named by
   * its number, from 1.
   */
  public void predictPacked(ByteBuffer shots, int count, ByteBuffer predictions) {
    decodePacked(shots, count, predictions, null);
  }

  /**
   * As {@link #predictPacked(ByteBuffer, int, ByteBuffer)}, and fills {@code gaps} with a row for
   * each shot. {@link #gapKinds} says what the numbers in a row are.
   */
  public void predictPacked(
      ByteBuffer shots, int count, ByteBuffer predictions, DoubleBuffer gaps) {
    long needed = (long) count * gapKinds().size();
    if (gaps.remaining() != needed) {
      throw new BadInputException(
          "give room for one gap of each observable in each shot: %s, not %s."
              .formatted(Words.number((double) needed), Words.number(gaps.remaining())));
    }
    whole().decodePacked(shots, count, predictions, gaps.slice());
  }

  private void decodePacked(
      ByteBuffer shots, int count, ByteBuffer predictions, @Nullable DoubleBuffer gaps) {
    int inStride = requireSize(shots, count, model.detectors(), "detector");
    int outStride = requireSize(predictions, count, model.observables(), "observable");
    ByteBuffer in = shots.slice().order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer out = predictions.slice();
    for (int shot = 0; shot < count; shot++) {
      if (!rows.decode(in, shot * inStride, out, shot * outStride)) {
        throw new BadInputException("shot " + (shot + 1) + ": " + ShotDecoder.UNEXPLAINED);
      }
      if (gaps != null) {
        gaps.put(rows.gaps());
      }
    }
  }

  @Override
  public String toString() {
    return kind + " decoder of " + Words.count(model.detectors(), "detector");
  }

  CompiledModel compiled() {
    return compiled;
  }

  private ShotDecoder decodeWith(int[] fired, int[] errors, double[] probabilities) {
    Workers.checkInterrupt();
    requireDistinct(fired, "detector", "model", model.detectors());
    requireDistinct(errors, "error", "model", model.errors());
    requireProbabilities(probabilities, errors.length);
    ShotDecoder used = whole().decoder.withProbabilities(errors, probabilities, errors.length);
    used.decode(fired, fired.length);
    return used;
  }

  private static int[] observables(ShotDecoder decoder) {
    IntList flipped = new IntList();
    decoder.addObservables(flipped);
    flipped.cancelPairs(0);
    return flipped.toArray();
  }

  /** Refuses an index that is repeated, or that is not below the {@code limit} of its owner. */
  static void requireDistinct(int[] indices, String noun, String owner, int limit) {
    int[] sorted = indices.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      if (sorted[i] < 0 || sorted[i] >= limit) {
        throw new BadInputException(
            "there is no %s %s: the %s has %s, numbered from 0."
                .formatted(noun, sorted[i], owner, Words.count(limit, noun)));
      }
      if (i > 0 && sorted[i] == sorted[i - 1]) {
        throw new BadInputException(noun + " " + sorted[i] + " is listed twice.");
      }
    }
  }

  private static void requireProbabilities(double[] probabilities, int errors) {
    if (probabilities.length != errors) {
      throw new BadInputException(
          "give one probability for each error listed: %s, not %s."
              .formatted(Words.number(errors), Words.number(probabilities.length)));
    }
    Arrays.stream(probabilities).forEach(Chances::require);
  }

  /** Returns the bytes in a row. */
  private static int requireSize(ByteBuffer buffer, int count, int bits, String noun) {
    int stride = PackedRows.bytesFor(bits);
    long needed = (long) count * stride;
    if (count < 0 || buffer.remaining() != needed) {
      throw new BadInputException(
          "%s of %s would fill %s, not %s. Pack each shot into bytes, eight bits to a byte."
              .formatted(
                  Words.count(count, "shot"),
                  Words.count(bits, noun),
                  Words.count(needed, "byte"),
                  Words.number(buffer.remaining())));
    }
    return stride;
  }
}
